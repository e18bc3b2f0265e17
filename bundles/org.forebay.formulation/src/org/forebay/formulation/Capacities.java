package org.forebay.formulation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.Values;

/**
 * What each element could give or carry in each stage and block, with nothing solved. Elements go
 * by their names in a run's results. A value that is drawn counts at its mean.
 */
public final class Capacities {
  /** Power need not rise with the flow up to full turbines, so this many flows are tried. */
  private static final int FLOWS = 20;

  private static final double ENDLESS = 1e100;

  /** What is known of an element. All are in MW but the last three. */
  public enum Rating {
    /** With a full reservoir. */
    HYDRO,
    THERMAL,
    RENEWABLE,
    BATTERY,
    /** The most that can be bought. */
    MARKET,
    DEMAND,
    /** Of a link. Where it is drawn, the highest. */
    LINK,
    /** Of a line, likewise. */
    LINE,
    /** Of an area: what its links and lines could bring. */
    IMPORT,
    /** Of a hydro plant: its mean natural flow times its productivity. */
    INFLOW,
    /** The least that a plant ever holds, in its own unit. */
    EMPTY,
    /** What more it holds when full. */
    USEFUL,
    /** The energy of that water, through the plant and all those below it. */
    USEFUL_GWH
  }

  private final Map<Rating, Map<String, double[][]>> byElement = new EnumMap<>(Rating.class);
  private final Map<Rating, Map<String, double[][]>> byArea = new EnumMap<>(Rating.class);
  private final Problem problem;
  private final Setting setting;
  private final Additions added;
  private final List<Values> means;

  /** Works them all out, for the model of a valid study. */
  public Capacities(SystemModel model) {
    problem = model.problem();
    setting = model.setting();
    added = setting.added;
    means = GroupInflows.means(model.ownProcess(), model.stages());
    for (Rating rating : Rating.values()) {
      byElement.put(rating, new HashMap<>());
      byArea.put(rating, new HashMap<>());
    }
    for (int step = 0; step < model.stages(); step++) {
      water(step);
      plants(step);
      network(step);
    }
  }

  /**
   * An element's value; NaN if there is no such element.
   *
   * @param block its index, or {@link FieldValues#WHOLE_STAGE} for the mean over the hours
   */
  public double of(Rating rating, String element, int step, int block) {
    return pick(byElement.get(rating), element, step, block, Double.NaN);
  }

  /** The sum over an area's elements. */
  public double inArea(Rating rating, String area, int step, int block) {
    return pick(byArea.get(rating), area, step, block, 0);
  }

  /** An element's highest value in any stage and block; NaN if there is no such element. */
  public double highest(Rating rating, String element) {
    double[][] values = byElement.get(rating).getOrDefault(element, new double[0][]);
    return Arrays.stream(values).flatMapToDouble(Arrays::stream).max().orElse(Double.NaN);
  }

  /** The names that results give to elements of these names: a repeat gets a number. */
  public static List<String> resultNames(List<String> names) {
    return Setting.distinct(names);
  }

  private double pick(
      Map<String, double[][]> table, String name, int step, int block, double otherwise) {
    if (!table.containsKey(name)) {
      return otherwise;
    }
    double[] values = table.get(name)[step % problem.stages().size()];
    if (block != FieldValues.WHOLE_STAGE) {
      return values[block];
    }
    double mean = 0;
    List<LoadBlock> blocks = problem.stage(step).blocks();
    for (int b = 0; b < values.length; b++) {
      mean += blocks.get(b).share() * values[b];
    }
    return mean;
  }

  private void water(int step) {
    int plants = problem.hydro().size();
    var weights = new EnergyWeights(setting, step, new int[plants], 1);
    double[] natural = new double[plants];
    for (int i : problem.upstreamFirst()) {
      natural[i] += means.get(step).get(i);
      if (problem.hydro().get(i).hasDownstream()) {
        natural[problem.hydro().get(i).downstream()] += natural[i];
      }
      double empty = problem.storageFloor(i);
      double useful = problem.storageCeiling(i) - empty;
      Map.of(
              Rating.INFLOW,
              natural[i] * weights.productivity[i],
              Rating.EMPTY,
              empty,
              Rating.USEFUL,
              useful,
              Rating.USEFUL_GWH,
              weights.span[i] > 0 ? useful * weights.gwhPerUnit(i) : 0)
          .forEach((rating, value) -> plant(rating, i, step, fields -> value));
      plant(Rating.HYDRO, i, step, fields -> hydro(i, fields));
    }
  }

  private void plant(Rating rating, int i, int step, ToDoubleFunction<FieldValues> value) {
    int area = problem.hydro().get(i).area();
    add(rating, setting.plants.get(i), area, added.plant(step, i), step, value);
  }

