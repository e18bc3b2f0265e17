package org.example.rolling;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Equation;
import org.forebay.solver.stages.Expression;
import org.forebay.solver.stages.Limit;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.StateVariable;
import org.forebay.solver.stages.Term;

/** Consecutive stages, with their random entries taken as known, in one linear program. */
final class Window {
  private final StageModel model;
  private final long segments;
  private final Program program = new Program();
  private int step;
  private double weight = 1;

  /** The columns of the states after the last stage so far. */
  private int[] states;

  Window(StageModel model, int step, Values start, long segments) {
    this.model = model;
    this.step = step;
    this.segments = segments;
    states =
        IntStream.range(0, start.size())
            .map(k -> program.column(start.get(k), start.get(k), 0, 1))
            .toArray();
  }

  /** Adds the next stage, and gives the columns of its variables. */
  int[] addStage(Values random) {
    StageProblem stage = model.stage(step, random);
    int[] columns =
        stage.variables().stream()
            .mapToInt(v -> column(v.cost(), v.low(), v.high(), v.size()))
            .toArray();
    for (Equation equation : stage.equationsAbout(stage.usualValues())) {
      row(equation.sum(), columns, random);
    }
    for (Limit limit : stage.limits()) {
      program.limit(row(limit.excess(), columns, random), weight * limit.price(), limit.size());
    }
    states = stage.carries().stream().mapToInt(carry -> columns[carry.variable()]).toArray();
    weight *= model.discount(step++);
    return columns;
  }

  void fix(int column, double value) {
    program.row(-value).add(column, 1);
  }

  /** Ends with the terminal cost, or before it with a price on each state's shortfall. */
  double[] solve(double reserve) {
    boolean last = model.isLast(step - 1);
    TerminalCost terminal = model.terminal();
    for (int k = 0; k < states.length; k++) {
      StateVariable state = model.states().get(k);
      double range = state.ceiling() - state.floor();
      if (range > 0 && !last) {
        Program.Row shortfall = program.row(state.floor() + reserve * range).add(states[k], -1);
        program.limit(shortfall, weight * state.worth(), range);
      } else if (range > 0 && k < terminal.byPlant().size()) {
        int costed = column(terminal.byPlant().get(k), state.floor(), state.ceiling(), range);
        program.row(0).add(costed, 1).add(states[k], -1);
      }
    }
    double money = model.usualCost();
    if (last && !terminal.planes().isEmpty()) {
      int highest =
          program.column(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, weight, money);
      for (TerminalCost.Plane plane : terminal.planes()) {
        Program.Row above = program.row(plane.intercept()).add(highest, -1);
        IntStream.range(0, plane.slopes().size())
            .forEach(k -> above.add(states[k], plane.slopes().get(k)));
        program.limit(above, Double.POSITIVE_INFINITY, money);
      }
    }
    return program.minimise(money);
  }

  private Program.Row row(Expression sum, int[] columns, Values random) {
    double known = sum.constant();
    for (Term term : sum.terms()) {
      known +=
          term.source() == Term.Source.RANDOM ? term.coefficient() * random.get(term.index()) : 0;
    }
    Program.Row row = program.row(known);
    for (Term term : sum.terms()) {
      if (term.source() != Term.Source.RANDOM) {
        row.add(
            (term.source() == Term.Source.START ? states : columns)[term.index()],
            term.coefficient());
      }
    }
    return row;
  }

  /** A column with a convex cost. Each straight piece is a column too; cheap ones fill first. */
  private int column(CostFunction cost, double low, double high, double size) {
    if (cost.slope(low) == cost.slope(high)) {
      return program.column(low, high, weight * cost.slope(low), size);
    }
    DoubleStream inner =
        cost instanceof CostFunction.Piecewise piecewise
            ? piecewise.points().stream().filter(x -> x > low && x < high)
            : LongStream.range(1, segments).mapToDouble(k -> low + (high - low) * k / segments);
    double[] points = DoubleStream.concat(inner, DoubleStream.of(low, high)).sorted().toArray();
    int column = program.column(low, high, 0, size);
    Program.Row pieces = program.row(low).add(column, -1);
    for (int k = 1; k < points.length; k++) {
      double width = points[k] - points[k - 1];
      double slope = cost.slope(points[k - 1] + Math.min(width / 2, Double.MAX_VALUE));
      pieces.add(program.column(0, width, weight * slope, size), 1);
    }
    return column;
  }
}
