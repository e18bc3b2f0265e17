package org.forebay.benders.stage;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.cuts.CutRows;
import org.forebay.lp.Curve;
import org.forebay.programs.Position;
import org.forebay.solver.problem.Information;

/**
 * Draws a policy's end storages towards those that training knows, by a convex cost that fades as
 * cuts are added (after Asamov and Powell, 2018).
 *
 * <p>In many dimensions cuts are far too low away from their trial points, and a plain policy heads
 * for just those places. The pull stands in for the curvature that the cuts lack. It steers
 * decisions only: cuts and the lower bound come from solves without it, and an upper bound is the
 * true cost of the policy with it.
 */
public final class Tether {
  /** When a run has one. */
  public enum Use {
    /** In a study so large that plain passes would take too long to explore it. */
    AUTO,
    /** Wherever it can hold. */
    ON,
    /** Never. */
    OFF;

    /** Whether a study with so many equations in its stages of many reservoirs is to have one. */
    public boolean wanted(long equations) {
      return this == ON || this == AUTO && equations >= LARGE;
    }
  }

  /** The least equations of a large study, over all the stages that have many reservoirs. */
  private static final int LARGE = 4000;

  /** At first, a storage that is its whole range off is pulled by this many times its value. */
  private static final double FIRST_STRENGTH = 3;

  private static final double POINTS_TO_FADE = 20;

  /** The pull fades more slowly than points come, as the gaps between those do. */
  private static final double FADING = 0.75;

  /** Where the pull rises, as shares of a storage's range. Steps solve faster than a parabola. */
  private static final double[] KINKS = {0, 1.0 / 128, 1.0 / 32, 3.0 / 32, 1.0 / 4, 1};

  private final Approximation cuts;
  private final Decomposition model;

  Tether(Approximation cuts) {
    this.cuts = cuts;
    model = cuts.model();
  }

  /**
   * Ties the steps with many reservoirs, before any cut is made. The pools remember it. It cannot
   * hold decisions that are taken before the inflow is known, or that are made linear afresh.
   */
  public void tie(Use use) {
    int[] steps =
        IntStream.range(0, model.stages())
            .filter(step -> !model.isLast(step) && model.reservoirs().after(step).length > 0)
            .toArray();
    if (use.wanted(Arrays.stream(steps).mapToLong(model::equations).sum())
        && model.source().convex()
        && model.source().information() != Information.DECISION_HAZARD) {
      Arrays.stream(steps).forEach(step -> cuts.pools(step).forEach(pool -> pool.mean().begin()));
    }
  }

  /** Whether the decisions of any step are tied. */
  public boolean holds() {
    return cuts.trained().stream().anyMatch(pool -> pool.mean().isKept());
  }

  /** Whether those of a step are. */
  public boolean holds(int step) {
    return cuts.pool(step, 0).mean().isKept();
  }

  /** Adds the pull to the cost of each end state, by coordinate, for a step from a start. */
  BiFunction<Curve, Integer, Curve> costs(int step, Position start, int regime, CutRows rows) {
    int[] reservoirs = model.reservoirs().after(step);
    double[] centre = centre(step, start, regime);
    double[] slopes = new double[centre.length];
    // Before the first cut, the price is the model's usual one.
    double price = 1;
    if (rows.slopesAt(centre, slopes)) {
      double value = 0;
      double worth = 0;
      for (int d : reservoirs) {
        value += Math.abs(slopes[d]) * range(d);
        worth += model.state(d).worth() * range(d);
      }
      price = worth > 0 ? value / worth : 0;
    }
    double age = 1 + cuts.pool(step, regime).mean().points() / POINTS_TO_FADE;
    double strength = FIRST_STRENGTH / StrictMath.pow(age, FADING);
    double[] pull = new double[centre.length];
    for (int d : reservoirs) {
      pull[d] = strength * price * model.state(d).worth();
    }
    return (cost, d) ->
        pull[d] > 0 && cost.high() > cost.low()
            ? cost.plus(bowl(cost, centre[d], range(d), pull[d]))
            : cost;
  }

  /** The usual end of a step, with all reservoirs as much fuller as the start is than usual. */
  private double[] centre(int step, Position start, int regime) {
    double ahead = 0;
    double room = 0;
    for (int d : step == 0 ? new int[0] : model.reservoirs().after(step - 1)) {
      ahead += model.state(d).worth() * (start.point()[d] - usual(step - 1, start.regime(), d));
      room += model.state(d).worth() * range(d);
    }
    double[] centre = Arrays.copyOf(start.point(), model.space().storages());
    for (int d : model.reservoirs().after(step)) {
      double fuller = usual(step, regime, d) + (room > 0 ? ahead / room : 0) * range(d);
      centre[d] = Math.clamp(fuller, model.state(d).floor(), model.state(d).ceiling());
    }
    return centre;
  }

  private double usual(int step, int regime, int d) {
    CutPool pool = cuts.pool(step, regime);
    return pool.mean().points() > 0
        ? pool.mean().storage(d - pool.coordinates().firstStorage)
        : model.state(d).initial();
  }

  private double range(int d) {
    return model.state(d).ceiling() - model.state(d).floor();
  }

  /** A cost that is nothing near a centre, given the slope that it would have a range off. */
  private static Curve bowl(Curve within, double aim, double range, double pull) {
    double centre = Math.clamp(aim, within.low(), within.high());
    int side = KINKS.length - 1;
    double[] xs = new double[4 * side];
    double[] slopes = new double[xs.length];
    double first = 0;
    for (int k = 0; k < side; k++) {
      double middle = k == 0 ? 0 : (KINKS[k] + KINKS[k + 1]) / 2;
      int up = 2 * (side + k);
      int down = 2 * (side - k) - 1;
      for (int end = 0; end < 2; end++) {
        xs[up + end] = Math.min(within.high(), centre + range * KINKS[k + end]);
        slopes[up + end] = pull * middle;
        xs[down - end] = Math.max(within.low(), centre - range * KINKS[k + end]);
        slopes[down - end] = -pull * middle;
      }
      first += pull * middle * (xs[down] - xs[down - 1]);
    }
    return Curve.through(xs, slopes, first);
  }
}
