package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.physics.PowerNetwork;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Reach;

/** A problem cut into stage programs, which are built when first needed. Threads share it. */
public final class Decomposition {
  /** The forms in which a stage is solved. */
  private enum Form {
    ONE_OUTCOME,
    ANY_INFLOW,
    FIXED_TURBINES,
    ALL_OUTCOMES
  }

  /** A program's form and stage; {@code outcomes} tells programs with several branches apart. */
  private record Key(Form form, int stage, @Nullable Outcomes outcomes) {}

  final Penalties penalties;
  final List<PowerNetwork> networks = new ArrayList<>();
  final Magnitudes sizes;
  private final Problem problem;
  private final StateSpace space;
  private final List<List<HeadPoint>> heads;
  private final double[] leastFuture;
  private final List<List<Outcomes>> outcomes = new ArrayList<>();
  private final boolean[] mayRunDry;
  private final Map<Key, StageProgram> programs = new ConcurrentHashMap<>();

  /** Decomposes a problem, given by stage and plant the points where production is made linear. */
  public Decomposition(Problem given, List<List<HeadPoint>> heads) {
    problem = Reach.tightened(given);
    this.heads = heads;
    space = new StateSpace(problem);
    penalties = Penalties.of(given);
    for (int t = 0; t < stages(); t++) {
      networks.add(new PowerNetwork(problem, penalties, t));
    }
    sizes = new Magnitudes(problem, penalties, networks);
    leastFuture = FutureFloor.byStage(problem, networks);
    mayRunDry = new boolean[stages()];
    Map<List<Outcome>, Outcomes> known = new HashMap<>();
    for (int step = 0; step < stages() + (problem.periodic() ? 1 : 0); step++) {
      List<Outcomes> byRegime = new ArrayList<>();
      for (List<Outcome> list : problem.inflows().at(step).outcomes()) {
        Outcomes found = known.get(list);
        if (found == null) {
          found = new Outcomes(list, sizes.flowWorth);
          known.put(list, found);
        }
        byRegime.add(found);
        for (double[] noise : found.noise) {
          mayRunDry[step % stages()] |= space.lags() > 0 || losesWater(step, noise);
        }
      }
      outcomes.add(byRegime);
    }
  }

  /** The problem, with its storages {@link Reach#tightened tightened}. */
  public Problem problem() {
    return problem;
  }

  /** Its coordinates. */
  public StateSpace space() {
    return space;
  }

  /** By stage and plant, where production is made linear. */
  public List<List<HeadPoint>> heads() {
    return heads;
  }

  /** The number of stages, or of those in a cycle. */
  public int stages() {
    return problem.stages().size();
  }

  /** Whether nothing but the terminal cost follows a step. */
  public boolean isLast(int step) {
    return !problem.periodic() && step == stages() - 1;
  }

  /** The order of magnitude of costs. */
  public double costSize() {
    return sizes.cost;
  }

  /** By coordinate, how far rounding in a stage program may move a storage. */
  public double[] storageDoubt() {
    return IntStream.range(0, space.storages())
        .mapToDouble(d -> 1e-12 * sizes.storage[space.plant(d)])
        .toArray();
  }

  /** What a unit of a plant's storage counts for, beside the others' and the size of costs. */
  public double storageWorth(int plant) {
    return sizes.worth[plant];
  }

  /** A value that the future cost column of a step cannot fall below. */
  public double leastFuture(int step) {
    return leastFuture[step % stages()];
  }

  /** A value that the whole cost cannot fall below. */
  public double leastCost() {
    double after = leastFuture[0] + (isLast(0) ? FutureFloor.ownTerminal(problem) : 0);
    return networks.get(0).leastCost() + problem.discountFactor() * after;
  }

  /** The outcomes of a step, from a regime. */
  public Outcomes outcomes(int step, int regime) {
    return outcomes.get(step == 0 ? 0 : (step - 1) % stages() + 1).get(regime);
  }

  /** Indices of some states, by regime and then by the worth of their water. */
  int[] bySimilarity(List<Position> states) {
    if (states.size() == 1) {
      return new int[1];
    }
    double[] worth = new double[states.size()];
    for (int k = 0; k < worth.length; k++) {
      for (int d = 0; d < space.storages(); d++) {
        worth[k] += storageWorth(space.plant(d)) * states.get(k).point()[d];
      }
    }
    return Outcomes.sorted(states.stream().mapToInt(Position::regime).toArray(), worth);
  }

  /** The number of regimes in which a stage can end. */
  public int regimesAfter(int stage) {
    if (!isLast(stage)) {
      return outcomes.get(stage + 1).size();
    }
    return 1
        + outcomes.get(stage).stream()
            .flatMapToInt(list -> Arrays.stream(list.regime))
            .max()
            .orElse(0);
  }

  /** Whether a step's outcomes are solved together, as they share the turbined flows. */
  public boolean decidesBlind(int step, int regime) {
    return problem.information() == Information.DECISION_HAZARD
        && outcomes(step, regime).size() > 1;
  }

  /** The program for a step's outcomes: of one at a time, or of all if it decides blind. */
  StageProgram program(int step, int regime) {
    return decidesBlind(step, regime)
        ? cached(new Key(Form.ALL_OUTCOMES, step % stages(), outcomes(step, regime)))
        : cached(new Key(Form.ONE_OUTCOME, step % stages(), null));
  }

  /** The program for an inflow that need not be one of the outcomes. */
  StageProgram programFor(int step, double[] inflow, boolean fixedTurbines) {
    boolean usual = mayRunDry[step % stages()] || !losesWater(step, inflow);
    Form form = fixedTurbines ? Form.FIXED_TURBINES : usual ? Form.ONE_OUTCOME : Form.ANY_INFLOW;
    return cached(new Key(form, step % stages(), null));
  }

  /** A builder of a step's programs, for variants that are not kept. */
  StageBuilder builder(int step) {
    return new StageBuilder(this, step % stages(), heads.get(step % stages()));
  }

  private boolean losesWater(int step, double[] inflow) {
    List<HydroStage> plants = problem.stage(step).hydro();
    for (int i = 0; i < inflow.length; i++) {
      if (inflow[i] < plants.get(i).losses()) {
        return true;
      }
    }
    return false;
  }

  private StageProgram cached(Key key) {
    StageProgram program = programs.get(key);
    if (program == null) {
      StageBuilder builder = builder(key.stage());
      Outcomes branches = key.outcomes();
      program =
          branches != null
              ? builder.allOutcomes(branches)
              : builder.oneOutcome(
                  key.form() != Form.ONE_OUTCOME || mayRunDry[key.stage()],
                  key.form() == Form.FIXED_TURBINES);
      programs.put(key, program);
    }
    return program;
  }
}
