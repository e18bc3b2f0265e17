package org.forebay.formulation;

import static org.forebay.formulation.StageWriter.WHOLE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.Output;
import org.forebay.solver.stages.Term;

/**
 * What every stage of a hybrid horizon reports of its groups, from what it reports of their plants.
 */
final class GroupOutputs {
  private GroupOutputs() {}

  static void write(StageWriter stage) {
    Groups groups = stage.setting.groups;
    for (int g = 0; g < groups.size(); g++) {
      if (groups.stores(g)) {
        storage(stage, g);
      }
      flows(stage, g);
    }
  }

  /** The value of stored energy is that of the water which equal filling would add. */
  private static void storage(StageWriter stage, int group) {
    Groups groups = stage.setting.groups;
    EnergyWeights weights = groups.at(stage.step);
    Sum stored = stage.output(Quantities.STORED_ENERGY, groups.names.get(group), "GWh");
    Sum value =
        stage
            .output("energy_value", groups.names.get(group), "$/MWh")
            .add(weights.room(group) > 0 ? 0 : Double.NaN);
    for (int i : groups.plants(group)) {
      String plant = stage.setting.plants.get(i);
      if (weights.span[i] > 0) {
        stored.add(
            Sum.of(-weights.base[i]).add(stage.reported(Quantities.STORAGE, plant, WHOLE)),
            weights.gwhPerUnit(i));
        value.add(stage.reported("water_value", plant, WHOLE), weights.unitsPerGwh(i) / 1000);
      }
    }
  }

  private static void flows(StageWriter stage, int group) {
    Groups groups = stage.setting.groups;
    EnergyWeights weights = groups.at(stage.step);
    String name = groups.names.get(group);
    Sum inflow = stage.output("inflow_energy", name, "MW");
    if (stage.isAggregated()) {
      inflow
          .add(Sum.of(Term.Source.RANDOM, groups.entry(group)))
          .add(Sum.of(Term.Source.RANDOM, groups.entry(group) + 1));
    } else {
      IntStream.range(0, stage.setting.plants.size())
          .forEach(i -> inflow.add(stage.inflow(i), weights.both(group, i)));
    }
    Sum spilled = stage.output(Quantities.SPILLED_ENERGY, name, "MW");
    for (int i : groups.plants(group)) {
      String plant = stage.setting.plants.get(i);
      stage.blocks.forEach(
          block ->
              stage.report(
                  Quantities.GROUP_GENERATION,
                  name,
                  "MW",
                  block,
                  stage.reported("hydro_generation", plant, block)));
      if (!stage.isAggregated()) {
        spilled.add(stage.reported(Quantities.SPILLED, plant, WHOLE), weights.productivity[i]);
      }
    }
  }

  /**
   * The outputs of an aggregated stage, in the places that they have in a detailed one. What it
   * lacks has no value, but a source of power that it lacks truly gives none.
   */
  static List<Output> like(List<Output> detailed, List<Output> own) {
    Map<Name, Output> byName = new HashMap<>();
    own.forEach(output -> byName.put(output.name(), output));
    return detailed.stream()
        .map(
            output ->
                byName.getOrDefault(
                    output.name(),
                    new Output(
                        output.name(),
                        output.unit(),
                        Sum.of(
                                output.name().quantity().startsWith(Quantities.AREA)
                                    ? 0
                                    : Double.NaN)
                            .expression())))
        .toList();
  }
}
