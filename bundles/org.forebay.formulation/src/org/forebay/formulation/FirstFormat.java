package org.forebay.formulation;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.forebay.solver.problem.DeficitTier;
import org.forebay.solver.problem.Link;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Reach;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;

/** What it takes to read cuts in format 1, which spoke of hydro plants and not of a stage model. */
public final class FirstFormat {
  private FirstFormat() {}

  /**
   * Reads a storage, a turbined flow and an outflow for each stage and plant, as values of the
   * variables.
   */
  public static List<Values> readPoints(StageModel model, DataInputStream in) throws IOException {
    List<Values> points = new ArrayList<>();
    for (int t = 0; t < model.stages() && !model.convex(); t++) {
      StageProblem stage = model.stage(t, model.process().outcomes(t, 0).getFirst().noise());
      double[] values = stage.usualValues().toArray();
      int[] turbined = Decisions.variables(stage, Quantities.TURBINED);
      int[] spilled = Decisions.variables(stage, Quantities.SPILLED);
      int blocks = turbined.length / spilled.length;
      for (int i = 0; i < spilled.length; i++) {
        values[stage.carries().get(i).variable()] = in.readDouble();
        double flow = in.readDouble();
        for (int b = 0; b < blocks; b++) {
          values[turbined[i * blocks + b]] = flow;
        }
        values[spilled[i]] = in.readDouble() - flow;
      }
      points.add(Values.of(values));
    }
    return points;
  }

  /**
   * Whether the penalties are those of format 1, which also followed prices and storages out of
   * reach.
   */
  public static boolean hasItsPenalties(StageModel model) {
    Problem problem = ((SystemModel) model).problem();
    double highest = (1 + 1e-9) * Penalties.of(problem).power() / problem.violationFactor();
    for (Stage stage : problem.stages()) {
      double load =
          stage.blocks().stream()
              .mapToDouble(block -> block.demandMw().stream().map(Math::abs).sum())
              .max()
              .orElse(0);
      double price = stage.deficit().stream().mapToDouble(DeficitTier::cost).max().orElse(0);
      for (ThermalPlant plant : stage.thermal()) {
        price =
            Math.max(
                price, plant.cost().slope(Math.max(plant.minMw(), Math.min(plant.maxMw(), load))));
      }
      if (price + stage.links().stream().mapToDouble(Link::cost).sum() > highest) {
        return false;
      }
    }
    return Reach.tightened(problem) == problem;
  }
}
