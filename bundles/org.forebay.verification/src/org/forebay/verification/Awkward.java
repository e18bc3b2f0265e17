package org.forebay.verification;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.DeficitTier;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Link;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;

/**
 * Seeded systems with the habits of real studies that strain the arithmetic. Each is a system of
 * {@link Systems}, then changed.
 */
public final class Awkward {

  /** A habit; a system has each one time in three, and many plants one time in twelve. */
  public enum Trait {
    /** Storage, turbine, link and thermal limits of 1e6 to 1e15, meant as "no limit". */
    HUGE_LIMITS,
    /** A plant at 1e5 to 1e9 per MWh. Where the deficit tiers cover the load it never runs. */
    BACKSTOP,
    /** The deep deficit tier costs that much, or is left to the backstop if there is one. */
    DEAR_LAST_RESORT,
    /** Outflow below the minimum costs that much. */
    DEAR_SHORTFALL,
    /** Some thermal, link and spill costs are 1e-3. */
    TINY_PRICES,
    /** In each stage one outcome is a drought, with a probability of 1e-2 to 1e-4. */
    RARE_DROUGHTS,
    /** 5 to 30 plants, on a small tree. */
    MANY_PLANTS
  }

  private static final double[] VIOLATION_FACTORS = {1.05, 10, 1000, 1000};
  private static final double TINY = 1e-3;

  private final long seed;
  private final SplittableRandom random;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private final double huge;
  private final double dear;

  private Awkward(long seed) {
    this.seed = seed;
    random = new SplittableRandom(31 * seed + 7);
    for (Trait trait : Trait.values()) {
      if (random.nextInt(trait == Trait.MANY_PLANTS ? 12 : 3) == 0) {
        traits.add(trait);
      }
    }
    huge = StrictMath.pow(10, 6 + 3 * random.nextInt(4));
    dear = StrictMath.pow(10, Math.min(9, random.nextInt(5, 12)));
  }

  /** The habits of a seed's system. */
  public static Set<Trait> traits(long seed) {
    return new Awkward(seed).traits;
  }

  /** The same seed gives the same problem, on any machine. */
  public static Problem system(long seed) {
    return new Awkward(seed).problem(Shape.small(seed), true);
  }

  /** The same habits, apart from many plants, on a system of a given shape. */
  static Problem system(long seed, Shape shape) {
    return new Awkward(seed).problem(shape, false);
  }

  private Problem problem(Shape small, boolean mayGrow) {
    Shape shape = small;
    if (mayGrow && traits.contains(Trait.MANY_PLANTS)) {
      int outcomes = Math.min(2, shape.outcomes());
      shape = shape.sized(random.nextInt(5, 31), shape.areas(), 4 - outcomes, outcomes);
    }
    Problem plain = Systems.generate(shape.without(Feature.BADLY_SCALED), seed);
    long picked = traits.contains(Trait.HUGE_LIMITS) ? random.nextLong() : 0;
    List<InflowStage> inflows = plain.inflows().stages().stream().map(this::inflows).toList();
    Problem problem =
        new Problem(
            "Awkward system " + seed,
            plain.areas(),
            plain.hydro(),
            plain.stages().stream().map(stage -> stage(stage, picked)).toList(),
            new Inflows(inflows.get(0), inflows, plain.inflows().initialLags()),
            plain.terminal(),
            plain.discountFactor(),
            plain.information(),
            plain.risk(),
            false,
            VIOLATION_FACTORS[random.nextInt(VIOLATION_FACTORS.length)]);
    return shape.has(Feature.BADLY_SCALED)
        ? new Units(magnitude(), magnitude(), magnitude()).convert(problem)
        : problem;
  }

  private double magnitude() {
    return StrictMath.pow(10, 3 * random.nextInt(3) - 3);
  }

