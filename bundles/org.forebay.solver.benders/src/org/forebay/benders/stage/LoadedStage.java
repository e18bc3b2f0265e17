package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.cuts.CutRows;
import org.forebay.benders.cuts.NewCut;
import org.forebay.lp.Basis;
import org.forebay.lp.LoadedRows;
import org.forebay.lp.RowFamily;
import org.forebay.programs.ProgramSolver;
import org.forebay.programs.StageProgram;
import org.forebay.programs.StateSpace;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.StageModel;

/** One stage program in a solver, with the cuts and the random entries of each of its branches. */
final class LoadedStage {
  final ProgramSolver solver;

  private final Approximation cuts;
  private final StateSpace space;
  private final Inflows process;
  private final List<CutRows> rows = new ArrayList<>();
  private final List<double[]> endLags = new ArrayList<>();
  private final double[] random;
  private final double[] lagValues;
  private final int order;
  private int step;

  /** Cuts that only this solver sees, by stage and then regime. */
  private final Map<Integer, List<NewCut>> own = new HashMap<>();

  LoadedStage(Approximation cuts, boolean useKernel) {
    this.cuts = cuts;
    StageModel model = cuts.model().source();
    solver = new ProgramSolver(model, useKernel);
    space = cuts.model().space();
    process = model.process();
    random = new double[model.randomEntries().size()];
    lagValues = new double[space.lags()];
    order = space.lags() / Math.max(1, random.length);
  }

  void addOwn(NewCut cut) {
    own.computeIfAbsent(key(cut.stage(), cut.regime()), unused -> new ArrayList<>()).add(cut);
  }

  void forgetOwn() {
    own.clear();
  }

  /** Loads a program whose branch k ends in {@code regimes[first + k]}. */
  void load(StageProgram next, int nextStep, int[] regimes, int first) {
    step = nextStep;
    RowFamily[] families = new RowFamily[next.branches()];
    for (int k = 0; k < families.length; k++) {
      if (k == rows.size()) {
        rows.add(new CutRows());
        endLags.add(new double[space.lags()]);
      }
      int regime = regimes[first + k];
      List<NewCut> extra = own.getOrDefault(key(step, regime), List.of());
      rows.get(k)
          .bind(
              cuts.pool(step, regime),
              extra,
              next.firstState(k),
              space.lags(),
              cuts.model().costSize());
      families[k] = rows.get(k);
    }
    solver.load(next, families);
  }

  /** Loads a program of one outcome that sees some cuts and no others. */
  void loadAgainst(List<NewCut> only, StageProgram next, int nextStep) {
    load(next, nextStep, new int[1], 0);
    rows.getFirst()
        .bind(
            new CutPool(step, 0, space.storages(), space.lags()),
            only,
            next.firstState(0),
            space.lags(),
            cuts.model().costSize());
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
    List<NewCut> extra = own.computeIfAbsent(key(nextStep, regime), unused -> new ArrayList<>());
    int first = cuts.pool(nextStep, regime).selectedSize() + extra.size();
    extra.addAll(start.cuts());
    load(start.program(), nextStep, new int[] {regime}, 0);
    solver.lp.start(basis.renumbered(0, id -> first + id));
    if (start.program() != next) {
      change(next, regime);
    }
  }

  /** Goes on with another outcome's program, of the same step and regime. */
  void change(StageProgram next, int regime) {
    if (next.firstState(0) == solver.program().firstState(0)) {
      solver.change(next, rows.getFirst());
    } else {
      load(next, step, new int[] {regime}, 0);
    }
  }

  /** Gives a branch its start and an outcome's noise. */
  void setOutcome(int branch, double[] start, double[] noise) {
    setRandom(branch, start, random(step, start, noise));
  }

  /** The random entries of an outcome, in an array that the next call reuses. */
  double[] random(int atStep, double[] start, double[] noise) {
    if (order == 0) {
      return noise;
    }
    Values coefficients = process.at(atStep).lagCoefficients();
    for (int i = 0; i < random.length; i++) {
      random[i] = noise[i];
      for (int k = i * order; k < (i + 1) * order; k++) {
        random[i] += coefficients.get(k) * start[space.storages() + k];
      }
    }
    return random;
  }

  /** Gives a branch its start and its whole random entries. */
  void setRandom(int branch, double[] start, double[] entries) {
    solver.set(branch, start, entries);
    if (order > 0) {
      double[] lags = endLags.get(branch);
      System.arraycopy(start, space.storages(), lags, 1, lags.length - 1);
      for (int i = 0; i < entries.length; i++) {
        lags[i * order] = entries[i];
      }
      rows.get(branch).setLags(lags);
    }
  }

  void solve() {
    solver.solve(step);
  }

  /** A branch's future cost column. */
  double future(int branch) {
    return solver.lp.values()[solver.program().firstState(branch) + space.storages()];
  }

  /** The point where a branch ends. */
  double[] end(int branch) {
    double[] point = new double[space.dimensions()];
    System.arraycopy(
        solver.lp.values(), solver.program().firstState(branch), point, 0, space.storages());
    System.arraycopy(endLags.get(branch), 0, point, space.storages(), space.lags());
    return point;
  }

  /**
   * Writes the objective's derivatives by the start, and by the random entries of the last branch.
   */
  void gradient(double[] byState, double[] byRandom) {
    Arrays.fill(byState, 0);
    for (int k = 0; k < solver.program().branches(); k++) {
      Arrays.fill(byRandom, 0);
      solver.addGradient(k, byState, byRandom);
      if (order > 0) {
        addLagGradient(k, byState, byRandom);
      }
    }
  }

  /** A lag acts on this stage's entry, and lives on one place older in the cuts. */
  private void addLagGradient(int branch, double[] into, double[] byRandom) {
    Arrays.fill(lagValues, 0);
    LoadedRows loaded = solver.lp.loadedRows();
    for (int k = 0; k < loaded.size(); k++) {
      if (loaded.family(k) == branch) {
        rows.get(branch).addLagSlopes(loaded.id(k), solver.lp.loadedDual(k), lagValues);
      }
    }
    Values coefficients = process.at(step).lagCoefficients();
    for (int i = 0; i < random.length; i++) {
      byRandom[i] += lagValues[i * order];
      for (int age = 0; age < order; age++) {
        int k = i * order + age;
        into[space.storages() + k] +=
            coefficients.get(k) * byRandom[i] + (age + 1 < order ? lagValues[k + 1] : 0);
      }
    }
  }

  private int key(int atStep, int regime) {
    return regime * cuts.model().stages() + atStep % cuts.model().stages();
  }
}
