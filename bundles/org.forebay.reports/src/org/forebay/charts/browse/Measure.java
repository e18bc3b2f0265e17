package org.forebay.charts.browse;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.forebay.engine.simulation.Quantity;
import org.forebay.formulation.Kinds;

/**
 * A quantity that can be browsed: one that is simulated, or one that follows from such.
 *
 * @param id its name on the command line and in saved views
 * @param overTime how stages make a year
 * @param overElements how elements make a group
 * @param terms one for each element
 */
record Measure(String id, String title, OverTime overTime, Joined overElements, List<Term> terms) {

  /** How stages make a year. */
  enum OverTime {
    /** A rate or a price, weighted by hours. */
    MEAN,
    /** An amount. */
    SUM,
    /** A level at the end. */
    LAST,
    /** Whether something happens at all. */
    ANY
  }

  /** How elements make a group. */
  enum Joined {
    SUM,
    /** The sum as a percentage of the sum of the terms' wholes. Prices have wholes of 100. */
    SHARE,
    ANY
  }

  /**
   * One element's part: factor x (simulated value - zero). Each function takes a step.
   *
   * @param unit of the part, as a run's files spell it
   * @param factor never negative
   * @param whole what the part is a share of
   */
  record Term(
      Quantity source,
      String element,
      String unit,
      IntToDoubleFunction factor,
      IntToDoubleFunction zero,
      IntToDoubleFunction whole) {

    /** The simulated value itself. */
    static Term of(Quantity source, String element, String unit) {
      return new Term(source, element, unit, step -> 1, step -> 0, step -> 100);
    }

    double part(int step, double simulated) {
      double weight = factor.applyAsDouble(step);
      return weight == 0 ? 0 : weight * (simulated - zero.applyAsDouble(step));
    }
  }

  /** Whether it is power, which can be given as energy. */
  boolean isPower() {
    return terms.stream().allMatch(term -> term.unit().equals("MW"));
  }

  /** Whether its elements are the areas. */
  boolean isOfAreas() {
    return Roster.kind(terms.getFirst().source()).equals(Kinds.AREAS);
  }

  /** Whether a group's value is the mean of its elements' prices. */
  boolean isPrice() {
    return overElements == Joined.SHARE && terms.getFirst().unit().startsWith("$");
  }
}
