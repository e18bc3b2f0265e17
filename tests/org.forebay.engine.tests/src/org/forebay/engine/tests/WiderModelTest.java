package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.simulation.Quantity;
import org.forebay.solver.Solution;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Studies with the further elements, against optima that are worked out by hand or by the oracle.
 */
class WiderModelTest {
  private static final String STUDY = "key,value|start,2027-01|price_basis,stage|";

  @TempDir Path folder;
  private int runs;

  private Path study(String... tables) throws IOException {
    return Fixtures.tables(folder.resolve("study"), tables);
  }

  private RunFolder run(String solver, String options) {
    return Fixtures.run(
        Fixtures.request(
            StudyInput.load(folder.resolve("study")),
            solver,
            options,
            folder.resolve("run" + runs++)));
  }

  private double optimum() {
    RunSummary summary = Fixtures.summary(run("sddp", "gap=1e-9"));
    assertEquals(Solution.Status.CONVERGED, summary.status());
    return summary.objective();
  }

  private double oracle() {
    return WholeTree.optimum(StudyInput.load(folder.resolve("study")).model()).cost();
  }

  private static double first(RunFolder run, String quantity, String element) {
    return run.statistics()
        .orElseThrow()
        .series(new Quantity(quantity), element)
        .orElseThrow()
        .steps()
        .getFirst()
        .mean();
  }

