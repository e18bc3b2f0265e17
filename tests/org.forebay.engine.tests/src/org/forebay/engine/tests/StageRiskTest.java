package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.forebay.engine.input.Problems;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.runs.WarmStart;
import org.forebay.formulation.SystemModel;
import org.forebay.io.tables.Overrides;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.studies.Study;
import org.forebay.solver.Cut;
import org.forebay.solver.problem.Risk;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CVaR that varies by stage. */
class StageRiskTest {
  @TempDir Path folder;
  private int runs;

  /** Each of three stages has no storage, and costs 0 or 100 x its number with equal chance. */
  private Path study(String calendar) throws IOException {
    return Fixtures.tables(
        folder.resolve("study"),
        "study",
        "key,value|start,2027-01|price_basis,stage|stages,3|cvar_weight,0.2|cvar_tail,0.5",
        "calendar",
        "stage,cvar_weight,cvar_tail|" + calendar,
        "demand",
        "stage,Grid|all,10",
        "thermal",
        "name,cost|Gas,10",
        "schedule",
        "stage,name,field,value|2,Gas,cost,20|3,Gas,cost,30",
        "hydro",
        "name,kind,max_storage,initial_storage|Lake,energy,0,0",
        "inflows",
        "stage,Lake|all,0|all,10");
  }

  private RunRequest request(StudyInput study, String solver, String options) {
    return Fixtures.request(study, solver, options, folder.resolve("run" + runs++));
  }

  /** The dear outcome counts 0.6 under the study's measure, then 0.5, then 0.5 / 0.8. */
  @ParameterizedTest
  @CsvSource({"sddp, gap=1e-9", "sddp, tree-nodes=0 iterations=5 certify=true", "sdp, states=3"})
  void eachStageWeighsItsOwnOutcomes(String solver, String options) throws IOException {
    StudyInput study = StudyInput.load(study("2,0,|3,1,0.8"));
    double expected = 60 + 100 + 187.5;
    assertEquals(expected, WholeTree.optimum(study.model()).cost(), 1e-6);
    assertEquals(
        expected,
        Fixtures.summary(Fixtures.run(request(study, solver, options))).objective(),
        1e-6);
  }

  @Test
  void oneMeasureForAllStagesIsAPlainProblem() throws IOException {
    SystemModel model = StudyInput.load(study("1,0.7,|2,0.7,|3,0.7,")).model();
    assertEquals(List.of(), model.elements());
    assertEquals(new Risk(0.7, 0.5), model.problem().risk());
  }

  @Test
  void aSettingReplacesTheWeightsOfAllStages() throws IOException {
    Study study = StudyFiles.load(study("1,0,|3,1,0.8"));
    assertTrue(Problems.own(study).risk().averse());
    Overrides.apply(study, Map.of("cvar_weight", "0"));
    assertFalse(Problems.model(study).riskAverse());
  }

  @Test
  void cutsHoldAfterTheLastStageWhoseMeasureChanged() throws IOException {
    RunFolder run = Fixtures.run(request(StudyInput.load(study("3,1,")), "sddp", "gap=1e-9"));
    WarmStart start =
        WarmStart.of(run, Fixtures.CATALOG, StudyInput.load(study("2,0,|3,1,")).model());
    assertEquals(List.of(1), start.cuts().stream().map(Cut::step).distinct().toList());
    assertTrue(start.note().contains("the risk measure differs in 2027-02"), start.note());
  }

  @Test
  void aSolverOfTheReleasedApiIsRefusedByName() throws IOException {
    Path tables = study("2,0,");
    // With one outcome, a solver need not declare risk aversion.
    Fixtures.tables(
        tables,
        "inflows",
        "stage,Lake|all,5",
        "hydro",
        "name,kind,max_storage,initial_storage,withdrawal,withdrawal_cost|Lake,energy,0,0,1,5");
    RunRequest request = request(StudyInput.load(tables), "steady", "");
    Fixtures.assertRefused(
        "CVaR that varies by stage, hydro withdrawal_cost",
        () -> new Runner(new SteadySolver().catalog()).run(request, RunListener.SILENT));
  }

  /** Paths that are drawn by the plain probabilities leave this bound 4% short. */
  @Test
  void aFewPathsFindTheDroughtsThatAStrongAversionWeighs() {
    StudyInput input =
        StudyInput.load(
            Fixtures.ROOT.resolve("examples/furnas.study"),
            Fixtures.pairs("stages=36 cvar_weight=0.9 cvar_tail=0.1"));
    double optimum = objective(input, "sdp", "states=1001");
    double bound = objective(input, "sddp", "gap=0 iterations=16");
    assertTrue(bound <= optimum && bound > 0.995 * optimum, bound + " against " + optimum);
  }

  private double objective(StudyInput input, String solver, String options) {
    RunRequest request = Fixtures.request(input, solver, options, folder.resolve(solver));
    return Fixtures.summary(Fixtures.run(request.withScenarios(0))).objective();
  }
}
