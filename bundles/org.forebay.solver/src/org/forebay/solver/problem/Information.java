package org.forebay.solver.problem;

/** What is known when a stage's decisions are taken. */
public enum Information {
  /** The stage's inflow is seen, then everything is decided. */
  HAZARD_DECISION,
  /** Turbined flows are fixed first; spill and storage follow the inflow. */
  DECISION_HAZARD
}
