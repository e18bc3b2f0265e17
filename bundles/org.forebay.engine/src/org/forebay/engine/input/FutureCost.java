package org.forebay.engine.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Cut;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.Values;

/**
 * A policy's future cost after one step, as a function of storage alone, and its three forms as a
 * terminal cost. Past inflows and the Markov state are held at their typical values, and water in
 * transit, commitments and stocks at their initial ones.
 */
public final class FutureCost {
  private static final int MOST_RESERVOIRS = 3;
  private static final int GRID_POINTS = 1000;

  private final SystemModel model;
  private final Problem problem;
  private final Policy policy;
  private final int step;
  private final State typical;
  private final int[] reservoirs;

  public FutureCost(SystemModel model, Policy policy, int step) {
    this.model = model;
    problem = model.problem();
    this.policy = policy;
    this.step = step;
    typical = Regimes.typicalAfter(model, step);
    reservoirs =
        IntStream.range(0, problem.hydro().size())
            .filter(i -> limits(i).maxStorage() > limits(i).minStorage())
            .toArray();
  }

  /** Whether the policy has a future cost at all. */
  public boolean exists() {
    return policy.futureCost(step, typical).isPresent();
  }

  /** At the plants' storages, which the other states may follow. */
  public double at(Values storage) {
    return policy
        .futureCost(step, new State(states(storage), typical.lags(), typical.regime()))
        .orElseThrow(() -> new BadInputException("its solver gives no future cost"));
  }

  private Values states(Values storage) {
    Values held = typical.storage();
    return storage.size() == held.size()
        ? storage
        : model.statesAfter(
            step, Values.from(held.size(), k -> k < storage.size() ? storage.get(k) : held.get(k)));
  }

  /** The storage with every plant at one share of its useful volume. */
  public Values filledTo(double share) {
    return Values.from(problem.hydro().size(), i -> level(i, share));
  }

  /**
   * The policy's cuts in the typical Markov state, with the past inflows and other states folded
   * into each.
   */
  public List<Cut> cuts() {
    int plants = problem.hydro().size();
    // The states are affine in the storages: these are their values at zero, and their slopes.
    Values origin = states(Values.from(plants, i -> 0));
    List<Values> rates =
        IntStream.range(0, plants)
            .mapToObj(plant -> states(Values.from(plants, i -> i == plant ? 1 : 0)))
            .map(unit -> Values.from(origin.size(), k -> unit.get(k) - origin.get(k)))
            .toList();

    return policy.cuts(step).stream()
        .filter(cut -> cut.trial().regime() == typical.regime())
        .map(
            cut ->
                new Cut(
                    cut.step(),
                    cut.intercept()
                        + cut.lagSlopes().dot(typical.lags())
                        + cut.storageSlopes().dot(origin),
                    Values.from(plants, i -> cut.storageSlopes().dot(rates.get(i))),
                    Values.EMPTY,
                    cut.trial(),
                    cut.iteration()))
        .toList();
  }

  public TerminalCost asCuts() {
    List<TerminalCost.Plane> planes =
        cuts().stream()
            .map(cut -> new TerminalCost.Plane(cut.intercept(), cut.storageSlopes()))
            .distinct()
            .toList();
    if (planes.isEmpty()) {
      throw new BadInputException(
          "it has no cuts after stage " + (step + 1) + "; take its table or its quadratic");
    }
    return new TerminalCost(zeros(), planes);
  }

  /**
   * With one reservoir, the greatest convex function under the table. With two or three, a plane
   * through each cell's middle, which has the cell's slopes.
   *
   * @param points storage points of the table
   */
  public TerminalCost asTable(int points) {
    int size = side(points);
    List<CostFunction> byPlant = zeros();
    if (reservoirs.length == 1) {
      byPlant.set(
          reservoirs[0],
          lowerHull(
              Values.from(size, k -> level(reservoirs[0], k / (size - 1.0))),
              grid(size, size - 1.0, 0).stream().mapToDouble(this::at).toArray()));
      return new TerminalCost(byPlant, List.of());
    }
    return new TerminalCost(
        byPlant,
        grid(size - 1, size - 1.0, 0.5).stream()
            .map(middle -> tangent(middle, 0.5 / (size - 1)))
            .toList());
  }

