package org.forebay.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.DeficitTier;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;

/**
 * The most power that can be used and sold. Maxima far above that, such as 1e12 for "no limit",
 * would cost the solvers their digits, and a sale without limit would have no least cost.
 */
final class PowerReach {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Room for what only a constraint, or a gain from wasting power, could call for. */
  private static final double FAR = 1024;

  /** Of one block: the usual load by area, the sale by market, and twice all that can be used. */
  private record Block(Values loads, Values sales, double most) {}

  private final Additions added;
  private final WaterReach water;
  private final Problem problem;
  private final boolean wastes;
  private final Map<List<Integer>, Block> blocks = new ConcurrentHashMap<>();

  PowerReach(Additions added, WaterReach water) {
    this.added = added;
    this.water = water;
    problem = added.problem;
    wastes = added.has(Kinds.BATTERIES, Kinds.WATERWAYS, Kinds.LINKS, Kinds.LINES);
  }

  /** By area, the demand with what batteries, pumps and markets may well take. */
  Values usualLoads(int step, int block) {
    return block(step, block).loads();
  }

  /**
   * More than any one source has use for, as a surplus is penalised. It never binds, so it sets no
   * price.
   */
  double mostLoad(int step, int block) {
    return block(step, block).most();
  }

  /**
   * More than a source has use for, even if a constraint drives it or it gains by wasting power.
   */
  double farLoad(int step, int block) {
    return FAR * (mostLoad(step, block) + 1);
  }

  /** A source's maximum, or less if that is out of reach. */
  double cap(double maximum, int step, int block, String kind, int row, double leastPrice) {
    boolean driven =
        wastes && leastPrice < 0 || added.has(Kinds.TERMS) && !added.termsOn(kind, row).isEmpty();
    return Math.min(maximum, driven ? farLoad(step, block) : mostLoad(step, block));
  }

  /** More than is ever sold to a market; infinite if there is no such bound. */
  double mostSale(int step, int block, int market) {
    return 2 * block(step, block).sales().get(market) + 1;
  }

  private Block block(int step, int block) {
    return blocks.computeIfAbsent(
        List.of(step % added.stages(), block), key -> reckon(key.getFirst(), block));
  }

  private Block reckon(int step, int b) {
    Stage stage = problem.stage(step);
    double[] loads = new double[problem.areas().size()];
    double most = 0;
    for (int a = 0; a < loads.length; a++) {
      int area = a;
      loads[a] =
          added.most(
              added.at(Kinds.AREAS, a), step, b, f -> Math.abs(Carried.demand(stage, area, f)));
    }
    most += Arrays.stream(loads).sum() + forced(step, b);
    double own = most;
    for (ResolvedElement battery : added.of(Kinds.BATTERIES)) {
      double charge =
          added.most(battery, step, b, f -> Batteries.mostCharge(f, stage.blocks().get(b).share()));
      loads[battery.row("area")] += charge;
      most += charge;
    }
    for (ResolvedElement way : added.of(Kinds.WATERWAYS)) {
      double consumption = added.most(way, step, b, f -> f.number("consumption"));
      if (consumption > 0) {
        int from = way.row("from");
        double mean = water.volume(from) / added.tau(step, from);
        loads[Waterways.area(problem, way)] +=
            consumption * Math.min(mean, added.most(way, step, b, f -> f.number("max")));
        most +=
            consumption
                * (Math.min(water.flow(step, b, from), FAR * mean / stage.blocks().get(b).share())
                    + added.most(way, step, b, f -> f.number("min")));
      }
    }
    double[] sales = new double[added.of(Kinds.MARKETS).size()];
    for (ResolvedElement market : added.of(Kinds.MARKETS)) {
      double limit = added.most(market, step, b, f -> f.number("max_sell"));
      double sale = limit > 0 ? own + supplyTo(market, step, b) : 0;
      sales[market.index()] =
          added.termsOn(Kinds.MARKETS, market.index()).isEmpty() ? sale : FAR * sale;
      loads[market.row("area")] += Math.min(limit, sale) < INFINITY ? Math.min(limit, sale) : 0;
      most += Math.min(limit, sales[market.index()]);
    }
    return new Block(Values.of(loads), Values.of(sales), 2 * most / leastArrival(step, b));
  }

  /** The power that constraints which zero does not meet can call for. */
  private double forced(int step, int b) {
    double forced = 0;
    for (ResolvedElement term : added.of(Kinds.TERMS)) {
      if (Constraints.isPower(term)) {
        double need =
            added.most(
                added.at(Kinds.CONSTRAINTS, term.row("constraint")),
                step,
                f -> Math.max(0, Math.max(f.numberOr("min", 0), -f.number("max"))));
        double each =
            added.most(
                term,
                step,
                b,
                f -> f.number("coefficient") == 0 ? 0 : 1 / Math.abs(f.number("coefficient")));
        forced += need * each / problem.stage(step).blocks().get(b).share();
      }
    }
    return forced;
  }

  /** The least share of a flow that arrives, over any path of links. */
  private double leastArrival(int step, int b) {
    return added.of(Kinds.LINKS).stream()
        .mapToDouble(link -> 1 - added.most(link, step, b, f -> f.number("loss", 0)))
        .sorted()
        .limit(problem.areas().size() - 1L)
        .reduce(1, (x, y) -> x * y);
  }

