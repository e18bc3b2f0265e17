package org.forebay.planes;

import java.util.List;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PowerSystem;

/**
 * A plant of a study whose head model planes can replace.
 *
 * @param powerhouse with the mean of each field of the head model
 * @param extremes the same at its weakest and its strongest, if schedules change the head model
 */
public record HeadPlant(
    HydroPlant plant,
    String name,
    Powerhouse powerhouse,
    List<Powerhouse> extremes,
    RiverFlows river) {

  static final List<String> HEAD_FIELDS =
      List.of("specific_productivity", "loss_percent", "loss_m", "loss_quadratic");

  /**
   * Its planes, whose largest errors are those of any stage. This reads nothing of the model, so
   * any thread may call it.
   */
  public PlaneFit fit(PlaneFit.Detail detail) {
    PlaneFit fit = PlaneFit.of(powerhouse, river, detail);
    PlaneErrors errors = fit.errors();
    for (Powerhouse extreme : extremes) {
      errors = errors.withLargestOf(PlaneErrors.of(fit.planes(), extreme, river));
    }
    return new PlaneFit(fit.planes(), errors);
  }

  /** Puts the planes in place of the head model, and drops what they leave without effect. */
  public void replaceHead(PlaneFit fit) {
    plant.setHead(null);
    plant.eUnset(PlantsPackage.Literals.HYDRO_PLANT__PRODUCTIVITY);
    plant
        .getSchedules()
        .removeIf(
            schedule ->
                HEAD_FIELDS.contains(schedule.getField())
                    || schedule.getField().equals("productivity"));
    fit.planes()
        .forEach(plane -> ((PowerSystem) plant.eContainer()).getPlanes().add(plane.element(plant)));
  }
}
