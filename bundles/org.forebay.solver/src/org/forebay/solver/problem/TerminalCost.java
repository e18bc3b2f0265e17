package org.forebay.solver.problem;

import java.io.Serializable;
import java.util.List;

/**
 * The cost of the final storage: a function for each plant, plus the highest of the planes.
 *
 * @param byPlant a cost of each plant's storage
 * @param planes a joint cost of all storages; may be empty
 */
public record TerminalCost(List<CostFunction> byPlant, List<Plane> planes) implements Serializable {

  /**
   * An affine function of the storages.
   *
   * @param intercept its value at zero
   * @param slopes by plant
   */
  public record Plane(double intercept, Values slopes) implements Serializable {}

  /** Copies the lists. */
  public TerminalCost {
    byPlant = List.copyOf(byPlant);
    planes = List.copyOf(planes);
  }

  /** The cost, before discounting. */
  public double value(Values storage) {
    double value = planes.isEmpty() ? 0 : Double.NEGATIVE_INFINITY;
    for (Plane plane : planes) {
      value = Math.max(value, plane.intercept() + plane.slopes().dot(storage));
    }
    for (int i = 0; i < byPlant.size(); i++) {
      value += byPlant.get(i).value(storage.get(i));
    }
    return value;
  }
}
