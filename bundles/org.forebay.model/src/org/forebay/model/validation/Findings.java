package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Schedules;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Element;
import org.forebay.model.core.Profile;
import org.forebay.model.core.Timed;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.hydrology.Outcomes;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.hydrology.Weighted;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.OfField;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.Schedule;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Finding.Severity;

/** Collects findings, at most one error for a field, and holds the checks that any field needs. */
final class Findings {
  private static final double ROUNDING_OF_ONE_SHARE = 0.005;
  private static final double MOST_ROUNDING = 0.02;
  private static final double EXACT = 1e-3;

  private final List<Finding> list = new ArrayList<>();
  private final Set<List<Object>> reported = new HashSet<>();

  List<Finding> list() {
    return List.copyOf(list);
  }

  /** Whether nothing is wrong so far, so that what follows from the values is worth checking. */
  boolean hasNoErrors() {
    return list.stream().noneMatch(Finding::isError);
  }

  void error(EObject element, EStructuralFeature feature, String cause) {
    add(Severity.ERROR, element, feature, cause);
  }

  void warning(EObject element, EStructuralFeature feature, String cause, Fix... fixes) {
    add(Severity.WARNING, element, feature, cause, fixes);
  }

  private void add(
      Severity severity, EObject element, EStructuralFeature feature, String cause, Fix... fixes) {
    if (reported.add(List.of(severity, element, feature))) {
      list.add(new Finding(severity, element, feature, cause, List.of(fixes)));
    }
  }

