package org.forebay.ui.editor.sheets;

import org.eclipse.emf.ecore.EObject;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.KnownInflows;
import org.forebay.model.hydrology.LogNormalInflows;
import org.forebay.model.hydrology.LogNormalPlant;
import org.forebay.model.hydrology.PlantSeries;

/** What a part inherits from the part of another type that it replaces. */
final class CarryOver {
  private CarryOver() {}

  static void apply(EObject old, EObject part) {
    old.eClass().getEAllAttributes().stream()
        .filter(part.eClass().getEAllAttributes()::contains)
        .forEach(shared -> part.eSet(shared, old.eGet(shared)));
    if (old instanceof KnownInflows known && part instanceof LogNormalInflows logNormal) {
      known.getSeries().stream()
          .filter(
              series ->
                  series.getByMonth().stream().filter(flow -> flow > 0).count() == Periods.MONTHS)
          .forEach(series -> logNormal.getPlants().add(withoutSpread(series)));
    }
  }

  /** The monthly flows as medians, so that only the deviations are left to enter. */
  private static LogNormalPlant withoutSpread(PlantSeries series) {
    LogNormalPlant plant = HydrologyFactory.eINSTANCE.createLogNormalPlant();
    plant.setPlant(series.getPlant());
    plant.setMeanLn(
        Numbers.of(
            series.getByMonth().stream()
                .map(flow -> Math.rint(Math.log(flow) * 1e6) / 1e6)
                .toArray()));
    plant.setSdLn(Numbers.repeat(0, Periods.MONTHS));
    return plant;
  }
}
