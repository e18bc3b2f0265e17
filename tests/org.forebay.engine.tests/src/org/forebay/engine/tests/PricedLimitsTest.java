package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.simulation.PenaltyTotal;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.programs.FirstPrice;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Shortfalls with prices of their own, and misses that are settled once a year, against optima
 * worked out by hand.
 */
class PricedLimitsTest {
  private static final String STUDY = "key,value|start,2027-09|price_basis,stage|";
  private static final String DRY = "stage,Lake|all,0";

  @TempDir Path folder;
  private int runs;

  private StudyInput study(String... tables) throws IOException {
    return StudyInput.load(Fixtures.tables(folder.resolve("study"), tables));
  }

  private RunFolder run(StudyInput study, String solver, String options) {
    return Fixtures.run(Fixtures.request(study, solver, options, folder.resolve("run" + runs++)));
  }

  /** The oracle, a walked tree and a certified sample must all find it. */
  private RunFolder assertOptimum(double expected, StudyInput study) {
    double tolerance = 1e-6 * Math.max(1, expected);
    assertEquals(expected, WholeTree.optimum(study.model()).cost(), tolerance);
    RunSummary sampled =
        Fixtures.summary(run(study, "sddp", "tree-nodes=0 iterations=20 certify=true"));
    assertEquals(expected, sampled.objective(), tolerance);
    RunFolder run = run(study, "sddp", "gap=1e-9");
    assertEquals(expected, Fixtures.summary(run).simulation().meanCost(), tolerance);
    return run;
  }

  private static List<String> violations(RunFolder run) {
    return run.violations().stream()
        .map(
            v ->
                v.stage()
                    + " "
                    + v.limit()
                    + " "
                    + Math.round(v.mean())
                    + " for "
                    + Math.round(v.meanPenalty()))
        .toList();
  }

  @Test
  void eachMinimumIsMissedAtItsOwnPrice() throws IOException {
    StudyInput study =
        study(
            "study",
            STUDY + "stages,1",
            "demand",
            "stage,Grid|all,50",
            "thermal",
            "name,cost|Gas,10",
            "inflows",
            DRY,
            "hydro",
            "name,kind,max_storage,initial_storage,min_turbined,turbined_shortfall_cost,min_generation,generation_shortfall_cost|Lake,energy,100,20,30,7,25,3");
    assertEquals(
        List.of("1 min_generation 5 for 15", "1 min_turbined 10 for 70"),
        violations(assertOptimum(300 + 70 + 15, study)));
  }

  @Test
  void aMinimumStorageOutranksEveryOwnPrice() throws IOException {
    StudyInput study =
        study(
            "study",
            STUDY + "stages,1",
            "demand",
            "stage,Grid|all,50",
            "thermal",
            "name,cost|Gas,1",
            "inflows",
            DRY,
            "hydro",
            "name,kind,max_storage,initial_storage,withdrawal,withdrawal_cost|Lake,energy,100,20,15,1e6",
            "schedule",
            "stage,name,field,value|1,Lake,min_storage,10");
    assertEquals(
        List.of("1 withdrawal_cut 5 for 5000000"), violations(assertOptimum(5e6 + 50, study)));
  }

  /** Of 20 in store, evaporation takes 4 or 24, and 30 are to be withdrawn. Power is worth 10. */
  @ParameterizedTest
  @CsvSource({"4, 25, 14, 0", "4, 6, 30, 16", "24, 25, 30, 0"})
  void aWithdrawalIsCutByNoMoreThanItself(int evaporation, int price, int cut, int turbined)
      throws IOException {
    StudyInput study =
        study(
            "study",
            STUDY + "stages,1",
            "demand",
            "stage,Grid|all,50",
            "thermal",
            "name,cost|Gas,10",
            "inflows",
            DRY,
            "hydro",
            "name,kind,max_storage,initial_storage,withdrawal,evaporation,withdrawal_cost|Lake,energy,100,20,30,"
                + evaporation
                + ","
                + price);
    double madeUp = Math.max(0, evaporation - 20) * study.model().penalties().missingWater(0, 0);
    List<String> violations =
        violations(assertOptimum(cut * price + 10 * (50 - turbined) + madeUp, study));
    assertEquals("1 withdrawal_cut " + cut + " for " + cut * price, violations.getLast());
    assertEquals(madeUp > 0 ? 2 : 1, violations.size());
  }

  /** A lake that stays at 40 misses its curve by 10, 30, 20, 5 and 8, from September on. */
  private StudyInput curve(String settings, int month) throws IOException {
    return study(
        "study",
        STUDY + settings,
        "demand",
        "stage,Grid|all,0",
        "inflows",
        DRY,
        "hydro",
        "name,kind,max_storage,initial_storage|Lake,energy,100,40",
        "constraints",
        "name,penalty,settled_in|Curve,2," + month,
        "terms",
        "constraint,name,quantity|Curve,Lake,storage",
        "schedule",
        "stage,name,field,value|1,Curve,min,50|2,Curve,min,70|3,Curve,min,60|4,Curve,min,45|5,Curve,min,48");
  }

