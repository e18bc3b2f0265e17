package org.forebay.verification;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.DeficitTier;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Link;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;

/** Seeded hydrothermal systems of any size, with seasonal inflows, cascades and merit orders. */
public final class Systems {
  static final double HOURS = 730;
  private static final double VIOLATION_FACTOR = 10;

  private final Shape shape;
  private final Draws draws;
  private final GeneratedRivers rivers;
  private final double[] loadMw;

  private Systems(Shape shape, long seed) {
    this.shape = shape;
    draws = new Draws(seed, shape);
    rivers = new GeneratedRivers(shape, draws);
    loadMw = new double[shape.areas()];
    Arrays.setAll(loadMw, area -> draws.between(50, 250));
    for (int i = 0; i < shape.plants(); i++) {
      loadMw[rivers.plants.get(i).area()] +=
          rivers.productivity[i] * rivers.natural[i] * draws.between(1.25, 1.75);
    }
  }

  /** The system of shape {@link Shape#small} for a seed. */
  public static Problem small(long seed) {
    return generate(Shape.small(seed), seed);
  }

  /** The same shape and seed give the same problem, on any machine. */
  public static Problem generate(Shape shape, long seed) {
    return new Systems(shape, seed).problem("Generated system " + seed);
  }

  private Problem problem(String name) {
    List<String> areas = new ArrayList<>();
    List<ThermalPlant> thermal = new ArrayList<>();
    List<DeficitTier> deficit = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int area = 0; area < shape.areas(); area++) {
      areas.add("Area " + (area + 1));
      addThermal(area, thermal);
      deficit.add(new DeficitTier(area, 0.1, draws.between(500, 700)));
      if (!shape.has(Feature.VIOLATIONS) || draws.oneIn(2)) {
        deficit.add(new DeficitTier(area, 0.9, draws.between(700, 1500)));
      }
      if (area + 1 < shape.areas() || area > 1) {
        int next = (area + 1) % shape.areas();
        links.add(new Link(area, next, draws.sometimes(0, 4)));
        links.add(new Link(next, area, draws.sometimes(0, 4)));
      }
    }
    Values capacity =
        Values.from(
            links.size(),
            k ->
                draws.oneIn(8)
                    ? Double.POSITIVE_INFINITY
                    : loadMw[links.get(k).to()] * draws.between(0, 0.5));
    List<Stage> stages = new ArrayList<>();
    for (int t = 0; t < shape.stages(); t++) {
      stages.add(
          new Stage(
              YearMonth.of(2030, 1).plusMonths(t),
              HOURS,
              HOURS,
              rivers.limits(),
              thermal,
              deficit,
              links,
              blocks(capacity)));
    }
    boolean periodic = shape.has(Feature.PERIODIC);
    Problem problem =
        new Problem(
            name,
            areas,
            rivers.plants,
            stages,
            rivers.inflows(),
            terminal(stages.get(0)),
            periodic || shape.has(Feature.DISCOUNT) ? draws.between(0.9, 0.98) : 1,
            shape.has(Feature.DECISION_HAZARD)
                ? Information.DECISION_HAZARD
                : Information.HAZARD_DECISION,
            shape.has(Feature.RISK)
                ? new Risk(draws.between(0.2, 1), draws.between(0.25, 0.75))
                : Risk.NEUTRAL,
            periodic,
            VIOLATION_FACTOR);
    return shape.has(Feature.BADLY_SCALED)
        ? new Units(magnitude(), magnitude(), magnitude()).convert(problem)
        : problem;
  }

  private double magnitude() {
    return StrictMath.pow(10, 3 * draws.index(4) - 3);
  }

  private void addThermal(int area, List<ThermalPlant> thermal) {
    int count = 2 + shape.plants() / (2 * shape.areas());
    for (int k = 0; k < count; k++) {
      double maxMw = loadMw[area] * draws.between(0.25, 0.75) / count;
      double minMw = maxMw * draws.sometimes(0, 0.5);
      if (shape.has(Feature.VIOLATIONS) && draws.oneIn(8)) {
        maxMw = loadMw[area];
        minMw = maxMw * draws.between(0.6, 1);
      }
      CostFunction cost =
          draws.cost(shape, 0, maxMw, draws.between(20, 300), draws.between(20, 200));
      thermal.add(new ThermalPlant("Thermal " + (thermal.size() + 1), area, minMw, maxMw, cost));
    }
  }

  private List<LoadBlock> blocks(Values capacity) {
    double level = draws.between(0.8, 1.2);
    if (!shape.has(Feature.BLOCKS)) {
      return List.of(block("All hours", 1, level, capacity));
    }
    return List.of(
        block("Peak", 0.25, 1.3 * level, capacity), block("Off-peak", 0.75, 0.9 * level, capacity));
  }

  private LoadBlock block(String name, double share, double level, Values capacity) {
    return new LoadBlock(
        name, share, Values.from(loadMw.length, area -> level * loadMw[area]), capacity);
  }

  private TerminalCost terminal(Stage first) {
    // What a unit of storage saves at a price of 1 per MWh.
    Values worth = Values.from(shape.plants(), i -> rivers.productivity[i] * HOURS / rivers.tau());
    List<CostFunction> byPlant = new ArrayList<>();
    for (int i = 0; i < shape.plants(); i++) {
      HydroStage limits = first.hydro().get(i);
      double slope = worth.get(i) * draws.between(50, 350);
      byPlant.add(
          draws.oneIn(3)
              ? CostFunction.ZERO
              : draws.cost(
                  shape,
                  limits.minStorage(),
                  limits.maxStorage(),
                  -slope,
                  slope * draws.between(0.4, 1.2)));
    }
    List<TerminalCost.Plane> planes = new ArrayList<>();
    Values middle =
        Values.from(
            shape.plants(),
            i -> (first.hydro().get(i).minStorage() + first.hydro().get(i).maxStorage()) / 2);
    for (int k = 0; shape.has(Feature.TERMINAL_PLANES) && k < 3; k++) {
      Values slopes = Values.from(shape.plants(), i -> -worth.get(i) * draws.between(0, 300));
      planes.add(
          new TerminalCost.Plane(
              HOURS * loadMw[0] * draws.between(-20, 20) - slopes.dot(middle), slopes));
    }
    return new TerminalCost(byPlant, planes);
  }
}
