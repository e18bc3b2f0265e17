package org.forebay.io.flows;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.fitting.Years;
import org.forebay.hydrology.FlowSeries;
import org.forebay.hydrology.LogNormal;
import org.forebay.hydrology.LogNormalFit;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every layout holds the same flows: 100 x gauge + the month's index from January 1990, plus a
 * half.
 */
class FlowFilesTest {
  static final String MONTHS = "Jan;Fev;Março;abr;MAI;jun;jul;ago;set;out;nov;dez";
  @TempDir Path folder;

  private static String flow(int gauge, int t) {
    return 100 * gauge + t + ",5";
  }

  static String year(int gauge, int year) {
    return year
        + ";"
        + IntStream.range(0, 12)
            .mapToObj(m -> flow(gauge, 12 * (year - 1990) + m))
            .collect(Collectors.joining(";"));
  }

  static String months(Function<YearMonth, String> row) {
    return IntStream.range(0, 24)
        .mapToObj(t -> row.apply(YearMonth.of(1990, 1).plusMonths(t)))
        .collect(Collectors.joining("\n", "\n", "\n"));
  }

  static String flow(int gauge, YearMonth month) {
    return flow(gauge, 12 * (month.getYear() - 1990) + month.getMonthValue() - 1);
  }

  private FlowTable read(String content) throws IOException {
    return FlowFiles.read(Files.writeString(folder.resolve("rio.csv"), content));
  }

  static void assertFlows(FlowTable table, String... labels) {
    assertEquals(List.of(labels), table.gauges().stream().map(Gauge::label).toList());
    assertEquals(new Years(1990, 1991), table.years());
    for (int g = 0; g < labels.length; g++) {
      int gauge = g + 1;
      assertEquals(
          Values.from(24, t -> 100 * gauge + t + 0.5), table.gauges().get(g).flows().flows());
    }
  }

  private void assertFault(String expected, String content) {
    String message = assertThrows(BadInputException.class, () -> read(content)).getMessage();
    assertTrue(message.contains("rio.csv: " + expected), message);
  }

  @Test
  void yearByMonth() throws IOException {
    assertFlows(
        read(
            "Vazões médias\n\nAno;"
                + MONTHS
                + ";Média\n"
                + year(1, 1991)
                + ";7\n"
                + year(1, 1990)
                + ";7\nMédia"
                + ";7".repeat(13)
                + "\nFonte: ONS"),
        "rio");
    assertFlows(
        read("year;1;2;3;4;5;6;7;8;9;10;11;12\n" + year(1, 1990) + "\n" + year(1, 1991)), "rio");
  }

  @Test
  void blocksByLabelOrByTitle() throws IOException {
    String first =
        ";;"
            + MONTHS
            + "\nALTA (6);"
            + year(1, 1990)
            + "\n;"
            + year(1, 1991)
            + "\n;min(1990 - 1991)"
            + ";1".repeat(12)
            + "\n\n";
    assertFlows(
        read(first + "BAIXA (7);" + year(2, 1990) + "\n;" + year(2, 1991)),
        "ALTA (6)",
        "BAIXA (7)");
    assertFlows(
        read(first + ";" + year(2, 1990) + "\n;" + year(2, 1991)), "ALTA (6)", "unnamed, row 6");
    String header = "\nano;" + MONTHS + "\n";
    assertFlows(
        read(
            "A"
                + header
                + year(1, 1990)
                + "\n"
                + year(1, 1991)
                + "\nB"
                + header
                + year(2, 1990)
                + "\n"
                + year(2, 1991)),
        "A",
        "B");
  }

  @Test
  void aColumnForEachSeries() throws IOException {
    assertFlows(
        read(
            "Data;Alta (m³/s);Baixa;Obs"
                + months(
                    m ->
                        "01/%02d/%d;%s;%s;ok"
                            .formatted(m.getMonthValue(), m.getYear(), flow(1, m), flow(2, m)))),
        "Alta",
        "Baixa");
    assertFlows(
        read(
            "Month;Year;6;7"
                + months(
                    m -> m.getMonth() + ";" + m.getYear() + ";" + flow(1, m) + ";" + flow(2, m))),
        "6",
        "7");
    assertFlows(read(months(m -> m + ";" + flow(1, m))), "column B");
  }

  @Test
  void longAndTransposedTables() throws IOException {
    assertFlows(
        read(
            "posto;usina;ano;mês;vazão;qualidade"
                + months(
                    m ->
                        "6;Alta;%1$d;%2$d;%3$s;1\n7;Baixa;%1$d;%2$d;%4$s;1"
                            .formatted(m.getYear(), m.getMonthValue(), flow(1, m), flow(2, m)))),
        "Alta (6)",
        "Baixa (7)");
    assertFlows(
        read("when;river;q" + months(m -> m + ";A;" + flow(1, m) + "\n" + m + ";B;" + flow(2, m))),
        "A",
        "B");
    assertFlows(
        read(
            "mês;1990;1991\n"
                + IntStream.range(0, 12)
                    .mapToObj(m -> MONTHS.split(";")[m] + ";" + flow(1, m) + ";" + flow(1, 12 + m))
                    .collect(Collectors.joining("\n"))),
        "rio");
  }

