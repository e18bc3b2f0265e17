package org.forebay.io.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.forebay.model.Studies;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;

final class RoundTrip {
  private RoundTrip() {}

  static String text(Study study) {
    Study copy = Studies.selfContained(study);
    return new String(ModelFiles.toBytes(copy, Path.of("a.study")), StandardCharsets.UTF_8);
  }

  /** Takes the study through a folder, a workbook and a study file, comparing after each. */
  static void assertLossless(Study study, Path dir) {
    String expected = text(study);
    Study current = study;
    for (String name : List.of("folder", "book.xlsx", "file.study")) {
      StudyFiles.write(current, dir.resolve("source"), dir.resolve(name));
      current = StudyFiles.load(dir.resolve(name));
      assertEquals(expected, text(current), "after " + dir.resolve(name));
    }
  }
}
