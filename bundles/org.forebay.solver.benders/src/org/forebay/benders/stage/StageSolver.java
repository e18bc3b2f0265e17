package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.benders.cuts.NewCut;
import org.forebay.lp.Basis;
import org.forebay.lp.LpCounts;
import org.forebay.programs.Position;
import org.forebay.solver.stages.StageProblem;

/**
 * Solves stages against an approximation, on one thread. Within a call each solve starts from the
 * one before; each call starts afresh, so its result does not depend on earlier calls.
 */
public final class StageSolver {
  /**
   * One step of some paths, as a forward pass solved it.
   *
   * @param starts by path
   * @param transitions by path
   * @param order the paths in the order of solving
   * @param lastOutcome that of the path solved last
   * @param basis its optimal basis, if the solver has one
   */
  public record Visit(
      List<Position> starts,
      List<Transition> transitions,
      int[] order,
      int lastOutcome,
      @Nullable Basis basis) {}

  /**
   * The value of a step from a state, as the present cuts see it.
   *
   * @param value the stage's cost plus its discounted future, under the risk measure
   * @param slopes its derivatives with respect to the state
   * @param byOutcome the values of the outcomes, less any cost that they share
   */
  public record Value(double value, double[] slopes, double[] byOutcome) {}

  private static final int NOTHING = -1;

  /**
   * A larger stage takes fewer steps if ties are broken in every solve, as it otherwise stalls on
   * them.
   */
  private static final int MOST_EQUATIONS_WITH_TIES = 50;

  private final Decomposition model;
  private final LoadedStage stage;
  private final Tether tether;
  private final OutcomeValues values;

  private final double[] meanNoise;
  private final boolean stalls;

  /** The regime for which a program is loaded: that before a joint step, else that after. */
  private int loaded = NOTHING;

  private boolean loadedJoint;
  private @Nullable StageProblem loadedProblem;

  /** Whether transitions need their costs, which sampled paths do without. */
  private boolean costed;

  private boolean fromStored;

  /** The basis from which the next solve starts, and the place in the tour of the last outcome. */
  private @Nullable Basis basis;

  private int place;

  /** A solver on the kernel, or else on ojAlgo. */
  public StageSolver(Approximation cuts, boolean useKernel) {
    model = cuts.model();
    tether = cuts.tether();
    stalls = model.problem(0, 0, 0).equations().size() > MOST_EQUATIONS_WITH_TIES;

    stage = new LoadedStage(cuts, useKernel);
    values = new OutcomeValues(model.space().storages(), model.source().randomEntries().size());
    meanNoise = new double[model.source().randomEntries().size()];
  }

  /** Has long solves call a check now and then, which may throw to end them. */
  public void interruptBy(Runnable check) {
    stage.solver.lp.interruptBy(check);
  }

  /** Lets later calls see a cut that the approximation does not hold yet. */
  public void addOwn(NewCut cut) {
    stage.addOwn(cut);
  }

  /** Forgets the cuts of {@link #addOwn}. */
  public void forgetOwn() {
    stage.forgetOwn();
  }

  /** What ties its decisions to known states. */
  public Tether tether() {
    return tether;
  }

  /** The work since the last call. */
  public LpCounts takeCounts() {
    return stage.solver.lp.takeCounts();
  }

  /**
   * Follows the policy through one outcome from each start, similar starts one after another. It
   * starts from a stored basis, and so sees a few cuts that are not selected.
   */
  public Visit visit(int step, List<Position> starts, int[] outcomes) {
    forget(true);
    fromStored = true;
    costed = false;
    int[] order = order(step, starts, outcomes);
    Transition[] transitions = new Transition[order.length];
    for (int path : order) {
      Position start = starts.get(path);
      transitions[path] =
          model.decidesFirst(step, start.regime())
              ? jointTransitions(step, start).get(outcomes[path])
              : follow(step, start, outcomes[path]);
    }
    if (tether.holds(step)) {
      stage.solver.stopSteering();
    }
    return new Visit(
        starts,
        List.of(transitions),
        order,
        outcomes[order[order.length - 1]],
        stage.solver.lp.basis());
  }

