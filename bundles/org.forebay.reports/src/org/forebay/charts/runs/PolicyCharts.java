package org.forebay.charts.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.Colour;
import org.forebay.charts.Interval;
import org.forebay.charts.Series;
import org.forebay.solver.Decision;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;

/** What a policy holds of one plant's storage in one stage, asked through the solver API alone. */
final class PolicyCharts {
  private static final int POINTS = 101;
  private static final int DECISION_POINTS = 41;
  private static final int MOST_INFLOWS = 5;

  /** Beyond so many plants a decision takes long enough to ask for few of them. */
  private static final int LARGE_SYSTEM = 20;

  private static final int LARGE_SYSTEM_POINTS = 11;

  /** One run's policy at the subject's plant and stage. */
  private record View(Layer layer, Policy policy, int plant, int step) {
    Problem problem() {
      return layer.run().problem();
    }

    Values grid(int points) {
      return layer.run().useful(plant).grid(points);
    }

    /** Whether the plant's storage is only a part of the state. */
    boolean sliced() {
      return layer.run().model().process().initialLags().size() > 0
          || layer.run().model().states().size() > problem().hydro().size()
          || IntStream.range(0, problem().hydro().size())
              .anyMatch(other -> other != plant && layer.run().useful(other).hasWidth());
    }

    Slice atEnd() {
      return Slice.after(layer.run(), plant, step + 1);
    }

    Series futureCost(Slice slice) {
      return Series.curve(
          layer.name("Future cost"),
          grid(POINTS),
          storage -> policy.futureCost(step, slice.at(storage)).orElse(Double.NaN),
          layer.colour(Colour.BLUE));
    }
  }

  private PolicyCharts() {}

  static Chart futureCost(List<Layer> layers, Subject subject) {
    Chart chart =
        chart(
            layers,
            subject,
            "Future cost at the end of " + Axis.end(subject.stage()),
            view -> Axis.of("Future cost", PrintedUnits.MONEY),
            view -> {
              Slice slice = view.atEnd();
              List<Series> cuts =
                  CutLines.of(
                      view.layer,
                      view.policy.cuts(view.step),
                      slice,
                      view.layer.run().useful(view.plant),
                      view.sliced());
              return Stream.concat(Stream.of(view.futureCost(slice)), cuts.stream()).toList();
            });
    // A steep cut falls far below the curve, and must not set the scale.
    Interval curves =
        Interval.covering(
            chart.series().stream()
                .filter(series -> series.mark() == Series.Mark.LINE)
                .flatMapToDouble(series -> series.y().stream()));
    boolean cuts = chart.series().stream().anyMatch(series -> series.mark() == Series.Mark.THIN);
    return cuts
        ? new Chart(
            chart.title(), chart.x(), chart.y().within(curves.part(-0.1, 1)), chart.series())
        : chart;
  }

  static Chart waterValue(List<Layer> layers, Subject subject) {
    return chart(
        layers,
        subject,
        "Water value at the end of " + Axis.end(subject.stage()),
        view ->
            Axis.of("Water value", PrintedUnits.waterValue(view.layer.run().model(), view.plant))
                .including(0),
        view -> {
          Series cost = view.futureCost(view.atEnd());
          Values middles =
              Values.from(POINTS - 1, k -> (cost.x().get(k) + cost.x().get(k + 1)) / 2);
          Values slopes =
              Values.from(
                  POINTS - 1,
                  k ->
                      (cost.y().get(k) - cost.y().get(k + 1))
                          / (cost.x().get(k + 1) - cost.x().get(k)));
          return List.of(
              Series.line(view.layer.name("Water value"), middles, slopes, cost.colour()));
        });
  }

