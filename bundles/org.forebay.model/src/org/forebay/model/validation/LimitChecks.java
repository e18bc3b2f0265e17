package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.model.Schedules;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Element;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.BlockFactor;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.Schedule;
import org.forebay.model.plants.Scheduled;

/**
 * Checks an element's limits and costs, as given and as schedules, factors and outcomes change
 * them.
 */
record LimitChecks(Findings findings, ValueRanges variations) {

  private static final List<EAttribute> SERIES = CorePackage.Literals.PROFILE.getEAttributes();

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
        findings.replacing(schedule, series, field);
      }
    }
  }

  private void ordered(Scheduled element, Field minimum, Field maximum) {
    String min = minimum.column();
    String max = maximum.column();
    if (variations.calendar().getFirst().stage() == 0
        && (needsDates(Schedules.find(element, min)) || needsDates(Schedules.find(element, max)))) {
      return; // Only a study says which month a stage or a week is in.
    }
    variations
        .find(element, min, max, (low, high) -> low > high)
        .ifPresent(
            hit -> {
              String limit = Features.label(maximum.feature()).toLowerCase(Locale.ROOT);
              findings.error(
                  element,
                  minimum.feature(),
                  format(hit.first())
                      + " is above the "
                      + limit
                      + ", "
                      + format(hit.second())
                      + hit.where());
            });
  }

  private static boolean needsDates(@Nullable Schedule schedule) {
    return schedule != null && !(schedule.getByStage().isEmpty() && schedule.getByWeek().isEmpty());
  }

  void check(BlockFactor factor) {
    EAttribute place = PlantsPackage.Literals.OF_FIELD__FIELD;
    if (factor.getElement() instanceof Area
        || factor.getElement() instanceof Link && "capacity".equals(factor.getField())) {
      findings.error(factor, place, "belongs among the block's demand or capacity factors");
    } else if (findings.mayVary(factor, Field::variesByBlock, "by load block")
        && factor.getElement() instanceof Scheduled element) {
      Field field = Schedules.target(factor).orElseThrow();
      String name = field.column();
      if (!ValueRanges.counts(factor)) {
        findings.warning(
            factor,
            place,
            "has no effect: "
                + Elements.name(element)
                + " keeps this over the whole stage, not in each block");
      } else if (variations.isBlank(element, name)) {
        findings.warning(factor, place, "multiplies a value that is 0, unlimited or not given");
      }
      Magnitude size = Magnitude.named(field.detail("size"));
      DoublePredicate outside = field.outOfBounds();
      variations
          .find(
              element, name, name, (value, same) -> outside.test(value) || size.isExceededBy(value))
          .filter(hit -> hit.where().contains(", block " + Elements.name(factor.eContainer())))
          .ifPresent(
              hit ->
                  findings.error(
                      factor,
                      place,
                      "gives "
                          + format(hit.first())
                          + hit.where()
                          + ", but the value "
                          + (outside.test(hit.first())
                              ? field.rule(hit.first())
                              : "is too large")));
    }
  }
}
