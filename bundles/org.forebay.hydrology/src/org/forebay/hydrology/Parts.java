package org.forebay.hydrology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Values;

/**
 * The series that a PAR fit works on, which add up to the natural flows.
 *
 * <p>A plant's part is as a rule its own inflow. But below a diversion that inflow is negative, and
 * cancels much of what comes from above. Fitted apart, the two would not cancel. There the part is
 * the natural flow itself, and the whole basin shares one set of slopes in units of flow. The
 * plant's own inflow, a difference of such processes, is then a PAR in its own lags too.
 */
final class Parts {
  /**
   * A plant is below a diversion if it gets less than this share of the flow, or of its variation.
   */
  private static final double KEPT = 0.75;

  private static final int LEAST_YEARS = 3;
  private static final double VITAL = 0.3;

  /** Slopes that differ by less were equal before they were rounded. */
  private static final double SAME_SLOPE = 2e-3;

  private final Rivers rivers;
  private final List<FlowSeries> own;
  private final List<FlowSeries> natural;
  private final boolean[] whole;
  private final int[][] members;

  /**
   * @param mayShare whether the plants of a basin may be taken to share their slopes
   */
  Parts(List<FlowSeries> own, Rivers rivers, Predicate<int[]> mayShare) {
    this.rivers = rivers;
    this.own = own;
    natural = rivers.natural(own);
    whole = new boolean[own.size()];
    members = new int[own.size()][];
    for (int plant : rivers.fromTheTop()) {
      whole[plant] = isBelowDiversion(plant) && mayShare.test(rivers.basin(plant));
      members[plant] =
          whole[plant]
              ? new int[] {plant}
              : IntStream.concat(IntStream.of(plant), IntStream.of(above(plant))).toArray();
    }
  }

  /** The parts of a model that is already fitted. */
  static Parts of(List<FlowSeries> own, Rivers rivers, List<Par> plants) {
    return new Parts(
        own,
        rivers,
        basin -> IntStream.of(basin).allMatch(i -> agree(plants.get(i), plants.get(basin[0]))));
  }

