package org.forebay.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;

/**
 * The prices of violated limits in a study with further elements. As in {@link Penalties}, each is
 * the violation factor times the most that the same water, power or stock can be worth, and what is
 * made up costs more than all that it could earn or avoid.
 */
public final class ViolationPrices {
  private static final double MARGIN = 1.01;

  private final Additions added;
  private final RiverGraph graph;
  private final Problem problem;
  private final Penalties base;
  private final Values water;
  private final Values stock;
  private final Values constraint;
  private final Penalties penalties;

  /** The prices of a study, given those of its {@link Envelope}. */
  ViolationPrices(Additions added, RiverGraph graph, Penalties base) {
    this.added = added;
    this.graph = graph;
    this.base = base;
    problem = added.problem;
    water =
        Values.from(
            graph.plants(),
            i ->
                graph.isPlain(i)
                    ? base.water().get(i)
                    : graph.below(i).mapToDouble(base.water()::get).max().orElseThrow());
    stock = Values.from(added.of(Kinds.STOCKS).size(), this::reckonStock);
    constraint = Values.from(added.of(Kinds.CONSTRAINTS).size(), this::reckonConstraint);
    penalties =
        added.isEmpty()
            ? base
            : new Penalties(base.power(), water, base.storageFloor(), missingWater());
  }

  /** Those of power and water. */
  public Penalties penalties() {
    return penalties;
  }

  /** Per MW for a whole stage: unserved, in surplus, or short of a minimum generation. */
  public double power(int step) {
    return base.power() * problem.stage(step).priceFactor();
  }

  /** Per MW below a hydro plant's minimum generation, for a whole stage. */
  double generation(FieldValues plant) {
    return plant.numberOr(Shortfalls.GENERATION, base.power())
        * problem.stage(plant.step()).priceFactor();
  }

  /** Per MW above a plant's production plane, for a whole stage. No MW is worth as much. */
  public double plane(int step, int plant) {
    return MARGIN * (2 * power(step) + pull(Kinds.HYDRO, plant, "generation"));
  }

  /** Per unit of a stock below its minimum. */
  public double stock(int row) {
    return stock.get(row);
  }

  /** Per unit of a stock that has to be made up, so that it does not fall below zero. */
  public double missingStock(int step, int row) {
    ResolvedElement element = added.at(Kinds.STOCKS, row);
    double held =
        (added.most(element, f -> f.number("min")) > 0 ? stock(row) : 0)
            + pull(Kinds.STOCKS, row, "storage");
    double burnt = 0;
    for (ResolvedElement draw : added.referringTo(Kinds.DRAWS, "stock", row)) {
      burnt =
          Math.max(
              burnt,
              pull(Kinds.THERMAL, draw.row("thermal"), "generation")
                  * added.most(draw, this::mwPerUnit));
    }
    return MARGIN * (stock(row) + burnt + held * remaining(step));
  }

  /**
   * Per unit by which a constraint is missed for a whole stage, unless it has a penalty of its own.
   */
  public double constraint(int row) {
    return constraint.get(row);
  }

  /** The most that constraints pay for a unit of an element's quantity over one stage. */
  double pull(String kind, int row, String... quantities) {
    double pull = 0;
    for (ResolvedElement term : added.termsOn(kind, row)) {
      if (List.of(quantities).contains(term.text("quantity"))) {
        int owner = term.row("constraint");
        double times =
            Settlement.applies(added.at(Kinds.CONSTRAINTS, owner)) ? Settlement.AT_ONCE : 1;
        pull +=
            times
                * added.most(term, f -> Math.abs(f.number("coefficient")))
                * added.most(
                    added.at(Kinds.CONSTRAINTS, owner),
                    f -> f.numberOr("penalty", constraint(owner)));
      }
    }
    return pull;
  }

  /** How many stages' limits are still to come, counted with their discount if they never end. */
  private double remaining(int step) {
    return problem.periodic()
        ? added.stages() / (1 - StrictMath.pow(problem.discountFactor(), added.stages()))
        : added.stages() - step;
  }

  private double mwPerUnit(FieldValues draw) {
    double rate = draw.number("rate");
    return rate > 0 ? 1 / (rate * problem.stage(draw.step()).hours()) : 0;
  }

  private double reckonStock(int row) {
    double price = problem.violationFactor() * Stocks.ownWorth(added, added.at(Kinds.STOCKS, row));
    for (ResolvedElement draw : added.referringTo(Kinds.DRAWS, "stock", row)) {
      price = Math.max(price, added.most(draw, f -> power(f.step()) * mwPerUnit(f)));
    }
    return price > 0 ? price : base.power();
  }

