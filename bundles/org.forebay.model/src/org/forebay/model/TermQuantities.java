package org.forebay.model;

import java.util.List;
import org.forebay.model.core.Element;
import org.forebay.model.plants.Battery;
import org.forebay.model.plants.GridLine;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.Market;
import org.forebay.model.plants.Renewable;
import org.forebay.model.plants.Stock;
import org.forebay.model.plants.TermQuantity;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.model.plants.Waterway;

/** The quantities of each kind of element that a constraint's term may name. */
public final class TermQuantities {
  private TermQuantities() {}

  public static List<TermQuantity> of(Element element) {
    return switch (element) {
      case HydroPlant plant ->
          List.of(
              TermQuantity.GENERATION,
              TermQuantity.STORAGE,
              TermQuantity.TURBINED,
              TermQuantity.SPILLED,
              TermQuantity.OUTFLOW);
      case ThermalPlant plant -> List.of(TermQuantity.GENERATION);
      case Renewable plant -> List.of(TermQuantity.GENERATION);
      case Battery battery -> List.of(TermQuantity.GENERATION);
      case Link link -> List.of(TermQuantity.FLOW);
      case GridLine line -> List.of(TermQuantity.FLOW);
      case Waterway way -> List.of(TermQuantity.FLOW);
      case Market market -> List.of(TermQuantity.PURCHASE);
      case Stock stock -> List.of(TermQuantity.STORAGE, TermQuantity.PURCHASE);
      default -> List.of();
    };
  }
}
