package org.forebay.solver.sdp;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Options;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;

/** Solves problems with SDP for the tests. */
final class Runs {
  private Runs() {}

  static Options options(int states) {
    return new Options(
        Map.of("states", "" + states, "gap", "1e-7", "iterations", "200", "time-limit", "0"));
  }

  static Solution solve(Problem problem, int states) {
    return new SdpSolver().solve(SystemModel.of(problem), options(states), new SolveContext() {});
  }

  /** One reservoir with 60 stored, serving 100 MW; thermal output g costs g^2. */
  static Problem lake(Information information, double minTurbined, double[]... inflows) {
    var limits =
        new HydroStage(0, 90, new Production.Constant(1), minTurbined, 100, 0, null, 0, 0, 0);
    var thermal = new ThermalPlant("Gas", 0, 0, 200, new CostFunction.Quadratic(0, 0, 1));
    var block = new LoadBlock("All", 1, Values.of(100), Values.EMPTY);
    var stage =
        new Stage(
            YearMonth.of(2030, 1),
            730,
            1,
            List.of(limits),
            List.of(thermal),
            List.of(),
            List.of(),
            List.of(block));
    List<InflowStage> stages = new ArrayList<>();
    for (double[] flows : inflows) {
      var outcomes =
          Arrays.stream(flows)
              .mapToObj(flow -> new Outcome(1.0 / flows.length, Values.of(flow), 0))
              .toList();
      stages.add(new InflowStage(List.of(outcomes), Values.EMPTY));
    }
    return new Problem(
        "Lake",
        List.of("Area"),
        List.of(new HydroPlant("Lake", HydroPlant.Kind.ENERGY, 0, -1, 60)),
        Collections.nCopies(inflows.length, stage),
        new Inflows(stages.get(0), stages, Values.EMPTY),
        new TerminalCost(List.of(CostFunction.ZERO), List.of()),
        1,
        information,
        Risk.NEUTRAL,
        false,
        10);
  }

  /** The two-stage study with its inflow shared among any number of like reservoirs. */
  static Problem lakes(int count) {
    Problem one = twoStages(Information.HAZARD_DECISION);
    Stage own = one.stage(0);
    var stage =
        new Stage(
            own.month(),
            730,
            1,
            Collections.nCopies(count, own.hydro().get(0)),
            own.thermal(),
            List.of(),
            List.of(),
            own.blocks());
    List<InflowStage> inflows = new ArrayList<>();
    for (InflowStage whole : one.inflows().stages()) {
      var shared =
          whole.outcomes().get(0).stream()
              .map(
                  o ->
                      new Outcome(
                          o.probability(), Values.from(count, i -> o.noise().get(0) / count), 0))
              .toList();
      inflows.add(new InflowStage(List.of(shared), Values.EMPTY));
    }
    return new Problem(
        "Lakes",
        one.areas(),
        Collections.nCopies(count, one.hydro().get(0)),
        List.of(stage, stage),
        new Inflows(inflows.get(0), inflows, Values.EMPTY),
        new TerminalCost(Collections.nCopies(count, CostFunction.ZERO), List.of()),
        1,
        one.information(),
        Risk.NEUTRAL,
        false,
        10);
  }

  /** No inflow, and then 0 or 40. */
  static Problem twoStages(Information information) {
    return lake(information, 0, new double[] {0}, new double[] {0, 40});
  }
}
