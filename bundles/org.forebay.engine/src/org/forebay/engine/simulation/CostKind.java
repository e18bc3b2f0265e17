package org.forebay.engine.simulation;

import org.forebay.solver.stages.Variable;

/** What money is spent on. The kinds add up to the cost of a simulation. */
public enum CostKind {
  /** Running the thermal plants, with their fixed costs. */
  FUEL("Fuel"),
  /** Within the deficit tiers; demand that is unserved beyond them is a penalty. */
  DEFICIT("Deficit"),
  /** Power from markets, and what is bought for stocks. */
  PURCHASES("Purchases"),
  PENALTIES("Penalties"),
  /** Power sold to markets, as a negative cost. */
  SALES("Sales"),
  /** Links, spill, waterways, batteries and renewables, and what a solver's rounding leaves. */
  OTHER("Other costs"),
  TERMINAL("Terminal cost");

  private final String label;

  CostKind(String label) {
    this.label = label;
  }

  /** Its name for people. */
  public String label() {
    return label;
  }

  /** The kind of a variable's own cost. */
  static CostKind of(Variable variable) {
    return switch (variable.name().quantity()) {
      case "thermal_generation" -> FUEL;
      case "deficit" -> DEFICIT;
      case "bought", "stock_purchase" -> PURCHASES;
      case "sold" -> SALES;
      default -> OTHER;
    };
  }
}
