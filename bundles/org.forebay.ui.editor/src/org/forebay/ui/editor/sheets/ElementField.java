package org.forebay.ui.editor.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.model.Schedules;
import org.forebay.model.core.Element;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.OfField;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Scheduled;

/**
 * One value of one element, which a load block multiplies or an outcome replaces.
 *
 * @param element null if a file names none
 * @param field its column's name
 */
record ElementField(@Nullable EObject element, String field) {
  private static final String DEMAND = "demand";

  static ElementField of(OfField data) {
    return new ElementField(data.getElement(), Objects.requireNonNullElse(data.getField(), ""));
  }

  /** What an outcome can replace, by heading. */
  static Map<String, ElementField> byChance(PowerSystem system) {
    return byHeading(
        Stream.concat(
            system.getAreas().stream().map(area -> new ElementField(area, DEMAND)),
            all(system, Field::variesByChance)));
  }

  /** What a load block can multiply, by heading. Demands and links' capacities have their own. */
  static Map<String, ElementField> byBlock(PowerSystem system) {
    return byHeading(
        all(
            system,
            field ->
                field.variesByBlock()
                    && field.feature() != PlantsPackage.Literals.LINK__CAPACITY_MW));
  }

  private static Stream<ElementField> all(PowerSystem system, Predicate<Field> varies) {
    List<ElementField> all = new ArrayList<>();
    for (EObject each : system.eContents()) {
      if (each instanceof Scheduled element) {
        List<String> effective = Schedules.fields(element);
        for (Field field : Field.allOf(element.eClass()).values()) {
          if (varies.test(field) && effective.contains(field.column())) {
            all.add(new ElementField(element, field.column()));
          }
        }
      }
    }
    return all.stream();
  }

  private static Map<String, ElementField> byHeading(Stream<ElementField> values) {
    Map<String, ElementField> byHeading = new LinkedHashMap<>();
    Map<String, Namesakes> names = new HashMap<>();
    values.forEach(value -> byHeading.put(value.heading(names), value));
    return byHeading;
  }

  /**
   * NAME.field, as in the tables.
   *
   * @param names by field, the elements that have it; filled in as needed
   */
  String heading(Map<String, Namesakes> names) {
    EObject owner = element;
    if (owner == null || owner.eContainer() == null) {
      return Elements.name(owner) + "." + field;
    }
    Namesakes rivals =
        names.computeIfAbsent(
            field,
            key ->
                new Namesakes(
                    owner.eContainer().eContents().stream()
                        .filter(other -> Field.allOf(other.eClass()).containsKey(key))
                        .toList()));
    return rivals.label(owner) + "." + field;
  }

  String unit() {
    EObject owner = element;
    return owner == null ? "" : feature().map(known -> Features.unit(owner, known)).orElse("");
  }

  /** As in "Cost of Thermal plant Gas". */
  String describe() {
    EObject owner = element;
    return feature().map(Features::label).orElse(field)
        + (owner == null ? "" : " of " + Elements.describe(owner));
  }

  /** Its row in an owner's list of factors or drawn values. */
  Slot in(Slot owner, EReference list) {
    return owner.row(
        list,
        row -> equals(of((OfField) row)),
        row -> {
          ((OfField) row).setElement((Element) element);
          ((OfField) row).setField(field);
        },
        owner.about());
  }

  private Optional<EStructuralFeature> feature() {
    EObject owner = element;
    if (owner instanceof Area && field.equals(DEMAND)) {
      return Optional.of(PlantsPackage.Literals.AREA__DEMAND);
    }
    return owner instanceof Scheduled scheduled
        ? Schedules.field(scheduled, field).map(Field::feature)
        : Optional.empty();
  }
}
