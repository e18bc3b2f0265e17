package org.forebay.engine.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.forebay.files.Csv;
import org.forebay.formulation.SystemModel;
import org.forebay.formulation.WaterEnergy;
import org.forebay.solver.problem.Values;

/** A row for each of a simulation's first scenarios, by which to pick the driest or the dearest. */
final class ScenarioTotals {
  private static final int MOST_SCENARIOS = 10_000;

  private final SystemModel model;
  private final int[] inflows;
  private final int[] deficits;

  /** By stage, the MW that a unit of each plant's inflow gives. */
  private final List<Values> weights = new ArrayList<>();

  private final List<List<?>> rows = new ArrayList<>();
  private double inflowMwh;
  private double deficitMwh;

  ScenarioTotals(SystemModel model, Layout layout) {
    this.model = model;
    inflows = layout.places(Quantity.INFLOW);
    deficits = layout.places(Quantity.DEFICIT);
    for (int step = 0; step < model.stages() && inflows.length > 0; step++) {
      weights.add(WaterEnergy.of(model, step).mwPerFlow());
    }
  }

  /** Adds a step of the scenario that is passing. */
  void add(int step, double[] row) {
    double hours = model.problem().stage(step).hours();
    for (int plant = 0; plant < inflows.length; plant++) {
      double power = weights.get(step % weights.size()).get(plant) * row[inflows[plant]];
      inflowMwh += Double.isNaN(power) ? 0 : hours * power;
    }
    for (int place : deficits) {
      deficitMwh += hours * row[place];
    }
  }

  /** Ends that scenario. */
  void end(Course course) {
    if (rows.size() < MOST_SCENARIOS) {
      Scenario scenario = course.scenario();
      rows.add(
          List.of(
              scenario.name(),
              scenario.probability(),
              course.cost(),
              course.penalty(),
              deficitMwh,
              inflowMwh));
    }
    inflowMwh = 0;
    deficitMwh = 0;
  }

  void write(Path file) throws IOException {
    Csv.write(
        file,
        csv -> {
          csv.row("scenario", "probability", "cost", "penalty", "deficit_mwh", "inflow_energy_mwh");
          for (List<?> row : rows) {
            csv.row(row);
          }
        });
  }
}
