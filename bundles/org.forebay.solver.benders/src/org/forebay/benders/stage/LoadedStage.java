package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.benders.cuts.Coordinates;
import org.forebay.benders.cuts.CutRows;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.cuts.SelectedCuts;
import org.forebay.lp.Basis;
import org.forebay.lp.LoadedRows;
import org.forebay.lp.RowFamily;
import org.forebay.programs.Physics;
import org.forebay.programs.Position;
import org.forebay.programs.ProgramSolver;
import org.forebay.programs.StageProgram;
import org.forebay.programs.StageResult;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageModel;

/** One stage program in a solver, with the cuts and the random entries of each of its branches. */
final class LoadedStage {
  /** The cuts of a branch, and the lags that it ends with. */
  private static final class Branch {
    final CutRows rows;
    double[] newest = {};
    double[] older = {};

    /** The start that the older lags came from. */
    double @Nullable [] from;

    Branch(CutRows rows) {
      this.rows = rows;
    }
  }

  final ProgramSolver solver;
  private final Approximation cuts;
  private final Decomposition model;
  private final List<Branch> branches = new ArrayList<>();
  private final double[] random;
  private final double[] explained;
  private double @Nullable [] explainedFrom;
  private int step;
  private LagStep lags;

  /** Cuts that only this solver sees, by stage and then regime. */
  private final Map<Integer, SelectedCuts> own = new HashMap<>();

  LoadedStage(Approximation cuts, boolean useKernel) {
    this.cuts = cuts;
    model = cuts.model();
    solver = new ProgramSolver(model.source(), useKernel);
    random = new double[model.source().randomEntries().size()];
    explained = new double[random.length];
    lags = model.lags(0);
  }

  void addOwn(NewCut cut) {
    own(cut.stage(), cut.regime()).add(cut);
  }

  private SelectedCuts own(int atStep, int regime) {
    return own.computeIfAbsent(
        regime * model.stages() + atStep % model.stages(),
        unused -> new SelectedCuts(model.after(atStep)));
  }

  void forgetOwn() {
    own.clear();
  }

  /** Loads a program whose branch k ends in {@code regimes[first + k]}. */
  void load(StageProgram next, int nextStep, int[] regimes, int first) {
    step = nextStep;
    lags = model.lags(step);
    explainedFrom = null;
    RowFamily[] families = new RowFamily[next.branches()];
    for (int k = 0; k < families.length; k++) {
      if (k == branches.size()) {
        branches.add(new Branch(new CutRows(lags.after, model.costSize())));
      }
      Branch branch = branches.get(k);
      int regime = regimes[first + k];
      branch.rows.bind(cuts.pool(step, regime).selected(), own(step, regime), next.firstState(k));
      branch.from = null;
      families[k] = branch.rows;
    }
    solver.load(next, families);
  }

  /** Loads a program of one outcome that sees some cuts and no others. */
  void loadAgainst(List<NewCut> only, StageProgram next, int nextStep) {
    load(next, nextStep, new int[1], 0);
    SelectedCuts seen = new SelectedCuts(lags.after);
    only.forEach(seen::add);
    branches.getFirst().rows.bind(new SelectedCuts(lags.after), seen, next.firstState(0));
  }

  /**
   * Loads the program for which a stage has a stored basis, starts from that, and goes on to the
   * program of an outcome. The basis's cuts become this solver's own.
   */
  void loadStored(StageProgram next, int nextStep, int regime) {
    StoredBases.Start start = cuts.bases().of(nextStep, regime);
    Basis basis = start == null ? null : start.basis();
    if (start == null || basis == null) {
      load(next, nextStep, new int[] {regime}, 0);
      return;
    }
    SelectedCuts extra = own(nextStep, regime);
    int first = cuts.pool(nextStep, regime).selected().size() + extra.size();
    start.cuts().forEach(extra::add);
    load(start.program(), nextStep, new int[] {regime}, 0);
    solver.lp.start(basis.renumbered(0, id -> first + id));
    if (start.program() != next) {
      change(next, regime);
    }
  }

  /** Goes on with another outcome's program, of the same step and regime. */
  void change(StageProgram next, int regime) {
    if (next.firstState(0) == solver.program().firstState(0)) {
      solver.change(next, branches.getFirst().rows);
    } else {
      load(next, step, new int[] {regime}, 0);
    }
  }

