package org.forebay.engine.simulation;

/** Where a simulation's scenarios come from. */
public enum Sampling {
  /** Every path of the scenario tree, by its probability: means are exact. */
  TREE,
  /** Independent draws from the study's inflow model. */
  SAMPLE,
  /** One sequence for each starting year of the study's flow history. */
  HISTORY,
  /** Independent draws of the fitted model, on other outcomes than the solver had. */
  OUT_OF_SAMPLE;

  /** Whether it takes a number of scenarios and a seed. */
  public boolean isDrawn() {
    return this == SAMPLE || this == OUT_OF_SAMPLE;
  }
}
