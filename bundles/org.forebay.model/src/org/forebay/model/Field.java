package org.forebay.model;

import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.core.CorePackage;

/**
 * What the metamodel says about a field, in its annotation {@code urn:forebay:field}. Tables,
 * schedules, study keys and simple checks follow from it; docs/model.md lists the details.
 *
 * @param feature the attribute or reference
 * @param part the containment that leads from an element to the feature's holder; null if the
 *     element holds the feature itself
 */
public record Field(EStructuralFeature feature, @Nullable EReference part) {
  /** The rule of a field whose only bound is a minimum of 0. */
  public static final String NOT_NEGATIVE = "must not be negative";

  static final String SOURCE = "urn:forebay:field";
  private static final Map<EClass, Map<String, Field>> BY_TYPE = new ConcurrentHashMap<>();

  public static Field of(EStructuralFeature feature) {
    return new Field(feature, null);
  }

  /** The fields of a type and of its single parts, by column, in the order of their table. */
  public static Map<String, Field> allOf(EClass type) {
    return BY_TYPE.computeIfAbsent(type, Field::collect);
  }

  private static Map<String, Field> collect(EClass type) {
    List<Field> fields = new ArrayList<>();
    for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
      if (feature instanceof EReference part && part.isContainment() && !part.isMany()) {
        Features.types(part).stream()
            .flatMap(form -> form.getEAllAttributes().stream())
            .distinct()
            .forEach(attribute -> fields.add(new Field(attribute, part)));
      } else {
        fields.add(of(feature));
      }
    }
    return byName(fields, "column");
  }

  /** Those that have a name in this detail, in the order given except where one says "after". */
  static Map<String, Field> byName(List<Field> fields, String key) {
    List<Field> named = fields.stream().filter(field -> field.has(key)).toList();
    List<Field> order = new ArrayList<>(named);
    for (Field field : named) {
      for (Field before : named) {
        if (before.detail(key).equals(field.detail("after"))) {
          order.remove(field);
          order.add(order.indexOf(before) + 1, field);
        }
      }
    }
    // Every element inherits its tags, which would otherwise stand before its name.
    order.sort(Comparator.comparing(Field::isTags));
    Map<String, Field> byName = new LinkedHashMap<>();
    for (Field field : order) {
      if (byName.put(field.detail(key), field) != null) {
        throw new IllegalStateException(
            "The metamodel has two of the " + key + " " + field.detail(key));
      }
    }
    return Collections.unmodifiableMap(byName);
  }

  /** The element, or the part of it, that holds the field; null if it has no such part. */
  public @Nullable EObject holder(EObject element) {
    Object holder = part == null ? element : element.eGet(part);
    return feature.getEContainingClass().isInstance(holder) ? (EObject) holder : null;
  }

  /** Its column in a table, or its study key; empty if it has neither. */
  public String column() {
    return detail("column");
  }

  /** Whether it holds an element's tags, which no solver reads. */
  public boolean isTags() {
    return feature == CorePackage.Literals.ELEMENT__TAGS;
  }

  /** Whether it needs a value wherever its holder exists. */
  public boolean isRequired() {
    return has("required");
  }

  /** Whether a table may leave this reference out when there is only one element to refer to. */
  public boolean isImplied() {
    return has("implied");
  }

  /** Whether a table shows it even at its default. */
  public boolean isAlwaysWritten() {
    return isRequired() || has("written");
  }

  /** Whether a schedule may replace it. */
  public boolean variesByTime() {
    return varies("time");
  }

  /** Whether a load block may have a factor on it. */
  public boolean variesByBlock() {
    return varies("block");
  }

  /** Whether an outcome may replace it. */
  public boolean variesByChance() {
    return varies("chance");
  }

  private boolean varies(String way) {
    return List.of(detail("varies").split(" ")).contains(way);
  }

  /** The first version of the stored format that has it. */
  public int since() {
    return has("since") ? Integer.parseInt(detail("since")) : 1;
  }

  public boolean mayBeInfinite() {
    return has("infinite");
  }

  /** Whether it holds a single number. */
  public boolean isNumber() {
    Class<?> type = EcoreUtil.wrapperClassFor(feature.getEType().getInstanceClass());
    return Number.class.isAssignableFrom(type);
  }

  /** Whether it holds a name or a date, whatever that looks like. */
  public boolean isText() {
    Class<?> type = feature.getEType().getInstanceClass();
    return !(feature instanceof EAttribute)
        || type == String.class
        || Temporal.class.isAssignableFrom(type);
  }

  /** Tells the values that break a bound. NaN breaks none. */
  public DoublePredicate outOfBounds() {
    double above = bound("above");
    double min = bound("min");
    double max = bound("max");
    return value -> value <= above || value < min || value > max;
  }

  /** The rule for a value that is out of bounds, as in "must be at least 1". */
  public String rule(double value) {
    if (value <= bound("above") || value > bound("max") && has("above")) {
      return "must be above "
          + detail("above")
          + (has("max") ? " and at most " + detail("max") : "");
    }

    if (has("max")) {
      return has("min")
          ? "must be from " + detail("min") + " to " + detail("max")
          : "must be at most " + detail("max");
    }
    return bound("min") == 0 ? NOT_NEGATIVE : "must be at least " + detail("min");
  }

  /** The bound "min", "above" or "max"; NaN if it has none. */
  public double bound(String key) {
    return has(key) ? Double.parseDouble(detail(key)) : Double.NaN;
  }

  /** A detail of the annotation; empty if it is not given. */
  public String detail(String key) {
    return Objects.requireNonNullElse(EcoreUtil.getAnnotation(feature, SOURCE, key), "");
  }

  private boolean has(String key) {
    return !detail(key).isEmpty();
  }
}
