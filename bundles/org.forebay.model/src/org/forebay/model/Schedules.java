package org.forebay.model;

import static java.util.Map.entry;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.costs.CostsPackage;
import org.forebay.model.costs.PiecewiseCost;
import org.forebay.model.plants.Field;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.plants.Schedule;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.plants.ThermalPlant;

/** The value of a limit or cost in a given stage. Stages and months count from 1. */
public final class Schedules {
  private static final Map<Field, EAttribute> HYDRO =
      Map.ofEntries(
          entry(Field.MIN_STORAGE, Literals.HYDRO_PLANT__MIN_STORAGE),
          entry(Field.MAX_STORAGE, Literals.HYDRO_PLANT__MAX_STORAGE),
          entry(Field.PRODUCTIVITY, Literals.HYDRO_PLANT__PRODUCTIVITY),
          entry(Field.MIN_TURBINED, Literals.HYDRO_PLANT__MIN_TURBINED),
          entry(Field.MAX_TURBINED, Literals.HYDRO_PLANT__MAX_TURBINED),
          entry(Field.MIN_OUTFLOW, Literals.HYDRO_PLANT__MIN_OUTFLOW),
          entry(Field.SHORTFALL_COST, Literals.HYDRO_PLANT__SHORTFALL_COST),
          entry(Field.SPILL_COST, Literals.HYDRO_PLANT__SPILL_COST),
          entry(Field.EVAPORATION, Literals.HYDRO_PLANT__EVAPORATION),
          entry(Field.WITHDRAWAL, Literals.HYDRO_PLANT__WITHDRAWAL),
          entry(Field.SPECIFIC_PRODUCTIVITY, Literals.HEAD_PRODUCTION__SPECIFIC_PRODUCTIVITY),
          entry(Field.LOSS_PERCENT, Literals.HEAD_PRODUCTION__LOSS_PERCENT),
          entry(Field.LOSS_M, Literals.HEAD_PRODUCTION__LOSS_M));
  private static final Map<Field, EAttribute> THERMAL =
      Map.of(
          Field.MIN, Literals.THERMAL_PLANT__MIN_MW,
          Field.MAX, Literals.THERMAL_PLANT__MAX_MW,
          Field.FIXED_COST, CostsPackage.Literals.LINEAR_COST__FIXED,
          Field.COST, CostsPackage.Literals.LINEAR_COST__LINEAR,
          Field.QUADRATIC_COST, CostsPackage.Literals.QUADRATIC_COST__QUADRATIC);
  private static final Map<Field, EAttribute> LINK =
      Map.of(Field.CAPACITY, Literals.LINK__CAPACITY_MW, Field.COST, Literals.LINK__COST);
  private static final Map<Field, EAttribute> DEFICIT =
      Map.of(Field.DEPTH, Literals.DEFICIT_TIER__DEPTH, Field.COST, Literals.DEFICIT_TIER__COST);

  private Schedules() {}

  /** The field's value in a stage. NaN only for a shortfall cost that is not given. */
  public static double at(Scheduled element, Field field, int stage, int month) {
    return Periods.at(find(element, field), stage, month, base(element, field));
  }

  /** The field's value where no schedule replaces it. */
  public static double base(Scheduled element, Field field) {
    EAttribute attribute = attribute(element, field);
    EObject holder = holder(element, field);
    if (holder == null) {
      return 0;
    }
    return holder.eGet(attribute) instanceof Double value ? value : Double.NaN;
  }

  /** The element, or the part of it, that holds the field; null if it has no such part. */
  public static @Nullable EObject holder(Scheduled element, Field field) {
    EAttribute attribute = attribute(element, field);
    if (attribute == null) {
      return null;
    }
    EObject part =
        switch (element) {
          case HydroPlant plant -> plant.getHead();
          case ThermalPlant plant -> plant.getCost();
          default -> element;
        };
    if (attribute.getEContainingClass().isInstance(element)) {
      return element;
    }
    return attribute.getEContainingClass().isInstance(part) ? part : null;
  }

  /** The attribute that the field stands for on this type of element, if any. */
  public static @Nullable EAttribute attribute(Scheduled element, Field field) {
    return switch (element) {
      case HydroPlant plant -> HYDRO.get(field);
      case ThermalPlant plant -> THERMAL.get(field);
      case Link link -> LINK.get(field);
      default -> DEFICIT.get(field);
    };
  }

  /** The fields for which a schedule on this element has an effect. */
  public static List<Field> fields(Scheduled element) {
    return Arrays.stream(Field.values()).filter(field -> applies(element, field)).toList();
  }

  private static boolean applies(Scheduled element, Field field) {
    if (element instanceof ThermalPlant plant && !(plant.getCost() instanceof PiecewiseCost)) {
      return THERMAL.containsKey(field);
    }
    if (element instanceof HydroPlant plant && field == Field.PRODUCTIVITY) {
      return plant.getHead() == null;
    }
    return holder(element, field) != null;
  }

  public static @Nullable Schedule find(Scheduled element, Field field) {
    for (Schedule schedule : element.getSchedules()) {
      if (schedule.getField() == field) {
        return schedule;
      }
    }
    return null;
  }

  /** The element's schedule for the field, added if it has none. */
  public static Schedule ensure(Scheduled element, Field field) {
    Schedule found = find(element, field);
    if (found != null) {
      return found;
    }
    Schedule schedule = PlantsFactory.eINSTANCE.createSchedule();
    schedule.setField(field);
    element.getSchedules().add(schedule);
    return schedule;
  }
}
