package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Field;
import org.forebay.model.Schedules;
import org.forebay.model.plants.Balance;
import org.forebay.model.plants.HydroKind;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.ProductionPlane;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.plants.Waterway;

/** Checks where water goes, and what a plant's planes, balance and limits leave without effect. */
record WaterChecks(Findings findings, ValueRanges variations) {
  void check(PowerSystem system) {
    Map<HydroPlant, List<ProductionPlane>> planes =
        system.getPlanes().stream()
            .filter(plane -> plane.getPlant() != null)
            .collect(Collectors.groupingBy(ProductionPlane::getPlant));
    for (HydroPlant plant : system.getHydroPlants()) {
      plant(plant);
      if (planes.containsKey(plant)) {
        planes(plant, planes.getOrDefault(plant, List.of()));
      }
    }
    system.getWaterways().forEach(this::waterway);
    new WaterLoops(findings, system, variations).check();
  }

  private void plant(HydroPlant plant) {
    sameKind(plant, plant, Literals.HYDRO_PLANT__DOWNSTREAM);
    sameKind(plant, plant, Literals.HYDRO_PLANT__SPILL_TO);
    if (plant.getBalance() == Balance.BLOCK) {
      variations
          .find(plant, "min_storage", "max_storage", (min, max) -> min < max)
          .ifPresent(
              hit ->
                  findings.error(
                      plant,
                      Literals.HYDRO_PLANT__BALANCE,
                      "block is for a plant without storage, but this one holds from %s to %s%s"
                          .formatted(format(hit.first()), format(hit.second()), hit.where())));
    }
    if (plant.getTravelHours() > 0 && plant.getDownstream() == null) {
      findings.warning(
          plant, Literals.HYDRO_PLANT__TRAVEL_HOURS, "has no effect: no plant is downstream");
    }
    excessCost(plant, Literals.HYDRO_PLANT__EXCESS_COST, "max_outflow", "max_spill");
    shortfallCost(plant, Literals.HYDRO_PLANT__TURBINED_SHORTFALL_COST, "min_turbined");
    shortfallCost(plant, Literals.HYDRO_PLANT__GENERATION_SHORTFALL_COST, "min_generation");
    shortfallCost(plant, Literals.HYDRO_PLANT__WITHDRAWAL_COST, "withdrawal");
  }

  private void sameKind(EObject holder, @Nullable HydroPlant from, EReference to) {
    if (from != null
        && !from.eIsProxy()
        && holder.eGet(to) instanceof HydroPlant other
        && !other.eIsProxy()) {
      boolean real =
          from.getKind() == HydroKind.RESERVOIR || other.getKind() == HydroKind.RESERVOIR;
      findings.require(
          from.getKind() == other.getKind(),
          holder,
          to,
          "water cannot pass between "
              + (real
                  ? "a reservoir and an energy equivalent"
                  : "plants of the kinds energy and gwh"));
    }
  }

  private void excessCost(Scheduled element, EAttribute cost, String... maxima) {
    boolean given = element.eIsSet(cost) || variations.varies(element, "excess_cost");
    if (given
        && Stream.of(maxima)
            .allMatch(
                max ->
                    Double.isInfinite(Schedules.base(element, max))
                        && variations.isBlank(element, max))) {
      findings.warning(element, cost, "has no effect without " + String.join(" or ", maxima));
    }
  }

  private void shortfallCost(HydroPlant plant, EAttribute cost, String wanted) {
    String column = Field.of(cost).column();
    boolean given = plant.eIsSet(cost) || variations.varies(plant, column);
    // A system alone does not say which months its stages are.
    boolean known =
        variations.calendar().getFirst().stage() > 0
            || !variations.varies(plant, wanted) && !variations.varies(plant, column);
    if (given
        && known
        && variations
            .find(plant, column, wanted, (price, value) -> !price.isNaN() && value > 0)
            .isEmpty()) {
      findings.warning(plant, cost, "has no effect without a " + wanted + " above 0");
    }
  }

  private void planes(HydroPlant plant, List<ProductionPlane> planes) {
    if (plant.getHead() != null) {
      findings.error(plant, Literals.HYDRO_PLANT__HEAD, "cannot be used together with planes");
    }
    if ((plant.eIsSet(Literals.HYDRO_PLANT__PRODUCTIVITY)
            || variations.varies(plant, "productivity"))
        && !variations.isAggregated(plant)) {
      findings.warning(
          plant,
          Literals.HYDRO_PLANT__PRODUCTIVITY,
          "has no effect: the plant's planes take its place");
    }
    if (planes.stream()
        .allMatch(
            plane -> plane.getIntercept() + plane.getPerStorage() * plant.getMaxStorage() > 0)) {
      findings.warning(
          planes.getFirst(),
          Literals.PRODUCTION_PLANE__INTERCEPT,
          "every plane is above 0 at no flow, so the plant generates without water");
    }
  }

  private void waterway(Waterway way) {
    findings.require(
        way.getFrom() == null || way.getFrom() != way.getTo(),
        way,
        Literals.WATERWAY__TO,
        "a waterway must join two different plants");
    sameKind(way, way.getFrom(), Literals.WATERWAY__TO);
    excessCost(way, Literals.WATERWAY__EXCESS_COST, "max");
    if (way.getShortfallCost() != null && variations.isBlank(way, "min")) {
      findings.warning(way, Literals.WATERWAY__SHORTFALL_COST, "has no effect without min");
    }
    if (way.getArea() != null && variations.isBlank(way, "consumption")) {
      findings.warning(way, Literals.WATERWAY__AREA, "has no effect without consumption");
    }
  }
}
