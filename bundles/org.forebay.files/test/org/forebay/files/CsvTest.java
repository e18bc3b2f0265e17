package org.forebay.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvTest {
  @TempDir Path dir;

  @Test
  void formulasBecomeTextWhileNegativeNumbersStayNumbers() throws IOException {
    Path file = dir.resolve("a.csv");
    Csv.write(file, csv -> csv.row("=1+1", "<b>=1+1", -2.5, 22950.0, null, Double.NaN, "a,b", 3));
    assertEquals("'=1+1,<b>=1+1,-2.5,22950,,,\"a,b\",3\n", Files.readString(file));
  }

  @Test
  void anyTextReadsBackAsItWasWritten() throws IOException {
    var random = new Random(1);
    String letters = "'=+-@ \t\n\",;aé1";
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      var text = new StringBuilder();
      random.ints(i % 5, 0, letters.length()).forEach(k -> text.append(letters.charAt(k)));
      assertFalse(Csv.protect(text.toString()).matches("(?s)\\s*[=+@-].*"));
      rows.add(List.of(text.toString(), "end"));
    }
    Path file = dir.resolve("a.csv");
    Csv.write(
        file,
        csv -> {
          for (List<String> row : rows) {
            csv.row(row);
          }
        });
    List<List<String>> read = new ArrayList<>();
    Csv.read(file, read::add);
    assertEquals(rows, read);
  }

  @Test
  void numbersAreShortAndExact() {
    assertEquals("0.0005", NumberText.format(5e-4));
    assertEquals("22950000.5", NumberText.format(22950000.5));
    var random = new Random(2);
    for (int i = 0; i < 5000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
      assertEquals(value, Double.parseDouble(NumberText.format(value)));
    }
  }
}