  /** A value that was worked out, to a few significant digits. */
  static double rounded(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** Reports an error that quotes the field's value, unless the rule holds. */
  void require(boolean holds, EObject element, EStructuralFeature feature, String rule) {
    if (!holds) {
      error(
          element,
          feature,
          "is " + Features.text(feature, element.eGet(feature)) + ", but " + rule);
    }
  }

  /** Whether the list has this many values; an error if not. */
  boolean size(EObject element, EAttribute feature, int expected, String each) {
    int size = ((Numbers) element.eGet(feature)).size();
    if (size != expected) {
      error(
          element, feature, "needs one value for " + each + " (" + expected + "), but has " + size);
    }
    return size == expected;
  }

  /** Checks what the metamodel asks of each field that an element holds itself. */
  void fields(EObject element) {
    element.eClass().getEAllAttributes().forEach(attribute -> field(element, Field.of(attribute)));
  }

  /** Checks that a field has a value if it needs one, and that this is within its bounds. */
  void field(EObject holder, Field field) {
    EStructuralFeature feature = field.feature();
    Object value = holder.eGet(feature);
    if (field.isRequired() && (value == null || value instanceof String text && text.isBlank())) {
      boolean month = feature.getEType() == CorePackage.Literals.DAY;
      error(
          holder,
          feature,
          "is not given" + (month ? "; enter a month as YYYY-MM, or a day as YYYY-MM-DD" : ""));
    } else if (value instanceof Numbers values) {
      bounds(holder, feature, values, field);
    } else if (value instanceof Number number && field.outOfBounds().test(number.doubleValue())) {
      String rule = field.rule(number.doubleValue());
      if (value instanceof Double && rule.equals(Field.NOT_NEGATIVE)) {
        error(holder, feature, format(number.doubleValue()) + " " + rule);
      } else {
        require(false, holder, feature, rule);
      }
    }
  }

  /** Checks a list against the bounds of the field that its values stand for. */
  void bounds(EObject element, EStructuralFeature feature, Numbers values, Field field) {
    values.stream()
        .filter(field.outOfBounds())
        .findFirst()
        .ifPresent(value -> error(element, feature, format(value) + " " + field.rule(value)));
  }

  /** Checks a list whose values take the place of a field's own. */
  void replacing(EObject element, EAttribute list, Field field) {
    Numbers values = (Numbers) element.eGet(list);
    bounds(element, list, values, field);
    if (values.stream().anyMatch(v -> Double.isInfinite(v) && (v < 0 || !field.mayBeInfinite()))) {
      error(element, list, "must be finite");
    }
  }

  /** Whether the element has the field and lets it vary in this way; an error if not. */
  boolean mayVary(OfField data, Predicate<Field> way, String how) {
    if (data.getElement() == null || data.getElement().eIsProxy()) {
      return false;
    }
    List<String> allowed =
        data.getElement() instanceof Scheduled owner
            ? Schedules.fields(owner).stream()
                .filter(name -> Schedules.field(owner, name).filter(way).isPresent())
                .toList()
            : data.getElement() instanceof Area ? List.of(Schedules.DEMAND) : List.of();
    boolean may = allowed.contains(String.valueOf(data.getField()));
    if (!may) {
      error(
          data,
          PlantsPackage.Literals.OF_FIELD__FIELD,
          "%s cannot vary %s; for %s, only %s can"
              .formatted(data.getField(), how, Elements.name(data.getElement()), allowed));
    }
    return may;
  }

  /** A row is for one stage, one week or one month, or for all. */
  void period(Timed period) {
    require(
        period.getStage() >= 0, period, CorePackage.Literals.TIMED__STAGE, "stages count from 1");
    require(
        period.getMonth() >= 0
            && period.getMonth() <= (period.getStage() == 0 ? Periods.MONTHS : 0),
        period,
        CorePackage.Literals.TIMED__MONTH,
        "give either a stage or a month from 1 to 12");
    boolean alone = period.getStage() == 0 && period.getMonth() == 0;
    require(
        period.getWeek() >= 0 && period.getWeek() <= (alone ? Periods.WEEKS : 0),
        period,
        CorePackage.Literals.TIMED__WEEK,
        "give either a stage, a month or a week from 1 to 52");
  }

  /** Checks a set's probabilities, and that each of its lists has a value for each outcome. */
  void outcomes(Weighted set) {
    Numbers probabilities = set.getProbabilities();
    if (!probabilities.isEmpty()) {
      notNegative(set, HydrologyPackage.Literals.WEIGHTED__PROBABILITIES);
      sumsToOne(set, HydrologyPackage.Literals.WEIGHTED__PROBABILITIES, probabilities, "they");
    }
    List<PlantValues> plants = set instanceof Outcomes inflows ? inflows.getPlants() : List.of();
    Numbers first =
        !probabilities.isEmpty()
            ? probabilities
            : !plants.isEmpty()
                ? plants.getFirst().getValues()
                : set.getDrawn().isEmpty() ? Numbers.EMPTY : set.getDrawn().getFirst().getValues();
    int count = Math.max(1, first.size());
    plants.forEach(
        row -> size(row, HydrologyPackage.Literals.PLANT_VALUES__VALUES, count, "each outcome"));
    set.getDrawn()
        .forEach(
            row ->
                size(row, HydrologyPackage.Literals.DRAWN_VALUES__VALUES, count, "each outcome"));
  }

  void notNegative(EObject element, EAttribute feature) {
    Object value = element.eGet(feature);
    Numbers values =
        value instanceof Double one ? Numbers.of(one) : value instanceof Numbers all ? all : null;
    if (values != null) {
      values.stream()
          .filter(number -> number < 0)
          .findFirst()
          .ifPresent(number -> error(element, feature, format(number) + " must not be negative"));
    }
  }

  void notNegative(@Nullable Profile profile) {
    if (profile != null) {
      CorePackage.Literals.PROFILE.getEAttributes().forEach(series -> notNegative(profile, series));
    }
  }

  /** Shares rounded to two decimals pass; whoever uses them scales them to sum to 1. */
  void sumsToOne(EObject element, EStructuralFeature feature, Numbers shares, String what) {
    double sum = shares.stream().sum();
    double miss = Math.abs(sum - 1) - 1e-12;
    if (miss > EXACT) {
      String cause = what + " sum to " + format(Math.rint(sum * 1e9) / 1e9) + ", not 1";
      if (miss > Math.min(MOST_ROUNDING, ROUNDING_OF_ONE_SHARE * shares.size())) {
        error(element, feature, cause);
      } else {
        warning(element, feature, cause + "; they are scaled");
      }
    }
  }

  /**
   * Checks a tree for numbers that are none or too large, references to nothing and repeated rows.
   */
  void checkValues(EObject element, @Nullable EObject system) {
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      checkNumber(element, attribute);
    }
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (!reference.isContainment()) {
        checkReference(element, reference, system);
      }
    }
    Set<List<Object>> keys = new HashSet<>();
    for (EObject child : element.eContents()) {
      checkValues(child, system);
      EStructuralFeature key =
          child.eClass().getEAllStructuralFeatures().stream()
              .filter(Features::isKey)
              .findFirst()
              .orElse(null);
      if (key != null && !keys.add(List.of(child.eContainingFeature(), keyValues(child)))) {
        error(child, key, Elements.name(child) + " is given twice");
      }
    }
  }

  private static List<Object> keyValues(EObject element) {
    return element.eClass().getEAllStructuralFeatures().stream()
        .filter(Features::isKey)
        .<Object>map(key -> Optional.ofNullable(element.eGet(key)))
        .toList();
  }

  private void checkNumber(EObject element, EAttribute attribute) {
    Object value = element.eGet(attribute);
    if (value instanceof Double number && !Double.isFinite(number)) {
      if (!(number > 0 && Field.of(attribute).mayBeInfinite())) {
        error(element, attribute, number.isNaN() ? "is not a number (NaN)" : "must be finite");
      }
    } else if (value instanceof Double number) {
      Magnitude magnitude = Magnitude.of(element, attribute);
      if (magnitude.isExceededBy(number)) {
        error(element, attribute, magnitude.refusal(number));
      }
    } else if (value instanceof Numbers numbers) {
      Magnitude magnitude = Magnitude.of(element, attribute);
      // These are checked against the field that they replace.
      boolean replaces =
          element instanceof Schedule
              || attribute == HydrologyPackage.Literals.DRAWN_VALUES__VALUES;
      boolean gaps =
          replaces
              || element instanceof Profile
              || element instanceof Study
              || element.eContainer() instanceof FlowHistory;
      for (int i = 0; i < numbers.size(); i++) {
        if (numbers.has(i) ? Double.isInfinite(numbers.get(i)) && !replaces : !gaps) {
          String fault = numbers.has(i) ? " must be finite" : " is missing";
          error(element, attribute, "value " + (i + 1) + fault);
        } else if (Double.isFinite(numbers.get(i)) && magnitude.isExceededBy(numbers.get(i))) {
          error(element, attribute, "value " + (i + 1) + ": " + magnitude.refusal(numbers.get(i)));
        }
      }
      if (attribute == CorePackage.Literals.PROFILE__BY_MONTH && numbers.size() > Periods.MONTHS) {
        size(element, attribute, Periods.MONTHS, "each month");
      } else if (attribute == CorePackage.Literals.PROFILE__BY_WEEK
          && numbers.size() > Periods.WEEKS) {
        size(element, attribute, Periods.WEEKS, "each week");
      }
    }
  }

  private void checkReference(EObject element, EReference reference, @Nullable EObject system) {
    if (!Element.class.isAssignableFrom(reference.getEType().getInstanceClass())) {
      return;
    }
    if (element.eGet(reference) instanceof EObject target) {
      if (system == null || !EcoreUtil.isAncestor(system, target)) {
        error(element, reference, "\"" + Elements.name(target) + "\" is not in the system");
      }
    } else if (Field.of(reference).isRequired() || Field.of(reference).column().isEmpty()) {
      error(element, reference, "is not given");
    }
  }
}
