package org.forebay.verification;

/** Something that a generated system may have. */
public enum Feature {
  /** Turbined flows are fixed before the inflow is seen. */
  DECISION_HAZARD,
  /** Nested CVaR. */
  RISK,
  /** A discount factor below 1. */
  DISCOUNT,
  /** Two load blocks. */
  BLOCKS,
  /** Inflows follow a chain of two regimes. */
  MARKOV,
  /** Inflows depend on the one or two before them. */
  LAGS,
  /** Quadratic thermal and terminal costs. */
  QUADRATIC,
  /** Piecewise linear thermal and terminal costs. */
  PIECEWISE,
  /** A joint terminal cost, which may be negative. */
  TERMINAL_PLANES,
  /** Minima, losses, negative inflows and short supply, so that some limits cannot be met. */
  VIOLATIONS,
  /** Energy-equivalent reservoirs in place of cascades. */
  ENERGY,
  /** Every second plant has no room to store. */
  RUN_OF_RIVER,
  /** Round numbers, equal costs and repeated outcomes, which make programs degenerate. */
  TIES,
  /** Units that are many orders of magnitude apart. */
  BADLY_SCALED,
  /** Head-dependent production; it has no whole-tree solution. */
  HEAD,
  /** The stages repeat for ever, with discounting; it has no whole-tree solution. */
  PERIODIC
}
