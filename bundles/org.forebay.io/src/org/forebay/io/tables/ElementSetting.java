package org.forebay.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Redating;
import org.forebay.model.Schedules;
import org.forebay.model.Studies;
import org.forebay.model.core.Element;
import org.forebay.model.core.Profile;
import org.forebay.model.costs.CostsPackage;
import org.forebay.model.costs.PiecewiseCost;
import org.forebay.model.costs.QuadraticCost;
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.io.Origin;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.Schedule;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;

/**
 * One setting NAME.field=VALUE. A value holds in every stage and outcome, and a change is made to
 * each of them. Faults are {@link CellException}s.
 */
final class ElementSetting {
  private final Study study;
  private final Origin origin;
  private final Targets targets;
  private final String column;
  private final Cell value;
  private final List<DrawnValues> drawn = new ArrayList<>();
  private final List<String> replaced = new ArrayList<>();
  private final List<String> untouched = new ArrayList<>();
  private final List<String> curved = new ArrayList<>();
  private boolean turnedNegative;

  ElementSetting(Study study, String key, Cell value, Origin origin) {
    this.study = study;
    this.origin = origin;
    this.value = value;
    targets = Targets.of(study.getSystem(), key);
    column = targets.column();
    study
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof DrawnValues row && column.equals(row.getField())) {
                drawn.add(row);
              }
            });
  }

  /** Gives warnings of what it did, or failed to do, that may not have been meant. */
  List<String> apply() {
    if (column.equals(Targets.INFLOW)) {
      double factor =
          Adjustment.of(value.text(), false)
              .filter(change -> change.term() == 0 && change.factor() > 0)
              .orElseThrow(
                  () -> new CellException(value.text(), "is no positive factor, such as *0.8"))
              .factor();
      targets.elements().forEach(plant -> InflowScaling.apply(study, (HydroPlant) plant, factor));
      return List.of();
    }
    for (Element element : targets.elements()) {
      if (element instanceof Area area && column.equals(Schedules.DEMAND)) {
        demand(area);
      } else {
        field(element, Objects.requireNonNull(Targets.fields(element).get(column)));
      }
    }
    List<String> warnings = new ArrayList<>();
    warn(warnings, "it replaces the scheduled or drawn values of ", replaced);
    warn(warnings, "it has no effect on ", untouched);
    warn(warnings, "it leaves the quadratic_cost of ", curved);
    if (turnedNegative) {
      warnings.add("this is a negative value, not a change; to subtract, write +" + value.text());
    }
    return warnings;
  }

  private static void warn(List<String> warnings, String text, List<String> names) {
    if (!names.isEmpty()) {
      warnings.add(text + Redating.listed(names));
    }
  }

  private void demand(Area area) {
    Optional<Adjustment> change = Adjustment.of(value.text(), false);
    if (change.isPresent()) {
      if (area.getDemand() == null) {
        area.setDemand(Periods.constant(0));
      }
      if (!adjust(area, area.getDemand(), change.get()) && targets.elements().size() == 1) {
        untouched.add(Elements.name(area));
      }
    } else {
      double number = NumberStyle.PROBABLY_POINT.parse(value);
      turnedNegative |= number < 0;
      area.setDemand(Periods.constant(number));
      if (changeDrawn(area, new Adjustment(0, number)::of)) {
        replaced.add(Elements.name(area));
      }
    }
    origin.mark(area.getDemand(), null);
  }

  private void field(Element element, Field field) {
    if (field.feature() instanceof EReference reference) {
      element.eSet(reference, value.isEmpty() ? null : target(reference));
      origin.mark(element, reference);
      return;
    }
    EAttribute attribute = (EAttribute) field.feature();
    EObject owner =
        element instanceof HydroPlant plant
                && Field.allOf(StudiesPackage.Literals.PLANT_CONDITION).containsValue(field)
            ? Studies.ensureCondition(study, plant)
            : element;
    boolean numeric = field.isNumber() || attribute.getEType().getInstanceClass() == Numbers.class;
    Optional<Adjustment> change =
        numeric
            ? Adjustment.of(value.text(), Features.unit(attribute).equals("%"))
            : Optional.empty();
    boolean effect = change.isEmpty() || change(element, owner, field, change.get());
    if (change.isEmpty()) {
      set(element, owner, field);
    }
    boolean unused =
        field.variesByTime()
            && element instanceof Scheduled scheduled
            && !Schedules.fields(scheduled).contains(column)
            && !(element instanceof ThermalPlant);
    if (!effect || unused) {
      untouched.add(Elements.name(element));
    } else if (attribute == CostsPackage.Literals.LINEAR_COST__LINEAR
        && field.holder(owner) instanceof QuadraticCost cost
        && cost.getQuadratic() != 0) {
      curved.add(Elements.name(element));
    }
  }

  private @Nullable Element target(EReference reference) {
    List<Element> candidates =
        study.getSystem().eContents().stream()
            .filter(reference.getEType()::isInstance)
            .map(Element.class::cast)
            .toList();
    String kind = Features.label(reference.getEReferenceType()).toLowerCase(Locale.ROOT);
    return new Directory<>("a known " + kind, candidates).find(value.text());
  }

  private void set(Element element, EObject owner, Field field) {
    EAttribute attribute = (EAttribute) field.feature();
    if (value.isEmpty() && field.holder(owner) == null) {
      return;
    }
    if (value.text().endsWith("%") && Features.unit(attribute).matches(".*(\\$|MW|m³).*")) {
      throw new CellException(
          value.text(),
          "is no amount. For a change, write +" + value.text() + " or *" + value.text());
    }
    Object parsed =
        value.isEmpty()
            ? attribute.getDefaultValue()
            : CellValues.parse(attribute, value, NumberStyle.PROBABLY_POINT);
    EObject holder = holder(owner, field);
    double number = parsed instanceof Number given ? given.doubleValue() : Double.NaN;
    turnedNegative |=
        number < 0 && holder.eGet(attribute) instanceof Number old && old.doubleValue() > 0;
    holder.eSet(attribute, parsed);
    origin.mark(holder, attribute);
    Schedule schedule = schedule(element);
    if (schedule != null) {
      EcoreUtil.remove(schedule);
    }
    if (changeDrawn(element, new Adjustment(0, number)::of) || schedule != null) {
      replaced.add(Elements.name(element));
    }
  }

  private @Nullable Schedule schedule(Element element) {
    return element instanceof Scheduled scheduled ? Schedules.find(scheduled, column) : null;
  }

  /** The part that holds a field. One of another form is replaced, and passes on what it can. */
  private static EObject holder(EObject owner, Field field) {
    if (field.holder(owner) instanceof EObject holder) {
      return holder;
    }
    EClass form = field.feature().getEContainingClass();
    EObject part = EcoreUtil.create(form);
    if (owner.eGet(field.part()) instanceof EObject old) {
      form.getEAllAttributes().stream()
          .filter(old.eClass().getEAllAttributes()::contains)
          .forEach(shared -> part.eSet(shared, old.eGet(shared)));
    }
    owner.eSet(field.part(), part);
    return part;
  }

  /** Whether any value is now another. */
  private boolean change(Element element, EObject owner, Field field, Adjustment change) {
    EAttribute attribute = (EAttribute) field.feature();
    if (element instanceof ThermalPlant plant
        && plant.getCost() instanceof PiecewiseCost curve
        && field.variesByTime()
        && field.part() != null) {
      if (attribute != CostsPackage.Literals.LINEAR_COST__LINEAR) {
        return false;
      }
      Numbers old = curve.getCosts();
      curve.setCosts(
          Numbers.of(
              IntStream.range(0, old.size())
                  .mapToDouble(
                      k ->
                          change.factor() * old.get(k)
                              + change.term() * curve.getOutputsMw().get(k))
                  .toArray()));
      origin.mark(curve, null);
      return !old.equals(curve.getCosts());
    }
    boolean effect = adjust(element, schedule(element), change);
    // A coefficient that a cost function lacks is 0, and so can be added to.
    EObject holder =
        element instanceof ThermalPlant && field.variesByTime() && change.term() != 0
            ? holder(owner, field)
            : field.holder(owner);
    if (holder != null && holder.eGet(attribute) instanceof Object old) {
      holder.eSet(attribute, changed(old, change));
      origin.mark(holder, attribute);
      effect |= !old.equals(holder.eGet(attribute));
    }
    return effect;
  }

  /** A field's value after a change, in the field's own type. */
  static Object changed(Object old, Adjustment change) {
    if (old instanceof Numbers list) {
      return change.of(list);
    }
    double number = change.of(((Number) old).doubleValue());
    if (old instanceof Integer && number != (int) number) {
      throw new CellException(old.toString(), "would become " + number + ", not a whole number");
    }
    return old instanceof Integer ? (Object) Integer.valueOf((int) number) : Double.valueOf(number);
  }

  private boolean adjust(Element element, @Nullable Profile profile, Adjustment change) {
    boolean effect = changeDrawn(element, change::of);
    if (profile != null) {
      List<Numbers> old = lists(profile);
      adjust(profile, change);
      origin.mark(profile, null);
      effect |= !old.equals(lists(profile));
    }
    return effect;
  }

  static void adjust(Profile profile, Adjustment change) {
    profile.setByMonth(change.of(profile.getByMonth()));
    profile.setByWeek(change.of(profile.getByWeek()));
    profile.setByStage(change.of(profile.getByStage()));
  }

  private static List<Numbers> lists(Profile profile) {
    return List.of(profile.getByMonth(), profile.getByWeek(), profile.getByStage());
  }

  /** The outcomes stay, even if all become alike, so that scenarios pair with the study's own. */
  private boolean changeDrawn(Element element, UnaryOperator<Numbers> change) {
    boolean effect = false;
    for (DrawnValues row : drawn) {
      if (row.getElement() == element) {
        Numbers old = row.getValues();
        row.setValues(change.apply(old));
        origin.mark(row, null);
        effect |= !old.equals(row.getValues());
      }
    }
    return effect;
  }
}
