package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.Statistic;
import org.forebay.solver.Solution;
import org.forebay.verification.WholeTree;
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
}
