package org.forebay.solver.problem;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The prices of violated limits. Each is the problem's violation factor times the most that the
 * same water or power can be worth, so they follow the study's units.
 *
 * @param power per MW unserved beyond the deficit tiers, or in surplus, before the price factor
 * @param water by plant, per unit of storage below the minimum storage or the minimum turbined flow
 * @param storageFloor by plant, {@link Problem#storageFloor}: below it, water is made up instead
 * @param missingWaterByStage by stage and plant, see {@link #missingWater}
 */
public record Penalties(
    double power, Values water, Values storageFloor, List<Values> missingWaterByStage)
    implements Serializable {

  /** Made-up water costs at least this many times what it can earn. */
  private static final double MARGIN = 1.01;

  /** Copies the list. */
  public Penalties {
    missingWaterByStage = List.copyOf(missingWaterByStage);
  }

  /** The penalties of a problem. */
  public static Penalties of(Problem problem) {
    return of(problem, step -> Values.EMPTY);
  }

  /**
   * The same where, by stage, elements that a problem cannot carry offer power at further prices.
   */
  public static Penalties of(Problem problem, IntFunction<Values> offers) {
    double factor = problem.violationFactor();
    List<PowerPrice> prices =
        IntStream.range(0, problem.stages().size())
            .mapToObj(t -> PowerPrice.of(problem.stage(t), offers.apply(t)))
            .toList();
    double highest = prices.stream().mapToDouble(PowerPrice::highest).max().orElse(0);
    double price = highest > 0 ? highest : 1;
    double dearest = prices.stream().allMatch(PowerPrice::covered) ? price : factor * price;
    int plants = problem.hydro().size();
    Values floor = Values.from(plants, problem::storageFloor);
    Values ceiling = Reach.ceilings(problem);
    double[] worth = new double[plants];
    double[] least = new double[plants];
    int[] order = problem.upstreamFirst();
    for (int k = plants - 1; k >= 0; k--) {
      int i = order[k];
      int below = problem.hydro().get(i).downstream();
      double worthBelow = below < 0 ? 0 : worth[below];
      double terminal = terminalWorth(problem, i, floor.get(i), ceiling.get(i));
      worth[i] = worthAt(problem, i, ceiling.get(i), price) + terminal + worthBelow;
      worth[i] = worth[i] > 0 ? worth[i] : price;
      double earned = mostEarned(problem, i, ceiling.get(i), dearest) + terminal;
      least[i] =
          Math.max(factor * (worth[i] - worthBelow), MARGIN * earned)
              + (below < 0 ? 0 : least[below]);
    }
    Values water = Values.from(plants, i -> factor * worth[i]);
    return new Penalties(factor * price, water, floor, missingWater(problem, water, least, floor));
  }

  /**
   * The cost per unit of storage that has to be made up at a step to stay at the floor. It exceeds
   * all that such water could earn and every penalty that it could prevent, and all that real water
   * sent from upstream could. It falls as fewer penalties remain, so that water is never made up
   * early and stored.
   */
  public double missingWater(int step, int plant) {
    return missingWaterByStage.get(step % missingWaterByStage.size()).get(plant);
  }

  private static List<Values> missingWater(
      Problem problem, Values water, double[] least, Values floor) {
    int stages = problem.stages().size();
    int[] order = problem.upstreamFirst();
    double[] limits = new double[order.length];
    Arrays.setAll(limits, i -> flowLimits(problem, i));
    double repeats =
        problem.periodic() ? 1 / (1 - StrictMath.pow(problem.discountFactor(), stages)) : 1;
    List<Values> byStage = new ArrayList<>();
    for (int t = stages - 1; t >= 0; t--) {
      double[] prevented = new double[order.length];
      for (int k = order.length - 1; k >= 0; k--) {
        int i = order[k];
        limits[i] += problem.stage(t).hydro().get(i).minStorage() > floor.get(i) ? repeats : 0;
        HydroPlant plant = problem.hydro().get(i);
        prevented[i] =
            limits[i] * water.get(i) + (plant.hasDownstream() ? prevented[plant.downstream()] : 0);
      }
      byStage.add(
          aboveUpstream(problem, order, Values.from(order.length, i -> least[i] + prevented[i])));
    }
    Collections.reverse(byStage);
    return problem.periodic() ? List.of(byStage.get(0)) : byStage;
  }

  /** The cost per unit of storage of a plant's outflow below its minimum. */
  public double outflowShortfall(int plant, HydroStage limits) {
    Double given = limits.shortfallCost();
    return given == null ? water.get(plant) : given;
  }

  /** Raises the prices of each river alike, until that at its mouth is its highest before. */
  private static Values aboveUpstream(Problem problem, int[] order, Values prices) {
    int[] mouth = new int[order.length];
    double[] rise = new double[order.length];
    for (int k = order.length - 1; k >= 0; k--) {
      int i = order[k];
      int below = problem.hydro().get(i).downstream();
      mouth[i] = below < 0 ? i : mouth[below];
      rise[mouth[i]] = Math.max(rise[mouth[i]], prices.get(i) - prices.get(mouth[i]));
    }
    return Values.from(order.length, i -> prices.get(i) + rise[mouth[i]]);
  }

  /** The most that a unit of storage is worth at one plant in one stage. */
  private static double worthAt(Problem problem, int plant, double ceiling, double price) {
    double worth = 0;
    for (int t = 0; t < problem.stages().size(); t++) {
      HydroStage limits = problem.stage(t).hydro().get(plant);
      worth =
          Math.max(
              worth,
              power(problem, t, plant, ceiling, price) + avoided(limits) + limits.spillCost());
    }
    return worth;
  }

  /** No less than a unit of storage can earn at one plant, at a price of power. */
  private static double mostEarned(Problem problem, int plant, double ceiling, double price) {
    double earned = 0;
    for (int t = 0; t < problem.stages().size(); t++) {
      earned =
          Math.max(
              earned,
              power(problem, t, plant, ceiling, price)
                  + avoided(problem.stage(t).hydro().get(plant)));
    }
    return earned;
  }

  private static double power(Problem problem, int step, int plant, double ceiling, double price) {
    Stage stage = problem.stage(step);
    double energy =
        stage.hydro().get(plant).production().productivity(ceiling, 0) / problem.tau(step, plant);
    return energy * price * stage.priceFactor();
  }

  private static double avoided(HydroStage limits) {
    Double shortfall = limits.shortfallCost();
    return limits.minOutflow() > 0 && shortfall != null ? shortfall : 0;
  }

  private static double terminalWorth(Problem problem, int plant, double floor, double ceiling) {
    if (problem.periodic()) {
      return 0;
    }
    double joint = 0;
    for (TerminalCost.Plane plane : problem.terminal().planes()) {
      joint = Math.max(joint, Math.abs(plane.slopes().get(plant)));
    }
    return joint + steepest(problem.terminal().byPlant().get(plant), floor, ceiling);
  }

  /** How many penalties on flows one unit of water can prevent on its way through a plant. */
  private static int flowLimits(Problem problem, int plant) {
    int turbined = 0;
    int outflow = 0;
    for (Stage stage : problem.stages()) {
      HydroStage limits = stage.hydro().get(plant);
      turbined |= limits.minTurbined() > 0 ? 1 : 0;
      outflow |= limits.minOutflow() > 0 && limits.shortfallCost() == null ? 1 : 0;
    }
    return turbined + outflow;
  }

  private static double steepest(CostFunction cost, double low, double high) {
    return Math.max(Math.abs(cost.slope(low)), Math.abs(cost.slope(high)));
  }
}
