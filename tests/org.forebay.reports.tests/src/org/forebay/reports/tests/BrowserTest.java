package org.forebay.reports.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.charts.Chart;
import org.forebay.charts.Series;
import org.forebay.charts.browse.Browsed;
import org.forebay.charts.browse.Browser;
import org.forebay.charts.browse.ResultView;
import org.forebay.charts.browse.ResultView.Grouping;
import org.forebay.charts.browse.ResultView.Period;
import org.forebay.charts.browse.ResultView.Shape;
import org.forebay.charts.browse.RunResults;
import org.forebay.charts.browse.ViewChoices;
import org.forebay.charts.runs.ChartKind;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.charts.runs.Subject;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The browser's numbers, against sums made by hand from the trajectories of a whole tree. */
class BrowserTest {
  private static final ResultView THERMAL = ResultView.of("thermal_generation");

  @TempDir static Path folder;
  private static RunFolder run;
  private static RunResults results;
  private static Valley.Trajectories paths;

  @BeforeAll
  static void solve() throws IOException {
    run = Valley.run(folder, "cheap", 50);
    results = new RunResults(run, run.simulation());
    paths = new Valley.Trajectories(run.simulation());
    assertEquals(32, paths.probabilities.size());
  }

  private static Browsed browse(ResultView view) {
    return Browser.browse(List.of(results), view);
  }

  private static double[] column(Browsed browsed, String name) {
    int column =
        browsed.table().header().stream()
            .map(heading -> heading.replaceFirst(" \\([^()]*\\)$", ""))
            .toList()
            .indexOf(name);
    assertTrue(column > 0, name + " is not among " + browsed.table().header());
    return browsed.table().rows().stream().mapToDouble(row -> row.get(column)).toArray();
  }

  private static double mean(ToDoubleFunction<String> value) {
    return paths.probabilities.entrySet().stream()
        .mapToDouble(path -> path.getValue() * value.applyAsDouble(path.getKey()))
        .sum();
  }

  private static double quantile(double share, ToDoubleFunction<String> value) {
    double below = 0;
    for (String path :
        paths.probabilities.keySet().stream().sorted(Comparator.comparingDouble(value)).toList()) {
      below += paths.probabilities.get(path);
      if (below >= share) {
        return value.applyAsDouble(path);
      }
    }
    throw new AssertionError();
  }

  private static void assertFan(Browsed fan, int row, ToDoubleFunction<String> value) {
    double slack = 1e-6 * Math.abs(quantile(0.9999, value)) + 1e-4;
    assertEquals(mean(value), column(fan, "Mean")[row], slack);
    Map.of("Least", 0.0, "5%", 0.05, "25%", 0.25, "Median", 0.5, "75%", 0.75, "95%", 0.95)
        .forEach(
            (name, share) ->
                assertEquals(quantile(share, value), column(fan, name)[row], slack, name));
  }

  private static double gas(String path, int step, String block) {
    return paths.get(path, step, "thermal_generation", "Gas 1", block)
        + paths.get(path, step, "thermal_generation", "Gas 2", block);
  }

  @Test
  void percentilesOfASumAreNotSumsOfPercentiles() {
    Browsed total = browse(ResultView.of("inflow").withGroup(Grouping.TOTAL, ""));
    // Each plant's 5% and 95% would sum to 15 and 210.
    assertEquals(List.of(100.0, 125.0), List.of(column(total, "5%")[2], column(total, "95%")[2]));
  }

  @Test
  void aTagsFanIsThatOfItsSumInEachScenario() {
    Browsed fan = browse(THERMAL.withGroup(Grouping.TAG, "GAS"));
    IntStream.range(0, Valley.STAGES)
        .forEach(step -> assertFan(fan, step, path -> gas(path, step, "")));
    assertFan(
        browse(THERMAL.withGroup(Grouping.TAG, "gas").withBlock("peak")),
        3,
        path -> gas(path, 3, "peak"));
    Browsed inTurn = browse(THERMAL.withGroup(Grouping.TAG, "gas").withPeriod(Period.BLOCK));
    assertEquals("Nov 2030, base", inTurn.table().text(3).getFirst());
    assertFan(inTurn, 3, path -> gas(path, 1, "base"));
    assertFan(
        browse(ResultView.of("exchange").withGroup(Grouping.TAG, "tie")),
        2,
        path -> paths.get(path, 2, "exchange", "North > South", ""));
  }

