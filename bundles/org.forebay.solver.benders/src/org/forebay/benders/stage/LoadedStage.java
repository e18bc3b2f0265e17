package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.forebay.benders.cuts.CutRows;
import org.forebay.benders.cuts.NewCut;
import org.forebay.lp.LoadedRows;
import org.forebay.lp.RecoveringSolver;
import org.forebay.lp.RowFamily;
import org.forebay.physics.PowerNetwork;
import org.forebay.solver.Decision;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Values;

/** One stage program in a solver, with the cuts and the inflow of each of its branches. */
final class LoadedStage {

  final RecoveringSolver solver;

  private final Approximation cuts;
  private final StateSpace space;
  private final List<CutRows> rows = new ArrayList<>();
  private final List<double[]> endLags = new ArrayList<>();
  private final double[] inflow;
  private final double[] lagValues;
  private final int order;
  private StageProgram program;
  private int step;

  /** Cuts that only this solver sees, by stage and then regime. */
  private final Map<Integer, List<NewCut>> own = new HashMap<>();

  LoadedStage(Approximation cuts, boolean useKernel) {
    this.cuts = cuts;
    solver = new RecoveringSolver(useKernel);
    space = cuts.model().space();
    inflow = new double[cuts.model().problem().hydro().size()];
    lagValues = new double[space.lags()];
    order = space.lags() / Math.max(1, inflow.length);
    program = cuts.model().program(0, 0);
  }

  StageProgram program() {
    return program;
  }

  void addOwn(NewCut cut) {
    int key = key(cut.stage(), cut.regime());
    List<NewCut> list = own.getOrDefault(key, new ArrayList<>());
    list.add(cut);
    own.put(key, list);
  }

  void forgetOwn() {
    own.clear();
  }

  /** Loads a program whose branch k ends in {@code regimes[first + k]}. */
  void load(StageProgram next, int nextStep, int[] regimes, int first) {
    program = next;
    step = nextStep;
    int branches = next.branches().size();
    RowFamily[] families = new RowFamily[branches + next.limits().size()];
    for (int k = 0; k < branches; k++) {
      if (k == rows.size()) {
        rows.add(new CutRows());
        endLags.add(new double[space.lags()]);
      }
      int regime = regimes[first + k];
      List<NewCut> extra = own.getOrDefault(key(step, regime), List.of());
      int firstStorage = next.branches().get(k).firstStorage();
      rows.get(k)
          .bind(
              cuts.pool(step, regime), extra, firstStorage, space.lags(), cuts.model().costSize());
      families[k] = rows.get(k);
    }
    for (int k = branches; k < families.length; k++) {
      families[k] = next.limits().get(k - branches);
    }

    solver.load(next.program(), families);
  }

  /** Gives a branch its start and an outcome's noise. */
  void setOutcome(int branch, double[] start, double[] noise) {
    setInflow(branch, start, inflow(step, start, noise));
  }

  /** The inflow of an outcome, in an array that the next call reuses. */
  double[] inflow(int atStep, double[] start, double[] noise) {
    if (order == 0) {
      return noise;
    }
    Values coefficients = cuts.model().problem().inflows().at(atStep).lagCoefficients();
    for (int i = 0; i < inflow.length; i++) {
      inflow[i] = noise[i];
      for (int k = i * order; k < (i + 1) * order; k++) {
        inflow[i] += coefficients.get(k) * start[space.storages() + k];
      }
    }
    return inflow;
  }

  /** Gives a branch its start and its whole inflow. */
  void setInflow(int branch, double[] start, double[] flow) {
    program.setWater(solver, branch, space, start, flow);
    if (order > 0) {
      double[] lags = endLags.get(branch);
      System.arraycopy(start, space.storages(), lags, 1, lags.length - 1);
      for (int i = 0; i < flow.length; i++) {
        lags[i * order] = flow[i];
      }
      rows.get(branch).setLags(lags);
    }
  }

