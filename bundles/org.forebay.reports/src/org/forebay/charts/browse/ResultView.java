package org.forebay.charts.browse;

import java.util.List;

/**
 * A question to the results of any run. It names no run, so that it can be saved and asked again.
 *
 * @param quantity its id
 * @param group how elements are taken together
 * @param name the one element, area, kind or tag; empty for each of them
 * @param by the periods
 * @param block a load block, {@link #EACH_BLOCK}, or empty for the whole stage
 * @param shape how the scenarios are shown
 * @param energy whether power is given as the energy of each period
 * @param simulation a later simulation's folder name, {@link #HISTORY}, or empty for the run's own
 * @param scenarios names of single scenarios, {@link #DRIEST} or {@link #WETTEST}
 */
public record ResultView(
    String quantity,
    Grouping group,
    String name,
    Period by,
    String block,
    Shape shape,
    boolean energy,
    String simulation,
    List<String> scenarios) {
  public static final String EACH_BLOCK = "each";
  public static final String HISTORY = "history";
  public static final String DRIEST = "driest";
  public static final String WETTEST = "wettest";

  /** How elements are taken together. */
  public enum Grouping {
    /** The total of power and of energy, and each element otherwise. */
    USUAL,
    TOTAL,
    AREA,
    KIND,
    TAG,
    ELEMENT
  }

  /** What one value covers. */
  public enum Period {
    STAGE,
    /** The load blocks of each stage in turn. */
    BLOCK,
    YEAR
  }

  /** How the scenarios are shown. */
  public enum Shape {
    /** The mean within percentiles. */
    FAN,
    /** A line for each. */
    SCENARIOS,
    /** Values in falling order, against the share of time in which they are reached. */
    DURATION,
    /** The groups on top of each other. */
    STACK,
    TABLE
  }

  public ResultView {
    scenarios = List.copyOf(scenarios);
  }

  /** A quantity as a fan by stage. */
  public static ResultView of(String quantity) {
    return new ResultView(
        quantity, Grouping.USUAL, "", Period.STAGE, "", Shape.FAN, false, "", List.of());
  }

  public ResultView withQuantity(String id) {
    return new ResultView(id, group, name, by, block, shape, energy, simulation, scenarios);
  }

  public ResultView withGroup(Grouping other, String one) {
    return new ResultView(quantity, other, one, by, block, shape, energy, simulation, scenarios);
  }

  public ResultView withPeriod(Period other) {
    return new ResultView(
        quantity, group, name, other, block, shape, energy, simulation, scenarios);
  }

  public ResultView withBlock(String other) {
    return new ResultView(quantity, group, name, by, other, shape, energy, simulation, scenarios);
  }

  public ResultView withShape(Shape other) {
    return new ResultView(quantity, group, name, by, block, other, energy, simulation, scenarios);
  }

  public ResultView withEnergy(boolean other) {
    return new ResultView(quantity, group, name, by, block, shape, other, simulation, scenarios);
  }

  public ResultView withSimulation(String other) {
    return new ResultView(quantity, group, name, by, block, shape, energy, other, scenarios);
  }

  public ResultView withScenarios(List<String> others) {
    return new ResultView(quantity, group, name, by, block, shape, energy, simulation, others);
  }

  /** Whether it needs results by load block. */
  boolean inBlocks() {
    return by == Period.BLOCK || !block.isEmpty();
  }
}
