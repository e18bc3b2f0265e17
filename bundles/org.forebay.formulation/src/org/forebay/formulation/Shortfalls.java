package org.forebay.formulation;

import java.util.stream.DoubleStream;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Name;

/** A hydro plant's own prices for too little turbined flow, generation and withdrawal. */
final class Shortfalls {
  static final String TURBINED = "turbined_shortfall_cost";
  static final String GENERATION = "generation_shortfall_cost";
  static final String WITHDRAWAL = "withdrawal_cost";

  private Shortfalls() {}

  /** Whether a plant's withdrawal has a price, at which it may be cut. */
  static boolean mayCut(FieldValues plant) {
    return !Double.isNaN(plant.number(WITHDRAWAL, Double.NaN));
  }

  /**
   * The most that a unit of storage saves by being withdrawn. It can be so only once on its river.
   */
  static Values ofWithdrawals(Additions added, RiverGraph graph) {
    Values own =
        Values.from(
            graph.plants(), i -> added.most(added.at(Kinds.HYDRO, i), f -> saved(added, i, f)));
    return Values.from(
        graph.plants(), i -> graph.river(i).mapToDouble(own::get).max().orElseThrow());
  }

  private static double saved(Additions added, int plant, FieldValues fields) {
    double given = added.problem.stage(fields.step()).hydro().get(plant).withdrawal();
    return fields.number("withdrawal", given) > 0 ? fields.numberOr(WITHDRAWAL, 0) : 0;
  }

  /** A minimum generation with a price pays for power, as a market does. */
  static DoubleStream offers(Additions added, int step) {
    return added.of(Kinds.HYDRO).stream()
        .filter(plant -> plant.has(GENERATION))
        .flatMap(plant -> added.cases(added.plant(step, plant.index()), step))
        .filter(f -> f.number("min_generation", 0) > 0)
        .mapToDouble(f -> -f.numberOr(GENERATION, 0))
        .filter(price -> price < 0);
  }

  /**
   * Lets a plant cut its withdrawal, if that has a price. The lean keeps it from a cut that gains
   * nothing.
   *
   * @param withdrawal the flow that is asked for
   */
  static void cut(WaterBalance balance, double withdrawal) {
    StageWriter stage = balance.stage();
    int plant = balance.plant();
    FieldValues fields = stage.fields(Kinds.HYDRO, plant);
    if (withdrawal <= 0 || !mayCut(fields)) {
      return;
    }
    Setting setting = stage.setting;
    double size = setting.sizes.flow[plant] + withdrawal;
    for (StageWriter.Block span : balance.spans()) {
      Name name = new Name("withdrawal_cut", setting.plants.get(plant), span.name());
      Sum cut =
          stage
              .variable(name, size)
              .between(0, withdrawal)
              .follows()
              .lean(2 * setting.sizes.worth[plant] * balance.tau() * span.share())
              .add();
      stage.limit(
          name,
          setting.flowUnit(plant),
          cut.times(span.share()),
          balance.tau() * fields.number(WITHDRAWAL),
          size);
      balance.addFlow(cut, span, 1);
    }
  }
}
