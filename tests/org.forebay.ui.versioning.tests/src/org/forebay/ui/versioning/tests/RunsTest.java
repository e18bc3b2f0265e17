package org.forebay.ui.versioning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.util.List;
import org.eclipse.ui.PlatformUI;
import org.forebay.engine.runs.RunFolder;
import org.forebay.ui.Editors;
import org.forebay.ui.Focus;
import org.forebay.ui.Workspace;
import org.forebay.ui.nodes.RunNode;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.forebay.versioning.diff.Change;
import org.forebay.versioning.runs.RunDiff;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class RunsTest {
  private static final double COST_PER_MW = 100 * 744;

  private static String label(RunFolder run, Sample sample) {
    var node = new RunNode(run.path(), sample.study());
    return String.valueOf(PlatformUI.getWorkbench().getDecoratorManager().decorateText("", node));
  }

  private static boolean isMarked(RunFolder run, Sample sample) {
    return label(run, sample).contains("inputs changed");
  }

  @AfterEach
  void close() {
    Editors.page().hideView(Editors.page().findView("org.forebay.ui.versioning.runs"));
  }

  @Test
  void runsRecordTheirVersionAndAreMarkedWhileTheStudyDiffers() throws IOException {
    Sample sample = Sample.create("Marks");
    assertNull(sample.run().record().version());
    String base = sample.project().snapshot("Base").snapshot().id();
    RunFolder first = sample.run();
    sample.edit(plant -> plant.setMaxTurbined(500));
    RunFolder second = sample.run();
    assertEquals(base, first.record().version());
    assertEquals(base + "+edited", second.record().version());
    Ui.waitUntil("the first is marked", () -> isMarked(first, sample) && !isMarked(second, sample));

    sample.project().restore(base);
    Workspace.refresh();
    Ui.waitUntil("the mark moves", () -> !isMarked(first, sample) && isMarked(second, sample));
    Focus.selectRuns(sample.study(), List.of(second.path()));
    Ui.menu("Versions", "What Changed in This Run");
    Sample.waitForRow("Furnas: maximum turbined flow | 500 m³/s | 600 m³/s");
  }

  @Test
  void twoRunsShowTheInputsThatChangedAndTheResultsWithThem() throws IOException {
    Sample sample = Sample.create("Two runs");
    RunFolder first = sample.run();
    sample.edit(
        plant -> {
          plant.setMaxTurbined(500);
          plant.setName("Furnas I");
        });
    RunFolder second = sample.run();

    RunDiff diff = RunDiff.between(first, second);
    assertEquals(
        List.of(
            "Furnas: hydro plant renamed to Furnas I",
            "Furnas I: maximum turbined flow 600 -> 500 m3/s"),
        diff.inputs().stream().map(Change::text).toList());
    assertEquals(400 * COST_PER_MW, diff.totals().getFirst().before(), 1e-3);
    assertEquals(100 * COST_PER_MW, diff.totals().getFirst().difference(), 1e-3);
    RunDiff same = RunDiff.between(second, sample.run());
    assertEquals(List.of(), same.inputs());
    assertEquals(List.of(), same.elements());

    Focus.selectRuns(sample.study(), List.of(second.path(), first.path()));
    Ui.menu("Versions", "What Changed Between These Runs");
    Sample.waitForRow("Furnas I: maximum turbined flow | 600 m³/s | 500 m³/s");
    Sample.waitForRow("Mean simulated cost | 29,760,000 | 37,200,000 | $ | +25%");
    Sample.waitForRow("Furnas I: generation | 600 | 500 | MW | -16.7%");
  }
}
