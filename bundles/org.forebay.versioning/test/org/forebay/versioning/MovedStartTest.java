package org.forebay.versioning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.forebay.model.Numbers;
import org.forebay.model.Redating;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovedStartTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({"true, 1", "false, 0"})
  void aValueByStageIsNotMergedOntoAnotherDate(boolean byStage, int conflicts) {
    Path folder = Samples.files(temp.resolve("p"));
    Project project = Project.at(folder);
    project.snapshot("Base");
    project.variants().create("other");
    Samples.edit(
        folder,
        study -> {
          study.setCvarTail(0.5);
          study.setCalendarCvarWeight(byStage ? Numbers.parse("- 0.5") : Numbers.EMPTY);
        });
    project.variants().switchTo("main");
    Samples.edit(folder, study -> Redating.move(study, study.getStart().plusMonths(1)));
    assertEquals(conflicts, project.planMerge("other").conflicts().size());
  }
}
