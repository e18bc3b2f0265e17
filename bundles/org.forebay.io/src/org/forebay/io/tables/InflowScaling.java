package org.forebay.io.tables;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.LogNormalPlant;
import org.forebay.model.hydrology.MarkovState;
import org.forebay.model.hydrology.OfPlant;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.hydrology.PlantSeries;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.PlantCondition;
import org.forebay.model.studies.Study;

/** Multiplies every inflow that a plant can have, whatever the inflow model. */
final class InflowScaling {
  private InflowScaling() {}

  static void apply(Study study, HydroPlant plant, double factor) {
    var scale = new Adjustment(factor, 0);
    List<EObject> parts = new ArrayList<>(study.getPlants());
    if (study.getInflows() != null) {
      study.getInflows().eAllContents().forEachRemaining(parts::add);
    }
    parts.removeIf(part -> !(part instanceof OfPlant data && data.getPlant() == plant));
    for (EObject part : parts) {
      switch (part) {
        case PlantCondition start when start.getFirstInflow() != null ->
            start.setFirstInflow(scale.of(start.getFirstInflow()));
        case PlantSeries series -> ElementSetting.adjust(series, scale);
        case LogNormalPlant fit -> {
          fit.setMeanLn(new Adjustment(1, StrictMath.log(factor)).of(fit.getMeanLn()));
          fit.setShift(scale.of(fit.getShift()));
        }
        case ParPlant fit -> {
          fit.setMean(scale.of(fit.getMean()));
          fit.setDeviation(scale.of(fit.getDeviation()));
          fit.setPastInflows(scale.of(fit.getPastInflows()));
        }
        case PlantValues row
            when row.eContainer() instanceof MarkovState
                || study.getInflows() instanceof OutcomeInflows ->
            row.setValues(scale.of(row.getValues()));
        default -> {
          // Residuals and correlations have no unit.
        }
      }
    }
    if (study.getHistory() != null
        && Studies.find(study.getHistory().getPlants(), plant) instanceof PlantValues row) {
      row.setValues(scale.of(row.getValues()));
    }
  }
}