  private static boolean agree(Par a, Par b) {
    int perYear = a.mean().size();
    for (int m = 0; m < perYear; m++) {
      for (int lag = 1; lag <= Math.max(a.order(), b.order()); lag++) {
        int before = Math.floorMod(m - lag, perYear);
        if (a.deviation().get(before) * b.deviation().get(before) > 0
            && Math.abs(a.slope(m, lag) - b.slope(m, lag)) > SAME_SLOPE) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isBelowDiversion(int plant) {
    FlowSeries here = natural.get(plant);
    if (above(plant).length == 0
        || !isGuarded(plant)
        || IntStream.range(0, here.perYear()).anyMatch(m -> here.count(m) < LEAST_YEARS)) {
      return false;
    }
    FlowSeries arriving = arriving(plant);
    Values kept = here.means();
    Values brought = arriving.means();
    return IntStream.range(0, here.perYear()).anyMatch(m -> kept.get(m) < KEPT * brought.get(m))
        || here.deviations().stream().sum() < KEPT * arriving.deviations().stream().sum();
  }

  /** The parts that add up to the natural flows of the plants directly above. */
  private int[] above(int plant) {
    return IntStream.range(0, size())
        .filter(i -> rivers.downstream().get(i) == plant)
        .flatMap(i -> IntStream.of(members[i]))
        .toArray();
  }

  int size() {
    return own.size();
  }

  Rivers rivers() {
    return rivers;
  }

  FlowSeries series(int part) {
    return (whole[part] ? natural : own).get(part);
  }

  /** The natural flow of all above a plant. */
  FlowSeries arriving(int plant) {
    return Rivers.sum(own, IntStream.of(rivers.basin(plant)).filter(i -> i != plant).toArray());
  }

  /** The parts that add up to a plant's natural flow. */
  int[] members(int plant) {
    return members[plant];
  }

  /** Whether a plant's natural flow is never negative in the history. */
  boolean isGuarded(int plant) {
    return natural.get(plant).isNeverNegative();
  }

  /** Whether a guarded natural flow rests for a good share on a plant's own part. */
  boolean isVital(int plant) {
    return isGuarded(plant)
        && series(plant).means().stream().sum()
            >= VITAL * natural.get(plant).means().stream().sum();
  }

  /** The lowest plant below a diversion that a plant's water reaches, or -1. */
  int leader(int plant) {
    return rivers.course(plant).filter(i -> whole[i]).reduce(-1, (first, second) -> second);
  }

  /** By part, the MW that a unit of it yields in all. */
  double[] energyWeights() {
    double[] weights = new double[size()];
    for (int plant = 0; plant < size(); plant++) {
      for (int part : members[plant]) {
        weights[part] += rivers.productivity().get(plant);
      }
    }
    return weights;
  }

  /** The model of each plant's own inflow, from those of the parts. */
  List<Par> toPlants(List<Par> parts) {
    List<Par> plants = new ArrayList<>(parts);
    for (int plant = 0; plant < size(); plant++) {
      if (whole[plant]) {
        Par part = parts.get(plant);
        int[] above = above(plant);
        int perYear = part.mean().size();
        Values observed = own.get(plant).deviations();
        Values mean =
            Values.from(
                perYear,
                m ->
                    part.mean().get(m)
                        - IntStream.of(above).mapToDouble(i -> parts.get(i).mean().get(m)).sum());
        // Two flows that the history shows equal still differ in the model, which needs a scale for
        // that.
        Values scale =
            Values.from(
                perYear,
                m ->
                    observed.get(m) > 0
                        ? observed.get(m)
                        : part.deviation().get(m)
                            + IntStream.of(above)
                                .mapToDouble(i -> parts.get(i).deviation().get(m))
                                .sum());
        plants.set(plant, Par.withSlopesOf(select(parts, rivers.basin(plant)), mean, scale));
      }
    }
    return plants;
  }

  /** The inverse of {@link #toPlants}. */
  List<Par> fromPlants(List<Par> plants) {
    List<Par> parts = new ArrayList<>(plants);
    for (int plant = 0; plant < size(); plant++) {
      if (whole[plant]) {
        List<Par> basin = select(plants, rivers.basin(plant));
        Values mean =
            Values.from(
                own.getFirst().perYear(),
                m -> basin.stream().mapToDouble(par -> par.mean().get(m)).sum());
        parts.set(plant, Par.withSlopesOf(basin, mean, series(plant).deviations()));
      }
    }
    return parts;
  }

  private static List<Par> select(List<Par> all, int[] chosen) {
    return IntStream.of(chosen).mapToObj(all::get).toList();
  }

  /** A season's residuals of the plants' own inflows, from those of the parts. */
  List<Values> toPlants(List<Par> parts, List<Par> plants, int season, double[][] residuals) {
    List<Values> rows = Samples.rows(residuals);
    for (int plant = 0; plant < size(); plant++) {
      if (whole[plant]) {
        double[] flow = Arrays.stream(residuals[plant]).toArray();
        double scale = plants.get(plant).deviation().get(season);
        int[] above = above(plant);
        for (int k = 0; k < flow.length; k++) {
          flow[k] *= parts.get(plant).deviation().get(season);
          for (int i : above) {
            flow[k] -= parts.get(i).deviation().get(season) * residuals[i][k];
          }
        }
        rows.set(plant, Values.from(flow.length, k -> scale == 0 ? 0 : flow[k] / scale));
      }
    }
    return rows;
  }

  /** The inverse of that. */
  double[][] fromPlants(List<Par> parts, List<Par> plants, int season, List<Values> residuals) {
    double[][] rows = residuals.stream().map(Values::toArray).toArray(double[][]::new);
    for (int plant = 0; plant < size(); plant++) {
      if (whole[plant]) {
        int[] basin = rivers.basin(plant);
        double scale = parts.get(plant).deviation().get(season);
        Arrays.setAll(
            rows[plant],
            k ->
                scale == 0
                    ? 0
                    : IntStream.of(basin)
                            .mapToDouble(
                                i ->
                                    plants.get(i).deviation().get(season) * residuals.get(i).get(k))
                            .sum()
                        / scale);
      }
    }
    return rows;
  }
}
