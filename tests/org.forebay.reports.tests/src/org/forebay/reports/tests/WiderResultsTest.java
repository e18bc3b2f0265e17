package org.forebay.reports.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.forebay.charts.Chart;
import org.forebay.charts.runs.ChartKind;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.charts.runs.QuantityChart;
import org.forebay.charts.runs.RunText;
import org.forebay.charts.runs.Subject;
import org.forebay.engine.StageSpan;
import org.forebay.engine.compare.Comparer;
import org.forebay.engine.compare.Comparison;
import org.forebay.engine.input.FutureCost;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.engine.simulation.Statistics;
import org.forebay.engine.simulation.ViolationSummary;
import org.forebay.reports.CompareReport;
import org.forebay.reports.RunReport;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The written results of a study with weeks, blocks and most kinds of element, against its tables.
 */
class WiderResultsTest {
  private static final Path STUDY = Examples.FOLDER.resolveSibling("tests/highs/studies/wider");
  private static final List<Integer> DAYS = List.of(7, 7, 7, 10);
  private static final double EXACT = 1e-5;
  @TempDir static Path folder;
  private static PlottedRun run;
  private static final Map<List<String>, Double> VALUES = new HashMap<>();
  private static final List<String> SCENARIOS = new ArrayList<>();

  @BeforeAll
  static void solve() throws IOException {
    run = solve("first", Map.of());
    for (Path file :
        List.of(
            run.folder().simulation().trajectories(),
            run.folder().simulation().blockTrajectories())) {
      for (String line : Files.readAllLines(file).stream().skip(1).toList()) {
        String[] c = line.split(",");
        List<String> key = List.of(c[0], c[2], c[4], c[5], c.length > 10 ? c[10] : "");
        assertFalse(VALUES.containsKey(key), line);
        VALUES.put(key, Double.valueOf(c[7]));
        if (!SCENARIOS.contains(c[0])) {
          SCENARIOS.add(c[0]);
        }
      }
    }
    assertEquals(40, SCENARIOS.size());
  }

  private static PlottedRun solve(String name, Map<String, String> settings) {
    return Examples.run(
        StudyInput.load(STUDY, settings), "sddp", Map.of("iterations", "4"), folder.resolve(name));
  }

  /** One stage of one scenario, as the files have it. */
  private record Row(String scenario, int stage, String block) {
    double of(String quantity, String element) {
      return Objects.requireNonNull(
          VALUES.get(List.of(scenario, String.valueOf(stage), quantity, element, block)), quantity);
    }

    double before(String quantity, String element, double initial) {
      return stage == 1 ? initial : new Row(scenario, stage - 1, block).of(quantity, element);
    }

    double hours() {
      return 24 * DAYS.get(stage - 1);
    }
  }

  private static List<Row> rows(String block) {
    return SCENARIOS.stream()
        .flatMap(
            scenario ->
                IntStream.rangeClosed(1, 4).mapToObj(stage -> new Row(scenario, stage, block)))
        .toList();
  }

  @Test
  void powerIsConservedInEachAreaAndBlock() {
    for (String block : List.of("night", "day", "")) {
      for (Row r : rows(block)) {
        double sent = r.of("exchange", "Hills > Town");
        assertEquals(
            20 + sent,
            r.of("hydro_generation", "Top")
                + r.of("renewable_generation", "Sun")
                + r.of("deficit", "Hills"),
            EXACT);
        assertEquals(
            (block.equals("night") ? 100 : block.equals("day") ? 150 : 120)
                + r.of("pump_consumption", "Pump")
                + r.of("battery_charge", "Cell"),
            0.96 * sent
                + r.of("hydro_generation", "Foot")
                + r.of("thermal_generation", "Gas")
                + r.of("battery_discharge", "Cell")
                + r.of("net_purchase", "Abroad")
                + r.of("deficit", "Town"),
            EXACT);
      }
    }
  }