  private double hydro(int plant, FieldValues fields) {
    HydroStage limits = Carried.hydro(problem.stage(fields.step()).hydro().get(plant), fields);
    List<ResolvedElement> planes =
        added.isActive(fields.step(), plant)
            ? added.referringTo(Kinds.PLANES, "name", plant)
            : List.of();
    double storage = Math.min(limits.maxStorage(), ENDLESS);
    boolean unlimited = limits.maxTurbined() >= ENDLESS;
    double most = 0;
    for (int k = 1; k <= FLOWS && limits.maxTurbined() > 0; k++) {
      double flow = unlimited ? ENDLESS * ENDLESS : limits.maxTurbined() * k / FLOWS;
      double power = planes.isEmpty() ? power(limits, storage, flow, fields) : Double.MAX_VALUE;
      for (ResolvedElement plane : planes) {
        power =
            Math.min(
                power,
                plane.number("intercept", 0)
                    + plane.number("per_storage", 0) * storage
                    + plane.number("per_turbined", 0) * flow);
      }
      most = Math.max(most, power);
    }
    return Math.min(most, fields.number("max_generation", Double.POSITIVE_INFINITY));
  }

  private static double power(HydroStage limits, double storage, double flow, FieldValues fields) {
    if (flow >= ENDLESS) {
      return limits.production().productivity(storage, 0) * flow;
    }
    double loss =
        limits.production() instanceof Production.HeadDependent head
            ? head.specificProductivity() * fields.number("loss_quadratic", 0) * flow * flow
            : 0;
    return (limits.production().productivity(storage, flow) - loss) * flow;
  }

  private void plants(int step) {
    Stage stage = problem.stage(step);
    for (int k = 0; k < stage.thermal().size(); k++) {
      var plant = stage.thermal().get(k);
      add(
          Rating.THERMAL,
          setting.thermal.get(k),
          plant.area(),
          added.at(Kinds.THERMAL, k),
          step,
          fields -> Carried.thermal(plant, fields).maxMw());
    }
    each(Rating.RENEWABLE, Kinds.RENEWABLES, "available", step);
    each(Rating.BATTERY, Kinds.BATTERIES, "power", step);
    each(Rating.MARKET, Kinds.MARKETS, "max_buy", step);
  }

  private void each(Rating rating, String kind, String field, int step) {
    for (ResolvedElement element : added.of(kind)) {
      add(rating, element.name(), element.row("area"), element, step, f -> f.number(field));
    }
  }

  private void network(int step) {
    Stage stage = problem.stage(step);
    for (int a = 0; a < setting.areas.size(); a++) {
      int area = a;
      ResolvedElement element = added.at(Kinds.AREAS, a);
      add(
          Rating.DEMAND,
          setting.areas.get(a),
          a,
          element,
          step,
          f -> Carried.demand(stage, area, f));
    }
    for (int b = 0; b < stage.blocks().size(); b++) {
      for (int k = 0; k < stage.links().size(); k++) {
        ResolvedElement link = added.at(Kinds.LINKS, k);
        double own = stage.blocks().get(b).linkCapacityMw().get(k);
        double most = added.most(link, step, b, f -> f.number("capacity", own));
        FieldValues mean = link.at(step, means.get(step)).in(b);
        double arrives = 1 - mean.number("loss", 0);
        put(byElement, Rating.LINK, setting.links.get(k), step, b, most);
        bring(stage.links().get(k).to(), step, b, mean.number("capacity", own) * arrives);
      }
      for (ResolvedElement line : added.of(Kinds.LINES)) {
        double most = added.most(line, step, b, f -> f.number("capacity"));
        double mean = line.at(step, means.get(step)).in(b).number("capacity");
        put(byElement, Rating.LINE, line.name(), step, b, most);
        bring(line.row("from"), step, b, mean);
        bring(line.row("to"), step, b, mean);
      }
    }
  }

  private void bring(int area, int step, int block, double megawatts) {
    put(byArea, Rating.IMPORT, setting.areas.get(area), step, block, megawatts);
  }

  private void add(
      Rating rating,
      String name,
      int area,
      ResolvedElement element,
      int step,
      ToDoubleFunction<FieldValues> value) {
    for (int b = 0; b < problem.stage(step).blocks().size(); b++) {
      double own = value.applyAsDouble(element.at(step, means.get(step)).in(b));
      put(byElement, rating, name, step, b, own);
      put(byArea, rating, setting.areas.get(area), step, b, own);
    }
  }

  private void put(
      Map<Rating, Map<String, double[][]>> tables,
      Rating rating,
      String name,
      int step,
      int block,
      double value) {
    int blocks = problem.stage(step).blocks().size();
    double[][] values =
        tables.get(rating).computeIfAbsent(name, key -> new double[added.stages()][blocks]);
    values[step][block] += value >= ENDLESS ? Double.POSITIVE_INFINITY : value;
  }
}
