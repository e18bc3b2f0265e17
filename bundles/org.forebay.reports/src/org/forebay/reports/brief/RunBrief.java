package org.forebay.reports.brief;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.simulation.SimulationFolder;

/**
 * The summary that a run opens on. {@link BriefBlocks} puts it in words and tables. Money is
 * discounted, and a mean over the scenarios. Without a simulation the lists of results are empty.
 *
 * @param status how the run ended and what that proves, in plain words
 * @param warnings sentences on why the results may mislead
 * @param currency the sign or code of all money in it
 * @param totalCost NaN without a simulation; negative if it is a profit
 * @param costs they add up to the total
 * @param violations the dearest element's first
 * @param deficitRisk the probability of some deficit within the horizon; NaN without a simulation
 * @param deficits the areas that have some, the likeliest first
 * @param decisions means in the first stage, with its water values
 */
public record RunBrief(
    String status,
    List<String> warnings,
    String currency,
    double totalCost,
    List<Spending> costs,
    List<Violated> violations,
    double deficitRisk,
    List<AreaDeficit> deficits,
    List<FirstValue> decisions) {

  /**
   * A part of the cost.
   *
   * @param kind such as fuel; those that an old run cannot tell apart are joined by a plus sign
   * @param share of the sum of the parts' sizes, which is the total if none is negative
   */
  public record Spending(String kind, String label, double mean, double share) {}

  /**
   * One limit of one element, over the horizon.
   *
   * @param stages how many have a violation in some scenario
   * @param first the first day of the first of those
   * @param probability in the stage where it is highest
   * @param max the greatest amount
   */
  public record Violated(
      String element,
      String limit,
      String unit,
      int stages,
      LocalDate first,
      double probability,
      double max,
      double meanPenalty) {}

  /**
   * The deficit of an area.
   *
   * @param risk in the stage where it is highest
   * @param date the first day of that stage
   * @param meanMwh over the horizon
   */
  public record AreaDeficit(String area, double risk, LocalDate date, double meanMwh) {}

  /** A quantity of an element in the first stage. */
  public record FirstValue(String quantity, String element, String unit, double value) {}

  /** Of a run and the simulation after its training. One with no results yet is bad input. */
  public static RunBrief of(RunFolder run) {
    return new Briefing(run, run.simulation()).brief();
  }

  /** Of a run, with the results of one of its simulations. */
  public static RunBrief of(RunFolder run, SimulationFolder simulation) {
    return new Briefing(run, simulation).brief();
  }

  /** A unit of the run's files, in its currency. */
  String priced(String unit) {
    return unit.replace("$", currency);
  }

  /** The first stage's value of a quantity of an element, if it has one. */
  @Nullable
  FirstValue decision(String quantity, String element) {
    for (FirstValue value : decisions) {
      if (value.quantity.equals(quantity) && value.element.equals(element)) {
        return value;
      }
    }
    return null;
  }

  Stream<FirstValue> decisions(String quantity) {
    return decisions.stream().filter(value -> value.quantity.equals(quantity));
  }
}
