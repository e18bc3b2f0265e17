package org.forebay.benders.stage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.forebay.lp.Curve;
import org.forebay.lp.LpSolver;
import org.forebay.lp.ProgramBuilder;
import org.forebay.lp.RowFamily;
import org.forebay.solver.problem.Problem;

/**
 * A stage whose future cost is replaced by an inner approximation: the cheapest mix of known points
 * and their upper values. A convex future cost cannot exceed it. Storage above the mix is priced as
 * if spilled all the way down, and storage below it as if made up.
 */
public final class InnerStage {
  /**
   * States after a stage, in one regime, with values that the future cost does not exceed there.
   *
   * @param points storages
   * @param values by point
   */
  public record Vertices(List<double[]> points, double[] values) {}

  private final Decomposition model;
  private final int step;
  private final int regime;
  private final Outcomes outcomes;
  private final Map<Integer, StageProgram> byEndRegime = new HashMap<>();

  /** A step that is not the last, from one regime, given the vertices of each regime after it. */
  public InnerStage(Decomposition model, int step, int regime, List<Vertices> after) {
    this.model = model;
    this.step = step;
    this.regime = regime;
    outcomes = model.outcomes(step, regime);
    if (model.decidesBlind(step, regime)) {
      StageBuilder builder =
          model
              .builder(step)
              .with((target, first, k) -> addMix(target, first, after.get(outcomes.regime[k])));
      byEndRegime.put(0, builder.allOutcomes(outcomes));
      return;
    }
    for (int end : IntStream.of(outcomes.regime).distinct().toArray()) {
      StageBuilder builder =
          model.builder(step).with((target, first, k) -> addMix(target, first, after.get(end)));
      byEndRegime.put(end, builder.oneOutcome(true, false));
    }
  }

  /** Upper values of the step from each of some storages. */
  public double[] values(List<double[]> starts, LpSolver solver) {
    boolean blind = model.decidesBlind(step, regime);
    double[] result = new double[starts.size()];
    double[] costs = new double[outcomes.size()];
    StageProgram loaded = null;
    for (int s = 0; s < result.length; s++) {
      for (int k : outcomes.tour) {
        StageProgram program =
            Objects.requireNonNull(byEndRegime.get(blind ? 0 : outcomes.regime[k]));
        if (program != loaded) {
          solver.load(program.program(), program.limits().toArray(new RowFamily[0]));
          loaded = program;
        }
        program.setWater(solver, blind ? k : 0, model.space(), starts.get(s), outcomes.noise[k]);
        costs[k] = blind ? 0 : solve(solver);
      }
      result[s] = blind ? solve(solver) : model.problem().risk().value(outcomes.probability, costs);
    }
    return result;
  }

  private double solve(LpSolver solver) {
    if (!solver.solve()) {
      throw new IllegalStateException(
          "No LP method could bound the stage of " + model.problem().month(step));
    }
    return solver.objective();
  }

  private void addMix(ProgramBuilder builder, int firstStorage, Vertices vertices) {
    StateSpace space = model.space();
    double base = Arrays.stream(vertices.values()).min().orElseThrow();
    int total = builder.row(1);
    int future = builder.row(base);
    builder.set(future, firstStorage + space.storages(), 1);
    builder.set(
        future, builder.column(Curve.linear(0, Double.POSITIVE_INFINITY, 0), model.costSize()), -1);
    int firstRow = builder.rows();
    for (int d = 0; d < space.storages(); d++) {
      int plant = space.plant(d);
      int row = builder.row(0);
      builder.set(row, firstStorage + d, 1);
      addDistance(builder, row, future, plant, -1, spillPrice(plant));
      addDistance(builder, row, future, plant, 1, model.penalties.missingWater(step + 1, plant));
    }
    for (int v = 0; v < vertices.values().length; v++) {
      int share = builder.column(Curve.linear(0, Double.POSITIVE_INFINITY, 0), 1);
      builder.set(total, share, 1);
      builder.set(future, share, base - vertices.values()[v]);
      for (int d = 0; d < space.storages(); d++) {
        builder.set(firstRow + d, share, -vertices.points().get(v)[d]);
      }
    }
  }

  private void addDistance(
      ProgramBuilder builder, int row, int future, int plant, int sign, double price) {
    double size = Math.min(model.problem().storageCeiling(plant), model.costSize() / price);
    int column = builder.column(Curve.linear(0, Double.POSITIVE_INFINITY, 0), size);
    builder.set(row, column, sign);
    builder.set(future, column, -price);
  }

  /** The cost of spilling a unit of a plant's storage down to the sea in the next stage. */
  private double spillPrice(int plant) {
    Problem problem = model.problem();
    double price = 0;
    for (int i = plant; i >= 0; i = problem.hydro().get(i).downstream()) {
      price += problem.stage(step + 1).hydro().get(i).spillCost() * problem.tau(step + 1, i);
    }
    return price / problem.tau(step + 1, plant);
  }
}