  /** Solves, and returns the stage's cost plus its discounted future. */
  double solve() {
    if (!solver.solve()) {
      throw new IllegalStateException(
          "No LP method could solve the stage of " + cuts.model().problem().month(step));
    }
    return solver.objective() + program.constant();
  }

  /** What the last solve's decision costs in a branch; only the last stage counts its future. */
  double cost(int branch) {
    double[] x = solver.values();
    return program.sharedCost(x)
        + solver.misfit()
        + program.branches().get(branch).costs().value(x, cuts.model().isLast(step));
  }

  /** What the last solve decides in a branch. */
  Decision decision(int branch) {
    Decomposition model = cuts.model();

    double[] x = solver.values();
    List<HydroStage> plants = model.problem().stage(step).hydro();
    int blocks = model.problem().stage(step).blocks().size();
    PowerNetwork network = model.networks.get(step % model.stages());
    double[] waterValue = new double[plants.size()];
    for (StageProgram.Branch each : program.branches()) {
      Arrays.setAll(waterValue, i -> waterValue[i] - solver.dual(each.firstWaterRow() + i));
    }
    int firstSpill = program.branches().get(branch).firstSpill();
    return new Decision(
        Values.from(
            plants.size() * blocks,
            k ->
                Math.clamp(
                    x[program.firstTurbined() + k], 0, plants.get(k / blocks).maxTurbined())),
        Values.from(plants.size(), i -> Math.max(0, x[firstSpill + i])),
        Values.of(waterValue),
        Values.from(
            model.problem().areas().size() * blocks,
            k -> solver.dual(program.power().firstRow() + k) / network.weight(k % blocks)));
  }

  /** A branch's future cost column. */
  double future(int branch) {
    return solver.values()[program.branches().get(branch).firstStorage() + space.storages()];
  }

  /** The point where a branch ends. */
  double[] end(int branch) {
    double[] point = new double[space.dimensions()];
    System.arraycopy(
        solver.values(), program.branches().get(branch).firstStorage(), point, 0, space.storages());
    System.arraycopy(endLags.get(branch), 0, point, space.storages(), space.lags());
    return point;
  }

  /** Writes the objective's derivatives by the start, and by the inflow of the last branch. */
  void gradient(double[] byState, double[] byInflow) {
    Arrays.fill(byState, 0);
    for (int k = 0; k < program.branches().size(); k++) {
      int firstRow = program.branches().get(k).firstWaterRow();
      for (int i = 0; i < byInflow.length; i++) {
        double dual = solver.dual(firstRow + i);
        byInflow[i] = program.tau()[i] * dual;
        if (space.coordinate(i) >= 0) {
          byState[space.coordinate(i)] += dual;
        }
      }
      if (order > 0) {
        addLagGradient(k, byState, byInflow);
      }
    }
  }

  /** A lag acts on this stage's inflow, and lives on one place older in the cuts. */
  private void addLagGradient(int branch, double[] into, double[] byInflow) {
    Arrays.fill(lagValues, 0);
    LoadedRows loaded = solver.loadedRows();
    for (int k = 0; k < loaded.size(); k++) {
      if (loaded.family(k) == branch) {
        rows.get(branch).addLagSlopes(loaded.id(k), solver.loadedDual(k), lagValues);
      }
    }
    Values coefficients = cuts.model().problem().inflows().at(step).lagCoefficients();
    for (int i = 0; i < inflow.length; i++) {
      byInflow[i] += lagValues[i * order];
      for (int age = 0; age < order; age++) {
        int k = i * order + age;
        into[space.storages() + k] +=
            coefficients.get(k) * byInflow[i] + (age + 1 < order ? lagValues[k + 1] : 0);
      }
    }
  }

  private int key(int atStep, int regime) {
    return regime * cuts.model().stages() + atStep % cuts.model().stages();
  }
}
