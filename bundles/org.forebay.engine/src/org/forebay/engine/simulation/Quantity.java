package org.forebay.engine.simulation;

/** What a simulation reports for each stage. Flows and powers are means over the stage. */
public enum Quantity {
  /** At the end of the stage. */
  STORAGE(Scope.HYDRO, "Storage"),
  /** Incremental: without what the plants upstream release. */
  INFLOW(Scope.HYDRO, "Inflow"),
  TURBINED(Scope.HYDRO, "Turbined"),
  SPILLED(Scope.HYDRO, "Spilled"),
  /** Turbined plus spilled. */
  OUTFLOW(Scope.HYDRO, "Outflow"),
  HYDRO_GENERATION(Scope.HYDRO, "Generation"),
  /** Of storage at the start of the stage; absent if the policy has none. */
  WATER_VALUE(Scope.HYDRO, "Water value"),
  THERMAL_GENERATION(Scope.THERMAL, "Generation"),
  DEMAND(Scope.AREA, "Demand"),
  AREA_HYDRO(Scope.AREA, "Hydro"),
  AREA_THERMAL(Scope.AREA, "Thermal"),
  /** Demand not served, within the deficit tiers or beyond them. */
  DEFICIT(Scope.AREA, "Deficit"),
  /** 1 in a scenario with deficit and else 0, so its mean is the probability. */
  DEFICIT_RISK(Scope.AREA, "Deficit risk"),
  NET_IMPORT(Scope.AREA, "Net import"),
  MARGINAL_COST(Scope.AREA, "Marginal cost"),
  EXCHANGE(Scope.LINK, "Exchange"),
  /** Of the stage, with its penalties, not discounted. */
  COST(Scope.SYSTEM, "Cost"),
  PENALTY(Scope.SYSTEM, "Penalties");

  /** The kind of element that a quantity belongs to. */
  public enum Scope {
    HYDRO,
    THERMAL,
    AREA,
    LINK,
    SYSTEM
  }

  private final Scope scope;
  private final String label;

  Quantity(Scope scope, String label) {
    this.scope = scope;
    this.label = label;
  }

  public Scope scope() {
    return scope;
  }

  public String label() {
    return label;
  }
}
