package org.forebay.engine.input;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Seasons;
import org.forebay.solver.problem.Values;

/**
 * Observed incremental inflows.
 *
 * @param firstYear the year in whose January the values start
 * @param flows by plant: NaN for a gap; empty if there is no history
 * @param weekly true, or null for months, so that a monthly history is stored as it always was
 */
public record History(int firstYear, List<Values> flows, @Nullable Boolean weekly) {
  public static final History NONE = new History(0, List.of());

  public History {
    flows = List.copyOf(flows);
  }

  /** A monthly history. */
  public History(int firstYear, List<Values> flows) {
    this(firstYear, flows, null);
  }

  public Seasons seasons() {
    return weekly == null ? Seasons.MONTHS : Seasons.WEEKS;
  }
}
