package org.forebay.formulation;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;

/**
 * Finds power that pays to be taken, in any amount, where any amount can also be wasted: on lossy
 * links, in a battery or by a pump on a loop. {@link PowerReach} would cap it, and hide that the
 * study has no optimum.
 *
 * @param setting the study
 * @param step a stage
 * @param block one of its blocks
 */
record EndlessWaste(Setting setting, int step, int block) {
  static Optional<SystemModel.EndlessGain> find(Setting setting) {
    return IntStream.range(0, setting.added.stages())
        .boxed()
        .flatMap(
            t ->
                IntStream.range(0, setting.problem.stage(t).blocks().size())
                    .mapToObj(b -> new EndlessWaste(setting, t, b)))
        .filter(EndlessWaste::canWasteAll)
        .flatMap(EndlessWaste::paidSources)
        .findFirst();
  }

  private boolean isEndless(ResolvedElement element, ToDoubleFunction<FieldValues> amount) {
    return setting.added.most(element, step, block, amount) > setting.power.farLoad(step, block);
  }

  private boolean canWasteAll() {
    Additions added = setting.added;
    Values capacities = setting.problem.stage(step).blocks().get(block).linkCapacityMw();
    return added.of(Kinds.LINKS).stream()
            .anyMatch(
                link ->
                    isEndless(
                        link,
                        f ->
                            f.number("loss", 0) > 0
                                ? f.number("capacity", capacities.get(link.index()))
                                : 0))
        || added.of(Kinds.BATTERIES).stream()
            .anyMatch(
                battery ->
                    isEndless(battery, f -> f.number("efficiency") < 1 ? f.number("power") : 0))
        || added.of(Kinds.WATERWAYS).stream()
            .filter(way -> setting.graph.isOnLoop(way.row("from")))
            .anyMatch(
                way ->
                    isEndless(
                        way,
                        f ->
                            f.number("consumption") == 0
                                ? 0
                                : Double.isNaN(f.number("excess_cost"))
                                    ? f.number("max")
                                    : Double.POSITIVE_INFINITY));
  }

  private Stream<SystemModel.EndlessGain> paidSources() {
    Additions added = setting.added;
    List<ThermalPlant> thermal = setting.problem.stage(step).thermal();
    double far = setting.power.farLoad(step, block);
    return Stream.of(
            added.of(Kinds.MARKETS).stream()
                .filter(
                    market ->
                        isEndless(
                            market,
                            f ->
                                f.number("price") + f.number("spread") < 0
                                    ? f.number("max_buy")
                                    : 0))
                .map(market -> gain(Kinds.MARKETS, market.index(), "max_buy")),
            added.of(Kinds.RENEWABLES).stream()
                .filter(
                    plant ->
                        isEndless(
                            plant,
                            f ->
                                f.number("cost") < f.number("curtailment_cost")
                                    ? f.number("available")
                                    : 0))
                .map(plant -> gain(Kinds.RENEWABLES, plant.index(), "available")),
            IntStream.range(0, thermal.size())
                .filter(
                    k ->
                        isEndless(
                            added.at(Kinds.THERMAL, k),
                            f -> {
                              ThermalPlant plant = Carried.thermal(thermal.get(k), f);
                              return plant.cost().slope(far) < 0 ? plant.maxMw() : 0;
                            }))
                .mapToObj(k -> gain(Kinds.THERMAL, k, "max")))
        .flatMap(gains -> gains);
  }

  private SystemModel.EndlessGain gain(String kind, int row, String field) {
    return new SystemModel.EndlessGain(
        kind,
        row,
        field,
        "in stage "
            + (step + 1)
            + " its power pays to be taken, and a lossy link, a battery or a pump may let it be wasted without limit. Give it a maximum within reach");
  }
}
