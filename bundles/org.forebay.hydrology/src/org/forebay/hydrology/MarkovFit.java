package org.forebay.hydrology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forebay.solver.problem.Values;

/**
 * A periodic Markov chain fitted to a history. Each season's years are ranked by their weighted
 * total flow and cut into classes of equal size, from the driest.
 *
 * @param seasons by season, its states
 * @param classes by season of the history, its state from 0; NaN where a flow is missing
 */
public record MarkovFit(List<List<State>> seasons, Values classes) {

  /**
   * One class of one season.
   *
   * @param transitions the probability of coming here from each state of the season before
   * @param outcomes by plant, its flow in each equally likely outcome
   */
  public record State(Values transitions, List<Values> outcomes) {}

  /**
   * Fits series of one length that have at least {@code states} complete years in every season.
   *
   * @param weights by plant, what a unit of its flow counts for in the total
   * @param outcomes the most outcomes in a state
   */
  public static MarkovFit of(
      List<FlowSeries> history, Values weights, int states, int outcomes, long seed) {
    int perYear = history.getFirst().perYear();
    Values classes = classify(history, weights, states);
    List<List<State>> seasons = new ArrayList<>();
    for (int m = 0; m < perYear; m++) {
      int season = m;
      int[] complete = JointYears.complete(history, season);
      double[][] transitions = transitions(classes, season, perYear, states);
      List<State> own = new ArrayList<>();
      for (int s = 0; s < states; s++) {
        int state = s;
        int[] years =
            Arrays.stream(complete)
                .filter(year -> classes.get(perYear * year + season) == state)
                .toArray();
        own.add(
            new State(
                Values.from(states, from -> transitions[from][state]),
                JointYears.outcomes(history, season, years, outcomes, seed)));
      }
      seasons.add(own);
    }
    return new MarkovFit(seasons, classes);
  }

  private static Values classify(List<FlowSeries> history, Values weights, int states) {
    int perYear = history.getFirst().perYear();
    double[] classes = new double[history.getFirst().flows().size()];
    Arrays.fill(classes, Double.NaN);
    for (int m = 0; m < perYear; m++) {
      int season = m;
      int[] times =
          Arrays.stream(JointYears.complete(history, season))
              .map(year -> perYear * year + season)
              .toArray();
      double[] totals =
          Arrays.stream(times)
              .mapToDouble(t -> weights.dot(Values.from(history.size(), i -> history.get(i).at(t))))
              .toArray();
      int[] order = Branches.rising(totals);
      for (int rank = 0; rank < order.length; rank++) {
        classes[times[order[rank]]] = Math.floorDiv(rank * states, order.length);
      }
    }
    return Values.of(classes);
  }

  /** The observed frequencies, from row to column; equal ones from a state never seen to move. */
  private static double[][] transitions(Values classes, int season, int perYear, int states) {
    double[][] counts = new double[states][states];
    for (int t = season; t < classes.size(); t += perYear) {
      if (t > 0 && !Double.isNaN(classes.get(t - 1) + classes.get(t))) {
        counts[(int) classes.get(t - 1)][(int) classes.get(t)]++;
      }
    }
    for (double[] row : counts) {
      double total = Arrays.stream(row).sum();
      Arrays.setAll(row, to -> total == 0 ? 1.0 / states : row[to] / total);
    }
    return counts;
  }
}
