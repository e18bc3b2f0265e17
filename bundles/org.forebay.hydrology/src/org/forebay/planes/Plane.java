package org.forebay.planes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.ProductionPlane;

/**
 * One row of the table of planes: MW, and MW for each hm3 stored, m3/s turbined and m3/s spilled.
 */
public record Plane(double intercept, double perStorage, double perTurbined, double perSpilled) {

  private static final int DIGITS = 7;

  /** In MW. */
  public double at(double storage, double turbined, double spill) {
    return intercept + perStorage * storage + perTurbined * turbined + perSpilled * spill;
  }

  /** The model element, for {@code PowerSystem.getPlanes()}. */
  public ProductionPlane element(HydroPlant plant) {
    ProductionPlane plane = PlantsFactory.eINSTANCE.createProductionPlane();
    plane.setPlant(plant);
    plane.setIntercept(intercept);
    plane.setPerStorage(perStorage);
    plane.setPerTurbined(perTurbined);
    plane.setPerSpilled(perSpilled);
    return plane;
  }

  /** Scaled, and rounded up for the files, so that rounding takes it below zero nowhere. */
  Plane times(double scale) {
    return new Plane(
        up(scale * intercept),
        up(scale * perStorage),
        up(scale * perTurbined),
        up(scale * perSpilled));
  }

  private static double up(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(DIGITS, RoundingMode.CEILING))
        .doubleValue();
  }
}