  @Test
  void aYearWeighsRatesByHoursSumsAmountsAndEndsOnLevels() {
    ResultView gas = THERMAL.withGroup(Grouping.TAG, "gas").withPeriod(Period.YEAR);
    ToDoubleFunction<String> mwh = path -> 744 * gas(path, 3, "") + 672 * gas(path, 4, "");
    assertEquals("2031 (part)", browse(gas).table().text(1).getFirst());
    assertFan(browse(gas), 1, path -> mwh.applyAsDouble(path) / (744 + 672));
    assertFan(browse(gas.withEnergy(true)), 1, path -> mwh.applyAsDouble(path) / 1000);
    assertFan(
        browse(gas.withEnergy(true).withBlock("peak")),
        1,
        path -> 0.25 * (0.744 * gas(path, 3, "peak") + 0.672 * gas(path, 4, "peak")));
    assertFan(
        browse(ResultView.of("cost").withPeriod(Period.YEAR)),
        1,
        path ->
            paths.get(path, 3, "cost", "System", "") + paths.get(path, 4, "cost", "System", ""));
    assertFan(
        browse(
            ResultView.of("storage").withGroup(Grouping.ELEMENT, "Upper").withPeriod(Period.YEAR)),
        0,
        path -> paths.get(path, 2, "storage", "Upper", ""));
  }

  @Test
  void theRiskOfAYearIsThatOfAnyDeficitInIt() {
    double risk =
        mean(
            path ->
                IntStream.range(0, 3)
                    .mapToDouble(
                        step ->
                            Math.max(
                                paths.get(path, step, "deficit_risk", "North", ""),
                                paths.get(path, step, "deficit_risk", "South", "")))
                    .max()
                    .orElseThrow());
    assertTrue(risk > 0 && risk < 1, "the study must have some risk, and has " + risk);
    ResultView view =
        ResultView.of("deficit_risk").withGroup(Grouping.TOTAL, "").withPeriod(Period.YEAR);
    assertEquals(100 * risk, column(browse(view), "Deficit risk")[0], 1e-4);
  }

  /** A hm³ gives 1 / 3.6 GWh for each MW per m³/s on its way to the sea. */
  @Test
  void storedEnergyCountsThePlantsBelow() {
    ToDoubleFunction<String> north =
        path -> 1.5 * (paths.get(path, 1, "storage", "Upper", "") - 100) / 3.6;
    ToDoubleFunction<String> south = path -> 0.5 * paths.get(path, 1, "storage", "Lower", "") / 3.6;
    assertFan(browse(ResultView.of("stored_energy").withGroup(Grouping.AREA, "North")), 1, north);
    assertFan(
        browse(ResultView.of("stored_energy_percent")),
        1,
        path -> 100 * (north.applyAsDouble(path) + south.applyAsDouble(path)) / (1700 / 3.6));
    assertFan(
        browse(ResultView.of("storage_percent").withGroup(Grouping.ELEMENT, "Upper")),
        1,
        path -> (paths.get(path, 1, "storage", "Upper", "") - 100) / 10);
  }

  @Test
  void aDurationCurveWeighsByHoursAndProbability() {
    ResultView view =
        ResultView.of("demand").withGroup(Grouping.AREA, "South").withShape(Shape.DURATION);
    double[] demand = column(browse(view.withPeriod(Period.BLOCK)), "Demand");
    assertArrayEquals(
        new double[] {208, 208, 104, 104},
        new double[] {demand[0], demand[49], demand[51], demand[200]});
    double[] inflow =
        column(browse(view.withQuantity("inflow").withGroup(Grouping.ELEMENT, "Upper")), "Inflow");
    assertArrayEquals(new double[] {120, 10}, new double[] {inflow[139], inflow[141]});
  }

  @Test
  void theBalanceClosesAndItsLossesAreTheLinks() {
    for (ResultView view :
        List.of(
            ResultView.of("balance").withPeriod(Period.YEAR).withEnergy(true),
            ResultView.of("balance")
                .withGroup(Grouping.AREA, "South")
                .withScenarios(List.of("driest")))) {
      Chart chart = browse(view).chart();
      assertTrue(chart.series().stream().noneMatch(one -> one.name().equals("Surplus")));
      double parts =
          chart.series().stream()
              .filter(one -> one.mark().filled())
              .mapToDouble(one -> one.y().get(1))
              .sum();
      assertEquals(chart.series("Demand").y().get(1), parts, 1e-3);
    }
    assertEquals(
        -mean(
            path ->
                0.05
                    * (paths.get(path, 0, "exchange", "North > South", "")
                        + paths.get(path, 0, "exchange", "South > North", ""))),
        column(browse(ResultView.of("balance")), "Link losses")[0],
        1e-4);
  }

