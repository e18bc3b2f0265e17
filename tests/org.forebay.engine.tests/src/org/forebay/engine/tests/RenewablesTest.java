package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forebay.cli.Application;
import org.forebay.cli.Cli;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.Statistic;
import org.forebay.engine.simulation.Statistics;
import org.forebay.formulation.SystemModel;
import org.forebay.io.tables.StudyFiles;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenewablesTest {
  /**
   * Wind gives 20 MW in stages 1 and 3, for 2 x 20 x 2 = 80. In stage 2 it gives all 100 MW, for
   * 200, and 30 MW are curtailed, for 150. The lake covers 30 of the other 160, and gas the rest,
   * for 130 x 50 = 6500.
   */
  private static final double OPTIMUM = 80 + 200 + 150 + 6500;

  private static final String HEADER = "name,area,available,cost,curtailment_cost|";

  @TempDir Path folder;
  private Path study;

  @BeforeEach
  void writeStudy() throws IOException {
    study =
        Fixtures.tables(
            folder.resolve("study"),
            "study",
            "key,value|start,2024-01|stages,3|price_basis,stage",
            "hydro",
            "name,kind,max_storage,initial_storage,area|Lake,energy,60,30,Grid",
            "thermal",
            "name,area,cost|Gas,Grid,50",
            "renewables",
            HEADER + "Wind,,20,2,5",
            "schedule",
            "stage,name,field,value|2,Wind,available,130",
            "demand",
            "stage,Grid|all,100",
            "inflows",
            "stage,Lake|all,0");
  }

  private RunFolder run(String solver, String name) {
    String options = solver.equals("sdp") ? "" : "gap=1e-8";
    return Fixtures.run(
        Fixtures.request(StudyInput.load(study), solver, options, folder.resolve(name)));
  }

  private double oracle() {
    return WholeTree.optimum(StudyInput.load(study).model()).cost();
  }

  private static double[] means(RunFolder run, String quantity, String element) {
    Statistics statistics = run.statistics().orElseThrow();
    return statistics.series(new Quantity(quantity), element).orElseThrow().steps().stream()
        .mapToDouble(Statistic::mean)
        .toArray();
  }

  private static String forebay(String... args) {
    var printed = new StringWriter();
    var out = new PrintWriter(printed);
    assertEquals(0, new Cli(Application.commands()).execute(args, out, out), printed::toString);
    return printed.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ddp", "sddp", "sdp"})
  void everySolverFindsTheKnownOptimumAndReportsThePlant(String solver) {
    assertEquals(OPTIMUM, oracle(), 1e-6);
    RunFolder run = run(solver, "run");
    assertEquals(OPTIMUM, Fixtures.summary(run).objective(), 1e-3);
    assertEquals(OPTIMUM, Fixtures.summary(run).simulation().meanCost(), 1e-3);
    assertArrayEquals(new double[] {20, 100, 20}, means(run, "renewable_generation", "Wind"), 1e-4);
    assertArrayEquals(new double[] {20, 100, 20}, means(run, "area_renewable", "Grid"), 1e-4);
    assertArrayEquals(new double[] {0, 30, 0}, means(run, "curtailment", "Wind"), 1e-4);
    assertEquals(2 - 5, means(run, "marginal_cost", "Grid")[1], 1e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "sddp, hazard-decision, 1e-6",
    "sddp, decision-hazard, 1e-6",
    "sdp, hazard-decision, 1e-3",
    "sdp, decision-hazard, 1e-3"
  })
  void withAreasBlocksAndChanceTheSolversAgreeWithTheOracle(
      String solver, String information, double tolerance) throws IOException {
    Fixtures.tables(
        study,
        "study",
        "key,value|start,2024-01|stages,3|information," + information,
        "renewables",
        HEADER + "Wind,Grid,20,2,5|Sun,Coast,90,-1,3|Tide,Grid,15,70,0",
        "thermal",
        "name,area,max,cost|Gas,Grid,30,50",
        "deficit",
        "area,depth,cost|Grid,1,400|Coast,1,300",
        "links",
        "from,to,capacity,cost|Coast,Grid,25,1",
        "demand",
        "stage,Grid,Coast|all,100,50",
        "blocks",
        "stage,name,share|all,Peak,0.25|all,Base,0.75",
        "block_factors",
        "stage,block,area,factor|all,Peak,Grid,1.6|all,Base,Grid,0.8",
        "inflows",
        "stage,Lake|all,0|all,15|all,50");
    double optimum = oracle();
    RunSummary summary = Fixtures.summary(run(solver, "run"));
    assertEquals(optimum, summary.objective(), tolerance * optimum);
    assertEquals(optimum, summary.simulation().meanCost(), tolerance * optimum);
  }

  @Test
  void everyFormOfFileKeepsThePlantEvenBesideAThermalNamesake() throws IOException {
    Fixtures.tables(
        study,
        "thermal",
        "name,cost|Wind,50",
        "schedule",
        "stage,table,name,field,value|2,,Wind,available,130|3,renewables,Wind,cost,4");
    assertEquals(OPTIMUM + 20 * 2, oracle(), 1e-6);
    SystemModel expected = StudyInput.load(study).model();
    Path last = study;
    for (String name : List.of("file.study", "book.xlsx", "tables")) {
      StudyFiles.write(StudyFiles.load(last), last, folder.resolve(name));
      last = folder.resolve(name);
      assertEquals(expected, StudyInput.load(last).model(), name);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Wind,,,2,5; (available): is empty, but needs a value",
        "Wind,,-1,2,5; Renewable plant Wind, Available power: -1 must not be negative",
        "Wind,,inf,2,5; Available power: must be finite",
        "Wind,Coast,20,2,5; is not an area of the demand table",
        "Wind,,20,2,5|wind,,20,2,5; another has the same name"
      })
  void aFaultIsNamed(String rows, String expected) throws IOException {
    Fixtures.tables(study, "renewables", HEADER + rows);
    Fixtures.assertRefused(expected, () -> StudyInput.load(study));
  }

  @Test
  void aChangeMakesARunStaleAndShowsInTheDiff() throws IOException {
    RunFolder before = run("ddp", "before");
    assertFalse(before.inputsChanged());
    Fixtures.tables(study, "renewables", HEADER + "Wind,,35,2,5");
    assertTrue(before.inputsChanged());
    String diff = forebay("diff", before.path().toString(), run("ddp", "after").path().toString());
    assertTrue(diff.contains("Wind: available power 20 -> 35 MW"), diff);
  }

  @Test
  void theReportListsThePlant() throws IOException {
    Path page = folder.resolve("report.html");
    forebay("report", run("ddp", "run").path().toString(), "--full", "--out", page.toString());
    String text = Files.readString(page).replaceAll("(<[^>]*>|\\s)+", " ");
    assertTrue(
        text.contains(
            "Renewables Name Area Available power (MW) Cost Curtailment cost Wind Grid 20 to 130 2 5"),
        text);
  }

  @Test
  void aSolverOfTheReleasedApiIsRefusedByName() {
    RunRequest request =
        Fixtures.request(StudyInput.load(study), "steady", "", folder.resolve("run"));
    Fixtures.assertRefused(
        "The study has renewables, which Steady does not handle",
        () -> new Runner(new SteadySolver().catalog()).run(request, RunListener.SILENT));
  }
}
