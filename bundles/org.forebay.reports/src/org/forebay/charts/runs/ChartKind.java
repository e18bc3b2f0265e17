package org.forebay.charts.runs;

import java.util.List;
import java.util.function.BiFunction;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.Interval;
import org.forebay.charts.Viewport;
import org.forebay.engine.StageSpan;
import org.forebay.engine.solvers.SolverFailure;
import org.forebay.files.BadInputException;
import org.forebay.solver.problem.Problem;

/** The charts that any run has. */
public enum ChartKind {
  STORAGE("Storage and flows", Scope.PLANT, PlantCharts::storage),
  BOUNDS("Bounds by iteration", Scope.RUN, (layers, subject) -> BoundsChart.of(layers)),
  FUTURE_COST("Future cost and cuts", Scope.POLICY, PolicyCharts::futureCost),
  GENERATION("Generation mix", Scope.AREA, AreaCharts::generation),
  MARGINAL_COST("Marginal cost", Scope.AREA, AreaCharts::marginalCost),
  DEFICIT_RISK("Deficit risk", Scope.AREA, AreaCharts::deficitRisk),
  RELEASES("Turbined and spilled flow", Scope.PLANT, PlantCharts::releases),
  WATER_VALUE_BY_MONTH("Water value by month", Scope.PLANT, PlantCharts::waterValue),
  WATER_VALUE("Water value by storage", Scope.POLICY, PolicyCharts::waterValue),
  DECISIONS("Decision table", Scope.POLICY, PolicyCharts::decisions);

  /** The part of a {@link Subject} that a chart depends on. */
  public enum Scope {
    RUN,
    AREA,
    PLANT,
    /** The plant and the stage. */
    POLICY
  }

  private static final int PERIODIC_MONTHS = 120;

  private final String label;
  private final Scope scope;
  private final BiFunction<List<Layer>, Subject, Chart> maker;

  ChartKind(String label, Scope scope, BiFunction<List<Layer>, Subject, Chart> maker) {
    this.label = label;
    this.scope = scope;
    this.maker = maker;
  }

  /** Its name in a list. */
  public String label() {
    return label;
  }

  /** Its name in a list of a run's charts. */
  public String label(PlottedRun run) {
    return label.replace("month", StageSpan.noun(run.model()));
  }

  /** What it depends on. */
  public Scope scope() {
    return scope;
  }

  /** The chart of the runs laid over each other, or a message that says why there is none. */
  public Chart of(List<PlottedRun> runs, Subject subject) {
    List<Layer> layers = Layer.of(runs);
    if (scope == Scope.PLANT || scope == Scope.POLICY) {
      layers = layers.stream().filter(layer -> layer.run().plant(subject.plant()) >= 0).toList();
    }
    if (layers.isEmpty()) {
      return missing("the study has no hydro plant " + subject.plant());
    }
    if (scope == Scope.PLANT || scope == Scope.AREA) {
      layers = layers.stream().filter(layer -> layer.run().statistics().isPresent()).toList();
      if (layers.isEmpty()) {
        return missing("the policy has not been simulated");
      }
    }
    try {
      Chart chart = maker.apply(layers, subject);
      return chart.isMessage()
          ? missing(chart.title())
          : PrintedUnits.inCurrency(
              firstYears(chart, layers.getFirst().run().problem()),
              layers.stream().map(layer -> layer.run().folder()).toList());
    } catch (BadInputException | SolverFailure failure) {
      return Chart.message(label + ": " + failure.getMessage());
    }
  }

  /** A periodic study is simulated for decades, which at first sight would be a blur. */
  private static Chart firstYears(Chart chart, Problem problem) {
    Interval months = Viewport.of(chart).x();
    if (!problem.periodic()
        || chart.x().scale() != Axis.Scale.MONTHS
        || months.width() <= PERIODIC_MONTHS) {
      return chart;
    }
    double start = Axis.position(problem.month(0));
    return new Chart(
        chart.title() + " (first ten years)",
        chart.x().within(new Interval(start, start + PERIODIC_MONTHS - 1)),
        chart.y(),
        chart.right(),
        chart.series());
  }

  private Chart missing(String reason) {
    return Chart.message(label + ": " + reason.strip() + ".");
  }
}