  @Test
  void theDriestYearHasTheLeastInflowEnergy() {
    SimulationFolder history = simulate(run, Scenarios.history(run.input()));
    assertEquals(history, RunResults.simulation(run, ResultView.HISTORY));
    List<RunResults> years = List.of(new RunResults(run, history));
    ResultView view =
        ResultView.of("inflow_energy").withScenarios(List.of("driest", "1951", "wettest"));
    Browsed chart = Browser.browse(years, view);
    assertEquals(1.5 * 20 + 0.5 * 100, column(chart, "1952 (driest)")[4], 1e-4);
    assertEquals(1.5 * 80 + 0.5 * 10, column(chart, "1951")[4], 1e-4);
    assertEquals(1.5 * 90 + 0.5 * 54, column(chart, "1954 (wettest)")[4], 1e-4);
    assertEquals(
        "cheap has no historical sequence that starts in 1999. It has 1950 to 1954",
        assertThrows(
                BadInputException.class,
                () -> Browser.browse(years, view.withScenarios(List.of("1999"))))
            .getMessage());
  }

  private static SimulationFolder simulate(RunFolder of, Scenarios scenarios) {
    return new Runner(SolverCatalog.installed())
        .simulate(of, scenarios, null, null, 1, RunListener.SILENT);
  }

  @Test
  void overlaidRunsKeepTheirOwnNumbers() throws IOException {
    RunFolder dear = Valley.run(folder, "dear", 400);
    RunResults other = new RunResults(dear, dear.simulation());
    ResultView view = THERMAL.withGroup(Grouping.ELEMENT, "Gas 1");
    Browsed both = Browser.browse(List.of(results, other), view);
    assertArrayEquals(column(browse(view), "Mean"), column(both, "cheap, mean"));
    assertArrayEquals(
        column(Browser.browse(List.of(other), view), "Mean"), column(both, "dear, mean"));
    assertNotEquals(column(both, "cheap, mean")[0], column(both, "dear, mean")[0]);
  }

  @Test
  void withoutItsScenariosARunShowsMeansAndSaysSo() throws IOException {
    SimulationFolder old = simulate(run, Scenarios.tree(run.model()));
    Files.delete(old.path().resolve("scenarios.zip"));
    List<RunResults> bare = List.of(new RunResults(run, old));
    Browsed total = Browser.browse(bare, THERMAL);
    assertTrue(total.chart().title().endsWith("(means only)"), total.chart().title());
    assertEquals(List.of("Mean"), total.chart().series().stream().map(Series::name).toList());
    assertArrayEquals(column(browse(THERMAL), "Mean"), column(total, "Mean"));
    ResultView one = THERMAL.withGroup(Grouping.ELEMENT, "Gas 2");
    assertEquals(browse(one).table(), Browser.browse(bare, one).table());
    for (ResultView view :
        List.of(
            one.withShape(Shape.DURATION),
            one.withShape(Shape.SCENARIOS),
            ResultView.of("deficit_risk").withPeriod(Period.YEAR))) {
      assertTrue(
          assertThrows(BadInputException.class, () -> Browser.browse(bare, view))
              .getMessage()
              .contains("Simulate the run again"));
    }
  }

