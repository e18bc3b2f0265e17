package org.forebay.hydrology;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Values;

/**
 * How a system's plants lie on its rivers.
 *
 * @param downstream by plant, the index of the next one, or -1
 * @param productivity by plant, the MW that a unit of flow yields there
 */
public record Rivers(List<Integer> downstream, Values productivity) {
  /** Flows are stored to six digits, so those that cancel leave up to this share of their size. */
  private static final double ROUNDING = 2e-5;

  /** Plants that are each alone on a river, and equally productive. */
  public static Rivers apart(int plants) {
    return new Rivers(Collections.nCopies(plants, -1), Values.from(plants, i -> 1));
  }

  int size() {
    return downstream.size();
  }

  /** A plant and those that its water passes, in that order. */
  IntStream course(int plant) {
    return IntStream.iterate(plant, i -> i >= 0, downstream::get).limit(size());
  }

  /** A plant and all above it. */
  int[] basin(int plant) {
    return IntStream.range(0, size()).filter(i -> course(i).anyMatch(j -> j == plant)).toArray();
  }

  /** The plants, each after all those above it. */
  int[] fromTheTop() {
    return Branches.rising(Values.from(size(), i -> -course(i).count()).toArray());
  }

  /** By plant, the MW that a unit of its inflow yields there and at every plant downstream. */
  public Values energyWeights() {
    return Values.from(size(), i -> course(i).mapToDouble(productivity::get).sum());
  }

  /** The inflow energy of all plants, in MW. */
  public FlowSeries energy(List<FlowSeries> own) {
    Values weights = energyWeights();
    return new FlowSeries(
        own.getFirst().seasons(),
        Values.from(
            own.getFirst().flows().size(),
            t -> weights.dot(Values.from(own.size(), i -> own.get(i).at(t)))));
  }

  /** Each plant's own inflow plus that of all above it. A sum that is only rounding is zero. */
  public List<FlowSeries> natural(List<FlowSeries> own) {
    return IntStream.range(0, size()).mapToObj(plant -> sum(own, basin(plant))).toList();
  }

  static FlowSeries sum(List<FlowSeries> own, int[] plants) {
    double[] sum = new double[own.getFirst().flows().size()];
    double size = 0;
    for (int plant : plants) {
      FlowSeries series = own.get(plant);
      double largest = 0;
      for (int t = 0; t < sum.length; t++) {
        sum[t] += series.at(t);
        largest = Math.abs(series.at(t)) > largest ? Math.abs(series.at(t)) : largest;
      }
      size += largest;
    }
    double rounding = ROUNDING * size;
    return new FlowSeries(
        own.getFirst().seasons(),
        Values.from(sum.length, t -> sum[t] < 0 && sum[t] > -rounding ? 0 : sum[t]));
  }
}
