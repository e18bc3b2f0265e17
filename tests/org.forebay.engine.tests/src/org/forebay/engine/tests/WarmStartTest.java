package org.forebay.engine.tests;

import static org.forebay.engine.tests.Fixtures.CATALOG;
import static org.forebay.engine.tests.Fixtures.assertRefused;
import static org.forebay.engine.tests.Fixtures.request;
import static org.forebay.engine.tests.Fixtures.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.runs.WarmStart;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Cut;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarmStartTest {
  @TempDir Path folder;
  private Path study;
  private RunFolder first;

  @BeforeEach
  void train() throws IOException {
    study = Fixtures.firstSteps(folder.resolve("study"));
    first = Fixtures.run(request(StudyInput.load(study), "sddp", "gap=1e-9", null));
  }

  private WarmStart after(String... tables) throws IOException {
    return WarmStart.of(first, CATALOG, StudyInput.load(Fixtures.tables(study, tables)).model());
  }

  private void assertNoCutHolds(String words, String... tables) throws IOException {
    SystemModel changed = StudyInput.load(Fixtures.tables(study, tables)).model();
    assertRefused(words, () -> WarmStart.of(first, CATALOG, changed));
  }

  private static List<Integer> steps(WarmStart start) {
    return start.cuts().stream().map(Cut::step).distinct().toList();
  }

  @Test
  void theSameStudyStartsAtItsOptimumAndIsRepeatable() {
    RunFolder warm =
        Fixtures.run(
            request(StudyInput.load(study), "sddp", "gap=0 iterations=1", null)
                .withWarmStart(first.path()));
    RunFolder cold =
        Fixtures.run(request(StudyInput.load(study), "sddp", "gap=0 iterations=1", null));
    assertEquals(25000.0 / 3, summary(warm).objective(), 1e-6);
    assertTrue(summary(cold).objective() < 25000.0 / 3 - 1);
    assertTrue(new Runner(CATALOG).rerun(warm, null, 1, RunListener.SILENT).identical());
  }

  @Test
  void aChangeInTheFirstStageKeepsEveryCut() throws IOException {
    assertEquals(List.of(0, 1), steps(after("demand", "stage,Grid|1,90|2,150|3,150")));
  }

  @Test
  void aChangeInALaterStageKeepsTheCutsAfterItAndTheRightOptimum() throws IOException {
    WarmStart start = after("demand", "stage,Grid|1,150|2,20|3,150");
    assertEquals(List.of(1), steps(start));
    assertTrue(start.note().contains("the power balance of Grid differs in 2024-02"), start.note());
    StudyInput input = StudyInput.load(study);
    assertEquals(
        WholeTree.solve(input.problem()),
        summary(Fixtures.run(request(input, "sddp", "gap=1e-9", null).withWarmStart(first.path())))
            .objective(),
        1e-5);
  }

  @Test
  void nextMonthsStudyTakesTheCutsOfTheMonthsThatRemain() throws IOException {
    WarmStart start =
        after(
            "study", "key,value|start,2024-02|stages,2|price_basis,stage",
            "schedule", "stage,name,field,value|1,=Fuel,cost,100|2,=Fuel,cost,150");
    assertEquals(List.of(0), steps(start));
    assertEquals(
        first.policy(CATALOG).cuts(1).stream().map(Cut::intercept).toList(),
        start.cuts().stream().map(Cut::intercept).toList());
  }

  @Test
  void aChangeInTheLastStageLeavesNone() throws IOException {
    assertNoCutHolds("differs in 2024-03", "demand", "stage,Grid|1,150|2,150|3,100");
  }

  @Test
  void lowerPenaltiesLeaveNone() throws IOException {
    assertNoCutHolds(
        "penalties",
        "study",
        "key,value|start,2024-01|stages,3|price_basis,stage|violation_factor,10");
  }

  @Test
  void anotherStorageFloorLeavesNone() throws IOException {
    assertNoCutHolds(
        "least storage",
        "hydro",
        "name,area,kind,min_storage,max_storage,initial_storage|<b>=1+1,Grid,energy,10,200,200");
  }
}