  @Test
  void aWaterYearNeedsBothYears() throws IOException {
    String header = "ano;out;nov;dez;jan;fev;mar;abr;mai;jun;jul;ago;set\n";
    FlowSeries flows =
        read(header + "1990/91;1;2;3;4;5;6;7;8;9;10;11;12").gauges().getFirst().flows();
    assertEquals(List.of(1.0, 4.0), List.of(flows.at(9), flows.at(12)));
    assertFault("row 2, column A: the months run into another year", header + year(1, 1990));
  }

  @Test
  void gapsZerosAndPaddingAreToldApartAndReported() throws IOException {
    FlowTable table =
        read(
            "date;wet;dry"
                + months(
                    m ->
                        m
                            + ";"
                            + (m.getYear() == 1991 && m.getMonthValue() > 5
                                ? "0;0"
                                : m.getMonthValue() == 3
                                    ? "n/a;-999"
                                    : m.getMonthValue() == 5 ? "9;0" : "9;4")));
    assertEquals(
        List.of(0.0, Double.NaN, Double.NaN),
        Stream.of(16, 17, 2).map(table.require("DRY").flows()::at).toList());
    String report = Note.report(table.notes());
    Stream.of(
            "the flows end in 1991-05",
            "wet in 2 months, dry in 2 months",
            "kept as flows: dry in 2 months",
            "-999")
        .forEach(item -> assertTrue(report.contains(item), report));
  }

  @Test
  void faultsNameTheirCell() {
    assertFault(
        "row 2, column C: \"1o1,5\" is not a number",
        "ano;" + MONTHS + "\n" + year(1, 1990).replace("101", "1o1"));
    assertFault(
        "row 3, column A: \"199I\" is not a year",
        "ano;" + MONTHS + "\n" + year(1, 1990) + "\n" + year(1, 1991).replace("1991", "199I"));
    assertFault(
        "row 3, column B: a second, different flow for q in 1990-01",
        "date;q\n1990-01-01;5\n1990-01-02;6");
    assertFault("row 2, column C: this number has no heading", "date,q\n1990-01,5,5\n1990-02,6");
    assertFault("no table of flows", "a;b\n1;2\n");
  }

  @Test
  void whatIsWrittenReadsBack() throws IOException {
    FlowTable table =
        read("date;=Alta (6);7" + months(m -> m + ";" + flow(1, m) + ";" + flow(2, m)));
    FlowFiles.write(table, folder.resolve("out.csv"));
    assertFlows(FlowFiles.read(folder.resolve("out.csv")), "=Alta (6)", "7");
  }

  @ParameterizedTest
  @ValueSource(ints = {320, 600})
  void binaryWidthComesFromContentWhenSizeIsAmbiguous(int gauges) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(4 * 12 * 75 * 320).order(ByteOrder.LITTLE_ENDIAN);
    for (int k = 0; bytes.hasRemaining(); k++) {
      bytes.putInt(k % gauges % 7 * (100 + k / gauges % 12));
    }
    FlowTable table = FlowFiles.read(Files.write(folder.resolve("vazoes.txt"), bytes.array()));
    assertEquals(gauges == 320 ? 75 : 40, table.years().count());
    assertEquals(5 * 103, table.require("6").flows().at(15));
  }

  @Test
  void textUnderTheBinarysName() throws IOException {
    String text =
        "  6 1931"
            + "  1476".repeat(12)
            + "\r\n  6 1932"
            + "123456".repeat(2)
            + "    00".repeat(10)
            + "\r\n";
    FlowSeries flows =
        FlowFiles.read(
                Files.writeString(folder.resolve("vazoes.dat"), text, StandardCharsets.UTF_16))
            .require("6")
            .flows();
    assertEquals(
        List.of(1476.0, 123456.0, Double.NaN), Stream.of(0, 13, 14).map(flows::at).toList());
    assertFault("line 2", text.replace("1932", "1932 "));
  }

  @Test
  void theRealFilesAgreeOnFurnas() throws IOException {
    Path data = Path.of(System.getProperty("forebay.root", "../..")).resolve("../shared/data");
    assumeTrue(Files.isDirectory(data), "skipped: the real flows are not in ../shared/data");
    List<Path> files =
        new ArrayList<>(
            List.of(
                data.resolve("newave-2018-01/VAZOES.DAT"),
                data.resolve("flows/vazoes_original_ONS.txt")));
    try (Stream<Path> all = Files.list(data.resolve("flows"))) {
      files.add(all.filter(file -> file.toString().endsWith(".xlsx")).findFirst().orElseThrow());
    }
    for (Path file : files) {
      FlowSeries furnas = new Years(1931, 2001).of(FlowFiles.read(file).require("6").flows(), 1931);
      LogNormal fit = LogNormalFit.plant(furnas);
      assertArrayEquals(
          new double[] {1753, 1662, 1491, 1021, 750, 622, 511, 424, 446, 525, 739, 1242},
          furnas.means().toArray(),
          0.5);
      assertArrayEquals(
          new double[] {
            7.391, 7.330, 7.231, 6.874, 6.573, 6.380, 6.196, 6.012, 6.017, 6.197, 6.524, 7.055
          },
          fit.meanLn().toArray(),
          0.0005);
      assertArrayEquals(
          new double[] {
            0.408, 0.441, 0.392, 0.331, 0.312, 0.309, 0.280, 0.280, 0.384, 0.351, 0.403, 0.382
          },
          fit.sdLn().toArray(),
          0.0005);
    }
  }
}
