package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forebay.engine.runs.StudyInput;
import org.forebay.fitting.Note;
import org.forebay.io.jade.JadeImport;
import org.forebay.io.jade.JadeOptions;
import org.forebay.model.Numbers;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.studies.Study;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imported JADE folders against optima found by hand, and against those of JADE's own tests. */
class JadeImportTest {
  private static final JadeOptions PLAIN = new JadeOptions("", false, false);
  private static final String RESPONSE =
      "demand_response=SECTOR,TRANCHE,NODE,YEAR,WEEK,LOADBLOCK,MODE,TYPE,BOUND,PRICE|homes,all,all;!B,all,all,all,power,proportional,1,1000|mill,one,A,2020-2021,all,all,power,absolute,10,30";
  private static final String CONTINGENT =
      "reservoir_limits:MAX_LEVEL>MAX_LEVEL,Lake MIN_1_LEVEL,Lake MIN_1_PENALTY,Lake MIN_2_LEVEL,Lake MIN_2_PENALTY & reservoir_limits:,10>,10,-1.8,5000,-3.6,50000";

  @TempDir Path folder;

  private void assertOptimum(double expected, String changes) throws IOException {
    assertOptimum(expected, changes, PLAIN);
  }

  private void assertOptimum(double expected, String changes, JadeOptions options)
      throws IOException {
    Path own = Files.createTempDirectory(folder, "jade");
    JadeImport.of(JadeSample.write(own, changes), options).save(own.resolve("made.study"));
    StudyInput input = StudyInput.load(own.resolve("made.study"));
    assertEquals(expected, WholeTree.optimum(input.model()).cost(), 1e-6 * expected, changes);
    assertEquals(expected, solve(input, "sddp", "gap=1e-8", own), 1e-6 * expected, changes);
  }

  private static double solve(StudyInput input, String solver, String options, Path in) {
    return Fixtures.summary(
            Fixtures.run(
                Fixtures.request(input, solver, options, in.resolve("out")).withScenarios(0)))
        .objective();
  }

  @Test
  void gasGivesWhatTheRiverDoesNot() throws IOException {
    assertOptimum(15_000 * 52, "");
    assertOptimum(
        12_000 * 52, "fixed_stations=STATION,NODE,YEAR,WEEK,peak,base|Wind,A,all,all,10,10");
    assertOptimum(
        16_000 * 52,
        "fixed_generation=STATION,NODE,YEAR,WEEK,LOADBLOCK,GENERATION|Pump,A,2021,all,base,-10");
    assertOptimum(
        15_000 * 52 + 5000 * 3,
        "hydro_stations:MAX_FLOW>MAX_FLOW,OM_COST & hydro_stations:na %>na,3 %");
    assertOptimum(9000 * 52 + 6000 * 1000, "thermal_stations:0,0,0,0>0,0,2020,52");
  }

  @Test
  void aLineLosesHalfAtEachEnd() throws IOException {
    assertOptimum(
        (20_000 - 5000 * 0.95 / 1.05) * 52,
        "transmission=FROM_NODE,TO_NODE,CAPACITY,LOSS_TRANCHE_1,LOSS_FRACTION_1,Remarks|A,B,1000,1000,0.1,old");
    // All of the flow fits the first segment, whose loss is 0.1087125 x 1000 x 0.01 / 100.
    double half = 0.01087125 / 2;
    assertOptimum(
        (20_000 - 5000 * (1 - half) / (1 + half)) * 52,
        "transmission=FROM_NODE,TO_NODE,CAPACITY,RESISTANCE|A,B,1000,0.01");
  }

  @Test
  void outagesInThePeakShedLoad() throws IOException {
    double shed = 14_000 * 52 + 1000 * 1000;
    assertOptimum(shed, "generator_outages=YEAR,WEEK,LOADBLOCK,STATION,OUTAGE|all,1,peak,GAS,80");
    assertOptimum(shed, "line_outages=YEAR,WEEK,LOADBLOCK,LINE,REDUCTION|all,all,peak,A_TO_B,990");
  }

