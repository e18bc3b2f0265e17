package org.forebay.engine.input;

import java.util.List;
import org.forebay.solver.problem.Values;

/**
 * Observed incremental inflows.
 *
 * @param firstYear the year of the first twelve values
 * @param flows by plant: monthly values from January, NaN for a gap; empty if there is no history
 */
public record History(int firstYear, List<Values> flows) {
  public static final History NONE = new History(0, List.of());

  public History {
    flows = List.copyOf(flows);
  }
}
