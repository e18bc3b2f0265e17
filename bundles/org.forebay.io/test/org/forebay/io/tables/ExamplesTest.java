package org.forebay.io.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  @Test
  void everyExampleIsDescribedAndHasNoFindings() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("forebay.root"), "examples"))) {
      List<Path> studies = files.filter(file -> file.toString().endsWith(".study")).toList();
      assertTrue(studies.size() >= 18);
      for (Path file : studies) {
        Study study = StudyFiles.load(file);
        assertNotNull(study.getDescription(), file.toString());
        assertEquals(List.of(), Validation.validate(study), file.toString());
      }
    }
  }
}