  @Test
  void waterAndFuelAreConserved() {
    for (Row r : rows("")) {
      double held =
          r.before("storage", "Top", 40)
              + r.before("storage", "Foot", 10)
              + r.before("in_transit", "Top", 0.0036 * 48 * 30);
      double gain =
          r.of("inflow", "Top")
              + r.of("inflow", "Fork")
              + r.of("inflow", "Foot")
              - r.of("outflow", "Foot");
      assertEquals(
          held + 0.0036 * r.hours() * gain,
          r.of("storage", "Top") + r.of("storage", "Foot") + r.of("in_transit", "Top"),
          EXACT);
      assertEquals(
          r.before("stock_level", "Tank", 6000)
              + 2000
              + r.of("stock_purchase", "Tank")
              - 2 * r.hours() * r.of("thermal_generation", "Gas")
              - r.of("stock_discarded", "Tank"),
          r.of("stock_level", "Tank"),
          1e-3);
    }
  }

  @Test
  void waterThatPassesAJunctionIsNotSpilled() {
    SimulationSummary summary = run.folder().simulation().summary();
    List<Row> rows = rows("");
    assertTrue(rows.stream().anyMatch(r -> r.of("spilled", "Fork") > 1));
    assertEquals(
        rows.stream()
                .mapToDouble(
                    r -> 0.0036 * r.hours() * (r.of("spilled", "Top") + r.of("spilled", "Foot")))
                .sum()
            / 40,
        summary.spilledHm3(),
        EXACT);
    assertEquals(
        rows.stream()
                .mapToDouble(
                    r -> r.hours() * (r.of("spilled", "Top") + 0.5 * r.of("spilled", "Foot")))
                .sum()
            / 40,
        summary.spilledEnergyMwh(),
        EXACT);
  }

  @Test
  void tablesAndChartsHaveRealDates() throws IOException {
    List<String> lines =
        Files.readAllLines(run.folder().simulation().path().resolve("statistics.csv"));
    assertTrue(lines.get(1).matches("storage,Top,hm3,1,2030-01,.*,2030-01-28,7"), lines.get(1));
    assertTrue(lines.get(4).matches("storage,Top,hm3,4,2030-02,.*,2030-02-18,10"), lines.get(4));
    Chart chart = ChartKind.STORAGE.of(List.of(run), Subject.first(run));
    assertEquals(
        List.of("28 Jan 2030", "4 Feb 2030", "11 Feb 2030", "18 Feb 2030", "28 Feb 2030"),
        chart.series().getFirst().x().stream().mapToObj(chart.x()::text).toList());
  }

  @Test
  void theSupplyStackAddsUpToDemand() {
    Statistics blocks = run.folder().simulation().blockStatistics();
    for (PlottedRun shown :
        List.of(run, run.showing(blocks.in("night")), run.showing(blocks.in("day")))) {
      for (String area : List.of("", "Hills", "Town")) {
        Chart chart = ChartKind.GENERATION.of(List.of(shown), Subject.first(run).inArea(area));
        for (int step : new int[] {0, 1, 2, 3}) {
          assertEquals(
              chart.series("Demand").y().get(step),
              chart.series().stream()
                  .filter(one -> one.mark().filled())
                  .mapToDouble(one -> one.y().get(step))
                  .sum(),
              EXACT);
        }
      }
    }
    Chart sun =
        QuantityChart.of(List.of(run.showing(blocks)), new Quantity("renewable_generation"), "Sun");
    assertEquals(Values.of(0, 0, 0, 0), sun.series("Sun, night").y());
  }

  @Test
  void policyChartsAndCutsHoldTheOtherStates() {
    for (ChartKind kind : ChartKind.values()) {
      Chart chart = kind.of(List.of(run), Subject.first(run));
      assertFalse(chart.isMessage(), chart.title());
    }
    FutureCost future = new FutureCost(run.model(), run.folder().policy(run.catalog()), 1);
    for (double share : new double[] {0, 0.3, 1}) {
      Values storage = future.filledTo(share);
      assertEquals(future.at(storage), future.asCuts().value(storage), 1e-3);
    }
    assertTrue(
        RunReport.of(run.folder(), run.catalog(), RunListener.SILENT).sections().stream()
            .anyMatch(section -> section.title().equals("Other elements")));
  }

