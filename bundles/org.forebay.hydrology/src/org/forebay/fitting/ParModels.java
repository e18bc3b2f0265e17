package org.forebay.fitting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.forebay.hydrology.Par;
import org.forebay.model.Seasons;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.plants.HydroPlant;
import org.forebay.solver.problem.Values;

/** Reads the numbers of a stored periodic autoregression. */
public final class ParModels {
  private ParModels() {}

  /** The model of each plant, in their order. One that it does not list has no inflow. */
  public static List<Par> of(ParInflows model, List<HydroPlant> plants) {
    int perYear = Seasons.of(model).count();
    Values zeros = Values.from(perYear, season -> 0);
    List<Par> pars = new ArrayList<>();
    for (HydroPlant plant : plants) {
      List<Values> coefficients = new ArrayList<>(Collections.nCopies(perYear, Values.EMPTY));
      if (Studies.find(model.getPlants(), plant) instanceof ParPlant own) {
        own.getMonths()
            .forEach(
                month ->
                    coefficients.set(
                        month.getMonth() - 1, Values.of(month.getCoefficients().toArray())));
        pars.add(
            new Par(
                Values.of(own.getMean().toArray()),
                Values.of(own.getDeviation().toArray()),
                coefficients));
      } else {
        pars.add(new Par(zeros, zeros, coefficients));
      }
    }
    return pars;
  }
}
