package org.forebay.formulation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.StateVariable;

/**
 * Water on its way downstream. It leaves evenly over its stage and arrives some hours later, so
 * shares of it fall in this stage and in later ones. State k of a plant is the water that is to
 * arrive k stages on:
 *
 * <pre>
 * end(k)  = start(k + 1) + the share of what is sent that arrives k stages on
 * arrives = start(1)     + the share that arrives in this stage
 * </pre>
 */
final class TravelTimes {
  private static final String QUANTITY = "in_transit";

  private TravelTimes() {}

  /** How many stages after its own a stage's water can arrive. */
  static int stagesOnTheWay(Problem problem, double hours) {
    return IntStream.range(0, problem.stages().size())
        .map(t -> shares(problem, t, hours).length - 1)
        .max()
        .orElseThrow();
  }

  /** By stage from a step on, the share of that step's water that arrives in it. */
  private static double[] shares(Problem problem, int step, double hours) {
    double length = problem.stage(step).hours();
    return overlaps(problem, step, hours, hours + length)
        .map(overlap -> overlap / length)
        .toArray();
  }

  /** By stage from a step on, its hours that lie between two times after that step's start. */
  private static DoubleStream overlaps(Problem problem, int step, double from, double to) {
    DoubleStream.Builder overlaps = DoubleStream.builder();
    double start = 0;
    for (int t = step;
        start < to * (1 - 1e-12) && (problem.periodic() || t < problem.stages().size());
        t++) {
      double end = start + problem.stage(t).hours();
      overlaps.add(Math.max(0, Math.min(end, to) - Math.max(start, from)));
      start = end;
    }
    return overlaps.build();
  }

  /** By stage from the first, the water that arrives from before the start. */
  static Values atStart(Additions added, int plant, double hours) {
    double[] overlaps = overlaps(added.problem, 0, 0, hours).toArray();
    double flow = added.at(Kinds.HYDRO, plant).constant("past_outflow", 0);
    return Values.from(
        overlaps.length,
        t -> flow * added.tau(t, plant) * overlaps[t] / added.problem.stage(t).hours());
  }

  private static Name name(Setting setting, int plant, int ahead) {
    return new Name(QUANTITY + "_" + ahead, setting.plants.get(plant));
  }

  private static int count(Setting setting, int plant) {
    double hours = setting.graph.travelHours(plant);
    return hours > 0
        ? (int)
            setting.once(
                name(setting, plant, 0),
                () ->
                    Math.max(
                        stagesOnTheWay(setting.problem, hours),
                        atStart(setting.added, plant, hours).size()))
        : 0;
  }

  static void addStates(Setting setting) {
    for (int i = 0; i < setting.plants.size(); i++) {
      for (int k = 1; k <= count(setting, i); k++) {
        Values past = atStart(setting.added, i, setting.graph.travelHours(i));
        double ceiling =
            2 * setting.water.volume(i) + setting.added.tau(0, i) * setting.sizes.flow[i];
        setting.addState(
            new StateVariable(
                name(setting, i, k),
                setting.storageUnit(i),
                k <= past.size() ? past.get(k - 1) : 0,
                0,
                ceiling,
                setting.sizes.worth[setting.graph.downstream(i)]),
            CostFunction.ZERO);
      }
    }
  }

  /**
   * Of water beyond a state's ceiling, which only a flood far outside the inflow model brings. It
   * is dearer than passing it on.
   */
  static double priceOfLoss(Setting setting, int plant) {
    int below = setting.graph.downstream(plant);
    return 1.01 * HydroPlants.priceOfSpilling(setting, 0, below)
        + 1e-3 * setting.sizes.worth[below];
  }

  /** Passes on the volume that a plant sends downstream in a stage. */
  static void write(StageWriter stage, int plant, Sum sent) {
    Setting setting = stage.setting;
    String element = setting.plants.get(plant);
    int below = setting.graph.downstream(plant);
    double[] shares = shares(setting.problem, stage.step, setting.graph.travelHours(plant));
    double size = setting.added.tau(stage.step, plant) * setting.sizes.flow[plant];
    int count = count(setting, plant);
    new WaterBalance(stage, below)
        .addVolume(stage.start(name(setting, plant, 1)).add(sent, shares[0]), StageWriter.WHOLE, 1);
    // What arrives after the last stage has no state, but is on its way all the same.
    Sum onItsWay =
        stage
            .output(QUANTITY, element, setting.storageUnit(plant))
            .add(sent, 1 - Arrays.stream(shares).sum());
    for (int k = 1; k <= count; k++) {
      Name state = name(setting, plant, k);
      Name overflow = new Name("lost_water", element, Integer.toString(k));
      Sum end =
          stage.variable(state, size).between(0, setting.state(state).ceiling()).follows().add();
      Sum lost = stage.variable(overflow, size).follows().lean(setting.sizes.worth[plant]).add();
      stage.limit(overflow, setting.storageUnit(plant), lost, priceOfLoss(setting, plant), size);
      stage
          .equation(state)
          .add(k < count ? stage.start(name(setting, plant, k + 1)) : new Sum())
          .add(sent, k < shares.length ? shares[k] : 0)
          .add(end, -1)
          .add(lost, -1);
      stage.carry(
          state,
          end,
          priceOfLoss(setting, plant),
          setting.penalties.missingWater(stage.step, below));
      onItsWay.add(end);
    }
  }
}
