package org.forebay.physics;

import java.io.Serializable;

/**
 * A limit that was not met in one stage.
 *
 * @param kind which limit
 * @param element index of the hydro plant, or of the area for the kinds about power
 * @param amount by how much, as a mean over the stage, in the unit that the kind names
 * @param cost what it added to the stage's cost
 */
public record Violation(Kind kind, int element, double amount, double cost)
    implements Serializable {

  /** The limits that can be violated. */
  public enum Kind {
    /** End storage below the minimum, in the plant's unit of storage. */
    MIN_STORAGE,
    /** Turbined flow below the minimum, in its unit of flow. */
    MIN_TURBINED,
    /** Outflow below the minimum, in its unit of flow. */
    MIN_OUTFLOW,
    /** Water made up to keep the storage at its floor, in its unit of storage. */
    MISSING_WATER,
    /** Demand that neither plants nor deficit tiers cover, in MW. */
    UNSERVED,
    /** Power that has to be made and that no demand takes, in MW. */
    SURPLUS;

    /** Whether the element is an area. */
    public boolean ofArea() {
      return this == UNSERVED || this == SURPLUS;
    }
  }
}
