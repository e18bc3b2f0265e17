package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.model.Field;
import org.forebay.model.Schedules;
import org.forebay.model.plants.Battery;
import org.forebay.model.plants.HeadProduction;
import org.forebay.model.plants.HydroKind;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Scheduled;

/** Warns of values that can be solved, but that no real plant has: a slip of a unit or a mark. */
record PlantSlips(Findings findings, ValueRanges variations) {
  /** What falling water gives without any loss, in MW per m³/s and metre. */
  private static final double GRAVITY = 0.00981;

  /** Published registries round the specific productivity of their best turbines up. */
  private static final double MOST_SPECIFIC = 0.0105;

  private static final double USUAL_EFFICIENCY = 0.9;

  /** The highest heads in use are under 1,900 m, which give less than this in MW per m³/s. */
  private static final double MOST_PRODUCTIVITY = 19;

  void check(PowerSystem system) {
    Set<HydroPlant> withPlanes = new HashSet<>();
    system.getPlanes().forEach(plane -> withPlanes.add(plane.getPlant()));
    for (HydroPlant plant : system.getHydroPlants()) {
      if (plant.getHead() instanceof HeadProduction head) {
        specificProductivity(plant, head);
      } else if (plant.getKind() == HydroKind.RESERVOIR && !withPlanes.contains(plant)) {
        productivity(plant);
      }
    }
    for (Battery battery : system.getBatteries()) {
      idle(battery, Literals.BATTERY__ENERGY_MWH, "battery");
      idle(battery, Literals.BATTERY__POWER_MW, "battery");
    }
    system.getRenewables().forEach(plant -> idle(plant, Literals.RENEWABLE__AVAILABLE_MW, "plant"));
  }

  private void productivity(HydroPlant plant) {
    variations
        .find(plant, "productivity", "productivity", (value, same) -> value > MOST_PRODUCTIVITY)
        .ifPresent(
            hit -> {
              double value = hit.first();
              String cause =
                  "%s MW per m³/s%s would need a head of %s m, which no plant has"
                      .formatted(
                          format(value),
                          hit.where().isEmpty() ? "" : hit.where() + ",",
                          format(Findings.rounded(value / (GRAVITY * USUAL_EFFICIENCY), 2)));
              List<Fix> fixes =
                  value == plant.getProductivity() && Double.isFinite(value)
                      ? likelyProductivities(plant)
                      : List.of();
              findings.warning(
                  plant,
                  Literals.HYDRO_PLANT__PRODUCTIVITY,
                  cause + advice(fixes),
                  fixes.toArray(Fix[]::new));
            });
  }

  private static List<Fix> likelyProductivities(HydroPlant plant) {
    double typed = plant.getProductivity();
    Map<Double, String> meant = new LinkedHashMap<>();
    meant.put(
        Findings.rounded(plant.getMaxGeneration() / plant.getMaxTurbined(), 4),
        "the maximum generation over the maximum turbined flow");
    meant.putIfAbsent(
        Findings.rounded(typed / Math.pow(10, Math.floor(Math.log10(typed)) + 1), 12),
        "if the decimal mark was lost");
    meant.putIfAbsent(
        Findings.rounded(typed * GRAVITY * USUAL_EFFICIENCY, 3),
        "if " + format(typed) + " is the head in m");
    return meant.entrySet().stream()
        .filter(entry -> entry.getKey() > 0 && entry.getKey() <= MOST_PRODUCTIVITY)
        .map(
            entry ->
                new Fix(
                    "Use " + format(entry.getKey()) + ", " + entry.getValue(),
                    () -> plant.setProductivity(entry.getKey())))
        .toList();
  }

  private void specificProductivity(HydroPlant plant, HeadProduction head) {
    String field = "specific_productivity";
    variations
        .find(plant, field, field, (value, same) -> value > MOST_SPECIFIC)
        .ifPresent(
            hit -> {
              double value = hit.first();
              Map<Double, String> meant = new LinkedHashMap<>();
              meant.put(Findings.rounded(value * GRAVITY, 6), "if it is an efficiency");
              meant.put(Findings.rounded(value * GRAVITY / 100, 6), "if it is an efficiency in %");
              meant.put(Findings.rounded(value / 1000, 12), "if it is in kW");
              List<Fix> fixes =
                  meant.entrySet().stream()
                      .filter(
                          entry ->
                              value == head.getSpecificProductivity()
                                  && entry.getKey() > GRAVITY / 2
                                  && entry.getKey() <= GRAVITY)
                      .map(
                          entry ->
                              new Fix(
                                  "Use " + format(entry.getKey()) + ", " + entry.getValue(),
                                  () -> head.setSpecificProductivity(entry.getKey())))
                      .toList();
              findings.warning(
                  head,
                  Literals.HEAD_PRODUCTION__SPECIFIC_PRODUCTIVITY,
                  format(value)
                      + " is more than the "
                      + format(GRAVITY)
                      + " that falling water holds"
                      + hit.where()
                      + advice(fixes),
                  fixes.toArray(Fix[]::new));
            });
  }

  private static String advice(List<Fix> fixes) {
    return fixes.stream().map(fix -> ". " + fix.label()).collect(Collectors.joining());
  }

  private void idle(Scheduled element, EAttribute size, String noun) {
    String field = Field.of(size).column();
    if (Schedules.base(element, field) == 0 && variations.isBlank(element, field)) {
      findings.warning(element, size, "is 0, so the " + noun + " has no effect");
    }
  }
}