  @Test
  void aLargeSampleIsReadAcrossItsBatchesAndSaysWhenItIsNotWhole() throws IOException {
    SimulationFolder sample = simulate(run, Scenarios.sample(run.model(), 300, 7));
    Valley.Trajectories drawn = new Valley.Trajectories(sample);
    ResultView gas = THERMAL.withGroup(Grouping.ELEMENT, "Gas 2").withShape(Shape.SCENARIOS);
    List<String> names = List.of("1", "150", "299", "300");
    Browsed lines = Browser.browse(List.of(new RunResults(run, sample)), gas.withScenarios(names));
    for (String name : names) {
      assertArrayEquals(
          IntStream.range(0, Valley.STAGES)
              .mapToDouble(step -> drawn.get(name, step, "thermal_generation", "Gas 2", ""))
              .toArray(),
          column(lines, "Scenario " + name),
          1e-4);
    }
    // Too many to keep would take too long, so the summary is made to say that there were more.
    Path summary = sample.path().resolve("summary.json");
    String more = Files.readString(summary).replace("\"scenarios\": 300", "\"scenarios\": 20000");
    Files.writeString(summary, more);
    assertEquals(
        "Thermal generation: whole system (percentiles of the first 300 of 20,000 scenarios)",
        Browser.browse(List.of(new RunResults(run, sample)), THERMAL).chart().title());
    Files.writeString(summary, more.replace("\"sample\"", "\"tree\""));
    assertTrue(
        Browser.browse(List.of(new RunResults(run, sample)), THERMAL)
            .chart()
            .title()
            .endsWith("(means only)"));
  }

  @Test
  void moneyIsInTheStudysCurrencyAndNoiseIsZero() throws IOException {
    assertEquals("R$/MWh", browse(ResultView.of("marginal_cost")).chart().y().unit());
    Path study =
        Examples.tables(
            folder.resolve("noisy"),
            "study",
            "key,value|start,2030-01|stages,2|currency,EUR",
            "demand",
            "stage,Town|1,5|2,50",
            "thermal",
            "name,max,cost|Free,10,0.0000007|Oil,100,80");
    PlottedRun noisy =
        Examples.run(StudyInput.load(study), "sddp", Map.of(), folder.resolve("noisy-run"));
    Chart usual = ChartKind.MARGINAL_COST.of(List.of(noisy), Subject.first(noisy));
    Chart browsed =
        Browser.browse(
                List.of(new RunResults(noisy.folder(), noisy.folder().simulation())),
                ResultView.of("marginal_cost"))
            .chart();
    for (Chart chart : List.of(usual, browsed)) {
      assertEquals("EUR/MWh", chart.y().unit());
      assertEquals(0, chart.series().getFirst().y().get(0));
      assertEquals(80, chart.series().getFirst().y().get(1), 1e-6);
    }
  }

  @Test
  void overlappingTagsAreNotStacked() {
    ResultView stack = THERMAL.withShape(Shape.STACK);
    assertThrows(BadInputException.class, () -> browse(stack.withGroup(Grouping.TAG, "")));
    Browsed byKind = browse(stack.withQuantity("generation").withGroup(Grouping.KIND, ""));
    assertArrayEquals(column(browse(THERMAL), "Mean"), column(byKind, "thermal"));
  }

  /** A planner who picks from the lists at random gets a chart or a reason, and no failure. */
  @Test
  void anyWalkThroughTheListsIsAnswered() {
    RunFolder wider =
        Examples.run(
                StudyInput.load(Examples.FOLDER.resolveSibling("tests/highs/studies/wider")),
                "sddp",
                Map.of("iterations", "3"),
                folder.resolve("wider"))
            .folder();
    RunFolder hybrid =
        Examples.run(
                Examples.load("two-rivers"),
                "sddp",
                Map.of("iterations", "3"),
                folder.resolve("hybrid"))
            .folder();
    Random random = new Random(15);
    for (RunFolder each : List.of(run, wider, hybrid)) {
      RunResults own = new RunResults(each, each.simulation());
      ResultView view = ViewChoices.first(own);
      int answered = 0;
      for (int step = 0; step < 60; step++) {
        List<ViewChoices.Options> lists = new ArrayList<>(ViewChoices.of(own, view).values());
        List<ViewChoices.Choice> items = lists.get(random.nextInt(lists.size())).all();
        view =
            ViewChoices.fitted(own, items.get(random.nextInt(items.size())).change().apply(view));
        try {
          Chart chart = Browser.browse(List.of(own), view).chart();
          assertFalse(chart.isMessage(), view.toString());
          assertEquals(
              chart.series().size(),
              chart.series().stream().map(Series::name).distinct().count(),
              view.toString());
          answered++;
        } catch (BadInputException refused) {
          assertTrue(
              refused.getMessage().matches(".*(stack|Pick a scenario|taken together).*"),
              view + ": " + refused.getMessage());
        }
      }
      assertTrue(answered > 40, answered + " of " + each.name());
    }
  }
}
