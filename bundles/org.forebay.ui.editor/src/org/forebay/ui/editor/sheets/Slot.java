package org.forebay.ui.editor.sheets;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Features;
import org.forebay.model.Numbers;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.plants.HydroPlant;
import org.forebay.ui.editor.documents.Place;

/**
 * An element that may not exist yet: typing into one of its cells creates it.
 *
 * @param existing the element, if there is one
 * @param maker creates it, and whatever must contain it
 * @param about the element whose kind decides the units
 */
public record Slot(@Nullable EObject existing, Supplier<EObject> maker, EObject about) {
  public static Slot of(EObject element) {
    return new Slot(element, () -> element, element);
  }

  public EObject ensure() {
    EObject element = existing;
    return element != null ? element : maker.get();
  }

  /** A feature's value; null if the element does not exist. */
  public @Nullable Object get(EStructuralFeature feature) {
    EObject element = existing;
    return element == null ? null : element.eGet(feature);
  }

  public Numbers numbers(EAttribute feature) {
    return get(feature) instanceof Numbers numbers ? numbers : Numbers.EMPTY;
  }

  public @Nullable Place place(EStructuralFeature feature) {
    EObject element = existing;
    return element == null ? null : new Place(element, feature);
  }

  public String unit(EStructuralFeature feature) {
    EObject element = existing;
    return Features.unit(element != null ? element : about, feature);
  }

  public Slot part(EReference reference) {
    return part(reference, reference.getEReferenceType());
  }

  /** The contained part, if it is of this type. Making it replaces a part of another type. */
  public Slot part(EReference reference, EClass type) {
    EObject part = get(reference) instanceof EObject found && type.isInstance(found) ? found : null;
    return new Slot(part, () -> replacePart(reference, type), about);
  }

  /** The element of a contained list that has this key. */
  public Slot row(EReference list, EStructuralFeature key, Object value) {
    return row(
        list,
        row -> value.equals(row.eGet(key)),
        row -> row.eSet(key, value),
        value instanceof HydroPlant plant ? plant : about);
  }

  /** The element of a contained list that passes a test; a new one gets its keys first. */
  Slot row(EReference list, Predicate<EObject> wanted, Consumer<EObject> keys, EObject subject) {
    for (EObject row : list(list)) {
      if (wanted.test(row)) {
        return new Slot(row, () -> row, subject);
      }
    }
    return new Slot(
        null,
        () -> {
          EObject row = EcoreUtil.create(list.getEReferenceType());
          keys.accept(row);
          of(ensure()).list(list).add(row);
          return row;
        },
        subject);
  }

  public Slot row(EReference list, HydroPlant plant) {
    return row(list, HydrologyPackage.Literals.OF_PLANT__PLANT, plant);
  }

  /** The live list of a many-valued reference; empty if the element does not exist. */
  @SuppressWarnings("unchecked")
  public List<EObject> list(EReference reference) {
    return get(reference) instanceof List<?> list ? (List<EObject>) list : List.of();
  }

  /** Puts in a new part of exactly this type, with what it can use of the old one. */
  EObject replacePart(EReference reference, EClass type) {
    EObject part = EcoreUtil.create(type);
    if (get(reference) instanceof EObject old) {
      CarryOver.apply(old, part);
    }
    ensure().eSet(reference, part);
    return part;
  }
}