  @Test
  void flowBelowAnArcsLimitPaysThePenalty() throws IOException {
    // 20 m³/s for 300 hours is 3500 m³/s-hours more than there is.
    String arc = "hydro_arcs:SEA,NA>SEA,20";
    assertOptimum(15_000 * 52 + 3500 * 2 * 500, arc);
    assertOptimum(
        15_000 * 52 + 3500 * 3.6 * 7,
        arc + " & hydro_arcs:MAX_FLOW>MAX_FLOW,LB_PENALTY & hydro_arcs:20,NA>20,NA,7");
  }

  @Test
  void contingentStorageAndTerminalValuesPriceTheLake() throws IOException {
    // The first tranche holds 1000 MWh, and is drawn in the last week.
    assertOptimum(14_000 * 52 + 1.8 * 5000, CONTINGENT);
    // The first GWh is kept, and the two that are missing cost 10 $/MWh.
    var valued = new JadeOptions("run", true, false);
    assertOptimum(16_000 * 52 + 2000 * 10, "", valued);
    assertOptimum(16_000 * 52 + 2000 * 10, CONTINGENT, valued);
  }

  @Test
  void demandResponseIsTakenWhereItIsCheaper() throws IOException {
    assertOptimum(12_000 * 52 + 3000 * 30, RESPONSE);
    String energy = "|mill,e,A,all,all,%s,energy,%s,%s";
    assertOptimum(
        14_000 * 52 + 1000 * 35,
        RESPONSE
            + energy.formatted("all", "absolute", "0.5,40")
            + energy.formatted("all", "absolute", "0.5,5"));
    // The base is free of the limit: 1000 MWh a week, and 2% of the peak's 5000.
    assertOptimum(
        12_800 * 52 + 2200 * 30, RESPONSE + energy.formatted("peak", "proportional", "0.02,0"));
  }

  @Test
  void theCheapestFuelIsBoughtFirstAndStored() throws IOException {
    String supply =
        "thermal_fuel_supply=FUEL,YEAR,WEEK,AMOUNT,PRICE|gas,all,all,100,3|gas,all,52,120,1";
    assertOptimum(
        15_000 * 52 + 120_000 + 30_000 * 3,
        supply + " & thermal_fuel_storage=FUEL,INITIAL_STORAGE,MAX_STORAGE|gas,0,1000");
    // Without a store the first week burns all that it can: 9000 MWh, or 90 TJ.
    assertOptimum(15_000 * 52 + 90_000 + 60_000 * 3, supply);
  }

  @Test
  void sampleYearsAreOutcomesAndRiskWeighsTheDryOne() throws IOException {
    String years = "run:Sample start year,2020>Sample start year,2019";
    assertOptimum(14_400 * 52, years);
    var known = new JadeOptions("", false, true);
    assertOptimum(14_700 * 52, years, known);
    assertOptimum(14_850 * 52, years + " & run:Random seed,1>Risk lambda,0.5|Risk beta,0.5", known);
  }

  @Test
  void theRecordBecomesAWeeklyHistoryWithItsGaps() throws IOException {
    FlowHistory history = JadeImport.of(JadeSample.write(folder, ""), PLAIN).study().getHistory();
    assertTrue(history.isWeekly());
    assertEquals(2019, history.getFirstYear());
    assertEquals(
        Numbers.of(7).with(51, 7).with(52, 5).with(103, 5),
        history.getPlants().getFirst().getValues());
  }

  @Test
  void anIndexMayNameAFile() throws IOException {
    JadeSample.write(folder, "index=Demand, \"Input/x/load.csv\" & notes=Anything");
    Files.move(folder.resolve("demand.csv"), folder.resolve("load.csv"));
    String report = Note.report(JadeImport.of(folder, PLAIN).notes());
    assertTrue(report.contains("load.csv stands for demand.csv"), report);
    for (String left : List.of("notes.csv", "terminal_water_value.csv", "Random seed (1)")) {
      assertTrue(report.indexOf(left) > report.indexOf("Ignored:"), report);
    }
  }

