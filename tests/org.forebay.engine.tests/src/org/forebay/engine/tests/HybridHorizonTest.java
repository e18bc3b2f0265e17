package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.engine.input.FutureCost;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.Statistic;
import org.forebay.solver.Solution;
import org.forebay.solver.problem.Values;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hybrid horizons against optima that are worked out by hand, or plant by plant. */
class HybridHorizonTest {
  private static final String STUDY = "key,value|start,2027-01|price_basis,stage|";

  @TempDir Path folder;
  private int runs;

  private void study(String... tables) throws IOException {
    Fixtures.tables(folder.resolve("study"), tables);
  }

  private StudyInput load(String settings) {
    return StudyInput.load(folder.resolve("study"), Fixtures.pairs(settings));
  }

  private RunFolder run(String settings, String solver, String options) {
    return Fixtures.run(
        Fixtures.request(load(settings), solver, options, folder.resolve("run" + runs++)));
  }

  private double optimum(String settings) {
    RunSummary summary = Fixtures.summary(run(settings, "sddp", "gap=1e-9"));
    assertEquals(Solution.Status.CONVERGED, summary.status());
    return summary.objective();
  }

  private static double[] means(RunFolder run, String quantity, String element) {
    return run
        .statistics()
        .orElseThrow()
        .series(new Quantity(quantity), element)
        .orElseThrow()
        .steps()
        .stream()
        .mapToDouble(Statistic::mean)
        .toArray();
  }

  /**
   * A lake that enters late, a lake with every limit, and a river plant, each in a group of its
   * own.
   */
  private void lonePlants() throws IOException {
    study(
        "study",
        "key,value|start,2027-01|stages,4|discount_factor,0.98",
        "demand",
        "stage,Grid|all,260",
        "blocks",
        "stage,name,share|all,peak,0.3|all,rest,0.7",
        "hydro",
        "name,group,min_storage,max_storage,initial_storage,productivity,min_turbined,max_turbined,min_outflow,shortfall_cost,"
            + "spill_cost,evaporation,evaporation_per_storage,withdrawal,withdrawal_cost,min_generation,generation_shortfall_cost,entry"
            + "|Lake,A,100,500,300,1.5,20,110,45,30000,100,2,0.004,12,25000,50,15,"
            + "|River,B,7,7,7,0.8,0,60,30,9000,50,1,0,5,5000,0,,"
            + "|Late,C,50,200,120,2,0,40,0,,0,0,0,0,,0,,2027-03",
        "schedule",
        "stage,name,field,value|2,Lake,productivity,1.2|3,Lake,min_storage,260|3,Lake,max_storage,420|4,Lake,max_turbined,50",
        "thermal",
        "name,cost,max|Coal,30,90|Oil,110,200",
        "inflows",
        "stage,Lake,River,Late|all,-10,2,5|all,60,40,15|all,240,95,60");
  }

  @ParameterizedTest
  @CsvSource({"0, stages=4", "1, cvar_weight=0.5", "2, information=decision-hazard", "3, stages=4"})
  void groupsOfOnePlantGiveTheDetailedOptimum(int detailed, String setting) throws IOException {
    lonePlants();
    double truth = WholeTree.optimum(load(setting).model()).cost();
    assertEquals(truth, optimum(setting + " detailed_stages=" + detailed), 1e-7 * truth);
  }

  /**
   * A unit of Upper's water gives 2 MW in its own group, and 2 more at Lower up to a flow of 30.
   */
  private void twoGroupsOnOneRiver() throws IOException {
    study(
        "study", STUDY + "stages,2",
        "demand", "stage,Grid|all,300",
        "hydro",
            "name,kind,group,downstream,max_storage,initial_storage,productivity,max_turbined"
                + "|Upper,energy,High,Middle,100,100,1,inf|Middle,energy,High,Lower,0,0,1,inf|Lower,energy,Low,,0,0,2,30",
        "thermal", "name,cost|Fuel,20",
        "schedule", "stage,name,field,value|2,Fuel,cost,30",
        "inflows", "stage,Upper,Middle,Lower|all,0,0,0");
  }