  @Test
  void aComparisonCostsRunsOfOtherDatesOnTheirOwnInputs() {
    PlottedRun averse = solve("averse", Map.of("cvar_weight", "0.5", "cvar_tail", "0.3"));
    PlottedRun later = solve("later", Map.of("start", "2030-01-30"));
    Comparison comparison =
        new Comparer(run.catalog(), 1, RunListener.SILENT)
            .add(run.folder())
            .add(averse.folder())
            .add(later.folder())
            .compare();
    assertTrue(comparison.onOwnInputs());
    assertTrue(comparison.entries().stream().allMatch(entry -> entry.simulation() != null));
    assertTrue(comparison.notes().toString().contains("costs are of different periods"));
    assertTrue(
        comparison.notes().contains("later has stages on other dates than first, so no distance."),
        comparison.notes().toString());
    CompareReport report = CompareReport.of(comparison, run.catalog());
    assertEquals(
        "Future cost at the end of 3 Feb 2030",
        report.curves(report.stages().getFirst()).getFirst().title());
  }

  @Test
  void aProfitReadsAsAProfit() throws IOException {
    Path study = Files.createDirectory(folder.resolve("seller"));
    Map<String, String> tables =
        Map.of(
            "study",
            "key,value\nstart,2030-01-07\nstages,2\nstage_length,week",
            "demand",
            "stage,System\nall,0",
            "hydro",
            "name,kind,max_storage,initial_storage,max_turbined\nLake,gwh,9,5,100",
            "inflows",
            "stage,Lake\nall,0",
            "markets",
            "name,price,max_buy,max_sell\nSpot,40,0,100");
    for (var table : tables.entrySet()) {
      Files.writeString(study.resolve(table.getKey() + ".csv"), table.getValue());
    }
    PlottedRun seller =
        Examples.run(StudyInput.load(study), "sddp", Map.of("gap", "1e-9"), folder.resolve("sold"));
    RunSummary summary = seller.folder().summary().orElseThrow();
    // 5 GWh at 40 $/MWh.
    assertEquals(-200_000, summary.objective(), 0.1);
    assertTrue(
        RunText.outcome(summary).contains("upper bound on profit 200,000"),
        RunText.outcome(summary));
    assertTrue(
        RunText.cost(seller.folder().simulation().summary()).startsWith("Mean profit 200,000"));
    assertEquals(
        "GWh", ChartKind.FUTURE_COST.of(List.of(seller), Subject.first(seller)).x().unit());
  }

  @Test
  void tablesWithoutDatesStillOpen() throws IOException {
    Path old = Files.createDirectory(folder.resolve("old"));
    Files.copy(
        run.folder().simulation().path().resolve("summary.json"), old.resolve("summary.json"));
    Files.writeString(
        old.resolve("statistics.csv"),
        "quantity,element,unit,stage,month,mean,min,p5,p25,p50,p75,p95,max\nstorage,A,hm3,1,2030-02,4,1,2,3,4,5,6,7\n");
    Files.writeString(
        old.resolve("violations.csv"),
        "stage,month,element,limit,unit,probability,mean,max,mean_penalty\n1,2030-02,A,min_storage,hm3,1,2,3,4\n");
    SimulationFolder simulation = new SimulationFolder(old);
    assertEquals(7, simulation.statistics().all().getFirst().steps().getFirst().max());
    assertEquals(
        List.of(new StageSpan(LocalDate.of(2030, 2, 1), 28)),
        simulation.violations().stream().map(ViolationSummary::span).toList());
    assertEquals(List.of(), simulation.blockStatistics().all());
  }
}
