package org.forebay.engine.simulation;

import org.eclipse.jdt.annotation.Nullable;

/**
 * What one kind of limit adds to a simulation's mean cost.
 *
 * @param limit such as min_outflow
 * @param constraint the name of a user's constraint; null for any other limit, whose elements are
 *     added up
 * @param meanCost discounted
 */
public record PenaltyTotal(String limit, @Nullable String constraint, double meanCost) {
  /** Some words for the limit, followed by the constraint's name if it has one. */
  public String label(String words) {
    return constraint == null ? words : words + " of " + constraint;
  }
}
