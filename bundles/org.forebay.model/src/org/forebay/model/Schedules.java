package org.forebay.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.costs.PiecewiseCost;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.OfField;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.Schedule;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.plants.ThermalPlant;

/**
 * The value of a limit or cost in a given stage. A field goes by its column's name. Stages and
 * months count from 1.
 */
public final class Schedules {
  private static final List<Field> VARYING =
      ElementTable.ALL.stream()
          .flatMap(table -> Field.allOf(table.type()).values().stream())
          .filter(Field::variesByTime)
          .toList();

  /** What a schedule can replace on any kind of element, in the order in which they are listed. */
  public static final List<String> FIELDS = VARYING.stream().map(Field::column).distinct().toList();

  /** What stands for an area's demand where a field is named. */
  public static final String DEMAND = "demand";

  private Schedules() {}

  /** The field that a factor or a drawn value is for; empty for a demand, or if there is none. */
  public static Optional<Field> target(OfField data) {
    return data.getElement() == null
        ? Optional.empty()
        : Optional.ofNullable(Field.allOf(data.getElement().eClass()).get(data.getField()));
  }

  /** The field's value in a stage. NaN only for an optional number that is not given. */
  public static double at(Scheduled element, String field, When when) {
    return Periods.at(find(element, field), when, base(element, field));
  }

  /** The field's value where no schedule replaces it; 0 if the element lacks the field's part. */
  public static double base(Scheduled element, String field) {
    Field known = Objects.requireNonNull(Field.allOf(element.eClass()).get(field), field);
    EObject holder = known.holder(element);
    if (holder == null) {
      return 0;
    }
    return holder.eGet(known.feature()) instanceof Number value ? value.doubleValue() : Double.NaN;
  }

  /** The field of this name that may vary on this type of element. */
  public static Optional<Field> field(Scheduled element, String name) {
    return Optional.ofNullable(Field.allOf(element.eClass()).get(name)).filter(Field::variesByTime);
  }

  /** The field of its owner that a schedule replaces. */
  public static Optional<Field> replaced(Schedule schedule) {
    return schedule.eContainer() instanceof Scheduled owner
        ? field(owner, schedule.getField())
        : Optional.empty();
  }

  /** A field's label on this owner, or else on the first kind of element that has it. */
  public static String label(@Nullable EObject owner, String name) {
    return (owner instanceof Scheduled element ? field(element, name) : Optional.<Field>empty())
        .or(() -> VARYING.stream().filter(field -> field.column().equals(name)).findFirst())
        .map(field -> Features.label(field.feature()))
        .orElse(name);
  }

  /** The fields for which a schedule on this element has an effect. */
  public static List<String> fields(Scheduled element) {
    return FIELDS.stream()
        .filter(name -> field(element, name).filter(field -> applies(element, field)).isPresent())
        .toList();
  }

  private static boolean applies(Scheduled element, Field field) {
    if (element instanceof ThermalPlant plant && !(plant.getCost() instanceof PiecewiseCost)) {
      return true; // A coefficient that the cost function lacks is 0.
    }
    if (element instanceof HydroPlant plant
        && field.feature() == PlantsPackage.Literals.HYDRO_PLANT__PRODUCTIVITY) {
      return plant.getHead() == null;
    }
    return field.holder(element) != null;
  }

  public static @Nullable Schedule find(Scheduled element, String field) {
    for (Schedule schedule : element.getSchedules()) {
      if (field.equals(schedule.getField())) {
        return schedule;
      }
    }
    return null;
  }

  /** The element's schedule for the field, added if it has none. */
  public static Schedule ensure(Scheduled element, String field) {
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