  @Test
  void aScenariosFilesComeFirst() throws IOException {
    JadeSample.write(
        folder.resolve("data_files"),
        "full/reservoirs=RESERVOIR,INFLOW_REGION,INI_STATE|Lake,N,9 & run:Random seed,1>Scenario,\"full\"");
    Files.move(folder.resolve("data_files/run.csv"), folder.resolve("run.csv"));
    assertEquals(
        9, JadeImport.of(folder, PLAIN).study().getPlants().getFirst().getInitialStorage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          demand:a,2021,1,50>a,2021,1,5o # demand.csv: line 3, base: "5o" is not a number
          demand:a,2021,1>a,2020,52 # demand.csv: line 3: week 52 of 2020 for A is also on line 2
          demand:B,2021,1,0,0>B,2021,1,0 # demand.csv: line 5, peak: the value is missing
          run:weeks,2>weeks,3 # hours_per_block.csv: has no row in week 2 of 2021
          run:Number of weeks>Number of week # run.csv: the setting "Number of weeks" is missing
          run:Random seed,1>Steady state,1 # run.csv: line 6, Steady state: the yearly discount
          thermal_stations:A,gas>A,oil # thermal_stations.csv: line 2, FUEL: "oil" is not one of gas
          hydro_stations:Tail,B>Tale,B # hydro_stations.csv: line 2, TAIL_WATER_TO: "Tale" is no reservoir
          hydro_stations:B,100>B,1,000 # hydro_stations.csv: line 2: has 8 cells
          inflows:,,Lake>,,Loch # inflows.csv: line 1: "Loch" is neither a reservoir
          transmission:1000>-1 # transmission.csv: line 2, CAPACITY: -1 must not be negative
          line_outages=YEAR,WEEK,LOADBLOCK,LINE,REDUCTION|all,9-3,all,A_TO_B,1 # line 2, WEEK: "9-3" is not
          reservoirs= # reservoirs.csv: is empty
          """)
  void damageIsRefusedWithItsPlace(String change, String message) throws IOException {
    JadeSample.write(folder, change);
    Fixtures.assertRefused(message, () -> JadeImport.of(folder, PLAIN));
  }

  private static Path published(String name) {
    Path path = Fixtures.ROOT.resolve("../shared/data/jade").resolve(name);
    assumeTrue(Files.isDirectory(path), "../shared/data is absent");
    return path;
  }

  @ParameterizedTest
  @CsvSource({
    "test1, run, false, ddp, gap=1e-7, 128312101.50, 1e-6",
    "test7, run, true, ddp, gap=1e-7, 138197246.86, 1e-6",
    "test1, run2, true, sddp, gap=0 iterations=30, 72224064, 0.01",
    "test1, run3, true, sddp, gap=1e-4, 47193083, 0.001"
  })
  void theOptimaOfJadesOwnTestsAreMet(
      String name,
      String run,
      boolean known,
      String solver,
      String options,
      double optimum,
      double tolerance) {
    Study study = JadeImport.of(published(name), new JadeOptions(run, true, known)).study();
    assertEquals(
        optimum, solve(StudyInput.of(study), solver, options, folder), tolerance * optimum);
  }

  @Test
  void aSteadyStateRepeatsAndAFolderWithoutARunTakesAYear() {
    Study steady =
        JadeImport.of(published("test1"), new JadeOptions("run4.csv", false, false)).study();
    assertTrue(steady.isPeriodic());
    assertEquals(0.5, Math.pow(steady.getDiscountFactor(), 52), 1e-12);
    JadeImport newer = JadeImport.of(published("updated"), PLAIN);
    assertEquals("week 1 of 2019", newer.start().toString());
    assertEquals(52, newer.study().getStages());
    assertEquals(50, newer.sampleYears().size());
  }
}