  private double reckonConstraint(int row) {
    double price = 0;
    for (ResolvedElement term : added.referringTo(Kinds.TERMS, "constraint", row)) {
      price =
          Math.max(
              price,
              added.most(
                  term,
                  f ->
                      f.number("coefficient") == 0
                          ? 0
                          : unitPenalty(term, f.step()) / Math.abs(f.number("coefficient"))));
    }
    return price > 0 ? price : power(0);
  }

  /** The violation price of a unit of a term's quantity. */
  private double unitPenalty(ResolvedElement term, int step) {
    if (Constraints.isPower(term)) {
      return power(step);
    }
    if (term.text("table").equals(Kinds.STOCKS)) {
      return stock(term.row("name"));
    }
    int plant = Constraints.plant(added, term);
    return water.get(plant)
        * (term.text("quantity").equals("storage") ? 1 : added.tau(step, plant));
  }

  /**
   * On top of the envelope's, the further limits that a unit of water could help anywhere on its
   * river.
   */
  private List<Values> missingWater() {
    Values passing = Values.from(graph.plants(), this::avoidedInPassing);
    Values held = Values.from(graph.plants(), this::avoidedWhileHeld);
    Values once = onTheRiver(passing);
    Values eachStage = onTheRiver(held);
    Values withdrawn = Shortfalls.ofWithdrawals(added, graph);
    List<Values> byStage = new ArrayList<>();
    for (int t = 0; t < base.missingWaterByStage().size(); t++) {
      int step = t;
      byStage.add(
          Values.from(
              graph.plants(),
              i -> {
                double own =
                    base.missingWater(step, i)
                        + MARGIN
                            * (once.get(i) + withdrawn.get(i) + eachStage.get(i) * remaining(step));
                // Water on a loop can earn again in every stage.
                return graph.river(i).anyMatch(graph::isOnLoop)
                    ? own
                        + remaining(step)
                            * graph
                                .river(i)
                                .mapToDouble(j -> base.missingWater(step, j) + once.get(j))
                                .max()
                                .orElseThrow()
                    : own;
              }));
    }
    return byStage;
  }

  /**
   * The sum over the whole river, and again over the plants below, so that higher water is dearer.
   */
  private Values onTheRiver(Values byPlant) {
    return Values.from(
        graph.plants(),
        i ->
            graph.river(i).mapToDouble(byPlant::get).sum()
                + graph.below(i).mapToDouble(byPlant::get).sum());
  }

  private double avoidedInPassing(int plant) {
    ResolvedElement element = added.at(Kinds.HYDRO, plant);
    double flows = pull(Kinds.HYDRO, plant, "turbined", "spilled", "outflow");
    double power = pull(Kinds.HYDRO, plant, "generation");
    double avoided =
        added.most(
            element,
            f -> {
              HydroStage limits = Carried.hydro(problem.stage(f.step()).hydro().get(plant), f);
              double productivity =
                  Math.max(
                      steepest(plant, "per_turbined") + steepest(plant, "per_spilled"),
                      limits
                          .production()
                          .productivity(problem.hydro().get(plant).initialStorage(), 0));
              double perMw =
                  steepest(plant, "per_turbined") > 0
                      ? plane(f.step(), plant)
                      : power + (f.number("min_generation", 0) > 0 ? generation(f) : 0);
              double spill =
                  f.number("min_spill", 0) > 0
                      ? (limits.shortfallCost() instanceof Double cost ? cost : water.get(plant))
                      : 0;
              double turbined = limits.minTurbined() > 0 ? f.numberOr(Shortfalls.TURBINED, 0) : 0;
              // The head, and with it the productivity, may rise above that at the start.
              return spill
                  + turbined
                  + (flows + 2 * productivity * perMw) / added.tau(f.step(), plant);
            });
    for (ResolvedElement way : graph.waterways(plant)) {
      double pulled = pull(Kinds.WATERWAYS, way.index(), "flow");
      avoided +=
          added.most(
              way,
              f ->
                  (f.number("min") > 0 ? f.numberOr("shortfall_cost", water.get(plant)) : 0)
                      + (pulled + f.number("consumption") * power(f.step()))
                          / added.tau(f.step(), plant));
    }
    return avoided;
  }

  private double avoidedWhileHeld(int plant) {
    double planes =
        steepest(plant, "per_storage")
            * IntStream.range(0, added.stages())
                .mapToDouble(t -> plane(t, plant))
                .max()
                .orElseThrow();
    return planes
        + pull(Kinds.HYDRO, plant, "storage")
        + (added.at(Kinds.HYDRO, plant).has("min_storage") ? water.get(plant) : 0);
  }

  /** The largest size of a coefficient among a plant's planes. */
  double steepest(int plant, String coefficient) {
    return added.referringTo(Kinds.PLANES, "name", plant).stream()
        .mapToDouble(plane -> Math.abs(plane.number(coefficient, 0)))
        .max()
        .orElse(0);
  }
}
