package org.forebay.charts.runs;

import org.forebay.charts.Colour;
import org.forebay.engine.simulation.Quantity;

/** A part of an area's power balance, with its name while it gives power and while it takes it. */
public record PowerSource(String gives, String takes, Colour colour, Colour takingColour) {
  private PowerSource(String gives, String takes, Colour colour) {
    this(gives, takes, colour, colour);
  }

  /**
   * The part that a quantity of an area is.
   *
   * @param allAreas over all areas, what is sent exceeds what arrives by the losses
   */
  public static PowerSource of(Quantity quantity, boolean allAreas) {
    return switch (quantity.id()) {
      case "area_hydro" -> new PowerSource("Hydro", "Hydro use", Colour.BLUE);
      case "area_thermal" -> new PowerSource("Thermal", "Thermal use", Colour.ORANGE);
      case "area_renewable" -> new PowerSource("Renewable", "Renewable use", Colour.YELLOW);
      case "area_battery" -> new PowerSource("Battery discharge", "Battery charge", Colour.PURPLE);
      case "area_market" -> new PowerSource("Market purchases", "Market sales", Colour.SKY);
      case "area_pumping" -> new PowerSource("Waterways", "Pumping", Colour.BLUE);
      case "deficit" -> new PowerSource("Deficit", "Deficit below zero", Colour.VERMILION);
      case "net_import" ->
          new PowerSource("Import", allAreas ? "Link losses" : "Export", Colour.GREEN, Colour.GREY);
      default -> new PowerSource(quantity.label(), quantity.label() + " use", Colour.GREY);
    };
  }
}