  /** Gives a branch its start and an outcome's noise. */
  void setOutcome(int branch, double[] start, double[] noise) {
    setRandom(branch, start, random(start, noise));
  }

  /**
   * The random entries of an outcome, as far as they matter, in an array that the next call reuses.
   */
  double[] random(double[] start, double[] noise) {
    if (start.length == lags.before.firstLag()) {
      return noise;
    }
    if (start != explainedFrom) {
      lags.explain(start, explained);
      explainedFrom = start;
    }
    for (int i = 0; i < random.length; i++) {
      random[i] = noise[i] + explained[i];
    }
    return random;
  }

  /** Gives a branch its start and its whole random entries. */
  void setRandom(int index, double[] start, double[] entries) {
    solver.set(index, start, entries);
    if (lags.after.newest + lags.after.older == 0) {
      return;
    }
    Branch branch = branches.get(index);
    if (start != branch.from) {
      branch.from = start;
      branch.newest = new double[lags.after.newest];
      branch.older = lags.older(start);
      branch.rows.setOlder(branch.older);
    }
    for (int k = 0; k < branch.newest.length; k++) {
      branch.newest[k] = entries[lags.entryOf(k)];
    }
    branch.rows.setNewest(branch.newest);
  }

  /** Solves one outcome, which has been set, for the policy's decision. */
  void decide(Position start, double[] entries, int regime) {
    if (cuts.tether().holds(step)) {
      solver.steer(
          lags.after.firstLag(),
          cuts.tether().costs(step, start, regime, branches.getFirst().rows));
      solver.set(0, start.point(), entries);
    }
    solve();
  }

  void solve() {
    solver.solve(step);
  }

  /** A branch's future cost column. */
  double future(int branch) {
    return solver.lp.values()[solver.program().firstState(branch) + lags.after.firstLag()];
  }

  /**
   * Where a solved branch leads. A costed one is played as a simulation would play it, so that a
   * policy has one cost.
   */
  Transition transition(Position start, int branch, int outcome, boolean costed) {
    StageOutcomes outcomes = model.outcomes(step, start.regime());
    int regime = outcomes.regime[outcome];
    double future = model.isLast(step) ? 0 : future(branch);
    if (!costed) {
      return new Transition(new Position(end(branch), regime), Double.NaN, future);
    }
    StageModel source = model.source();
    Values entries = Values.of(random(start.point(), outcomes.noise[outcome]));
    State before = model.before(step).state(start.point(), start.regime());
    // Nonlinear equations hold only as they were made linear, so their misfit is not priced.
    Operation operation =
        source.convex()
            ? solver.operation(branch)
            : new Operation(solver.values(branch), Values.EMPTY);
    StageResult result =
        Physics.settle(solver.program().stage(), before, entries, regime, operation);
    double terminal =
        model.isLast(step)
            ? source.discount(step) * source.terminal().value(result.end().storage())
            : 0;
    return new Transition(
        model.after(step).position(result.end()), result.cost() + terminal, future);
  }

  /** The point where a branch ends. */
  double[] end(int branch) {
    Coordinates after = lags.after;
    double[] point = new double[after.length()];
    System.arraycopy(
        solver.lp.values(), solver.program().firstState(branch), point, 0, after.firstLag());
    System.arraycopy(branches.get(branch).newest, 0, point, after.firstLag(), after.newest);
    System.arraycopy(
        branches.get(branch).older, 0, point, after.firstLag() + after.newest, after.older);
    return point;
  }

  /**
   * Writes the objective's derivatives; those by the random entries are summed over the branches.
   */
  void gradient(Gradient into) {
    into.clear();
    int count = solver.program().branches();
    for (int k = 0; k < count; k++) {
      solver.addGradient(k, into.byStorage, into.byRandom);
    }
    LoadedRows loaded = solver.lp.loadedRows();
    for (int k = 0; lags.after.newest + lags.after.older > 0 && k < loaded.size(); k++) {
      double dual = solver.lp.loadedDual(k);
      if (loaded.family(k) < count && dual != 0) {
        CutRows rows = branches.get(loaded.family(k)).rows;
        for (int lag = 0; lag < lags.after.newest; lag++) {
          into.byRandom[lags.entryOf(lag)] += dual * rows.newestSlope(loaded.id(k), lag);
        }
        into.addCut(rows.olderSlopes(loaded.id(k)), dual);
      }
    }
  }
}
