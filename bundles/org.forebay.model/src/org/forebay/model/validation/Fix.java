package org.forebay.model.validation;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A change that removes a finding. Two are equal if their labels are, so that the same model gives
 * equal findings.
 *
 * @param label what it does, with the values: "Use 0.78"
 */
public record Fix(String label, Runnable change) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fix fix && label.equals(fix.label);
  }

  @Override
  public int hashCode() {
    return label.hashCode();
  }
}
