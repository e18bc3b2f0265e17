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
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedCasesTest {
  @ParameterizedTest
  @ValueSource(strings = {"cases", "wider", "workloads"})
  void everyCaseLoadsWithoutFindingsAndSmallOnesSurviveEveryForm(String set, @TempDir Path dir)
      throws IOException {
    Path cases = Path.of(System.getProperty("forebay.root"), "../shared", set);
    assumeTrue(Files.isDirectory(cases), cases + " is absent");
    try (Stream<Path> folders = Files.list(cases)) {
      for (Path folder : folders.filter(Files::isDirectory).toList()) {
        Study study = StudyFiles.load(folder);
        // Some cases give a productivity beside planes, and are told so.
        List<String> findings =
            Validation.validate(study).stream()
                .map(Finding::message)
                .filter(message -> !message.endsWith("planes take its place"))
                .toList();
        assertEquals(List.of(), findings, folder.toString());
        if (study.getPlants().size() < 50) {
          RoundTrip.assertLossless(study, dir.resolve(folder.getFileName()));
        }
      }
    }
  }
}
