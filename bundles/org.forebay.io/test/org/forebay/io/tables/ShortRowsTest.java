package org.forebay.io.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShortRowsTest {
  private static final Path STUDY =
      Path.of(System.getProperty("forebay.root"), "tests/faults/truncated-row");

  @TempDir Path dir;

  private List<String> warnings(String thermal) throws IOException {
    for (Path file : Book.tableFiles(STUDY)) {
      Files.write(dir.resolve(file.getFileName()), Files.readAllBytes(file));
    }
    Files.writeString(dir.resolve("thermal.csv"), thermal);
    return StudyFiles.read(dir).warnings();
  }

  @Test
  void aRowCutShortIsNamedWithItsFile() {
    assertEquals(
        List.of(
            STUDY.resolve("thermal.csv")
                + ": row 3: has only 2 of its header's 3 cells, so \"cost\" is read as empty. Is it"
                + " cut short?"),
        StudyFiles.read(STUDY).warnings());
  }

  @Test
  void emptyCellsTitlesAndCommentsAreNotShortRows() throws IOException {
    assertEquals(
        List.of(), warnings("Plants\nname,max,cost,,\n# none burns gas\n\nT1,100,50\nT2,10,\n"));
  }

  @Test
  void aWorkbookHasNoShortRows() {
    Path workbook = dir.resolve("study.xlsx");
    StudyFiles.write(StudyFiles.load(STUDY), STUDY, workbook);
    assertEquals(List.of(), StudyFiles.read(workbook).warnings());
  }

  @Test
  void manyShortRowsAreSummedUp() throws IOException {
    StringBuilder thermal = new StringBuilder("name;max;cost\n");
    for (int plant = 1; plant <= 25; plant++) {
      thermal.append("T" + plant + ";10\n");
    }
    List<String> warnings = warnings(thermal.toString());
    assertEquals(11, warnings.size());
    assertTrue(warnings.getLast().contains("15 more, up to row 26"), warnings.getLast());
  }
}
