package org.forebay.io.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Finding;
import org.forebay.model.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedCasesTest {
  @Test
  void everyCaseLoadsWithoutFindingsAndSmallOnesSurviveEveryForm(@TempDir Path dir)
      throws IOException {
    Path cases = Path.of(System.getProperty("forebay.root"), "../shared/cases");
    assumeTrue(Files.isDirectory(cases), "../shared/cases is absent");
    try (Stream<Path> folders = Files.list(cases)) {
      for (Path folder : folders.filter(Files::isDirectory).toList()) {
        Study study = StudyFiles.load(folder);
        assertEquals(List.of(), Validation.validate(study).stream().map(Finding::message).toList());
        if (study.getPlants().size() < 10) {
          RoundTrip.assertLossless(study, dir.resolve(folder.getFileName()));
        }
      }
    }
  }
}