  private int[] order(int step, List<Position> starts, int[] drawn) {
    int[] order = model.bySimilarity(starts);
    if (!goesByOutcome(step, starts)) {
      return order;
    }
    int[] places = model.outcomes(step, starts.getFirst().regime()).place;
    return Arrays.stream(order)
        .boxed()
        .sorted(Comparator.comparingInt(path -> places[drawn[path]]))
        .mapToInt(path -> path)
        .toArray();
  }

  /**
   * Outcomes with other prices or limits are further apart than starts are, so all paths then take
   * one outcome before any takes the next.
   */
  private boolean goesByOutcome(int step, List<Position> starts) {
    int regime = starts.getFirst().regime();
    return starts.size() > 1
        && starts.stream().allMatch(start -> start.regime() == regime)
        && !model.decidesFirst(step, regime)
        && !model.outcomes(step, regime).alike();
  }

  /** Follows the policy through every outcome, each from a cold start as its operator would. */
  public List<Transition> expand(int step, Position start) {
    forget(true);
    costed = true;
    if (model.decidesFirst(step, start.regime())) {
      return jointTransitions(step, start);
    }
    List<Transition> transitions = new ArrayList<>();
    for (int k = 0; k < model.outcomes(step, start.regime()).size(); k++) {
      forget(true);
      transitions.add(follow(step, start, k));
    }
    return transitions;
  }

  /**
   * Follows a tethered policy through every outcome. Each transition's cost includes its discounted
   * future.
   */
  public List<Transition> decide(int step, Position start) {
    forget(true);
    fromStored = true;
    costed = false;
    StageOutcomes outcomes = model.outcomes(step, start.regime());
    Transition[] transitions = new Transition[outcomes.size()];
    for (int k : outcomes.tour) {
      Transition taken = follow(step, start, k);
      transitions[k] = new Transition(taken.end(), stage.solver.costs()[0], taken.future());
    }
    return List.of(transitions);
  }

  /**
   * No less than the last step costs from a start: what its decisions do, under the risk measure.
   */
  public double lastCost(Position start) {
    int step = model.stages() - 1;
    double[] costs = expand(step, start).stream().mapToDouble(Transition::cost).toArray();
    return model.risk(step).value(model.outcomes(step, start.regime()).probability, costs);
  }

  /** The value of a step, from all its outcomes. */
  public Value value(int step, Position start) {
    forget(false);
    return tour(step, start, Integer.MAX_VALUE);
  }

  /** The same or less, from at most some solves and a stored basis, as in {@link #visit}. */
  public Value value(int step, Position start, int most) {
    return values(step, List.of(start), most).getFirst();
  }

  /** The same from each of some starts, in their order. */
  public List<Value> values(int step, List<Position> starts, int most) {
    forget(false);
    fromStored = true;
    return goesByOutcome(step, starts)
        ? byOutcome(step, starts)
        : starts.stream().map(start -> tour(step, start, most)).toList();
  }

  /**
   * The value of a step from each start of a visit, or a little less.
   *
   * @param most solves from each; if there are more outcomes, like ones share a solve at their mean
   */
  public List<Value> values(int step, Visit visit, int most) {
    forget(false);
    int[] order = visit.order();
    basis = visit.basis();
    place =
        model.outcomes(step, visit.starts().get(order[order.length - 1]).regime())
            .place[visit.lastOutcome()];
    if (goesByOutcome(step, visit.starts())) {
      return byOutcome(step, visit.starts());
    }
    Value[] found = new Value[order.length];
    for (int k = order.length - 1; k >= 0; k--) {
      found[order[k]] = tour(step, visit.starts().get(order[k]), most);
    }
    return List.of(found);
  }

  private List<Value> byOutcome(int step, List<Position> starts) {
    StageOutcomes outcomes = model.outcomes(step, starts.getFirst().regime());
    int[] order = model.bySimilarity(starts);
    List<OutcomeValues> byPath =
        starts.stream()
            .map(start -> new OutcomeValues(model.space().storages(), meanNoise.length))
            .toList();
    byPath.forEach(each -> each.clear(outcomes.size()));
    for (int done = 0; done < outcomes.size(); done++) {
      int k = outcomes.tour[(place + done) % outcomes.size()];
      for (int at = 0; at < order.length; at++) {
        int path = order[done % 2 == 0 ? order.length - 1 - at : at];
        setOutcome(step, starts.get(path), outcomes, k, outcomes.noise[k]);
        byPath.get(path).solveOutcome(stage, k, outcomes.noise[k]);
      }
    }
    return byPath.stream()
        .map(each -> each.combine(outcomes, model.risk(step), model.lags(step)))
        .toList();
  }

