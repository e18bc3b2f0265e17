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
import org.forebay.lp.RecoveringSolver;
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
              .with(
                  (target, costs, first, k) ->
                      addMix(target, costs, first, after.get(outcomes.regime[k])));
      byEndRegime.put(0, builder.allOutcomes(outcomes));
      return;
    }
    for (int end : IntStream.of(outcomes.regime).distinct().toArray()) {
      StageBuilder builder =
          model
              .builder(step)
              .with((target, costs, first, k) -> addMix(target, costs, first, after.get(end)));
      byEndRegime.put(end, builder.oneOutcome(true, false));
    }
  }

  /** Upper values of the step from each of some storages; {@code interrupt} may throw to end it. */
  public double[] values(List<double[]> starts, boolean useKernel, Runnable interrupt) {
    RecoveringSolver solver = new RecoveringSolver(useKernel);
    solver.interruptBy(interrupt);
    boolean blind = model.decidesBlind(step, regime);
    double[] result = new double[starts.size()];
    double[] costs = new double[outcomes.size()];
    StageProgram loaded = null;
    for (int s = 0; s < result.length; s++) {
      interrupt.run();
      for (int k : outcomes.tour) {
        StageProgram program =
            Objects.requireNonNull(byEndRegime.get(blind ? 0 : outcomes.regime[k]));
        if (program != loaded) {
          solver.load(program.program(), program.limits().toArray(new RowFamily[0]));
          loaded = program;
        }
        program.setWater(solver, blind ? k : 0, model.space(), starts.get(s), outcomes.noise[k]);
        if (!blind) {
          costs[k] = solve(program, solver)[0];
        }
      }
      double[] byOutcome = blind ? solve(Objects.requireNonNull(loaded), solver) : costs;
      result[s] = model.problem().risk().value(outcomes.probability, byOutcome);
    }
    return result;
  }

  /** By branch, what the solution itself costs: an upper value, however far from the best it is. */
  private double[] solve(StageProgram program, LpSolver solver) {
    if (!solver.solve()) {
      throw new IllegalStateException(
          "No LP method could bound the stage of " + model.problem().month(step));
    }
    double shared = program.sharedCost(solver.values()) + solver.misfit();
    return Arrays.stream(program.branchCosts(solver.values())).map(cost -> shared + cost).toArray();
  }

  private void addMix(
      ProgramBuilder builder, BranchCosts costs, int firstStorage, Vertices vertices) {
    StateSpace space = model.space();
    double discount = model.problem().discountFactor();
    double base = Arrays.stream(vertices.values()).min().orElseThrow();
    costs.column(Curve.through(new double[] {0, 0}, new double[] {0, 0}, discount * base), 1);
    int total = builder.row(1);
    int firstRow = builder.rows();
    for (int d = 0; d < space.storages(); d++) {
      int plant = space.plant(d);
      int row = builder.row(0);
      double size = model.sizes.storage[plant];
      double madeUp = model.penalties.missingWater(step + 1, plant);
      builder.set(row, firstStorage + d, 1);
      builder.set(row, costs.column(priced(discount * spillPrice(plant)), size), -1);
      builder.set(row, costs.column(priced(discount * madeUp), size), 1);
    }
    for (int v = 0; v < vertices.values().length; v++) {
      int share = costs.column(priced(discount * (vertices.values()[v] - base)), 1);
      builder.set(total, share, 1);
      for (int d = 0; d < space.storages(); d++) {
        builder.set(firstRow + d, share, -vertices.points().get(v)[d]);
      }
    }
  }

  private static Curve priced(double price) {
    return Curve.linear(0, Double.POSITIVE_INFINITY, price);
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
