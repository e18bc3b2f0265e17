package org.forebay.solver.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forebay.lp.LpSolver;
import org.forebay.solver.Decision;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;

/** Reads a solved {@link StageProgram}. It holds only until its solver solves again. */
record StageSolution(
    SystemStage stage, StageProgram program, List<Outcome> outcomes, LpSolver solver) {

  /** The cost of the stage and its future. */
  double cost() {
    double cost = solver.objective() + stage.fixedTerminalCost();
    // Head-dependent programs hold lowered planes, so the table's own value is put in their place.
    for (int k = 0; stage.headDependent && !stage.last && k < outcomes.size(); k++) {
      int first = program.places.get(k).storage();
      double table = stage.after(outcomes.get(k).regime()).value(solver.values(), first);
      double weight = outcomes.size() == 1 ? 1 : outcomes.get(k).probability();
      cost +=
          weight
              * stage.problem.discountFactor()
              * (table - solver.values()[first + stage.grid.axes()]);
    }
    return cost;
  }

  /** The cost's derivative with respect to a plant's start storage. */
  double slope(int plant) {
    double slope = 0;
    for (StageProgram.Place place : program.places) {
      slope += solver.dual(place.waterRow() + plant);
    }
    return slope;
  }

  Values turbined() {
    return Values.from(
        stage.plants * stage.blocks,
        j ->
            Math.clamp(
                solver.values()[j], 0, stage.stage.hydro().get(j / stage.blocks).maxTurbined()));
  }

  /** The spill in the first outcome. */
  Values spilled() {
    return columns(program.places.get(0).spilled());
  }

  Decision decision() {
    Values marginalCost =
        Values.from(
            stage.problem.areas().size() * stage.blocks,
            k -> {
              double dual = 0;
              for (int first : program.powerRows) {
                dual += solver.dual(first + k);
              }
              return dual / stage.network.weight(k % stage.blocks);
            });
    return new Decision(
        turbined(), spilled(), Values.from(stage.plants, i -> 0 - slope(i)), marginalCost);
  }

  OperatingPoint point() {
    List<Values> storage = new ArrayList<>();
    List<Values> outflow = new ArrayList<>();
    for (StageProgram.Place place : program.places) {
      storage.add(
          stage.grid.storage(
              Arrays.copyOfRange(
                  solver.values(), place.storage(), place.storage() + stage.grid.axes())));
      outflow.add(columns(place.outflow()));
    }
    return new OperatingPoint(turbined(), storage, outflow);
  }

  private Values columns(int[] columns) {
    return Values.from(columns.length, k -> Math.max(0, solver.values()[columns[k]]));
  }
}
