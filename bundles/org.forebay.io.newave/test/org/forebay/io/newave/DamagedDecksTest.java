package org.forebay.io.newave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.forebay.files.BadInputException;
import org.forebay.fitting.FitOptions;
import org.forebay.io.flows.NegativeRule;
import org.forebay.io.newave.deck.Deck;
import org.forebay.model.io.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedDecksTest {
  @TempDir Path folder;

  private String fault(SampleDeck deck) {
    String message =
        assertThrows(
                BadInputException.class,
                () -> NewaveImport.of(Deck.read(deck.write(folder)), NewaveOptions.DEFAULT))
            .getMessage();
    return message.substring(folder.toString().length() + 1);
  }

  private static void assertStarts(String start, String message) {
    assertTrue(message.startsWith(start), message);
  }

  @ParameterizedTest
  @CsvSource({
    "792, 100000, byte 100000: the file is truncated: it ends inside record 127",
    "832, 100000, byte 100000: the file is truncated: it ends inside record 121",
    "792, 3168, 'record 5 (BAIXA), byte 3168: the file is truncated'",
    "792, 83200, byte 83200: the file is truncated",
    "792, 0, byte 0"
  })
  void aTruncatedRegistry(int size, int length, String expected) {
    SampleDeck deck = new SampleDeck();
    deck.registry = Arrays.copyOf(SampleDeck.registry(size), length);
    assertStarts("hidr.dat: " + expected, fault(deck));
  }

  @ParameterizedTest
  @CsvSource({
    "16000, byte 16000: the file is truncated: it ends inside the record of 1932-01",
    "153600, year 1941: the file is truncated",
    "299520, year 1950: the file is truncated"
  })
  void aTruncatedHistory(int length, String expected) {
    SampleDeck deck = new SampleDeck();
    deck.flows = Arrays.copyOf(deck.flows, length);
    assertStarts("vazoes.dat: " + expected, fault(deck));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "confhd", "modif", "exph", "term", "expt", "sistema", "patamar", "vazpast", "dsvagua",
        "ree", "cvar"
      })
  void aMissingFile(String name) {
    SampleDeck deck = new SampleDeck();
    deck.text.remove(name + ".dat");
    assertStarts(name + ".dat: this file is missing", fault(deck));
  }

  @ParameterizedTest
  @ValueSource(strings = {"modif", "exph", "conft", "expt", "manutt", "vazpast", "ree"})
  void anEmptyFile(String name) {
    SampleDeck deck = new SampleDeck();
    deck.text.put(name + ".dat", "");
    String fault = fault(deck);
    assertTrue(fault.matches(name + ".dat: line \\d: the file ends too soon.*"), fault);
  }

  @Test
  void aShiftedColumnNamesItsPlace() {
    assertStarts(
        "confhd.dat: line 7, columns 20-23",
        fault(new SampleDeck().edit("confhd.dat", "BAIXA", "BAIXA ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "curva.dat|   2       2000.00|   7       2000.00|line 6, columns 2-4: there is no REE 7",
        "curva.dat|10.0|-1.0|line 13, columns 73-77: expected a percentage from 0 to 100",
        "agrint.dat|8 2020  9 2020|8 2020  7 2020|line 11, columns 7-21: the limit ends before it starts",
        "re.dat|9 2020 2|9 2020 3|line 10, columns 21-21: expected a load block from 0 to 2",
        "ghmin.dat|150.0|-15.0|line 3, columns 17-23: expected a generation of at least 0",
        "loss.dat|.0200|1.020|line 16, columns 15-19: expected a share from 0 to 0.99",
        "adterm.dat|60.00|6O.00|line 4, columns 37-46: expected the output of block 2"
      })
  void anImpossibleRuleNamesItsPlace(String file, String old, String wrong, String expected) {
    assertStarts(
        file + ": " + expected, fault(new SampleDeck().withRules().edit(file, old, wrong)));
  }

  @Test
  void aLoopAndAnUnknownPlantAreRefused() {
    assertStarts(
        "confhd.dat: line 3, columns 26-29: the river runs in a loop",
        fault(new SampleDeck().edit("confhd.dat", "2     0    1", "2     1    1")));
    assertStarts(
        "confhd.dat: line 3, columns 26-29: the river leads to plant 9",
        fault(new SampleDeck().edit("confhd.dat", "2     0    1", "2     9    1")));
  }

  /** Any line that slips a column or two is refused with its file and line, or means the same. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noShiftedLineIsMisread(boolean rules) throws IOException {
    Map<String, String> plain = new SampleDeck().text;
    SampleDeck clean = rules ? new SampleDeck().withRules() : new SampleDeck();
    Path saved = folder.resolve("a.study");
    NewaveOptions options =
        new NewaveOptions(
            List.of(), false, 0, true, NegativeRule.KEEP, FitOptions.of(FitOptions.Model.MEANS));
    byte[] expected =
        ModelFiles.toBytes(NewaveImport.of(Deck.read(clean.write(folder)), options).study(), saved);
    List<String> misread = new ArrayList<>();
    for (var file : clean.text.entrySet()) {
      if (rules && file.getValue().equals(plain.get(file.getKey()))) {
        continue;
      }
      List<String> lines = file.getValue().lines().toList();
      for (int n = 1; n < lines.size(); n++) {
        if (lines.get(n).matches("XXXX.*|SETTING (?!4 |26 |61 ).*| {7}.*9000|")) {
          continue;
        }
        for (String shifted :
            List.of(" " + lines.get(n), "  " + lines.get(n), lines.get(n).replaceFirst(" ", ""))) {
          List<String> edited = new ArrayList<>(lines);
          edited.set(n, shifted);
          Files.write(folder.resolve(file.getKey()), edited, StandardCharsets.ISO_8859_1);
          try {
            if (!Arrays.equals(
                expected,
                ModelFiles.toBytes(NewaveImport.of(Deck.read(folder), options).study(), saved))) {
              misread.add(file.getKey() + " |" + shifted);
            }
          } catch (BadInputException e) {
            if (!e.file().endsWith(file.getKey()) || !e.place().startsWith("line ")) {
              misread.add(file.getKey() + " |" + shifted + " -> " + e.getMessage());
            }
          }
        }
      }
      Files.writeString(
          folder.resolve(file.getKey()), file.getValue(), StandardCharsets.ISO_8859_1);
    }
    assertEquals("", String.join("\n", misread));
  }
}
