package org.forebay.solver.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The most water that each plant can come to hold, whatever its maximum says. People write 1e12 for
 * "no limit", and a solver that scales by that number, or lays a grid over it, loses the answer.
 */
public final class Reach {
  /** A maximum is kept unless it leaves room for this many times the water that can come. */
  private static final double SLACK = 16;

  /** A periodic problem is followed until its costs count for this little, or for so many steps. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final int MOST_STEPS = 20_000;

  private Reach() {}

  /**
   * A problem with the same optimum, in which a maximum storage that is far out of reach is lowered
   * to hold twice the water that can come. It is the same object if there is no such maximum.
   */
  public static Problem tightened(Problem problem) {
    return within(problem, ceilings(problem));
  }

  /**
   * A problem whose maximum storages are no higher than some ceilings; the same object if they are
   * not.
   */
  public static Problem within(Problem problem, Values ceilings) {
    if (IntStream.range(0, ceilings.size())
        .allMatch(i -> ceilings.get(i) >= problem.storageCeiling(i))) {
      return problem;
    }
    return new Problem(
        problem.name(),
        problem.areas(),
        problem.hydro(),
        problem.stages().stream().map(stage -> capped(stage, ceilings)).toList(),
        problem.inflows(),
        problem.terminal(),
        problem.discountFactor(),
        problem.information(),
        problem.risk(),
        problem.periodic(),
        problem.violationFactor());
  }

  /** By plant, the {@link Problem#storageCeiling} of the {@link #tightened} problem. */
  public static Values ceilings(Problem problem) {
    int plants = problem.hydro().size();
    Values floors = Values.from(plants, problem::storageFloor);
    double[] ceilings = Values.from(plants, problem::storageCeiling).toArray();
    double[] water = new double[plants];
    Arrays.setAll(water, i -> problem.hydro().get(i).initialStorage() - floors.get(i));
    if (IntStream.range(0, plants).allMatch(i -> ceilings[i] - floors.get(i) <= SLACK * water[i])) {
      return Values.of(ceilings);
    }
    for (int i : problem.upstreamFirst()) {
      water[i] += gains(problem, i).stream().reduce(0, Double::sum);
      HydroPlant plant = problem.hydro().get(i);
      if (plant.hasDownstream()) {
        water[plant.downstream()] += water[i];
      }
      ceilings[i] = ceiling(problem, i, water[i]);
    }
    return Values.of(ceilings);
  }

  /**
   * The most that a plant needs room for, given all the water above its floor that can come to it.
   */
  public static double ceiling(Problem problem, int plant, double water) {
    double floor = problem.storageFloor(plant);
    double needed = water;
    for (Stage stage : problem.stages()) {
      needed = Math.max(needed, stage.hydro().get(plant).minStorage() - floor);
    }
    // A reservoir that never sees water keeps some room, so that it stays a reservoir.
    needed = needed > 0 ? Math.max(needed, 1e-6 * Math.abs(floor)) : 1 + Math.abs(floor);
    double given = problem.storageCeiling(plant);
    return given - floor > SLACK * needed ? floor + 2 * needed : given;
  }

  /** By step whose cost counts, no less than the storage that a plant's own inflows can bring. */
  public static Values gains(Problem problem, int plant) {
    int steps = problem.stages().size();
    if (problem.periodic()) {
      double wanted = StrictMath.log(NEGLIGIBLE) / StrictMath.log(problem.discountFactor());
      steps = Math.max(steps + 1, (int) Math.min(MOST_STEPS, wanted));
    }
    double[] most = mostInflow(problem, plant, steps);
    return Values.from(
        steps,
        t ->
            problem.tau(t, plant)
                * Math.max(0, most[t] - problem.stage(t).hydro().get(plant).losses()));
  }

  /** An inflow is linear in the past noises, so each takes the extreme that raises it most. */
  private static double[] mostInflow(Problem problem, int plant, int steps) {
    Inflows inflows = problem.inflows();
    int order = inflows.initialLags().size() / problem.hydro().size();
    double[] most = new double[steps];
    double[] lags = new double[order];
    Arrays.setAll(lags, age -> inflows.initialLags().get(plant * order + age));
    echo(inflows, plant, lags, 0, 1, 1, most);
    int stages = problem.stages().size();
    List<DoubleSummaryStatistics> ranges = new ArrayList<>();
    for (int t = 0; t < steps; t++) {
      ranges.add(
          t > stages
              ? ranges.get(t - stages)
              : inflows.at(t).outcomes().stream()
                  .flatMap(List::stream)
                  .mapToDouble(outcome -> outcome.noise().get(plant))
                  .summaryStatistics());
      most[t] += ranges.get(t).getMax();
      Arrays.setAll(lags, age -> age == 0 ? 1 : 0);
      echo(inflows, plant, lags, t + 1, ranges.get(t).getMin(), ranges.get(t).getMax(), most);
    }
    return most;
  }

  /** Adds the most that some lags, times a factor in a range, bring at each step from one on. */
  private static void echo(
      Inflows inflows, int plant, double[] lags, int from, double low, double high, double[] most) {
    double left = Double.POSITIVE_INFINITY;
    for (int t = from; t < most.length && lags.length > 0 && left > NEGLIGIBLE; t++) {
      Values coefficients = inflows.at(t).lagCoefficients();
      double inflow = 0;
      left = 0;
      for (int age = 0; age < lags.length; age++) {
        inflow += coefficients.get(plant * lags.length + age) * lags[age];
        left += Math.abs(lags[age]);
      }
      System.arraycopy(lags, 0, lags, 1, lags.length - 1);
      lags[0] = inflow;
      most[t] += Math.max(low * inflow, high * inflow);
    }
  }

  private static Stage capped(Stage stage, Values ceilings) {
    List<HydroStage> plants = new ArrayList<>();
    for (HydroStage plant : stage.hydro()) {
      plants.add(
          new HydroStage(
              plant.minStorage(),
              Math.min(plant.maxStorage(), ceilings.get(plants.size())),
              plant.production(),
              plant.minTurbined(),
              plant.maxTurbined(),
              plant.minOutflow(),
              plant.shortfallCost(),
              plant.spillCost(),
              plant.evaporation(),
              plant.withdrawal()));
    }
    return new Stage(
        stage.month(),
        stage.hours(),
        stage.priceFactor(),
        plants,
        stage.thermal(),
        stage.deficit(),
        stage.links(),
        stage.blocks());
  }
}
