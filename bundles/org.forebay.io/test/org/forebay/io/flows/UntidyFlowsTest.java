package org.forebay.io.flows;

import static org.forebay.io.flows.FlowFilesTest.MONTHS;
import static org.forebay.io.flows.FlowFilesTest.assertFlows;
import static org.forebay.io.flows.FlowFilesTest.flow;
import static org.forebay.io.flows.FlowFilesTest.months;
import static org.forebay.io.flows.FlowFilesTest.year;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flows of {@link FlowFilesTest}, as programs print them and people leave them. */
class UntidyFlowsTest {
  @TempDir Path folder;

  private FlowTable read(String content) throws IOException {
    return FlowFiles.read(Files.writeString(folder.resolve("rio.csv"), content));
  }

  @ParameterizedTest
  @ValueSource(strings = {";", "\t", " ", "    "})
  void yearsOfGaugesNeedNoHeader(String delimiter) throws IOException {
    String rows =
        String.join(
            "\n",
            "1;" + year(1, 1990),
            "1;" + year(1, 1991),
            "2;" + year(2, 1990),
            "2;" + year(2, 1991));
    assertFlows(read("Vazoes\n" + rows.replace(";", delimiter)), "1", "2");
    assertFlows(read(("POS;ANO;" + MONTHS + "\n" + rows).replace(";", delimiter)), "1", "2");
  }

  @Test
  void aRowCutShortIsNamedInTheReport() throws IOException {
    String dated = "month,A,B\n1990-01,10,20\n1990-02,11,\n1990-03,1";
    String yearly = "year;" + MONTHS + "\n" + year(1, 1990) + "\n" + year(1, 1991) + "\n1992;10;1";
    for (String content : List.of(dated, yearly)) {
      List<Note> notes =
          read(content).notes().stream().filter(note -> note.text().contains("cut short")).toList();
      assertEquals(1, notes.size(), content);
      assertEquals(folder.resolve("rio.csv").toString(), notes.getFirst().source());
      assertTrue(notes.getFirst().text().startsWith("row 4: has only"), notes.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"J;F;M;A;M;J;J;A;S;O;N;D", "m1;m2;m3;m4;m5;m6;m7;m8;m9;m10;m11;m12"})
  void monthsMayBeInitialsOrCodes(String header) throws IOException {
    assertFlows(
        read(
            "Posto;Nome;Ano;" + header + "\n6;Alta;" + year(1, 1990) + "\n6;Alta;" + year(1, 1991)),
        "Alta (6)");
  }

  @Test
  void spacesDoNotHideAGap() {
    String years = (year(1, 1990) + "\n" + year(1, 1991)).replace("103,5", "").replace(';', ' ');
    assertFault(
        "row 2, column A: 1990 has only 11 flows", "Ano " + MONTHS.replace(';', ' '), years);
    assertFault(
        "spaces part this row into 2 cells", "month A B", "1990-01 1 2\n1990-02   3\n1990-03 4 5");
  }

  @Test
  void aLongTableIsNamedByItsFinestLabels() throws IOException {
    String header = "id;id_subsistema;nom_reservatorio;Cod. Posto;din_instante;val_vazaonatural";
    assertFlows(
        read(
            header
                + months(m -> "1" + m.hashCode() + ";SE;Alta;6;" + m + "-01;" + flow(1, m))
                + months(m -> "2" + m.hashCode() + ";SE;Baixa;7;" + m + "-01;" + flow(2, m))),
        "Alta (6)",
        "Baixa (7)");
  }

  @Test
  void aYearMayStandOnceAndDaysAreNoSeries() throws IOException {
    assertFlows(
        read(
            "Ano;Mês;Dia;Alta"
                + months(
                    m ->
                        (m.getMonthValue() == 1 ? m.getYear() + ";" : ";")
                            + m.getMonthValue()
                            + ";1;"
                            + flow(1, m))),
        "Alta");
  }

  @Test
  void aDatedRowOfTextIsNoGap() {
    assertFault("row 3, column B: \"1O4\" is not", "date,Alta", "1990-01,103\n1990-02,1O4");
  }

  @Test
  void aWindowsLetterInUtf8DoesNotSplitASeries() throws IOException {
    String text = "date;plant;flow" + months(m -> m + ";São;" + flow(1, m));
    String bytes = new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    Path file = folder.resolve("mixed.csv");
    Files.writeString(file, bytes.replaceFirst("Ã£", "ã"), StandardCharsets.ISO_8859_1);
    assertFlows(FlowFiles.read(file), "São");
  }

  private void assertFault(String expected, String header, String rows) {
    String message =
        assertThrows(BadInputException.class, () -> read(header + "\n" + rows)).getMessage();
    assertTrue(message.contains(expected), message);
  }
}
