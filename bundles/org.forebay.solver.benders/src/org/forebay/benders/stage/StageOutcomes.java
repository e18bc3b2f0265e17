package org.forebay.benders.stage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.lp.Vectors;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;

/** The outcomes of one stage from one regime, with an order in which neighbours are alike. */
public final class StageOutcomes {
  /** Above this many outcomes, sorting has to do: the tour's distances would take too long. */
  private static final int LONGEST_TOUR = 400;

  final double[] probability;
  final double[][] noise;
  final int[] regime;
  private final double[][] noiseByPlant;

  /** A round trip through the outcomes, regime by regime, that keeps re-solves short. */
  final int[] tour;

  /** Each outcome's place in the tour. */
  final int[] place;

  /** By outcome: a number that those with the same regime and the same program share. */
  private final int[] kind;

  /**
   * @param form by outcome, a number that those with the same program share
   * @param weight that a unit of each random entry has in the distance between outcomes
   */
  StageOutcomes(List<Outcome> outcomes, List<Integer> form, double[] weight) {
    int count = outcomes.size();
    probability = new double[count];
    noise = new double[count][];
    regime = new int[count];
    noiseByPlant = new double[weight.length][Vectors.padded(count)];
    double[] total = new double[count];
    for (int k = 0; k < count; k++) {
      probability[k] = outcomes.get(k).probability();
      noise[k] = outcomes.get(k).noise().toArray();
      for (int i = 0; i < weight.length; i++) {
        noiseByPlant[i][k] = noise[k][i];
      }
      regime[k] = outcomes.get(k).regime();
      total[k] = outcomes.get(k).noise().dot(Values.of(weight));
    }
    kind = new int[count];
    Arrays.setAll(kind, k -> regime[k] * count + form.get(k));
    tour = sorted(kind, total);
    if (count > 3 && count <= LONGEST_TOUR && alike()) {
      shorten(distances(weight, total));
    }
    place = new int[count];
    for (int k = 0; k < count; k++) {
      place[tour[k]] = k;
    }
  }

  /** Indices by group, and within a group by key. */
  static int[] sorted(int[] group, double[] key) {
    return IntStream.range(0, key.length)
        .boxed()
        .sorted(
            (a, b) -> group[a] != group[b] ? group[a] - group[b] : Double.compare(key[a], key[b]))
        .mapToInt(k -> k)
        .toArray();
  }

  /**
   * Whether they differ in right-hand sides alone, in which a stage's value is convex. In a price
   * it is concave.
   */
  boolean alike() {
    return kind[tour[0]] == kind[tour[tour.length - 1]];
  }

  /** Writes the inner product of a vector by plant with each outcome's noise, and the padding. */
  void products(double[] byPlant, double[] into) {
    Arrays.fill(into, 0, Vectors.padded(size()), 0);
    for (int i = 0; i < byPlant.length; i++) {
      Vectors.addScaled(byPlant[i], noiseByPlant[i], 0, into, 0, size());
    }
  }

  /** Writes the mean noise of a stretch of the tour, which may wrap round its end. */
  void mean(int from, int length, double[] into) {
    double total = 0;
    for (int at = from; at < from + length; at++) {
      total += probability[tour[at % size()]];
    }
    Arrays.fill(into, 0);
    for (int at = from; at < from + length; at++) {
      int k = tour[at % size()];
      double share = total > 0 ? probability[k] / total : 1.0 / length;
      for (int i = 0; i < into.length; i++) {
        into[i] += share * noise[k][i];
      }
    }
  }

  /** Their number. */
  public int size() {
    return probability.length;
  }

  /** Their probabilities. */
  public double[] probabilities() {
    return Arrays.copyOf(probability, size());
  }

  private double[][] distances(double[] weight, double[] total) {
    double[][] distance = new double[size()][size()];
    for (int a = 0; a < size(); a++) {
      for (int b = 0; b < a; b++) {
        double sum = Math.abs(total[a] - total[b]);
        for (int i = 0; i < weight.length; i++) {
          sum += weight[i] * Math.abs(noise[a][i] - noise[b][i]);
        }
        distance[a][b] = sum;
        distance[b][a] = sum;
      }
    }
    return distance;
  }

  /** Reverses stretches of the tour while that shortens it (2-opt). */
  private void shorten(double[][] distance) {
    int count = size();
    for (boolean improved = true; improved; ) {
      improved = false;
      for (int a = 0; a < count - 2; a++) {
        for (int b = a + 2; b < count; b++) {
          int after = tour[b + 1 == count ? 0 : b + 1];
          double now = distance[tour[a]][tour[a + 1]] + distance[tour[b]][after];
          if (distance[tour[a]][tour[b]] + distance[tour[a + 1]][after] < now * (1 - 1e-9)) {
            reverse(a + 1, b);
            improved = true;
          }
        }
      }
    }
  }

  private void reverse(int from, int to) {
    for (int left = from, right = to; left < right; left++, right--) {
      int outcome = tour[left];
      tour[left] = tour[right];
      tour[right] = outcome;
    }
  }
}