  /** The least-squares sum of one convex quadratic for each reservoir, over the table's points. */
  public TerminalCost asQuadratic(int points) {
    int size = Math.max(3, side(points));
    List<Values> grid = grid(size, size - 1.0, 0);
    double[] costs = grid.stream().mapToDouble(this::at).toArray();
    double mean = Arrays.stream(costs).average().orElse(0);
    List<CostFunction> byPlant = zeros();
    // On a full grid the joint fit splits into one fit for each plant, each of which holds the
    // mean.
    for (int plant : reservoirs) {
      double surplus = plant == reservoirs[0] ? 0 : mean;
      byPlant.set(
          plant,
          fit(
              grid.stream().mapToDouble(storage -> storage.get(plant)).toArray(),
              Arrays.stream(costs).map(cost -> cost - surplus).toArray()));
    }
    return new TerminalCost(byPlant, List.of());
  }

  /** The points lie evenly around their middle, so 1, d and d^2 - mean d^2 are orthogonal. */
  private static CostFunction fit(double[] storages, double[] costs) {
    double middle = Arrays.stream(storages).average().orElse(0);
    Values cost = Values.of(costs);
    Values offset = Values.from(costs.length, k -> storages[k] - middle);
    double spread = offset.dot(offset) / costs.length;
    Values bend = Values.from(costs.length, k -> offset.get(k) * offset.get(k) - spread);
    double slope = offset.dot(cost) / offset.dot(offset);
    double curvature = Math.max(0, bend.dot(cost) / bend.dot(bend));
    double mean = cost.stream().average().orElse(0);
    return new CostFunction.Quadratic(
        mean - slope * middle + curvature * (middle * middle - spread),
        slope - 2 * curvature * middle,
        curvature);
  }

  private static CostFunction lowerHull(Values x, double[] y) {
    int[] kept = new int[y.length];
    int size = 0;
    for (int k = 0; k < y.length; k++) {
      while (size > 1
          && slope(x, y, kept[size - 2], kept[size - 1]) >= slope(x, y, kept[size - 1], k)) {
        size--;
      }
      kept[size++] = k;
    }
    return new CostFunction.Piecewise(
        Values.from(size, k -> x.get(kept[k])), Values.from(size, k -> y[kept[k]]));
  }

  private static double slope(Values x, double[] y, int from, int to) {
    return (y[to] - y[from]) / (x.get(to) - x.get(from));
  }

  private TerminalCost.Plane tangent(Values middle, double halfCell) {
    double[] slopes = new double[middle.size()];
    for (int plant : reservoirs) {
      double half = level(plant, halfCell) - level(plant, 0);
      Values up = Values.from(slopes.length, i -> middle.get(i) + (i == plant ? half : 0));
      Values down = Values.from(slopes.length, i -> middle.get(i) - (i == plant ? half : 0));
      slopes[plant] = (at(up) - at(down)) / (2 * half);
    }
    return new TerminalCost.Plane(at(middle) - Values.of(slopes).dot(middle), Values.of(slopes));
  }

  private int side(int points) {
    if (reservoirs.length == 0 || reservoirs.length > MOST_RESERVOIRS) {
      throw new BadInputException(
          "a table or quadratic needs 1 to %d reservoirs, and it has %d; take its cuts"
              .formatted(MOST_RESERVOIRS, reservoirs.length));
    }
    return Math.max(
        2,
        reservoirs.length == 1
            ? points
            : Math.min(points, (int) Math.round(Math.pow(GRID_POINTS, 1.0 / reservoirs.length))));
  }

  /** Every combination of the shares (k + shift) / intervals of useful volume, for k below size. */
  private List<Values> grid(int size, double intervals, double shift) {
    List<Values> grid = List.of(filledTo(0));
    for (int plant : reservoirs) {
      grid =
          grid.stream()
              .flatMap(
                  point ->
                      IntStream.range(0, size)
                          .mapToObj(
                              k ->
                                  Values.from(
                                      point.size(),
                                      i ->
                                          i == plant
                                              ? level(i, (k + shift) / intervals)
                                              : point.get(i))))
              .toList();
    }
    return grid;
  }

  private double level(int plant, double share) {
    return limits(plant).minStorage()
        + share * (limits(plant).maxStorage() - limits(plant).minStorage());
  }

  private HydroStage limits(int plant) {
    return problem.stage(step).hydro().get(plant);
  }

  private List<CostFunction> zeros() {
    return new ArrayList<>(Collections.nCopies(problem.hydro().size(), CostFunction.ZERO));
  }
}
