package org.forebay.reports.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.Series;
import org.forebay.charts.runs.ChartKind;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.charts.runs.Subject;
import org.forebay.engine.StageSpan;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunChartsTest {
  @TempDir static Path folder;
  private static PlottedRun ddp;
  private static PlottedRun sdp;
  private static PlottedRun cascade;

  @BeforeAll
  static void solve() {
    StudyInput barraBonita = Examples.load("dissertation/barra-bonita-quadratic");
    ddp = Examples.run(barraBonita, "ddp", Map.of("gap", "1e-9"), folder.resolve("ddp"));
    sdp = Examples.run(barraBonita, "sdp", Map.of("states", "401"), folder.resolve("sdp"));
    cascade =
        Examples.run(
            Examples.load("four-plants/uncertain", "stages", "6"),
            "sddp",
            Map.of("iterations", "5"),
            folder.resolve("sddp"));
  }

  private static Chart chart(ChartKind kind, PlottedRun... runs) {
    return kind.of(List.of(runs), Subject.first(runs[0]));
  }

  @Test
  void storageInPercentFollowsTheWaterBalance() {
    Chart chart = chart(ChartKind.STORAGE, ddp);
    Values storage = chart.series("Storage").y();
    assertEquals(Axis.position(YearMonth.of(2003, 4)), chart.series("Storage").x().get(0));
    assertEquals(100, storage.get(0), 1e-9);
    for (int month = 0; month < 12; month++) {
      double outflow = chart.series("Outflow").y().get(month);
      double gainHm3 = 0.0036 * 730 * (chart.series("Inflow").y().get(month) - outflow);
      assertEquals(341.75, outflow, 0.01);
      assertEquals(
          100 * gainHm3 / ddp.useful(0).width(), storage.get(month + 1) - storage.get(month), 1e-6);
    }
  }

  @Test
  void boundsEncloseTheKnownOptimum() {
    Chart chart = chart(ChartKind.BOUNDS, ddp);
    assertEquals(30802.335, chart.series("Lower bound").y().stream().max().orElseThrow(), 0.01);
    assertEquals(30802.335, chart.series("Upper bound").y().stream().min().orElseThrow(), 0.01);
  }

  @Test
  void cutsOfOneMethodLieUnderTheTableOfTheOther() {
    Chart chart = chart(ChartKind.FUTURE_COST, ddp, sdp);
    Values cuts = chart.series("ddp: Future cost").y();
    Values table = chart.series("sdp: Future cost").y();
    assertTrue(IntStream.range(0, cuts.size()).allMatch(k -> cuts.get(k) <= table.get(k) + 1e-3));
    assertTrue(IntStream.range(0, cuts.size()).anyMatch(k -> cuts.get(k) > 0.999 * table.get(k)));
    assertEquals(
        chart.series("ddp: Trial points").x().size(), chart.series("ddp: Cuts").stretches().size());
  }

  @Test
  void waterIsWorthTheThermalCostThatItSaves() {
    // With a cost of g^2 / 2, a hm3 saves g x productivity / tau.
    double thermalMw = chart(ChartKind.GENERATION, sdp).series("Thermal").y().get(0);
    double expected =
        thermalMw
            * sdp.problem().stage(0).hydro().getFirst().production().productivity(0, 0)
            / (0.0036 * 730);
    double endOfMay = chart(ChartKind.STORAGE, sdp).series("Storage").y().get(1);
    assertEquals(
        expected,
        chart(ChartKind.WATER_VALUE, sdp).series("Water value").y().get((int) endOfMay),
        0.01 * expected);
    assertEquals(
        thermalMw,
        chart(ChartKind.MARGINAL_COST, ddp).series().getFirst().y().get(0),
        0.01 * thermalMw);
  }

  @Test
  void theDecisionTableGivesTheOptimalFlowAtAFullReservoir() {
    for (PlottedRun run : List.of(ddp, sdp)) {
      Values turbined = chart(ChartKind.DECISIONS, run).series().getFirst().y();
      assertEquals(341.75, turbined.get(turbined.size() - 1), 1.5, run.label());
    }
  }

  @Test
  void theMixMeetsDemandAndBandsHoldTheMedian() {
    Chart mix = chart(ChartKind.GENERATION, cascade);
    Chart storage = chart(ChartKind.STORAGE, cascade);
    for (int k = 0; k < 6; k++) {
      int month = k;
      double supplied =
          mix.series().stream()
              .filter(series -> series.mark().filled())
              .mapToDouble(series -> series.y().get(month))
              .sum();
      assertEquals(mix.series("Demand").y().get(month), supplied, 1e-4);
      double median = storage.series("Storage, median").y().get(month + 1);
      assertTrue(
          storage.series("5% to 95%").low().get(month + 1) <= median
              && median <= storage.series("5% to 95%").y().get(month + 1));
    }
  }

  @Test
  void everyChartOfEveryPlantAndMonthHasDistinctSeries() {
    for (ChartKind kind : ChartKind.values()) {
      for (String plant : cascade.plantsBySize()) {
        for (StageSpan month : List.of(cascade.stages().getFirst(), cascade.stages().getLast())) {
          Chart chart =
              kind.of(
                  PlottedRun.distinct(List.of(cascade, ddp, cascade)),
                  new Subject(plant, "", month));
          assertFalse(chart.isMessage(), chart.title());
          assertEquals(
              chart.series().size(),
              chart.series().stream().map(Series::name).distinct().count(),
              chart.title());
        }
      }
    }
  }

  @Test
  void whatCannotBeDrawnIsExplained() throws IOException {
    assertEquals(
        "Decision table: May 1990 lies outside the horizon.",
        ChartKind.DECISIONS
            .of(List.of(ddp), Subject.first(ddp).in(StageSpan.of(YearMonth.of(1990, 5))))
            .title());
    Path policy =
        Examples.run(
                Examples.load("dissertation/caconde-linear"),
                "ddp",
                Map.of(),
                folder.resolve("damaged"))
            .folder()
            .path()
            .resolve("policy.bin");
    Files.write(policy, new byte[] {1});
    PlottedRun damaged =
        PlottedRun.of(RunFolder.open(policy.getParent()), SolverCatalog.installed());
    assertTrue(chart(ChartKind.FUTURE_COST, damaged).title().contains("policy.bin"));
    assertFalse(chart(ChartKind.STORAGE, damaged).isMessage());
  }
}
