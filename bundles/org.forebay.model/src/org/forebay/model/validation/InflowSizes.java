package org.forebay.model.validation;

import static org.forebay.model.validation.Magnitude.QUANTITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Seasons;
import org.forebay.model.Studies;
import org.forebay.model.When;
import org.forebay.model.hydrology.HydrologyPackage.Literals;
import org.forebay.model.hydrology.LogNormalPlant;
import org.forebay.model.hydrology.OutcomeSet;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.ParMonth;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.hydrology.PlantValues;

/**
 * Checks the inflows that a model generates, which can be far larger than any of its parameters.
 *
 * @param drawn the stages whose inflow comes from the model
 */
record InflowSizes(Findings findings, List<When> drawn) {

  void check(LogNormalPlant plant, int branches) {
    double wettest = upperQuantile(0.5 / branches);
    for (When when : drawn) {
      int m = Seasons.of(plant).at(when);
      double inflow = Math.exp(plant.getMeanLn().get(m) + wettest * plant.getSdLn().get(m));
      if (QUANTITY.isExceededBy(inflow)) {
        findings.error(
            plant,
            Literals.LOG_NORMAL_PLANT__SD_LN,
            QUANTITY.refusal("the wettest branch in " + when + " is about", inflow));
        return;
      }
    }
  }

  /** The standard normal that is exceeded with a probability up to 1/2, to within 0.0005. */
  private static double upperQuantile(double probability) {
    double t = Math.sqrt(-2 * Math.log(probability));
    return t
        - (2.515517 + t * (0.802853 + t * 0.010328))
            / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
  }

  void check(ParInflows model, ParPlant plant, Horizon horizon) {
    Numbers[] coefficients = new Numbers[Seasons.of(model).count()];
    Arrays.fill(coefficients, Numbers.EMPTY);
    for (ParMonth month : plant.getMonths()) {
      if (month.getMonth() >= 1 && month.getMonth() <= coefficients.length) {
        coefficients[month.getMonth() - 1] = month.getCoefficients();
      }
    }
    if (!drawn.isEmpty()) {
      follow(model, plant, horizon, coefficients, -1);
      follow(model, plant, horizon, coefficients, 1);
    }
  }

  /**
   * Follows the path of the lowest or the highest residuals. A bound over all paths would be
   * simpler, but grows without end for sound models whose coefficients differ in sign.
   */
  private void follow(
      ParInflows model, ParPlant plant, Horizon horizon, Numbers[] coefficients, int sign) {
    Seasons seasons = Seasons.of(model);
    Numbers mean = plant.getMean();
    Numbers deviation = plant.getDeviation();
    List<Double> anomalies = new ArrayList<>();
    for (When when : drawn) {
      int m = Seasons.of(plant).at(when);
      double anomaly = deviation.get(m) * residual(model, plant, when, sign);
      for (int lag = 1; lag <= coefficients[m].size(); lag++) {
        int before = horizon.season(seasons, when.stage() - lag);
        double slope =
            deviation.get(before) == 0
                ? 0
                : coefficients[m].get(lag - 1) * deviation.get(m) / deviation.get(before);
        if (QUANTITY.isExceededBy(slope)) {
          String what =
              "in %s, the inflow of %s counts with a weight of"
                  .formatted(when, seasons.label(before));
          findings.error(plant, Literals.PAR_PLANT__DEVIATION, QUANTITY.refusal(what, slope));
          return;
        }
        int index = anomalies.size() - lag;
        if (index >= 0) {
          anomaly += slope * anomalies.get(index);
        } else if (plant.getPastInflows().has(lag - when.stage())) {
          anomaly += slope * (plant.getPastInflows().get(lag - when.stage()) - mean.get(before));
        }
      }
      if (QUANTITY.isExceededBy(mean.get(m) + anomaly)) {
        findings.error(
            plant,
            Literals.PAR_PLANT__DEVIATION,
            QUANTITY.refusal(
                "with the coefficients and residuals, the inflow in " + when + " can be",
                mean.get(m) + anomaly));
        return;
      }
      anomalies.add(anomaly);
    }
  }

  private static double residual(ParInflows model, ParPlant plant, When when, int sign) {
    OutcomeSet set = Periods.<OutcomeSet>at(model.getResiduals(), when);
    PlantValues row = set == null ? null : Studies.find(set.getPlants(), plant.getPlant());
    return row == null ? 0 : sign * row.getValues().stream().map(z -> sign * z).max().orElse(0);
  }
}
