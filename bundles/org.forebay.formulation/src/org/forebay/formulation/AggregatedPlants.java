package org.forebay.formulation;

import static org.forebay.formulation.StageWriter.WHOLE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.StateVariable;
import org.forebay.solver.stages.Term;

/**
 * The hydro plants of an aggregated stage, as one energy reservoir for each group; {@link
 * GroupStage} has its equations. A plant's end storage is that of equal filling. So is its start
 * storage, except in the first such stage, which starts from the plants' own states. Each plant
 * adds
 *
 * <pre>
 * (start storage - end storage) / tau - evaporation - withdrawal
 * </pre>
 *
 * to the river, and the {@link EnergyWeights} share that out among its own group and those below.
 */
final class AggregatedPlants implements Formulation {
  @Override
  public void write(StageWriter stage) {
    if (stage.isAggregated()) {
      new Rivers(stage).write();
    }
    GroupOutputs.write(stage);
  }

  /** All groups in one stage. */
  private static final class Rivers {
    private final StageWriter stage;
    private final Setting setting;
    private final Groups groups;
    private final EnergyWeights weights;
    private final List<GroupStage> parts;

    /** By plant, the flow that it adds to the river beside its inflow. */
    private final List<Sum> added = new ArrayList<>();

    /** The states of the plants and their rivers, which end here at the latest. */
    private final List<Name> ended = new ArrayList<>();

    /** By state, what a unit more and a unit less at the start can cost. */
    private final double[] priceOfMore;

    private final double[] priceOfLess;

    Rivers(StageWriter stage) {
      this.stage = stage;
      setting = stage.setting;
      groups = setting.groups;
      weights = groups.at(stage.step);
      parts = IntStream.range(0, groups.size()).mapToObj(g -> new GroupStage(stage, g)).toList();
      priceOfMore = new double[setting.states.size()];
      priceOfLess = new double[setting.states.size()];
    }

    void write() {
      stage.areaOutput(Quantities.AREA + "hydro");
      IntStream.range(0, setting.plants.size()).forEach(i -> added.add(plant(i)));
      arrivals();
      for (int g = 0; g < parts.size(); g++) {
        GroupStage part = parts.get(g);
        int group = g;
        part.controllable()
            .ifPresent(
                equation ->
                    supply(equation, part, groups.entry(group), weights.controllable[group]));
        part.runOfRiver()
            .ifPresent(
                equation ->
                    supply(equation, part, groups.entry(group) + 1, weights.runOfRiver[group]));
        part.write();
      }
      ended.forEach(state -> carry(state, stage.idle(state)));
      IntStream.range(0, parts.size()).forEach(g -> carry(groups.state(g), parts.get(g).stored));
    }

    private void carry(Name state, Sum variable) {
      int index = setting.stateIndex(state);
      stage.carry(state, variable, priceOfMore[index], priceOfLess[index]);
    }

    private Sum plant(int plant) {
      String name = setting.plants.get(plant);
      Name state = new Name(Quantities.STORAGE, name);
      GroupStage part = parts.get(groups.of(plant));
      Sum start =
          stage.step == groups.detailed
              ? stage.start(state)
              : groups
                  .at(stage.step - 1)
                  .storage(plant, stage.start(groups.state(groups.of(plant))));
      Sum end = weights.storage(plant, part.stored);
      ended.add(state);
      stage.output(Quantities.STORAGE, name, setting.storageUnit(plant)).add(end);
      stage.output(Quantities.INFLOW, name, setting.flowUnit(plant)).add(stage.inflow(plant));
      stage.output("water_value", name, "$/" + setting.storageUnit(plant));
      double tau = setting.added.tau(stage.step, plant);
      double evaporating =
          part.limits.fields(plant, WHOLE).number("evaporation_per_storage", 0) / 2;
      double cuttable = part.withdrawals.amount();
      return Sum.of(-part.limits.limits(plant, WHOLE).evaporation() - part.limits.withdrawal(plant))
          .add(start, 1 / tau - evaporating)
          .add(end, -1 / tau - evaporating)
          .add(part.cut, cuttable > 0 ? part.limits.cuttable(plant) / cuttable : 0);
    }

    /** All the water that is on its way arrives in the first aggregated stage. */
    private void arrivals() {
      for (StateVariable state : setting.states) {
        if (state.name().quantity().startsWith("in_transit_")) {
          ended.add(state.name());
          int below = setting.graph.downstream(setting.plants.indexOf(state.name().element()));
          if (stage.step == groups.detailed) {
            added
                .get(below)
                .add(stage.start(state.name()), 1 / setting.added.tau(stage.step, below));
          }
        }
      }
    }

    /** Adds what comes to an equation. Any more of it can be spilled, and any less made up. */
    private void supply(Name equation, GroupStage part, int entry, double[] byPlant) {
      Sum comes = stage.equation(equation).add(Sum.of(Term.Source.RANDOM, entry));
      for (int i = 0; i < byPlant.length; i++) {
        if (byPlant[i] > 0) {
          comes.add(added.get(i), byPlant[i]);
          stage
              .output("water_value", setting.plants.get(i), "$/" + setting.storageUnit(i))
              .add(stage.dual(equation), byPlant[i] / setting.added.tau(stage.step, i));
        }
      }
      for (Term term : comes.expression().terms()) {
        if (term.source() == Term.Source.START) {
          double megawatts = Math.abs(term.coefficient());
          (term.coefficient() > 0 ? priceOfMore : priceOfLess)[term.index()] +=
              megawatts * part.spillPrice;
          (term.coefficient() > 0 ? priceOfLess : priceOfMore)[term.index()] +=
              megawatts * part.missingPrice;
        }
      }
    }
  }
}
