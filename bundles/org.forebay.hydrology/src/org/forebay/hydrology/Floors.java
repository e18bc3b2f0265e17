package org.forebay.hydrology;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lifts the floors of residuals until no natural flow goes negative that never does in the history.
 *
 * <p>A natural flow is its mean plus a term for the outcome of each season so far. The terms are
 * independent, so their {@link Shortfall} bounds it over all pasts, however dry.
 */
final class Floors {
  /** The share of the mean that a flow may lose. The rest covers rounding and the distant past. */
  private static final double ROOM = 0.99;

  private static final double MOST_LIFT = 0.15;
  private static final double LEAST_GAIN = 0.01;

  /** Losing deviation is this much less welcome than a higher floor. */
  private static final double RELUCTANCE = 0.2;

  private static final int SWEEPS = 5;
  private static final int STEPS = 200;

  private final Parts parts;
  private final List<Par> models;
  private final JointResiduals residuals;
  private final int perYear;

  /** By part and season. */
  private final double[][][] responses;

  /** By plant and season, the last tilt. */
  private final double[][] tilts;

  Floors(Parts parts, List<Par> models, JointResiduals residuals) {
    this.parts = parts;
    this.models = models;
    this.residuals = residuals;
    perYear = models.getFirst().mean().size();
    tilts = new double[parts.size()][perYear];
    responses = new double[parts.size()][perYear][];
    for (int i = 0; i < parts.size(); i++) {
      Arrays.setAll(responses[i], models.get(i)::response);
    }
  }

  /** The guarded plants whose natural flow may go negative. */
  int[] unsafe() {
    return IntStream.of(parts.rivers().fromTheTop())
        .filter(parts::isGuarded)
        .filter(
            plant ->
                IntStream.range(0, perYear)
                    .anyMatch(m -> shortfall(plant, m).depth() > room(plant, m)))
        .toArray();
  }

  /**
   * Works down the rivers. A floor lifted for one plant may undo another, so it goes round again.
   * False if there was no need.
   */
  boolean lift() {
    int[] unsafe = unsafe();
    boolean needed = unsafe.length > 0;
    for (int sweep = 0; sweep < SWEEPS && unsafe.length > 0; sweep++) {
      for (int plant : unsafe) {
        int[] seasons = IntStream.range(0, perYear).toArray();
        for (int step = 0; step < STEPS && seasons.length > 0; step++) {
          seasons = IntStream.of(seasons).filter(m -> liftOnce(plant, m)).toArray();
        }
      }
      unsafe = unsafe();
    }
    return needed;
  }

  private double room(int plant, int season) {
    double mean =
        IntStream.of(parts.members(plant)).mapToDouble(i -> models.get(i).mean().get(season)).sum();
    return ROOM * Math.max(0, mean);
  }

  private Shortfall shortfall(int plant, int season) {
    int length =
        IntStream.of(parts.members(plant)).map(i -> responses[i][season].length).max().orElse(0);
    double[][] terms = new double[length][residuals.count()];
    for (int part : parts.members(plant)) {
      double[] response = responses[part][season];
      for (int age = 0; age < response.length; age++) {
        double[] values = residuals.values(Math.floorMod(season - age, perYear))[part];
        for (int k = 0; k < values.length; k++) {
          terms[age][k] += response[age] * values[k];
        }
      }
    }
    Shortfall found = Shortfall.of(terms, tilts[plant][season], room(plant, season));
    tilts[plant][season] = found.tilt();
    return found;
  }

  /**
   * Lifts most the floors that are deep and that weigh most on the dry paths; false if there is no
   * need.
   */
  private boolean liftOnce(int plant, int season) {
    Shortfall shortfall = shortfall(plant, season);
    double excess = shortfall.depth() - room(plant, season);
    if (excess <= 0) {
      return false;
    }
    int[] members = parts.members(plant);
    double[][] merit = new double[members.length][perYear];
    double most = 0;
    double gain = 0;
    for (int i = 0; i < members.length; i++) {
      double[] blame = blame(members[i], season, shortfall);
      for (int m = 0; m < perYear; m++) {
        Residuals own = residuals.of(m, members[i]);
        double size = own.deviation() * models.get(members[i]).deviation().get(m);
        if (blame[m] > 0 && size > 0) {
          merit[i][m] = blame[m] / size * own.depth() * (own.isSqueezed() ? RELUCTANCE : 1);
          most = Math.max(most, merit[i][m]);
          gain += merit[i][m] * blame[m];
        }
      }
    }
    double rate =
        Math.min(MOST_LIFT / most, Math.max(excess / 2, LEAST_GAIN * shortfall.depth()) / gain);
    for (int i = 0; i < members.length; i++) {
      for (int m = 0; m < perYear; m++) {
        if (merit[i][m] > most / 10) {
          residuals.lift(m, members[i], rate * merit[i][m]);
        }
      }
    }
    return most > 0;
  }

  /** By season, the flow that a part's residuals take away on the dry paths. */
  private double[] blame(int part, int season, Shortfall shortfall) {
    double[] blame = new double[perYear];
    double[] response = responses[part][season];
    for (int age = 0; age < response.length; age++) {
      int then = Math.floorMod(season - age, perYear);
      blame[then] -=
          response[age] * Samples.inner(shortfall.weights()[age], residuals.values(then)[part]);
    }
    return blame;
  }
}