  /** One unit of water is sold now at 5, or next at one of 0 to 9, or last at 4. */
  @Test
  void outcomesWithOtherPricesAreNeverSolvedAtTheirMean() throws IOException {
    String prices =
        IntStream.range(0, 10).mapToObj(price -> "|2," + price).collect(Collectors.joining());
    study(
        "study",
        STUDY + "stages,3",
        "demand",
        "stage,Grid|all,0",
        "hydro",
        "name,kind,max_storage,initial_storage|Lake,energy,1,1",
        "inflows",
        "stage,Lake|all,0",
        "markets",
        "name,price,max_sell|Spot,5,inf",
        "outcomes",
        "stage,Spot.price" + prices + "|3,4");
    // Waiting earns (5 x 4 + 5 + 6 + 7 + 8 + 9) / 10 = 5.5. At the mean price it would earn 4.5.
    RunFolder run = run("sddp", "tree-nodes=0 gap=0 iterations=4");
    run.convergence()
        .forEach(iteration -> assertTrue(iteration.lowerBound() <= -5.5 + 1e-9, "" + iteration));
    assertEquals(-5.5, Fixtures.summary(run).objective(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"ddp, gap=1e-9", "sddp, tree-nodes=0 iterations=20 certify=true", "sdp, states=11"})
  void revenueTakesTheFutureCostBelowZero(String solver, String options) throws IOException {
    study(
        "study",
        STUDY + "stages,3",
        "demand",
        "stage,Grid|all,0",
        "hydro",
        "name,kind,max_storage,initial_storage,max_turbined|Lake,energy,100,100,60",
        "inflows",
        "stage,Lake|all,0",
        "markets",
        "name,price,max_sell|Spot,10,inf",
        "schedule",
        "stage,name,field,value|2,Spot,price,30|3,Spot,price,20");
    // With a floor of zero the water would be sold at once, at 10.
    RunFolder run = run(solver, options);
    assertEquals(-(60 * 30 + 40 * 20), Fixtures.summary(run).objective(), 1e-3);
    assertEquals(-(60 * 30 + 40 * 20), Fixtures.summary(run).simulation().meanCost(), 1e-3);
  }

  private double withBudgetAndLimit(double budget, double limit, double demand) throws IOException {
    study(
        "study",
        STUDY + "stages,2|stage_hours,10",
        "demand",
        "stage,North,South|1,0," + demand + "|2,0,100",
        "thermal",
        "name,area,max,cost|Coal,North,200,10|Gas,North,200,30|Oil,South,200,80",
        "links",
        "from,to,capacity,loss,name|North,South,500,0.2,Cable",
        "stocks",
        "name,initial|CO2," + budget,
        "draws",
        "thermal,stock,rate|Coal,CO2,1|Gas,CO2,0.5",
        "constraints",
        "name,max|Corridor,inf",
        "terms",
        "constraint,name,quantity|Corridor,Cable,flow",
        "schedule",
        "stage,name,field,value|1,Corridor,max," + limit);
    return optimum();
  }

  @Test
  void shadowPricesAreTheSlopesOfTheOptimum() throws IOException {
    double base = withBudgetAndLimit(1500, 80, 100);
    RunFolder run = run("ddp", "gap=1e-9");
    assertEquals(oracle(), base, 1e-6 * base);
    assertEquals(base - withBudgetAndLimit(1501, 80, 100), first(run, "stock_value", "CO2"), 1e-4);
    assertEquals(
        withBudgetAndLimit(1500, 81, 100) - base, first(run, "shadow_price", "Corridor"), 1e-4);
    assertEquals(
        withBudgetAndLimit(1500, 80, 101) - base, first(run, "marginal_cost", "South"), 1e-4);
    // Half a unit of CO2 a MWh, for 10 hours, costs the 20 by which gas is dearer than coal.
    assertEquals(4, first(run, "stock_value", "CO2"), 1e-6);
    assertEquals(16, first(run, "link_loss", "Cable"), 1e-6);
  }

  @Test
  void aSaleWithoutEndIsRefusedWhereItsLimitIsMissing() throws IOException {
    study(
        "study",
        STUDY + "stages,1",
        "demand",
        "stage,Grid|all,10",
        "thermal",
        "name,cost|Gas,50",
        "markets",
        "name,price,max_sell|Spot,60,inf");
    Fixtures.assertRefused("markets.csv: row 2", this::optimum);
    Fixtures.assertRefused("buys without limit", this::optimum);
    study("markets", "name,price,max_sell|Spot,40,inf");
    assertEquals(500, optimum(), 1e-6);
    study(
        "markets",
        "name,price,max_sell|Spot,60,inf",
        "stocks",
        "name,initial|Tank,74400",
        "draws",
        "thermal,stock,rate|Gas,Tank,1");
    assertEquals(100 * 50 - 90 * 60, optimum(), 1e-6);
  }

  @Test
  void powerThatPaysToBeTakenAndCanBeWastedWithoutEndIsRefused() throws IOException {
    study(
        "study",
        STUDY + "stages,1",
        "demand",
        "stage,North,South|all,10,0",
        "markets",
        "name,area,price,max_buy|Spot,North,-5,inf",
        "links",
        "from,to,capacity,loss|North,South,inf,0.1|South,North,inf,0");
    Fixtures.assertRefused("wasted without limit", this::optimum);
    study("links", "from,to,capacity,loss|North,South,300,0.1|South,North,inf,0");
    assertEquals(-5 * (10 + 30), optimum(), 1e-6);
  }

  /** 0.01 x (100 - 0.001 q^2) x q is highest at q = 182.57, where it is 121.7 MW. */
  @ParameterizedTest
  @CsvSource({"ddp, gap=1e-9", "sdp, states=21"})
  void aLossThatFollowsTheFlowCapsThePower(String solver, String options) throws IOException {
    study(
        "study",
        STUDY + "stages,1",
        "demand",
        "stage,Grid|all,200",
        "thermal",
        "name,cost|Gas,10",
        "inflows",
        "stage,Dam|all,0",
        "hydro",
        "name,max_storage,initial_storage,max_turbined,specific_productivity,forebay,loss_quadratic|Dam,2000,2000,250,0.01,100,0.001");
    double best = 0.01 * (100 - 100 / 3.0) * Math.sqrt(100 / 0.003);
    assertEquals(
        10 * (200 - best),
        Fixtures.summary(run(solver, options)).simulation().meanCost(),
        0.005 * 10 * best);
  }

  /** A week's 168 MW-weeks cost 10 each, for ever; water in transit and notice change nothing. */
  @Test
  void aWeeklyCycleIsDiscountedByItsDays() throws IOException {
    study(
        "study",
        "key,value|start,2027-01-04|stage_length,week|stages,2|periodic,true|discount_rate,5",
        "demand",
        "stage,Grid|all,3",
        "hydro",
        "name,downstream,max_storage,productivity,travel_hours,past_outflow|Upper,Lower,0,0,200,2|Lower,,0,1,,",
        "inflows",
        "stage,Upper,Lower|all,2,0",
        "thermal",
        "name,cost,max,committed|Coal,10,5,1");
    double week = Math.pow(6, -7 / 365.25);
    assertEquals(
        1680 / (1 - week),
        Fixtures.summary(run("sddp", "gap=1e-4 iterations=40")).objective(),
        1e-3 * 1680 / (1 - week));
  }

  @Test
  void pricesWithAChainOfTheirOwnPairWithAutoregressiveInflows() throws IOException {
    String par =
        IntStream.rangeClosed(1, 12)
            .mapToObj(month -> "|Lake," + month + ",20,5,0.6")
            .collect(Collectors.joining());
    study(
        "study",
        STUDY + "stages,3",
        "demand",
        "stage,Grid|all,0",
        "hydro",
        "name,kind,max_storage,initial_storage,max_turbined|Lake,energy,40,20,35",
        "par",
        "name,month,mean,deviation,coefficients" + par,
        "residuals",
        "stage,Lake|all,-1|all,1",
        "past_inflows",
        "lag,Lake|1,30",
        "markets",
        "name,price,max_sell|Spot,10,inf",
        "outcomes",
        "stage,state,Spot.price|all,1,10|all,2,40",
        "transitions",
        "stage,from,to,probability|all,1,1,0.7|all,1,2,0.3|all,2,1,0.4|all,2,2,0.6");
    assertEquals(64, StudyInput.load(folder.resolve("study")).model().process().scenarios(3));
    RunSummary summary = Fixtures.summary(run("sddp", "gap=1e-9"));
    assertEquals(oracle(), summary.objective(), 1e-6 * -oracle());
    assertEquals(oracle(), summary.simulation().meanCost(), 1e-6 * -oracle());
  }

  @Test
  void aPolicysTablesGiveTheDatesOfWeeks() throws IOException {
    study(
        "study",
        "key,value|start,2027-12-20|stage_length,week|stages,3",
        "demand",
        "stage,Grid|all,3",
        "thermal",
        "name,cost|Gas,10",
        "hydro",
        "name,max_storage,initial_storage|Lake,5,2",
        "inflows",
        "stage,Lake|all,1");
    List<String> lines =
        Files.readAllLines(run("sdp", "states=3").path().resolve("policy/future-cost.csv"));
    assertTrue(lines.getFirst().endsWith(",date"), lines.getFirst());
    assertTrue(
        lines.getLast().startsWith("3,") && lines.getLast().endsWith(",2028-01-03"),
        lines.getLast());
  }

  @Test
  void aPlantHasNoPlanesOrLimitsBeforeItEnters() throws IOException {
    study(
        "study",
        STUDY + "stages,2",
        "demand",
        "stage,Grid|all,100",
        "thermal",
        "name,cost|Gas,10",
        "inflows",
        "stage,New|all,50",
        "hydro",
        "name,max_storage,entry,max_spill,min_generation|New,0,2027-02,0,20",
        "planes",
        "name,intercept,per_turbined|New,0,1|New,10,0.5");
    assertEquals(1000 + 10 * (100 - 35), optimum(), 1e-6);
    assertEquals(optimum(), oracle(), 1e-6);
  }
}