  static Chart decisions(List<Layer> layers, Subject subject) {
    List<Layer> detailed =
        layers.stream()
            .filter(
                layer ->
                    layer.run().stages().indexOf(subject.stage())
                        < layer.run().model().detailedStages())
            .toList();
    if (detailed.isEmpty()) {
      return Chart.message(
          "this stage has energy reservoirs in place of plants, and so no turbined flows");
    }
    return chart(
        detailed,
        subject,
        "Decision by storage at the start of " + Axis.start(subject.stage()),
        view ->
            Axis.of("Turbined flow", PrintedUnits.flow(view.problem().hydro().get(view.plant)))
                .including(0),
        PolicyCharts::turbined);
  }

  private static List<Series> turbined(View view) {
    Problem problem = view.problem();
    Inflows process = view.layer.run().model().process();
    Slice slice = Slice.after(view.layer.run(), view.plant, view.step);
    Function<Outcome, Values> inflow =
        outcome -> process.at(view.step).inflow(outcome, slice.base().lags());
    List<Outcome> outcomes =
        process.outcomes(view.step, slice.base().regime()).stream()
            .sorted(Comparator.comparingDouble(outcome -> inflow.apply(outcome).get(view.plant)))
            .toList();
    boolean blind = problem.information() == Information.DECISION_HAZARD;
    boolean large = problem.hydro().size() > LARGE_SYSTEM;
    int count = blind || large || !view.layer.alone() ? 1 : Math.min(MOST_INFLOWS, outcomes.size());
    Policy.Operator operator = view.policy.newOperator();
    Map<String, Series> series = new LinkedHashMap<>();
    for (int k = 0; k < count; k++) {
      Outcome outcome =
          outcomes.get(count == 1 ? outcomes.size() / 2 : k * (outcomes.size() - 1) / (count - 1));
      Values flows = inflow.apply(outcome);
      String name =
          blind
              ? "Any inflow"
              : "Inflow "
                  + ChartNumbers.text(flows.get(view.plant))
                  + " "
                  + PrintedUnits.flow(problem.hydro().get(view.plant));
      series.putIfAbsent(
          name,
          Series.curve(
              view.layer.name(name),
              view.grid(large ? LARGE_SYSTEM_POINTS : DECISION_POINTS),
              storage ->
                  meanTurbined(
                      view, operator.decide(view.step, slice.at(storage), flows, outcome.regime())),
              view.layer.colour(Colour.of(k))));
    }
    return List.copyOf(series.values());
  }

  private static double meanTurbined(View view, Decision decision) {
    List<LoadBlock> blocks = view.problem().stage(view.step).blocks();
    return IntStream.range(0, blocks.size())
        .mapToDouble(
            block ->
                blocks.get(block).share()
                    * decision.turbined().get(view.plant * blocks.size() + block))
        .sum();
  }

  private static Chart chart(
      List<Layer> layers,
      Subject subject,
      String title,
      Function<View, Axis> axis,
      Function<View, List<Series>> maker) {
    List<View> views = new ArrayList<>();
    String reason = "the solver gives no future cost";
    for (Layer layer : layers) {
      PlottedRun run = layer.run();
      int plant = run.plant(subject.plant());
      int step = run.stages().indexOf(subject.stage());
      if (step < 0) {
        reason = Axis.start(subject.stage()) + " lies outside the horizon";
      } else if (!run.useful(plant).hasWidth()) {
        reason = subject.plant() + " has no useful volume";
      } else if (!run.folder().hasPolicy()) {
        reason = "the run has no policy yet";
      } else {
        views.add(new View(layer, run.folder().policy(run.catalog()), plant, step));
      }
    }
    List<Series> series =
        views.stream()
            .flatMap(view -> maker.apply(view).stream())
            .filter(one -> !one.stretches().isEmpty())
            .toList();
    if (series.isEmpty()) {
      return Chart.message(reason);
    }
    View first = views.getFirst();
    HydroPlant plant = first.problem().hydro().get(first.plant);
    String rest = first.sliced() ? " (all else typical)" : "";
    return new Chart(
        title + ": " + plant.name() + rest,
        Axis.of("Storage", PrintedUnits.storage(first.layer.run().model(), first.plant)),
        axis.apply(first),
        series);
  }
}
