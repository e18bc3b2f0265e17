package org.forebay.programs;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.lp.Curve;
import org.forebay.lp.RecoveringSolver;
import org.forebay.lp.RowFamily;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageModel;

/** Solves {@link StageProgram}s on one thread, each solve starting from the one before. */
public final class ProgramSolver {
  /** The solver underneath. */
  public final RecoveringSolver lp;

  private final StageModel model;
  private @Nullable StageProgram loaded;
  private int futureFamilies;
  private RowFamily[] families = {};
  private Values given = Values.EMPTY;

  /** A solver on the kernel, or else on ojAlgo. */
  public ProgramSolver(StageModel model, boolean useKernel) {
    this.model = model;
    lp = new RecoveringSolver(useKernel);
  }

  /**
   * Takes a program. The families of rows under its future costs come first, in the order given.
   */
  public void load(StageProgram program, RowFamily... future) {
    loaded = program;
    lp.load(program.program, families(program, future));
  }

  /** As {@link #load}, keeping the last solution as a start if only costs and bounds differ. */
  public void change(StageProgram program, RowFamily... future) {
    loaded = program;
    lp.change(program.program, families(program, future));
  }

  private RowFamily[] families(StageProgram program, RowFamily[] future) {
    futureFamilies = future.length;
    families = Arrays.copyOf(future, future.length + program.families.size());
    for (int k = future.length; k < families.length; k++) {
      families[k] = program.families.get(k - future.length);
    }
    return families;
  }

  /**
   * Goes on with other costs for the end states of the first branch, by coordinate. They steer the
   * decision, and are no part of {@link #costs}. Right-hand sides have to be set again.
   */
  public void steer(int states, BiFunction<Curve, Integer, Curve> change) {
    lp.change(program().program.withCosts(program().firstState(0), states, change), families);
  }

  /** Goes back to the program's own costs. */
  public void stopSteering() {
    lp.change(program().program, families);
  }

  /** The program last loaded. */
  public StageProgram program() {
    return Objects.requireNonNull(loaded);
  }

  /**
   * Says the values of the given variables, among those of all, for later calls of {@link #set}.
   */
  public void give(Values values) {
    given = values;
  }

  /** Gives a branch its start, by coordinate, and its random entries. */
  public void set(int branch, double[] start, double[] random) {
    program().branches.get(branch).moving().set(lp, start, random, given);
  }

  /** Solves a step. */
  public void solve(int step) {
    require(lp.solve(), step);
  }

  /** Solves a step whose {@link #costs} are to be a bound. */
  public void solveStrictly(int step) {
    require(lp.solveStrictly(), step);
  }

  private void require(boolean solved, int step) {
    if (!solved) {
      throw new IllegalStateException("No LP method could solve the stage of " + model.date(step));
    }
  }

  /** No more than the last solve's cost plus its discounted future. */
  public double objective() {
    return lp.objective() + program().constant;
  }

  /**
   * By branch, what the last solution itself costs with its discounted future. The errors that
   * rounding leaves in it are paid for, so the optimum is no higher.
   */
  public double[] costs() {
    StageProgram program = program();
    double[] x = lp.values();
    double shared =
        program.constant + program.program.cost(x, 0, program.sharedColumns) + lp.misfit();
    double[] costs = new double[program.branches()];
    for (int k = 0; k < costs.length; k++) {
      StageProgram.Branch branch = program.branches.get(k);
      costs[k] = shared + branch.costs().value(x);
      for (StageProgram.LazyLimit limit : branch.limits()) {
        costs[k] +=
            Double.isFinite(limit.price())
                ? limit.price() * Math.max(0, limit.row().shortfall(x))
                : 0;
      }
    }
    return costs;
  }

  /** Adds a branch's part of the objective's derivatives by the start and by its random entries. */
  public void addGradient(int branch, double[] byStart, double[] byRandom) {
    program().branches.get(branch).moving().addGradient(lp, byStart, byRandom);
  }

  /** The value of every variable in a branch. */
  public Values values(int branch) {
    ReducedStage reduced = program().reduced;
    StageProgram.Branch place = program().branches.get(branch);
    double[] x = lp.values();
    double[] values = new double[reduced.role.length];
    for (int j = 0; j < values.length; j++) {
      values[j] =
          switch (reduced.role[j]) {
            case COLUMN, STATE -> x[place.column()[j]];
            case FIXED, POOLED, SUBSTITUTED -> reduced.cost[j].low();
            case GIVEN -> given.get(j);
          };
    }
    reduced.pools.forEach((equation, pool) -> pool.share(x[place.poolColumn()[equation]], values));
    for (RowFamily family : program().families) {
      if (family instanceof SubstitutedRows rows) {
        rows.fill(x, values);
      }
    }
    return Values.of(values);
  }

  /**
   * What is done in a branch. A dual is the sum over the branches; NaN if nothing was left to
   * choose.
   */
  public Operation operation(int branch) {
    StageProgram program = program();
    double[] duals = new double[program.reduced.follows.length];
    for (int e = 0; e < duals.length; e++) {
      for (int k = 0; k < (program.reduced.follows[e] ? program.branches() : 1); k++) {
        int row = program.branches.get(k).row()[e];
        duals[e] += row < 0 ? Double.NaN : lp.dual(row);
      }
    }
    for (int k = 0; k < program.families.size(); k++) {
      if (program.families.get(k) instanceof SubstitutedRows rows) {
        rows.fillDuals(lp, futureFamilies + k, duals);
      }
    }
    return new Operation(values(branch), Values.of(duals));
  }
}