  /** The bits of {@code picked} say which limits become huge, the same ones in every stage. */
  private Stage stage(Stage stage, long picked) {
    List<HydroStage> hydro = new ArrayList<>();
    for (HydroStage plant : stage.hydro()) {
      hydro.add(limits(plant, picked >>> 2 * hydro.size()));
    }
    List<LoadBlock> blocks = new ArrayList<>();
    for (LoadBlock block : stage.blocks()) {
      Values given = block.linkCapacityMw();
      Values capacity = Values.from(given.size(), k -> limit(given.get(k), picked >>> 63 - k));
      blocks.add(new LoadBlock(block.name(), block.share(), block.demandMw(), capacity));
    }
    List<Link> links =
        stage.links().stream()
            .map(link -> new Link(link.from(), link.to(), unlessTiny(link.cost())))
            .toList();
    return new Stage(
        stage.month(),
        stage.hours(),
        stage.priceFactor(),
        hydro,
        thermal(stage, picked),
        deficit(stage),
        links,
        blocks);
  }

  private HydroStage limits(HydroStage plant, long picked) {
    Double shortfall = plant.shortfallCost();
    boolean dearer = shortfall != null && traits.contains(Trait.DEAR_SHORTFALL);
    return new HydroStage(
        plant.minStorage(),
        limit(plant.maxStorage(), picked),
        plant.production(),
        plant.minTurbined(),
        limit(plant.maxTurbined(), picked >>> 1),
        plant.minOutflow(),
        dearer ? Double.valueOf(dear) : shortfall,
        unlessTiny(plant.spillCost()),
        plant.evaporation(),
        plant.withdrawal());
  }

  private List<ThermalPlant> thermal(Stage stage, long picked) {
    List<ThermalPlant> plants = new ArrayList<>(stage.thermal());
    if (traits.contains(Trait.TINY_PRICES)) {
      ThermalPlant first = plants.get(0);
      plants.set(
          0,
          new ThermalPlant(first.name(), first.area(), first.minMw(), first.maxMw(), linear(TINY)));
    }
    Values load = stage.blocks().get(0).demandMw();
    for (int area = 0; traits.contains(Trait.BACKSTOP) && area < load.size(); area++) {
      double most = limit(load.get(area), picked >>> 40 + area);
      plants.add(new ThermalPlant("Backstop " + (area + 1), area, 0, most, linear(dear)));
    }
    return plants;
  }

  private List<DeficitTier> deficit(Stage stage) {
    List<DeficitTier> tiers = new ArrayList<>();
    for (DeficitTier tier : stage.deficit()) {
      if (tier.depth() < 0.5 || !traits.contains(Trait.DEAR_LAST_RESORT)) {
        tiers.add(tier);
      } else if (!traits.contains(Trait.BACKSTOP)) {
        tiers.add(new DeficitTier(tier.area(), tier.depth(), dear));
      }
    }
    return tiers;
  }

  private InflowStage inflows(InflowStage stage) {
    if (!traits.contains(Trait.RARE_DROUGHTS) || stage.outcomes().get(0).size() == 1) {
      return stage;
    }
    double rare = StrictMath.pow(10, -2 - random.nextInt(3));
    List<List<Outcome>> byRegime = new ArrayList<>();
    for (List<Outcome> outcomes : stage.outcomes()) {
      Outcome first = outcomes.get(0);
      Values dry = Values.from(first.noise().size(), i -> Math.min(0, first.noise().get(i)));
      List<Outcome> changed = new ArrayList<>(List.of(new Outcome(rare, dry, first.regime())));
      for (Outcome other : outcomes.subList(1, outcomes.size())) {
        double probability = other.probability() * (1 - rare) / (1 - first.probability());
        changed.add(new Outcome(probability, other.noise(), other.regime()));
      }
      byRegime.add(changed);
    }
    return new InflowStage(byRegime, stage.lagCoefficients());
  }

  private double limit(double given, long picked) {
    return (picked & 1) == 0 ? given : huge;
  }

  private double unlessTiny(double cost) {
    return cost > 0 && traits.contains(Trait.TINY_PRICES) ? TINY : cost;
  }

  private static CostFunction linear(double price) {
    return new CostFunction.Quadratic(0, price, 0);
  }
}