  @ParameterizedTest
  @CsvSource({"0", "1"})
  void whatOneGroupDrawsDownRunsThroughTheNext(int detailed) throws IOException {
    twoGroupsOnOneRiver();
    // The first 30 units earn 80 in stage 1, where the 31st would earn 60 in stage 2.
    RunFolder run = run("detailed_stages=" + detailed, "ddp", "gap=1e-9");
    assertEquals(20 * (300 - 120) + 30 * (300 - 200), Fixtures.summary(run).objective(), 1e-5);
    assertArrayEquals(new double[] {60, 140}, means(run, "group_generation", "High"), 1e-6);
    assertArrayEquals(new double[] {60, 60}, means(run, "group_generation", "Low"), 1e-6);
    assertArrayEquals(new double[] {0, 80}, means(run, "spilled_energy", "Low"), 1e-6);
    assertArrayEquals(new double[] {70 * 2 * 0.744, 0}, means(run, "stored_energy", "High"), 1e-6);
    assertArrayEquals(new double[] {70, 0}, means(run, "storage", "Upper"), 1e-6);
    assertArrayEquals(new double[] {120, 200}, means(run, "area_hydro", "Grid"), 1e-6);
    assertArrayEquals(new double[] {60, 60}, means(run, "water_value", "Upper"), 1e-6);
  }

  @Test
  void aPlantsFlowsAreKnownInTheDetailedStagesAlone() throws IOException {
    twoGroupsOnOneRiver();
    RunFolder run = run("detailed_stages=1", "ddp", "gap=1e-9");
    assertArrayEquals(new double[] {30, Double.NaN}, means(run, "turbined", "Upper"), 1e-6);
    assertArrayEquals(new double[] {0, Double.NaN}, means(run, "spilled", "Lower"), 1e-6);

    assertEquals(80 * 672, Fixtures.summary(run).simulation().spilledEnergyMwh(), 1e-3);
  }

  @Test
  void theFutureCostAfterAnAggregatedStageIsReadByPlant() throws IOException {
    twoGroupsOnOneRiver();
    RunFolder run = run("detailed_stages=0", "ddp", "gap=1e-9");
    FutureCost future = new FutureCost(run.model(), run.policy(Fixtures.CATALOG), 0);
    // With 70 to 80 units left, stage 2 buys 300 - 60 - 2 x those at 30.
    assertEquals(3000, future.at(Values.of(70, 0, 0)), 1e-5);
    assertEquals(2400, future.at(Values.of(80, 0, 0)), 1e-5);
    assertEquals(2400, future.asCuts().value(Values.of(80, 0, 0)), 1e-5);
  }

  /**
   * Five river plants share an inflow of 100 times a factor. Their curve has four kinks, so one
   * chord loses a little.
   */
  @ParameterizedTest
  @CsvSource({"0.2, 20, 0", "0.8, 74, 0.03", "1.5, 110, 0.03", "3, 150, 0.03", "9, 170, 0"})
  void runOfRiverEnergyIsLimitedByItsTurbinesAndNotStored(
      double factor, double plantByPlant, double loss) throws IOException {
    String inflows = ("," + 20 * factor).repeat(5);
    study(
        "study", STUDY + "stages,2",
        "demand", "stage,Grid|all,1000",
        "hydro",
            "name,kind,max_storage,initial_storage,max_turbined|A,energy,0,0,10|B,energy,0,0,20|C,energy,0,0,20|D,energy,0,0,40|E,energy,0,0,80|Lake,energy,500,0,500",
        "thermal", "name,cost|Fuel,1",
        "schedule", "stage,name,field,value|2,Fuel,cost,5",
        "inflows", "stage,A,B,C,D,E,Lake|all" + inflows + ",0");
    for (double power : means(run("detailed_stages=0", "ddp", "gap=1e-9"), "area_hydro", "Grid")) {
      assertTrue(
          power <= plantByPlant + 1e-6 && power >= (1 - loss) * plantByPlant - 1e-6, "" + power);
    }
  }

  @ParameterizedTest
  @CsvSource({
    // At 65 of 100 hm3 and 50 m3/s the head is 100 + 0.2 x 65 - 0.1 x 50 = 108 m.
    "'specific_productivity,forebay,tailrace', '0.01,100 0.2,0 0.1', '', 1.08",
    "'specific_productivity,forebay,productivity', '0.01,100 0.2,0.9', '', 0.9",
    // The lower plane gives 10 + 0.2 x 65 + 0.5 x 50 = 48 MW.
    "evaporation, 0, '|Lake,0,0,2|Lake,10,0.2,0.5', 0.96",
    "productivity, 0.7, '|Lake,0,0,2|Lake,10,0.2,0.5', 0.7"
  })
  void aPlantWithAHeadOrPlanesCountsAtOneProductivity(
      String columns, String values, String planes, double productivity) throws IOException {
    study(
        "study", STUDY + "stages,2",
        "demand", "stage,Grid|all,100",
        "hydro",
            "name,max_storage,initial_storage,max_turbined," + columns + "|Lake,100,0,50," + values,
        "planes", "name,intercept,per_storage,per_turbined" + planes,
        "thermal", "name,cost|Fuel,1",
        "schedule", "stage,name,field,value|1,Fuel,cost,9",
        "inflows", "stage,Lake|all,20");
    assertEquals(List.of(), load("detailed_stages=1").notes());
    assertEquals(
        20 * productivity,
        means(run("detailed_stages=1", "ddp", "gap=1e-9"), "area_hydro", "Grid")[1],
        1e-6);
  }