  @Test
  void theLargestMissIsPaidInItsMonthAndAtTheEnd() throws IOException {
    StudyInput study = curve("stages,5|discount_factor,0.5", 11);
    assertEquals(
        List.of("3 constraint_settled 30 for 60", "5 constraint_settled 8 for 16"),
        violations(assertOptimum(60 / 4.0 + 16 / 16.0, study)));
    assertEquals(70, study.model().states().getLast().ceiling());
    assertEquals(
        16, Fixtures.summary(run(study, "sdp", "states=71")).simulation().meanCost(), 1e-6);
  }

  /** Four weeks belong to September 2027. */
  @Test
  void ofWeeksTheLastOfTheMonthPays() throws IOException {
    assertEquals(
        List.of("4 constraint_settled 30 for 60", "5 constraint_settled 8 for 16"),
        violations(assertOptimum(76, curve("stages,5|stage_length,week", 9))));
  }

  @Test
  void aCyclePaysEachYearAndNeedsTheMonth() throws IOException {
    RunFolder run =
        run(
            curve("stages,12|periodic,true|discount_factor,0.8", 11),
            "sddp",
            "gap=1e-6 iterations=30");
    assertEquals(60 * 0.64 / (1 - Math.pow(0.8, 12)), Fixtures.summary(run).objective(), 1e-3);
    Fixtures.assertRefused(
        "never be paid",
        () -> {
          try {
            run(curve("stages,5|periodic,true|discount_factor,0.8", 6), "sddp", "");
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /**
   * Paid each month, 3 x 4 would keep the water. Paid once, 4 is less than the 10 that it saves.
   */
  @ParameterizedTest
  @CsvSource({"'', 400", "11, 160"})
  void aMissThatIsPaidOnceIsWorthMaking(String month, double cost) throws IOException {
    assertOptimum(
        cost,
        study(
            "study",
            STUDY + "stages,3",
            "demand",
            "stage,Grid|1,40|2,0|3,0",
            "thermal",
            "name,cost|Gas,10",
            "inflows",
            DRY,
            "hydro",
            "name,kind,max_storage,initial_storage|Lake,energy,100,40",
            "constraints",
            "name,min,penalty,settled_in|Curve,40,4," + month,
            "terms",
            "constraint,name,quantity|Curve,Lake,storage"));
  }

  @Test
  void penaltiesAreAddedUpByKindAndByConstraint() throws IOException {
    StudyInput study =
        study(
            "study",
            STUDY + "stages,2|discount_factor,0.5",
            "demand",
            "stage,Grid|all,0",
            "inflows",
            "stage,A,B|all,0,0|all,0,4",
            "hydro",
            "name,kind,max_storage,initial_storage,withdrawal,withdrawal_cost|A,energy,0,0,10,3|B,energy,0,0,4,5",
            "constraints",
            "name,min,penalty|One,1,2|Two,7,2",
            "terms",
            "constraint,name,quantity|One,A,storage|Two,B,storage");
    SimulationSummary summary =
        Fixtures.summary(assertOptimum(1.5 * (30 + 10 + 2 + 14), study)).simulation();
    assertEquals(
        List.of(
            new PenaltyTotal("withdrawal_cut", null, 60),
            new PenaltyTotal("constraint_min", "Two", 21),
            new PenaltyTotal("constraint_min", "One", 3)),
        summary.penalties());
  }

  /** Oil sets the price in the driest of three outcomes, and gas in the others. */
  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void theFirstPricesWeighEveryOutcomeWhateverIsSimulated(int scenarios) throws IOException {
    StudyInput study =
        study(
            "study",
            STUDY + "stages,1",
            "demand",
            "stage,Grid|all,50",
            "thermal",
            "name,cost,max|Gas,10,40|Oil,70,40",
            "inflows",
            "stage,probability,Lake|all,0.1,0|all,0.4,20|all,0.5,30",
            "hydro",
            "name,kind,max_storage,initial_storage|Lake,energy,0,0");
    RunFolder run =
        Fixtures.run(
            Fixtures.request(study, "sddp", "", folder.resolve("run")).withScenarios(scenarios));
    List<FirstPrice> prices = Objects.requireNonNull(Fixtures.summary(run).firstMarginalCosts());
    assertEquals(List.of("Grid"), prices.stream().map(FirstPrice::area).toList());
    assertEquals(16, prices.getFirst().value(), 1e-4);
  }

  @Test
  void aMissWithoutLimitIsRefused() throws IOException {
    Path tables =
        Fixtures.tables(
            folder.resolve("study"),
            "study",
            STUDY + "stages,2",
            "demand",
            "stage,Grid|all,0",
            "inflows",
            DRY,
            "hydro",
            "name,kind,max_storage,initial_storage|Lake,energy,0,0",
            "stocks",
            "name,max_purchase,price|Tank,inf,1",
            "constraints",
            "name,max,settled_in|Quota,5,11",
            "terms",
            "constraint,name,quantity|Quota,Tank,purchase");
    Fixtures.assertRefused(
        "constraints.csv: row 2", () -> run(StudyInput.load(tables), "sddp", ""));
    Fixtures.assertRefused(
        "the largest miss has no limit", () -> run(StudyInput.load(tables), "sddp", ""));
  }
}
