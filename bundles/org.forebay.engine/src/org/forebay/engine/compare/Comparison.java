package org.forebay.engine.compare;

import com.google.gson.annotations.SerializedName;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.Json;
import org.forebay.engine.StageSpan;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.simulation.ConfidenceInterval;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.solver.problem.Values;

/**
 * Several runs side by side. Every distance is a run's future cost less the reference's.
 *
 * @param reference the label of the run that distances are measured from; null if no run has a
 *     future cost
 * @param skipped solvers that refused the study or failed
 * @param inputDifferences null in a file of the first release
 * @param onOwnInputs whether the runs are of different systems, so that each was simulated on its
 *     own
 */
public record Comparison(
    List<Entry> entries,
    List<Skipped> skipped,
    @Nullable String reference,
    List<Curve> futureCosts,
    List<Distance> distances,
    List<Split> splits,
    List<String> notes,
    @Nullable List<InputDifference> inputDifferences,
    boolean onOwnInputs) {
  private static final int FORMAT = 1;

  /**
   * One run.
   *
   * @param simulation on the scenarios that all share; null if it could not take part
   * @param ownSimulation on its own inputs, whatever the others' are
   */
  public record Entry(
      String label,
      Path run,
      String study,
      String solver,
      RunSummary training,
      @Nullable SimulationSummary simulation,
      @Nullable Excess versusBest,
      @Nullable SimulationSummary ownSimulation) {}

  /**
   * How a run's inputs differ from those of the first run.
   *
   * @param changes a line for each
   */
  public record InputDifference(String label, String from, List<String> changes) {}

  /** Those of the runs whose inputs are not the first run's. */
  public List<InputDifference> differingInputs() {
    return inputDifferences instanceof List<InputDifference> known ? known : List.of();
  }

  /**
   * A policy's cost less the cheapest policy's, scenario by scenario.
   *
   * @param best the label of the cheapest
   * @param share the mean over the cheapest's mean cost
   * @param pairing null in a file of the first release
   */
  public record Excess(
      String best,
      double mean,
      double share,
      double standardError,
      @SerializedName("interval_95") ConfidenceInterval interval95,
      Costing.@Nullable Pairing pairing) {}

  /** A result of one stage. */
  public interface Dated {
    /** The month that the stage belongs to. */
    YearMonth month();

    /** Its first day. */
    LocalDate date();

    /** Its length; 0 in a file of the first release, where all stages are months. */
    int days();

    /** Its days. */
    default StageSpan span() {
      return days() == 0 ? StageSpan.of(month()) : new StageSpan(date(), days());
    }
  }

  /** Whether every policy that was simulated makes a profit. */
  public boolean isProfit() {
    return entries.stream()
        .allMatch(
            entry ->
                !(entry.simulation() instanceof SimulationSummary played) || played.isProfit());
  }

  /** A solver that gave no run. */
  public record Skipped(String solver, String reason) {}

  /**
   * A run's future cost at the end of a stage.
   *
   * @param stage of that run, from 1
   * @param costs with every reservoir at the same share of useful volume, evenly from 0 to 1
   */
  public record Curve(
      String label, int stage, YearMonth month, LocalDate date, int days, Values costs)
      implements Dated {}

  /**
   * How far a run's curve lies from the reference's at the end of a stage.
   *
   * @param referenceAtFull the size of the cost that the distances are part of
   * @param atVisited the mean over the run's simulated storages, where its cuts should be tight;
   *     NaN if it was not simulated
   */
  public record Distance(
      String label,
      int stage,
      YearMonth month,
      LocalDate date,
      int days,
      double referenceAtFull,
      double atFull,
      double atVisited,
      double meanAbsolute,
      double maxAbsolute)
      implements Dated {}

  /** A stage's distance by cause: with the reservoirs full, and as a mean along the curve. */
  public record Split(
      String label,
      int stage,
      YearMonth month,
      LocalDate date,
      int days,
      Causes atFull,
      Causes mean)
      implements Dated {}

  /**
   * The parts of a distance, removed in this order. They sum to the total.
   *
   * @param method the run against the reference's solver on the run's own set-up
   * @param other what is left with all three made equal: any other difference of the studies
   */
  public record Causes(
      double total,
      double method,
      double information,
      double outcomes,
      double terminal,
      double other) {}

  /** Stores the comparison as versioned JSON. */
  public void write(Path file) throws IOException {
    Json.store(file, FORMAT, this);
  }

  public static Comparison read(Path file) {
    return Json.load(file, FORMAT, Comparison.class);
  }
}
