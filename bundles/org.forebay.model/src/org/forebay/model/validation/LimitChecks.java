package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Schedules;
import org.forebay.model.When;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Element;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.Schedule;
import org.forebay.model.plants.Scheduled;

/** Checks an element's limits and costs, as given and as its schedules change them. */
record LimitChecks(Findings findings, List<When> calendar) {

  private static final List<EAttribute> SERIES =
      List.of(CorePackage.Literals.PROFILE__BY_MONTH, CorePackage.Literals.PROFILE__BY_STAGE);

  void check(Element element) {
    List<String> used = element instanceof Scheduled owner ? Schedules.fields(owner) : List.of();
    Map<String, Field> fields = Field.allOf(element.eClass());
    for (Field field : fields.values()) {
      EObject holder = field.holder(element);
      if (holder != null && (!field.variesByTime() || used.contains(field.column()))) {
        findings.field(holder, field);
      }
    }
    if (element instanceof Scheduled owner) {
      owner.getSchedules().forEach(schedule -> schedule(schedule, used));
      for (Field field : fields.values()) {
        Field maximum = fields.get(field.detail("notAbove"));
        if (maximum != null) {
          ordered(owner, field, maximum);
        }
      }
    }
  }

  private void schedule(Schedule schedule, List<String> used) {
    findings.require(
        used.contains(schedule.getField()),
        schedule,
        PlantsPackage.Literals.SCHEDULE__FIELD,
        "this element uses only " + used);
    for (Field field : Schedules.replaced(schedule).stream().toList()) {
      for (EAttribute series : SERIES) {
        Numbers values = (Numbers) schedule.eGet(series);
        findings.bounds(schedule, series, values, field);
        if (!field.mayBeInfinite() && values.stream().anyMatch(Double::isInfinite)) {
          findings.error(schedule, series, "must be finite");
        }
      }
    }
  }

  private void ordered(Scheduled element, Field minimum, Field maximum) {
    String min = minimum.column();
    String max = maximum.column();
    Schedule lows = Schedules.find(element, min);
    Schedule highs = Schedules.find(element, max);
    if (calendar.getFirst().stage() == 0 && (byStage(lows) || byStage(highs))) {
      return; // Only a study says which month a stage is.
    }
    boolean varies = lows != null || highs != null;
    double baseLow = Schedules.base(element, min);
    double baseHigh = Schedules.base(element, max);
    for (When when : varies ? calendar : calendar.subList(0, 1)) {
      double low = Periods.at(lows, when, baseLow);
      double high = Periods.at(highs, when, baseHigh);
      if (low > high) {
        String limit = Features.label(maximum.feature()).toLowerCase(Locale.ROOT);
        String cause = format(low) + " is above the " + limit + ", " + format(high);
        findings.error(element, minimum.feature(), varies ? cause + ", in " + when : cause);
        return;
      }
    }
  }

  private static boolean byStage(@Nullable Schedule schedule) {
    return schedule != null && !schedule.getByStage().isEmpty();
  }
}
