package org.forebay.hydrology;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Values;

/**
 * A periodic autoregression fitted to a history.
 *
 * @param plants the model of each plant
 * @param residuals by season and plant, the residual of z in each equally likely joint outcome
 */
public record ParFit(List<Par> plants, List<List<Values>> residuals, Adjustments adjustments) {
  /**
   * A natural flow that is never negative in the history has at most this chance of it in a season.
   */
  public static final double RISK = 1e-6;

  /**
   * A model of several plants is made more persistent if its yearly energy varies less than this
   * share of the history's.
   */
  private static final double LEAST_YEARLY = 0.935;

  private static final double AIMED_YEARLY = 0.96;
  private static final double MOST_PERSISTENCE = 0.5;

  /**
   * For each unit of persistence, closer ties between plants add this share to the variance of a
   * season's total.
   */
  private static final double BINDING = 0.3;

  /** About the share by which the yearly deviation grows for each unit of persistence. */
  private static final double USUAL_GAIN = 0.42;

  private static final int TRIALS = 2;

  /**
   * Where the fit departs from plain regression. Plants are given by index.
   *
   * @param sharing the plants below a diversion, whose basins share their slopes
   * @param squeezed the plants that lost deviation to keep a natural flow from going negative
   * @param unsafe the plants whose natural flow may go negative all the same
   * @param persistence the share of the way to a random walk that was added to every first lag
   * @param yearlyShare the exact deviation of yearly inflow energy, over the history's
   */
  public record Adjustments(
      List<Integer> sharing,
      List<Integer> squeezed,
      List<Integer> unsafe,
      double persistence,
      double yearlyShare) {}

  /** Fits the plants' own inflows: series of one length, each with a value in every season. */
  public static ParFit of(
      List<FlowSeries> history, Rivers rivers, Memory memory, int outcomes, long seed) {
    var parts = new Parts(history, rivers, basin -> true);
    Draft draft = Draft.of(parts, Dynamics.fit(parts, memory, Set.of(), 0), 0, outcomes, seed);
    Set<Integer> atRisk = new HashSet<>();
    for (int plant : draft.floors().unsafe()) {
      IntStream.of(parts.members(plant)).forEach(atRisk::add);
    }
    if (!atRisk.isEmpty()) {
      draft = Draft.of(parts, Dynamics.fit(parts, memory, atRisk, 0), 0, outcomes, seed);
    }
    double observed = rivers.energy(history).yearlyDeviation();
    if (history.size() < 2 || outcomes < 2 || observed == 0) {
      return draft.guard().fit(0, observed == 0 ? 1 : draft.yearlyDeviation() / observed);
    }
    // Each plant sees only its own past, so the lagged ties between plants are missing from the
    // total.
    // Persistence forces floors up. Where that matters, closer ties between the plants take a
    // share.
    double binding = atRisk.isEmpty() ? 0 : BINDING;
    double persistence = raised(0, draft.yearlyDeviation() / observed);
    if (persistence > 0) {
      draft =
          Draft.of(
              parts,
              Dynamics.fit(parts, memory, atRisk, persistence),
              binding * persistence,
              outcomes,
              seed);
    }
    double share = draft.guard().yearlyDeviation() / observed;
    for (int trial = 0; trial < TRIALS && raised(persistence, share) > persistence; trial++) {
      double more = raised(persistence, share);
      Draft next =
          Draft.of(
              parts, Dynamics.fit(parts, memory, atRisk, more), binding * more, outcomes, seed);
      double reached = next.guard().yearlyDeviation() / observed;
      if (Math.abs(reached - 1) >= Math.abs(share - 1)) {
        break;
      }
      draft = next;
      share = reached;
      persistence = more;
    }
    return draft.fit(persistence, share);
  }

  /**
   * The persistence to try next, given the share of the history's yearly deviation that one gave.
   */
  private static double raised(double persistence, double share) {
    return share >= LEAST_YEARLY
        ? persistence
        : Math.min(MOST_PERSISTENCE, persistence + (AIMED_YEARLY / share - 1) / USUAL_GAIN);
  }

  /** The parts' models with their paired residuals. */
  private record Draft(Parts parts, List<Par> models, JointResiduals residuals, long seed) {
    static Draft of(Parts parts, List<Par> models, double binding, int outcomes, long seed) {
      var residuals = new JointResiduals(parts, models, outcomes);
      residuals.bind(binding);
      residuals.pair(seed);
      return new Draft(parts, models, residuals, seed);
    }

    Floors floors() {
      return new Floors(parts, models, residuals);
    }

    /** Lifts the floors. That weakens the correlations, which a second pairing restores. */
    Draft guard() {
      Floors floors = floors();
      if (floors.lift()) {
        residuals.pair(seed);
        floors.lift();
      }
      return this;
    }

    ParFit fit(double persistence, double yearlyShare) {
      List<Par> plants = parts.toPlants(models);
      int perYear = models.getFirst().mean().size();
      return new ParFit(
          plants,
          IntStream.range(0, perYear)
              .mapToObj(m -> parts.toPlants(models, plants, m, residuals.values(m)))
              .toList(),
          new Adjustments(
              IntStream.range(0, parts.size()).filter(i -> parts.leader(i) == i).boxed().toList(),
              IntStream.range(0, parts.size())
                  .filter(
                      i ->
                          IntStream.range(0, perYear)
                              .anyMatch(m -> residuals.of(m, i).isSqueezed()))
                  .boxed()
                  .toList(),
              IntStream.of(floors().unsafe()).boxed().toList(),
              persistence,
              yearlyShare));
    }

    /** The exact deviation of a calendar year's mean inflow energy, in the long run. */
    double yearlyDeviation() {
      int perYear = models.getFirst().mean().size();
      int count = residuals.count();
      double[] weights = parts.energyWeights();
      // By the number of seasons before the year's last, what each outcome adds to the year.
      List<double[]> terms = new ArrayList<>();
      for (int i = 0; i < models.size(); i++) {
        for (int m = 0; m < perYear; m++) {
          double[] response = models.get(i).response(m);
          for (int age = 0; age < response.length; age++) {
            int back = perYear - 1 - m + age;
            while (terms.size() <= back) {
              terms.add(new double[count]);
            }
            double[] values = residuals.values(Math.floorMod(m - age, perYear))[i];
            for (int k = 0; k < count; k++) {
              terms.get(back)[k] += weights[i] / perYear * response[age] * values[k];
            }
          }
        }
      }
      return Math.sqrt(terms.stream().mapToDouble(term -> Samples.inner(term, term)).sum() / count);
    }
  }
}
