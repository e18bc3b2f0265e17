package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Features;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Schedules;
import org.forebay.model.core.CorePackage;
import org.forebay.model.plants.Field;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.Schedule;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.plants.ThermalPlant;

/** Checks an element's limits and costs, as given and as its schedules change them. */
record LimitChecks(Findings findings, List<When> calendar) {
  private static final Set<Field> SIGNED =
      EnumSet.of(Field.EVAPORATION, Field.WITHDRAWAL, Field.FIXED_COST);
  private static final Set<Field> UNLIMITED =
      EnumSet.of(Field.MAX_TURBINED, Field.MAX, Field.CAPACITY);
  private static final List<EAttribute> SERIES =
      List.of(CorePackage.Literals.PROFILE__BY_MONTH, CorePackage.Literals.PROFILE__BY_STAGE);

  void check(Scheduled element) {
    List<Field> fields = Schedules.fields(element);
    for (Field field : fields) {
      EObject holder = Schedules.holder(element, field);
      EAttribute attribute = Schedules.attribute(element, field);
      if (holder != null && attribute != null && !isSigned(element, field)) {
        findings.notNegative(holder, attribute);
      }
    }
    for (Schedule schedule : element.getSchedules()) {
      findings.require(
          fields.contains(schedule.getField()),
          schedule,
          PlantsPackage.Literals.SCHEDULE__FIELD,
          "this element uses only " + fields);
      if (!isSigned(element, schedule.getField())) {
        findings.notNegative(schedule);
      }
      for (EAttribute series : SERIES) {
        if (!UNLIMITED.contains(schedule.getField())
            && ((Numbers) schedule.eGet(series)).stream().anyMatch(Double::isInfinite)) {
          findings.error(schedule, series, "must be finite");
        }
      }
    }
    ordered(element, Field.MIN_STORAGE, Field.MAX_STORAGE);
    ordered(element, Field.MIN_TURBINED, Field.MAX_TURBINED);
    ordered(element, Field.MIN, Field.MAX);
  }

  private static boolean isSigned(Scheduled element, Field field) {
    return SIGNED.contains(field) || field == Field.COST && element instanceof ThermalPlant;
  }

  private void ordered(Scheduled element, Field min, Field max) {
    EAttribute minimum = Schedules.attribute(element, min);
    EAttribute maximum = Schedules.attribute(element, max);
    if (minimum == null || maximum == null) {
      return;
    }
    Schedule lows = Schedules.find(element, min);
    Schedule highs = Schedules.find(element, max);
    if (calendar.getFirst().stage() == 0 && (byStage(lows) || byStage(highs))) {
      return; // Only a study says which month a stage is.
    }
    boolean varies = lows != null || highs != null;
    double baseLow = Schedules.base(element, min);
    double baseHigh = Schedules.base(element, max);
    for (When when : varies ? calendar : calendar.subList(0, 1)) {
      double low = Periods.at(lows, when.stage(), when.month(), baseLow);
      double high = Periods.at(highs, when.stage(), when.month(), baseHigh);
      if (low > high) {
        String limit = Features.label(maximum).toLowerCase(Locale.ROOT);
        String cause = format(low) + " is above the " + limit + ", " + format(high);
        findings.error(element, minimum, varies ? cause + ", in " + when : cause);
        return;
      }
    }
  }

  private static boolean byStage(@Nullable Schedule schedule) {
    return schedule != null && !schedule.getByStage().isEmpty();
  }
}