  @Test
  void whatCannotBeAggregatedIsRefusedByName() throws IOException {
    String hydro =
        "name,area,kind,group,downstream,max_storage,initial_storage,productivity,terminal_a,terminal_storages,terminal_costs";
    study(
        "study", STUDY + "stages,12|detailed_stages,1",
        "demand", "stage,East,West|all,10,10",
        "thermal", "name,area,cost|Fuel,East,1",
        "inflows", "stage,One,Two|all,1,1",
        "hydro", hydro + "|One,East,energy,G,,9,9,1,,,|Two,West,energy,G,,9,9,1,,,");
    Fixtures.assertRefused(
        "the group G must lie in one area, but this plant is in West and One is in East",
        () -> load(""));
    study("hydro", hydro + "|One,East,energy,G,Two,9,9,0,,,|Two,West,energy,H,,9,9,1,,,");
    Fixtures.assertRefused(
        "no plant of the group G generates from its reservoirs in stage 2", () -> load(""));
    study("hydro", hydro + "|One,East,energy,,,9,9,1,2,,|Two,East,energy,,,9,9,1,,0 4 9,9 1 0");
    Fixtures.assertRefused(
        "the group East has both piecewise linear and quadratic terminal costs", () -> load(""));
    study("hydro", hydro + "|One,East,energy,,,9,9,1,,,|Two,East,energy,,,9,9,1,,,");
    Fixtures.assertRefused(
        "a periodic study cannot have a hybrid horizon",
        () -> load("periodic=true discount_factor=0.9"));
    RunRequest request = Fixtures.request(load(""), "steady", "", folder.resolve("run"));
    Fixtures.assertRefused(
        "The study has a hybrid horizon (detailed_stages), which Steady does not handle",
        () -> new Runner(new SteadySolver().catalog()).run(request, RunListener.SILENT));
    study(
        "constraints",
        "name,max,settled_in|Flood,3,5",
        "terms",
        "constraint,name,quantity|Flood,One,spilled");
    Fixtures.assertRefused("its largest miss could not be carried", () -> load(""));
  }

  @Test
  void whatTheAggregatedStagesLeaveOutGetsAWarning() throws IOException {
    twoGroupsOnOneRiver();
    study(
        "constraints",
        "name,max,penalty|Bank,0,1000",
        "terms",
        "constraint,name,quantity|Bank,Upper,outflow",
        "waterways",
        "name,from,max|Canal,Middle,5");
    String notes = String.join("\n", load("detailed_stages=1").notes());
    assertTrue(notes.contains("the waterway carries nothing from stage 2 on"), notes);
    assertTrue(notes.contains("so the constraint Bank is left out there"), notes);
    // Nothing may leave Upper in stage 1, and all does in stage 2.
    assertEquals(20 * 300 + 30 * (300 - 260), optimum("detailed_stages=1"), 1e-5);
    assertTrue(
        load("detailed_stages=2")
            .notes()
            .getFirst()
            .contains("has no effect: the study has only 2 stages"));
  }

  @Test
  void groupsLeaveAStudyWithoutAggregatedStagesAsItIs() throws IOException {
    twoGroupsOnOneRiver();
    assertEquals(List.of(), load("").model().elements());
    assertEquals(load("").hash(), load("detailed_stages=2").hash());
    assertNotEquals(load("").hash(), load("detailed_stages=1").hash());
  }

  @Test
  void aMinimumOutflowAlsoPassesThePlantsBelow() throws IOException {
    study(
        "study", STUDY + "stages,2",
        "demand", "stage,Grid|all,300",
        "hydro",
            "name,kind,downstream,max_storage,initial_storage,productivity,min_outflow"
                + "|Upper,energy,Middle,100,100,1,20|Middle,energy,Lower,0,0,2,5|Lower,energy,,0,0,0.5,30",
        "thermal", "name,cost|Fuel,1",
        "schedule", "stage,name,field,value|2,Fuel,cost,10",
        "inflows", "stage,Upper,Middle,Lower|all,0,0,4");
    // In stage 1 the lake must give 20 x (1 + 2) + (30 - 4) x 0.5 = 73 MW of its 350, and the river
    // gives 2.
    assertEquals(300 - 75 + 10 * (300 - 277 - 2), optimum("detailed_stages=0"), 1e-5);
  }
}
