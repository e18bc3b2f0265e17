package org.forebay.formulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.DeficitTier;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Link;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;

/**
 * A {@link Problem} in which water and power can be worth as much as in a study with further
 * elements, and can be as plentiful and as scarce. Penalties and sizes are worked out on it.
 */
final class Envelope {
  /** A plant in GWh is a reservoir whose unit of flow is this many MW. */
  static final double MW_PER_FLOW = 3.6;

  private final Additions added;
  private final RiverGraph graph;
  private final Problem given;

  Envelope(Additions added, RiverGraph graph) {
    this.added = added;
    this.graph = graph;
    given = added.problem;
  }

  /** The study's flows for each of the envelope's. */
  static double flowUnit(Additions added, int plant) {
    return added.isGwh(plant) ? MW_PER_FLOW : 1;
  }

  /** The envelope of the rivers, with the power system as it is given. */
  Problem ofRivers() {
    if (added.isEmpty()) {
      return given;
    }
    int[] tree = graph.asTree();
    List<HydroPlant> plants =
        each(
            given.hydro(),
            (i, plant) ->
                new HydroPlant(
                    plant.name(),
                    added.isGwh(i) ? HydroPlant.Kind.RESERVOIR : plant.kind(),
                    plant.area(),
                    tree[i],
                    plant.initialStorage()));
    Inflows inflows = given.inflows();
    if (IntStream.range(0, tree.length).anyMatch(added::isGwh)) {
      inflows =
          new Inflows(
              scaled(inflows.opening()),
              inflows.stages().stream().map(this::scaled).toList(),
              scaled(inflows.initialLags()));
    }
    return with(
        plants,
        inflows,
        each(
            given.stages(),
            (t, stage) ->
                new Stage(
                    stage.month(),
                    stage.hours(),
                    stage.priceFactor(),
                    each(stage.hydro(), (i, plant) -> hydro(t, i, plant)),
                    stage.thermal(),
                    stage.deficit(),
                    stage.links(),
                    stage.blocks())));
  }

  /** That of the whole study, in which whatever can take power counts as demand. */
  Problem whole(Problem rivers, PowerReach power) {
    if (added.isEmpty()) {
      return rivers;
    }
    return with(
        rivers.hydro(),
        rivers.inflows(),
        each(
            rivers.stages(),
            (t, stage) ->
                new Stage(
                    stage.month(),
                    stage.hours(),
                    stage.priceFactor(),
                    stage.hydro(),
                    each(stage.thermal(), (k, plant) -> thermal(t, k, plant, power)),
                    each(
                        stage.deficit(),
                        (k, tier) ->
                            new DeficitTier(
                                tier.area(),
                                added.least(
                                    added.at(Kinds.DEFICIT, k),
                                    t,
                                    f -> f.number("depth", tier.depth())),
                                added.most(
                                    added.at(Kinds.DEFICIT, k),
                                    t,
                                    f -> f.number("cost", tier.cost())))),
                    each(
                        stage.links(),
                        (k, link) ->
                            new Link(
                                link.from(),
                                link.to(),
                                added.most(
                                    added.at(Kinds.LINKS, k),
                                    t,
                                    f -> f.number("cost", link.cost())))),
                    each(
                        stage.blocks(),
                        (b, block) ->
                            new LoadBlock(
                                block.name(),
                                block.share(),
                                power.usualLoads(t, b),
                                block.linkCapacityMw())))));
  }

  /**
   * That of the whole study for its penalties. What water saves of a shortfall with a price of its
   * own counts as a cost of spill, which adds to the water's worth at that plant and above it.
   */
  Problem priced(Problem whole) {
    if (!added.has(Kinds.HYDRO)) {
      return whole;
    }
    Values withdrawn = Shortfalls.ofWithdrawals(added, graph);
    return with(
        whole.hydro(),
        whole.inflows(),
        each(
            whole.stages(),
            (t, stage) ->
                new Stage(
                    stage.month(),
                    stage.hours(),
                    stage.priceFactor(),
                    each(
                        stage.hydro(),
                        (i, plant) ->
                            priced(
                                t,
                                i,
                                plant,
                                whole.hydro().get(i).hasDownstream() ? 0 : withdrawn.get(i))),
                    stage.thermal(),
                    stage.deficit(),
                    stage.links(),
                    stage.blocks())));
  }

  private HydroStage priced(int step, int plant, HydroStage own, double withdrawn) {
    double turbined =
        added.most(added.plant(step, plant), step, f -> f.number(Shortfalls.TURBINED, Double.NaN));
    boolean priced = own.minTurbined() > 0 && !Double.isNaN(turbined);
    return new HydroStage(
        own.minStorage(),
        own.maxStorage(),
        own.production(),
        priced ? 0 : own.minTurbined(),
        own.maxTurbined(),
        own.minOutflow(),
        own.shortfallCost(),
        own.spillCost() + withdrawn + (priced ? turbined : 0),
        own.evaporation(),
        own.withdrawal());
  }

