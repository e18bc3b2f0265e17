package org.forebay.reports.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.forebay.charts.Chart;
import org.forebay.charts.Series;
import org.forebay.charts.runs.ChartKind;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.charts.runs.Subject;
import org.forebay.engine.StageSpan;
import org.forebay.engine.simulation.Quantity;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Charts of a run whose later stages have energy reservoirs. */
class HybridResultsTest {
  @TempDir static Path folder;
  private static PlottedRun hybrid;

  @BeforeAll
  static void solve() {
    hybrid =
        Examples.run(
            Examples.load("two-rivers"), "sddp", Map.of("gap", "1e-7"), folder.resolve("run"));
  }

  private static Chart chart(ChartKind kind, int step) {
    return kind.of(
        List.of(hybrid),
        Subject.first(hybrid).atPlant("Tarn").in(StageSpan.of(hybrid.model(), step)));
  }

  @Test
  void aPlantsFlowsEndAtTheBorderAndItsStorageGoesOn() {
    Values turbined = chart(ChartKind.RELEASES, 0).series("Turbined, mean").y();
    assertEquals(
        List.of(true, true, false, false, false, false),
        turbined.stream().mapToObj(Double::isFinite).toList());
    assertTrue(
        chart(ChartKind.STORAGE, 0).series("Storage, median").y().stream()
            .allMatch(Double::isFinite));
    assertFalse(chart(ChartKind.DECISIONS, 1).isMessage());
    assertTrue(
        chart(ChartKind.DECISIONS, 2).title().contains("energy reservoirs in place of plants"));
  }

  @Test
  void theFutureCostAfterAnAggregatedStageIsThatOfThePlantsStoredEnergy() {
    Series curve = chart(ChartKind.FUTURE_COST, 2).series("Future cost");
    double highlands = (2.3 * (curve.x().get(40) - 200) + 0.6 * (median("Larch") - 100)) / 3.6;
    double lowlands = 0.8 * (median("Meadow") - 300) / 3.6;
    State state = new State(Values.of(200, 40, 100, 300, 20, highlands, lowlands), Values.EMPTY, 0);
    double cost = hybrid.folder().policy(hybrid.catalog()).futureCost(2, state).orElseThrow();
    assertEquals(cost, curve.y().get(40), 1e-9 * cost);
    assertTrue(curve.y().get(40) > 1.1 * curve.y().get(60));
  }

  private static double median(String plant) {
    return hybrid
        .statistics()
        .orElseThrow()
        .series(Quantity.STORAGE, plant)
        .orElseThrow()
        .steps()
        .get(2)
        .p50();
  }
}