  private Value tour(int step, Position start, int most) {
    if (model.decidesFirst(step, start.regime())) {
      double value = solveJoint(step, start);
      Gradient gradient = new Gradient(model.space().storages(), meanNoise.length);
      stage.gradient(gradient);
      double[] slopes = Gradient.sum(model.lags(step), List.of(gradient), new double[] {1});
      return new Value(value, slopes, stage.solver.costs());
    }
    StageOutcomes outcomes = model.outcomes(step, start.regime());
    int size = outcomes.size();
    int count = outcomes.alike() ? Math.min(most, size) : size;
    int first = place;
    values.clear(count);
    for (int done = 0; done < count; done++) {
      int from = (int) ((long) done * size / count);
      int length = (int) ((done + 1L) * size / count) - from;
      place = (first + from) % size;
      int k = outcomes.tour[place];
      if (length == 1) {
        setOutcome(step, start, outcomes, k, outcomes.noise[k]);
        values.solveOutcome(stage, k, outcomes.noise[k]);
      } else {
        outcomes.mean(place, length, meanNoise);
        setOutcome(step, start, outcomes, k, meanNoise);
        values.solve(stage, meanNoise);
      }
    }
    return values.combine(outcomes, model.risk(step), model.lags(step));
  }

  private Transition follow(int step, Position start, int outcome) {
    StageOutcomes outcomes = model.outcomes(step, start.regime());
    setOutcome(step, start, outcomes, outcome, outcomes.noise[outcome]);
    if (costed) {
      stage.solve();
    } else {
      stage.decide(
          start, stage.random(start.point(), outcomes.noise[outcome]), outcomes.regime[outcome]);
    }
    return stage.transition(start, 0, outcome, costed);
  }

  /** Loads the program of outcome {@code k}, with a noise that need not be its own. */
  private void setOutcome(int step, Position start, StageOutcomes outcomes, int k, double[] noise) {
    StageProblem problem = model.problem(step, start.regime(), k);
    if (loaded != outcomes.regime[k] || loadedJoint) {
      if (fromStored) {
        stage.loadStored(model.program(step, problem), step, outcomes.regime[k]);
      } else {
        stage.load(model.program(step, problem), step, outcomes.regime, k);
      }
      loaded = outcomes.regime[k];
      loadedJoint = false;
    } else if (problem != loadedProblem) {
      stage.change(model.program(step, problem), loaded);
    }
    loadedProblem = problem;
    stage.setOutcome(0, start.point(), noise);
    useBasis();
  }

  private double solveJoint(int step, Position start) {
    StageOutcomes outcomes = model.outcomes(step, start.regime());
    if (loaded != start.regime() || !loadedJoint) {
      stage.load(model.jointProgram(step, start.regime()), step, outcomes.regime, 0);
      loaded = start.regime();
      loadedJoint = true;
    }
    for (int k = 0; k < outcomes.size(); k++) {
      stage.setOutcome(k, start.point(), outcomes.noise[k]);
    }
    useBasis();
    stage.solve();
    return stage.solver.objective();
  }

  private void useBasis() {
    Basis given = basis;
    if (given != null) {
      stage.solver.lp.start(given);
      basis = null;
    }
  }

  /** Starts afresh, for solves whose decision counts, or else only their value. */
  private void forget(boolean deciding) {
    stage.solver.lp.breakTies(deciding || stalls);
    fromStored = false;
    loaded = NOTHING;
    basis = null;
    place = 0;
  }

  private List<Transition> jointTransitions(int step, Position start) {
    StageOutcomes outcomes = model.outcomes(step, start.regime());
    solveJoint(step, start);
    return IntStream.range(0, outcomes.size())
        .mapToObj(k -> stage.transition(start, k, k, costed))
        .toList();
  }
}