  /** All that could be had for less than a market's price, and be brought to it. */
  private double supplyTo(ResolvedElement market, int step, int b) {
    Stage stage = problem.stage(step);
    double price = added.most(market, step, b, f -> f.number("price"));
    double[] supply = new double[problem.areas().size()];
    for (int i = 0; i < problem.hydro().size(); i++) {
      supply[problem.hydro().get(i).area()] += hydro(step, b, i);
    }
    for (int k = 0; k < stage.thermal().size(); k++) {
      supply[stage.thermal().get(k).area()] += thermal(step, b, k, price);
    }
    for (ResolvedElement plant : added.of(Kinds.RENEWABLES)) {
      supply[plant.row("area")] += added.most(plant, step, b, f -> f.number("available"));
    }
    for (ResolvedElement battery : added.of(Kinds.BATTERIES)) {
      supply[battery.row("area")] +=
          added.most(battery, step, b, f -> Batteries.mostCharge(f, stage.blocks().get(b).share()));
    }
    // A purchase may also be meant for a battery or a pump, but then it is not sold on.
    for (ResolvedElement other : added.of(Kinds.MARKETS)) {
      supply[other.row("area")] +=
          added.most(
              other,
              step,
              b,
              f ->
                  f.number("price") + f.number("spread")
                          < (other == market ? f.number("price") : price)
                      ? f.number("max_buy")
                      : 0);
    }
    for (int k = 0; k < stage.deficit().size(); k++) {
      DeficitTier tier = stage.deficit().get(k);
      double demand =
          added.most(
              added.at(Kinds.AREAS, tier.area()),
              step,
              b,
              f -> Math.max(0, Carried.demand(stage, tier.area(), f)));
      supply[tier.area()] +=
          demand
              * added.most(
                  added.at(Kinds.DEFICIT, k),
                  step,
                  b,
                  f -> f.number("cost", tier.cost()) < price ? f.number("depth", tier.depth()) : 0);
    }
    int area = market.row("area");
    return Math.min(Arrays.stream(supply).sum(), supply[area] + imports(step, b, area));
  }

  private double imports(int step, int b, int area) {
    Stage stage = problem.stage(step);
    double imports = 0;
    for (int k = 0; k < stage.links().size(); k++) {
      double capacity = stage.blocks().get(b).linkCapacityMw().get(k);
      imports +=
          stage.links().get(k).to() == area
              ? added.most(added.at(Kinds.LINKS, k), step, b, f -> f.number("capacity", capacity))
              : 0;
    }
    for (ResolvedElement line : added.of(Kinds.LINES)) {
      imports +=
          line.row("from") == area || line.row("to") == area
              ? added.most(line, step, b, f -> f.number("capacity"))
              : 0;
    }
    return imports;
  }

  /** The most that a hydro plant gives in a block. */
  double hydro(int step, int b, int plant) {
    double ceiling = water.ceilings.get(plant);
    double flow = water.flow(step, b, plant);
    return added.most(
        added.plant(step, plant),
        step,
        b,
        f -> {
          HydroStage limits = Carried.hydro(problem.stage(step).hydro().get(plant), f);
          double turbined = Math.min(limits.maxTurbined(), flow);
          double power =
              added.referringTo(Kinds.PLANES, "name", plant).stream()
                  .mapToDouble(
                      plane ->
                          Math.max(0, plane.number("intercept", 0))
                              + gain(plane.number("per_storage", 0), ceiling)
                              + gain(plane.number("per_turbined", 0), turbined)
                              + gain(plane.number("per_spilled", 0), flow))
                  .min()
                  .orElse(gain(limits.production().productivity(ceiling, 0), turbined));
          return Math.min(power, f.number("max_generation", INFINITY));
        });
  }

  private static double gain(double slope, double most) {
    return slope > 0 ? slope * most : 0;
  }

  private double thermal(int step, int b, int row, double price) {
    Stage stage = problem.stage(step);
    ResolvedElement element = added.at(Kinds.THERMAL, row);
    Values committed = element.list("committed");
    // What is committed may have been meant for another block or outcome, at any price.
    double highest =
        committed.size() == 0
            ? price
            : added.of(Kinds.MARKETS).stream()
                .mapToDouble(m -> added.most(m, step, f -> f.number("price")))
                .max()
                .orElse(price);
    return committed.stream().max().orElse(0)
        + added.most(
            element,
            step,
            b,
            f -> {
              ThermalPlant plant = Carried.thermal(stage.thermal().get(row), f);
              double output = Math.min(plant.maxMw(), cheaperThan(plant.cost(), highest));
              for (ResolvedElement draw : added.referringTo(Kinds.DRAWS, "thermal", row)) {
                double units = stage.hours() * added.least(draw, step, d -> d.number("rate"));
                ResolvedElement stock = added.at(Kinds.STOCKS, draw.row("stock"));
                double fuel =
                    -added.most(stock, s -> -s.number("price")) * units / stage.priceFactor();
                double free =
                    stock.number("initial", 0) + added.total(stock, s -> s.number("supply"));
                double bought =
                    Math.min(
                        cheaperThan(plant.cost(), highest - fuel),
                        added.total(stock, s -> s.number("max_purchase"))
                            / (units * stage.blocks().get(b).share()));
                output =
                    units > 0
                        ? Math.min(output, free / (units * stage.blocks().get(b).share()) + bought)
                        : output;
              }
              return Math.max(plant.minMw(), output);
            });
  }

  /** The output up to which the marginal cost is below a price. */
  private static double cheaperThan(CostFunction cost, double price) {
    return switch (cost) {
      case CostFunction.Quadratic line ->
          line.linear() >= price ? 0 : (price - line.linear()) / (2 * Math.abs(line.quadratic()));
      case CostFunction.Piecewise curve ->
          curve.points().stream().filter(x -> curve.slope(x) >= price).findFirst().orElse(INFINITY);
    };
  }
}
