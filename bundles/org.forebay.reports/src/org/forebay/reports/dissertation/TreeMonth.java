package org.forebay.reports.dissertation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.Colour;
import org.forebay.charts.Interval;
import org.forebay.charts.Series;
import org.forebay.charts.runs.CutLines;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.charts.runs.PrintedUnits;
import org.forebay.engine.simulation.Course;
import org.forebay.engine.simulation.Monitor;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.simulation.Simulator;
import org.forebay.formulation.SystemModel;
import org.forebay.reports.page.Block;
import org.forebay.solver.Cut;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/**
 * The end of one month of an SDDP run on a small tree, against SDP's quadratic.
 *
 * @param visited the states that the final policy reaches
 */
record TreeMonth(PlottedRun run, int step, CostFunction quadratic, List<State> visited) {
  private static final int POINTS = 100;

  /** Every month of a run, given SDP's quadratic for each. */
  static List<TreeMonth> of(PlottedRun run, List<CostFunction> quadratics) {
    List<Course> courses = new ArrayList<>();
    new Simulator(run.folder().model(), run.folder().policy(run.catalog()), 1)
        .play(Scenarios.tree(SystemModel.of(run.problem())), Monitor.NONE, courses::add);
    return IntStream.range(0, run.problem().stages().size())
        .mapToObj(
            step ->
                new TreeMonth(
                    run,
                    step,
                    quadratics.get(step),
                    courses.stream()
                        .map(course -> course.steps().get(step).end())
                        .distinct()
                        .toList()))
        .toList();
  }

  /** SDDP's future cost less the quadratic, at the visited state where that is largest in size. */
  double distance() {
    return distanceFrom(quadratic::value);
  }

  /** Likewise, less any other function of the storage. */
  double distanceFrom(DoubleUnaryOperator curve) {
    return visited.stream()
        .map(
            state ->
                policy().futureCost(step, state).orElseThrow()
                    - curve.applyAsDouble(state.storage().get(0)))
        .max(Comparator.comparingDouble(Math::abs))
        .orElseThrow();
  }

  Block figure(int number) {
    Series curve =
        Series.curve("SDP's quadratic", run.useful(0).grid(POINTS), quadratic::value, Colour.INK);
    Axis cost =
        Axis.of("Future cost", PrintedUnits.MONEY)
            .within(Interval.covering(curve.y().stream()).part(-0.1, 1));
    int months = run.problem().stages().size();
    List<Cut> cuts = step == months - 1 ? tangents() : policy().cuts(step);
    return ReproducedPart.figure(
        number,
        "End of "
            + Axis.text(run.problem().month(step))
            + ", over "
            + months
            + " months: distance "
            + ChartNumbers.text(distance(), 0),
        new Chart(
            "",
            Axis.of("Storage", "hm³"),
            cost,
            Stream.concat(Stream.of(curve), CutLines.of(run, step, cuts).stream()).toList()));
  }

  /**
   * A policy keeps no cuts on its terminal cost, which it knows exactly, so its tangents are drawn.
   */
  private List<Cut> tangents() {
    CostFunction terminal = run.problem().terminal().byPlant().getFirst();
    return visited.stream()
        .map(
            state -> {
              double storage = state.storage().get(0);
              return new Cut(
                  step,
                  terminal.value(storage) - terminal.slope(storage) * storage,
                  Values.of(terminal.slope(storage)),
                  Values.EMPTY,
                  state,
                  0);
            })
        .toList();
  }

  private Policy policy() {
    return run.folder().policy(run.catalog());
  }
}
