package org.forebay.engine.simulation;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The totals of a simulation. Costs are discounted, and include penalties and the terminal cost.
 *
 * @param steps stages simulated: the horizon, or many cycles of a periodic study
 * @param standardError of the mean cost; zero on the whole tree
 * @param cost its distribution over the scenarios
 * @param penaltyShare the mean penalty over the size of the mean cost
 * @param spilledHm3 mean total over the plants of kind reservoir, without junctions
 * @param spilledEnergyMwh mean total over all plants, each at its own productivity
 * @param deficitMwh mean total over the areas
 * @param deficitRisk the probability of some deficit within the horizon
 * @param violationRisk the probability of some violated limit within the horizon
 * @param penalties the mean penalty by kind, the dearest first; null in a run that was stored
 *     without them
 * @param costs the mean cost by kind; null in a run that was stored without it
 */
public record SimulationSummary(
    Sampling sampling,
    long scenarios,
    int steps,
    long seed,
    double meanCost,
    double standardError,
    @SerializedName("interval_95") ConfidenceInterval interval95,
    @SerializedName("interval_99") ConfidenceInterval interval99,
    Statistic cost,
    double meanPenalty,
    double penaltyShare,
    double spilledHm3,
    double spilledEnergyMwh,
    double deficitMwh,
    double deficitRisk,
    double violationRisk,
    @Nullable List<PenaltyTotal> penalties,
    @Nullable CostSplit costs) {

  /** Whether the mean cost is negative, so that people read it as a profit. */
  public boolean isProfit() {
    return meanCost < 0;
  }

  /** "cost" or "profit". */
  public String noun() {
    return isProfit() ? "profit" : "cost";
  }

  /** The mean cost, or the mean profit. */
  public double shownMean() {
    return Math.abs(meanCost);
  }

  /** A range of costs, as one of profits if the mean is a profit. */
  public ConfidenceInterval shown(ConfidenceInterval costs) {
    return isProfit() ? new ConfidenceInterval(0 - costs.high(), 0 - costs.low()) : costs;
  }

  /** The 5th to the 95th percentile of the cost, or of the profit. */
  public ConfidenceInterval shownSpread() {
    return shown(new ConfidenceInterval(cost.p5(), cost.p95()));
  }
}
