package org.forebay.solver.sdp;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.formulation.Decisions;
import org.forebay.formulation.SystemModel;
import org.forebay.programs.Workers;
import org.forebay.solver.Decision;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.StageModel;

/** The classical recursion for one reservoir: linear interpolation between storage points. */
final class SinglePlant implements Recursion<Polyline> {
  private static final double TABLE_ACCURACY = 1e-8;

  /** Fine enough that the simulator sees no violation where a decision sits on a limit. */
  private static final double DECISION_ACCURACY = 1e-10;

  /** The step of a finite difference, as a share of the quantity's range. */
  private static final double DIFFERENCE = 1e-5;

  private final SystemModel model;
  private final Problem problem;
  private final int points;
  private final double floor;
  private final double ceiling;

  SinglePlant(SystemModel model, StorageGrid grid) {
    this.model = model;
    problem = model.tightened();
    points = grid.points();
    floor = grid.floor(0);
    ceiling = model.states().getFirst().ceiling();
  }

  /**
   * Whether a model is one plain reservoir, and one power balance in which all else is a merit
   * order.
   */
  static boolean fits(StageModel model) {
    return model instanceof SystemModel system
        && system.elements().isEmpty()
        && system.problem().hydro().size() == 1
        && model.states().size() == 1
        && StorageGrid.space(model).storages() == 1
        && model.stage(0, model.process().outcomes(0, 0).getFirst().noise()).equations().size()
            == 2;
  }

  @Override
  public Polyline terminal(Workers workers) {
    DoubleUnaryOperator cost = x -> problem.periodic() ? 0 : problem.terminal().value(Values.of(x));
    return Tabulation.refined(floor, ceiling, points, cost, workers);
  }

  @Override
  public Polyline table(
      int step, int regime, List<Polyline> after, @Nullable Polyline like, Workers workers) {
    DoubleUnaryOperator cost = quickest(step, regime, new PlantStage(model, step, after), workers);
    return like == null
        ? Tabulation.refined(floor, ceiling, points, cost, workers)
        : new Polyline(like.xs, Tabulation.evaluate(like.xs, cost, workers));
  }

  @Override
  public double initialCost(List<Polyline> after) {
    PlantStage stage = new PlantStage(model, 0, after);
    return searched(stage, problem.inflows().outcomes(0, 0), DECISION_ACCURACY)
        .applyAsDouble(problem.hydro().get(0).initialStorage());
  }

  private DoubleUnaryOperator quickest(int step, int regime, PlantStage stage, Workers workers) {
    List<Outcome> outcomes = problem.inflows().outcomes(step, regime);
    if (!problem.headDependent()) {
      ConvexStage convex = new ConvexStage(stage, problem.risk(), outcomes, ceiling);
      if (problem.information() == Information.HAZARD_DECISION || outcomes.size() == 1) {
        return convex.hazardDecision();
      }
      if (stage.water.limits().minOutflow() <= 0) {
        return convex.decisionHazard(points, workers);
      }
    }
    return searched(stage, outcomes, TABLE_ACCURACY);
  }

  private DoubleUnaryOperator searched(PlantStage stage, List<Outcome> outcomes, double accuracy) {
    if (problem.information() == Information.DECISION_HAZARD) {
      return start -> stage.best(start, outcomes, accuracy).cost();
    }
    return start ->
        Weighing.weigh(
            problem.risk(),
            outcomes,
            outcome -> stage.best(start, List.of(outcome), accuracy).cost());
  }

  @Override
  public Polyline raised(Polyline table, double amount) {
    return table.raised(amount);
  }

  @Override
  public Supplier<ModelPolicy.Planner> planners(IntFunction<List<Polyline>> after) {
    Map<Integer, PlantStage> stages = new ConcurrentHashMap<>();
    Policy.Operator shared =
        (step, state, inflow, regime) -> {
          PlantStage stage =
              stages.computeIfAbsent(
                  step % problem.stages().size(), t -> new PlantStage(model, t, after.apply(t)));
          return decide(stage, step, state, new Outcome(1, inflow, regime));
        };
    return () -> Decisions.replay(model, shared);
  }

  private Decision decide(PlantStage stage, int step, State state, Outcome actual) {
    List<Outcome> foreseen =
        problem.information() == Information.DECISION_HAZARD
            ? problem.inflows().outcomes(step, state.regime())
            : List.of(actual);
    double start = state.storage().get(0);
    Search.Minimum best = stage.best(start, foreseen, DECISION_ACCURACY);
    double turbined = best.at();
    HydroStage limits = stage.water.limits();
    // To first order, a little more water is either kept or turbined, and a little more load is
    // met by either the thermal plants or the turbines.
    double volume = DIFFERENCE * (ceiling - floor);
    double flow = volume / stage.water.tau();
    double more = Math.min(limits.maxTurbined(), turbined + flow);
    double load = stage.demandMw;
    double wetter =
        Math.min(
            stage.cost(start + volume, foreseen, turbined, load),
            stage.cost(start + volume, foreseen, more, load));
    double mw = flow * limits.production().productivity(start, turbined);
    double busier =
        Math.min(
            stage.cost(start, foreseen, turbined, load + mw),
            stage.cost(start, foreseen, more, load + mw));
    return new Decision(
        Values.of(turbined),
        Values.of(stage.spill(start, actual, turbined)),
        Values.of((best.cost() - wetter) / volume),
        mw > 0
            ? Values.of((busier - best.cost()) / (mw * problem.stage(step).priceFactor()))
            : Values.EMPTY);
  }

  @Override
  public Polyline read(DataInputStream in) throws IOException {
    return Polyline.read(in);
  }
}
