package org.forebay.engine.simulation;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.forebay.formulation.Quantities;

/**
 * What a simulation reports for each stage. Flows and powers are means over the stage. Any output
 * of the stage model is a quantity; the constants are those that charts and reports ask for by
 * name.
 *
 * @param id its name in files
 */
public record Quantity(String id) {
  /** At the end of the stage. */
  public static final Quantity STORAGE = new Quantity(Quantities.STORAGE);

  /** Incremental: without what the plants upstream release. */
  public static final Quantity INFLOW = new Quantity(Quantities.INFLOW);

  public static final Quantity TURBINED = new Quantity(Quantities.TURBINED);
  public static final Quantity SPILLED = new Quantity(Quantities.SPILLED);

  /** Turbined plus spilled. */
  public static final Quantity OUTFLOW = new Quantity("outflow");

  public static final Quantity HYDRO_GENERATION = new Quantity("hydro_generation");

  /** Of storage at the start of the stage; absent if the policy has none. */
  public static final Quantity WATER_VALUE = new Quantity("water_value");

  public static final Quantity THERMAL_GENERATION = new Quantity("thermal_generation");
  public static final Quantity DEMAND = new Quantity("demand");
  public static final Quantity AREA_HYDRO = new Quantity("area_hydro");
  public static final Quantity AREA_THERMAL = new Quantity("area_thermal");

  /** Demand not served, within the deficit tiers or beyond them. */
  public static final Quantity DEFICIT = new Quantity("deficit");

  /** 1 in a scenario with deficit and else 0, so its mean is the probability. */
  public static final Quantity DEFICIT_RISK = new Quantity("deficit_risk");

  public static final Quantity NET_IMPORT = new Quantity("net_import");
  public static final Quantity MARGINAL_COST = new Quantity("marginal_cost");
  public static final Quantity EXCHANGE = new Quantity("exchange");

  /** What all spilled water would have given, each plant's at its own productivity. */
  public static final Quantity SPILLED_POWER = new Quantity("spilled_power");

  /** Of the stage, with its penalties, not discounted. */
  public static final Quantity COST = new Quantity("cost");

  public static final Quantity PENALTY = new Quantity("penalty");

  /** The order in files; any other quantity follows. */
  static final List<Quantity> ORDER =
      List.of(
          STORAGE,
          INFLOW,
          TURBINED,
          SPILLED,
          OUTFLOW,
          HYDRO_GENERATION,
          WATER_VALUE,
          THERMAL_GENERATION,
          DEMAND,
          AREA_HYDRO,
          AREA_THERMAL,
          DEFICIT,
          DEFICIT_RISK,
          NET_IMPORT,
          MARGINAL_COST,
          EXCHANGE,
          COST,
          PENALTY);

  /** Names that stand without their element's kind; any other is the quantity's own words. */
  private static final Map<String, String> TITLES =
      Map.ofEntries(
          Map.entry("area_hydro", "Hydro supply of an area"),
          Map.entry("area_thermal", "Thermal supply of an area"),
          Map.entry("area_renewable", "Renewable supply of an area"),
          Map.entry("area_battery", "Net battery supply of an area"),
          Map.entry("area_market", "Net market supply of an area"),
          Map.entry("area_pumping", "Pumping in an area, as supply"),
          Map.entry("turbined", "Turbined flow"),
          Map.entry("spilled", "Spilled flow"),
          Map.entry("exchange", "Link flow"),
          Map.entry("in_transit", "Water in transit"),
          Map.entry("commitment", "Output committed ahead"),
          Map.entry("battery_generation", "Net battery generation"),
          Map.entry("shadow_price", "Constraint shadow price"),
          Map.entry("stock_value", "Stock shadow price"),
          Map.entry("net_purchase", "Net market purchase"),
          Map.entry("energy_value", "Value of stored energy"),
          Map.entry("cost", "Stage cost"),
          Map.entry("penalty", "Penalties"));

  /** Whether it is an output that the first release did not have, other than a source. */
  public boolean isFurther() {
    return !ORDER.contains(this) && !equals(SPILLED_POWER) && !isSource();
  }

  /** Its name for people, where it stands alone. No two quantities share one. */
  public String title() {
    return TITLES.getOrDefault(id, capital(id.replace('_', ' ')));
  }

  /** Whether it is one source of an area's power, such as its hydro plants. */
  public boolean isSource() {
    return id.startsWith(Quantities.AREA);
  }

  /** Its name for people, beside that of its element. */
  public String label() {
    String words =
        equals(PENALTY)
            ? "penalties"
            : id.endsWith("_generation")
                ? "generation"
                : id.substring(isSource() ? Quantities.AREA.length() : 0).replace('_', ' ');
    return capital(words);
  }

  private static String capital(String words) {
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
