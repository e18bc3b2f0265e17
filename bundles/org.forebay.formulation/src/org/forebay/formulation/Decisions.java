package org.forebay.formulation;

import static org.forebay.formulation.Quantities.MISSING_WATER;
import static org.forebay.formulation.Quantities.POWER;
import static org.forebay.formulation.Quantities.SPILLED;
import static org.forebay.formulation.Quantities.TURBINED;
import static org.forebay.formulation.Quantities.WATER;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.forebay.programs.Completion;
import org.forebay.solver.Decision;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;

/**
 * Translates between an {@link Operation} and a {@link Decision}, which holds the flows of hydro
 * plants alone.
 */
public final class Decisions {
  private Decisions() {}

  /** The decisions within a planner's operations. */
  public static Policy.Operator of(StageModel model, ModelPolicy.Planner planner) {
    Problem problem = ((SystemModel) model).problem();
    return (step, state, inflow, regime) -> {
      StageProblem stage = model.stage(step, inflow);
      Operation operation = planner.plan(step, state, inflow, regime);
      Values turbined = pick(operation.values(), variables(stage, TURBINED));
      Values spilled = pick(operation.values(), variables(stage, SPILLED));
      if (operation.duals().size() == 0) {
        return new Decision(turbined, spilled, Values.EMPTY, Values.EMPTY);
      }
      Values power = pick(operation.duals(), equations(stage, POWER));
      return new Decision(
          turbined,
          spilled,
          whole(pick(operation.duals(), equations(stage, WATER))),
          whole(Values.from(power.size(), k -> power.get(k) / weight(problem.stage(step), k))));
    };
  }

  /**
   * The operations that an operator's decisions come to. Water that a decision asks for and that is
   * not there is taken off the spill, then off the turbined flow; water that does not fit is
   * spilled. Under decision-hazard the turbined flow is a commitment, and what it lacks is made up.
   * All else is dispatched at least cost.
   */
  public static ModelPolicy.Planner replay(SystemModel model, Policy.Operator operator) {
    Completion completion = new Completion(model);
    int[] order = model.problem().upstreamFirst();
    return (step, state, inflow, regime) -> {
      Decision decision = operator.decide(step, state, inflow, regime);
      StageProblem stage = model.stage(step, inflow);
      Operation rest =
          completion.of(
              step, state, inflow, routed(model, stage, step, state, inflow, decision, order));
      double[] duals = rest.duals().toArray();
      int[] water = equations(stage, WATER);
      for (int i = 0; i < decision.waterValue().size(); i++) {
        duals[water[i]] = decision.waterValue().get(i);
      }
      int[] power = equations(stage, POWER);
      for (int k = 0; k < decision.marginalCost().size(); k++) {
        duals[power[k]] = decision.marginalCost().get(k) * weight(model.problem().stage(step), k);
      }
      return new Operation(rest.values(), Values.of(duals));
    };
  }

  /** The variables of the rivers, worked out plant by plant from the top. */
  private static Values routed(
      SystemModel model,
      StageProblem stage,
      int step,
      State state,
      Values inflow,
      Decision decision,
      int[] order) {
    Problem problem = model.tightened();
    List<LoadBlock> blocks = problem.stage(step).blocks();
    boolean committed = problem.information() == Information.DECISION_HAZARD;
    int[] turbines = variables(stage, TURBINED);
    int[] spills = variables(stage, SPILLED);
    int[] madeUp = variables(stage, MISSING_WATER);
    double[] values = new double[stage.variables().size()];
    double[] arriving = inflow.toArray();
    for (int i : order) {
      HydroStage limits = problem.stage(step).hydro().get(i);
      double tau = problem.tau(step, i);
      double floor = model.states().get(i).floor();
      double asked = 0;
      for (int b = 0, k = i * blocks.size(); b < blocks.size(); b++, k++) {
        values[turbines[k]] = Math.clamp(decision.turbined().get(k), 0, limits.maxTurbined());
        asked += blocks.get(b).share() * values[turbines[k]];
      }
      double total = state.storage().get(i) + tau * (arriving[i] - limits.losses());
      double available = Math.max(0, total - floor) / tau;
      double turbined = committed ? asked : Math.min(asked, available);
      for (int b = 0; turbined < asked && b < blocks.size(); b++) {
        values[turbines[i * blocks.size() + b]] *= available / asked;
      }
      double overflow = (total - limits.maxStorage()) / tau - turbined;
      double spilled =
          Math.max(
              0, Math.max(overflow, Math.min(decision.spilled().get(i), available - turbined)));
      values[spills[i]] = spilled;
      values[madeUp[i]] = Math.max(0, floor - total + (committed ? tau * asked : 0));
      values[stage.carries().get(i).variable()] =
          Math.clamp(total - tau * (turbined + spilled), floor, limits.maxStorage());
      if (problem.hydro().get(i).hasDownstream()) {
        arriving[problem.hydro().get(i).downstream()] += turbined + spilled;
      }
    }
    return Values.of(values);
  }

  /** The indices of a stage's variables of one quantity, by element and then block. */
  static int[] variables(StageProblem stage, String quantity) {
    return indices(stage.variables(), variable -> variable.name().quantity().equals(quantity));
  }

  private static int[] equations(StageProblem stage, String quantity) {
    return indices(stage.equations(), equation -> equation.name().quantity().equals(quantity));
  }

  private static <T> int[] indices(List<T> parts, Predicate<T> wanted) {
    int[] found = new int[parts.size()];
    int count = 0;
    for (int k = 0; k < found.length; k++) {
      if (wanted.test(parts.get(k))) {
        found[count++] = k;
      }
    }
    return Arrays.copyOf(found, count);
  }

  private static Values pick(Values all, int[] indices) {
    return Values.from(indices.length, k -> all.get(indices[k]));
  }

  private static Values whole(Values duals) {
    return duals.stream().anyMatch(Double::isNaN) ? Values.EMPTY : duals;
  }

  /** Of the power balance at {@code area * blocks + block}. */
  private static double weight(Stage stage, int balance) {
    return stage.priceFactor() * stage.blocks().get(balance % stage.blocks().size()).share();
  }
}