  private Problem with(List<HydroPlant> plants, Inflows inflows, List<Stage> stages) {
    return new Problem(
        given.name(),
        given.areas(),
        plants,
        stages,
        inflows,
        given.terminal(),
        given.discountFactor(),
        given.information(),
        given.risk(),
        given.periodic(),
        given.violationFactor());
  }

  private HydroStage hydro(int step, int plant, HydroStage own) {
    List<HydroStage> cases =
        added.cases(added.plant(step, plant), step).map(f -> Carried.hydro(own, f)).toList();
    ToDoubleFunction<ToDoubleFunction<HydroStage>> most =
        field -> cases.stream().mapToDouble(field).max().orElseThrow();
    double unit = flowUnit(added, plant);
    double earned =
        graph.waterways(plant).stream()
            .mapToDouble(way -> added.most(way, step, f -> Math.abs(f.number("cost"))))
            .sum();
    double shortfall =
        most.applyAsDouble(c -> c.shortfallCost() instanceof Double cost ? cost : Double.NaN);
    double withdrawal =
        added.least(
            added.at(Kinds.HYDRO, plant),
            step,
            f ->
                Math.min(
                    f.number("withdrawal", own.withdrawal()),
                    Shortfalls.mayCut(f) ? 0 : Double.POSITIVE_INFINITY));
    return new HydroStage(
        -most.applyAsDouble(c -> -c.minStorage()),
        most.applyAsDouble(HydroStage::maxStorage),
        production(step, plant, cases, unit),
        most.applyAsDouble(HydroStage::minTurbined) / unit,
        most.applyAsDouble(HydroStage::maxTurbined) / unit,
        most.applyAsDouble(HydroStage::minOutflow) / unit,
        Double.isNaN(shortfall) ? null : Double.valueOf(shortfall),
        most.applyAsDouble(HydroStage::spillCost) + earned,
        -most.applyAsDouble(c -> -c.evaporation()) / unit,
        withdrawal / unit);
  }

  private Production production(int step, int plant, List<HydroStage> cases, double unit) {
    List<ResolvedElement> planes = added.referringTo(Kinds.PLANES, "name", plant);
    if (!planes.isEmpty() && added.isActive(step, plant)) {
      return new Production.Constant(
          unit
              * planes.stream()
                  .mapToDouble(plane -> Math.abs(plane.number("per_turbined", 0)))
                  .max()
                  .orElseThrow());
    }
    double storage = given.hydro().get(plant).initialStorage();
    Production best =
        cases.stream()
            .map(HydroStage::production)
            .max(Comparator.comparingDouble(p -> p.productivity(storage, 0)))
            .orElseThrow();
    return best instanceof Production.Constant(double value)
        ? new Production.Constant(unit * value)
        : best;
  }

  /**
   * A plant that varies, may lack fuel or is bound by notice counts at its dearest, and covers no
   * demand.
   */
  private ThermalPlant thermal(int step, int row, ThermalPlant own, PowerReach power) {
    ResolvedElement plant = added.at(Kinds.THERMAL, row);
    List<ResolvedElement> draws = added.referringTo(Kinds.DRAWS, "thermal", row);
    if (plant == ResolvedElement.NONE && draws.isEmpty()) {
      return own;
    }
    Stage stage = given.stage(step);
    double load =
        IntStream.range(0, stage.blocks().size())
            .mapToDouble(b -> power.usualLoads(step, b).stream().map(Math::abs).sum())
            .max()
            .orElseThrow();
    double price =
        added.most(
            plant,
            step,
            f -> {
              ThermalPlant now = Carried.thermal(own, f);
              return Math.max(
                  now.cost().slope(Math.max(now.minMw(), Math.min(now.maxMw(), load))),
                  -now.cost().slope(now.minMw()));
            });
    for (ResolvedElement draw : draws) {
      price +=
          added.most(draw, step, f -> f.number("rate"))
              * stage.hours()
              / stage.priceFactor()
              * Stocks.ownWorth(added, added.at(Kinds.STOCKS, draw.row("stock")));
    }
    return new ThermalPlant(
        own.name(), own.area(), 0, Double.MIN_NORMAL, new CostFunction.Quadratic(0, price, 0));
  }

  private InflowStage scaled(InflowStage stage) {
    return new InflowStage(
        stage.outcomes().stream()
            .map(
                outcomes ->
                    outcomes.stream()
                        .map(o -> new Outcome(o.probability(), scaled(o.noise()), o.regime()))
                        .toList())
            .toList(),
        stage.lagCoefficients());
  }

  /** Flows by plant, or by plant and then age. */
  private Values scaled(Values flows) {
    return Values.from(
        flows.size(), k -> flows.get(k) / flowUnit(added, k / (flows.size() / graph.plants())));
  }

  private static <T> List<T> each(List<T> items, BiFunction<Integer, T, T> change) {
    List<T> changed = new ArrayList<>();
    items.forEach(item -> changed.add(change.apply(changed.size(), item)));
    return changed;
  }
}
