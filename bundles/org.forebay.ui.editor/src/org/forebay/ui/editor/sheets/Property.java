package org.forebay.ui.editor.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.model.core.CorePackage;
import org.forebay.ui.editor.documents.Place;

/**
 * A column of a table, or a line of a form.
 *
 * @param feature what it edits
 * @param applies false where the value belongs to a type of part that the element does not have
 */
public record Property(
    String label,
    String help,
    EStructuralFeature feature,
    Function<Slot, SheetCell> cell,
    Predicate<Slot> applies) {
  /** The single values of a class, those of its parts included. Lists have sheets of their own. */
  public static List<Property> allOf(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .filter(
            feature ->
                !feature.isMany()
                    && !Features.isKey(feature)
                    && feature != CorePackage.Literals.ELEMENT__ID
                    && feature.getEType() != CorePackage.Literals.PROFILE)
        .sorted(Comparator.comparing(feature -> Field.of(feature).isTags()))
        .flatMap(feature -> withParts(feature).stream())
        .toList();
  }

  public static Property of(EStructuralFeature feature) {
    return new Property(
        Features.label(feature),
        Features.documentation(feature),
        feature,
        slot -> Cells.of(slot, feature),
        slot -> true);
  }

  /** A feature and, if it holds a part, the attributes of each type that the part can have. */
  public static List<Property> withParts(EStructuralFeature feature) {
    List<Property> properties = new ArrayList<>(List.of(of(feature)));
    if (feature instanceof EReference part && part.isContainment()) {
      Features.types(part).stream()
          .flatMap(type -> type.getEAllAttributes().stream())
          .distinct()
          .forEach(
              attribute -> {
                Function<Slot, Slot> inner =
                    slot -> slot.part(part, attribute.getEContainingClass());
                properties.add(
                    new Property(
                        Features.label(attribute),
                        Features.documentation(attribute),
                        attribute,
                        slot -> Cells.of(inner.apply(slot), attribute),
                        slot -> inner.apply(slot).existing() != null));
              });
    }
    return properties;
  }

  public Property withCell(Function<Slot, SheetCell> other) {
    return new Property(label, help, feature, other, applies);
  }

  /** Whether it is beyond the basic model: the first format of the files did not have it. */
  public boolean isAdvanced() {
    return !Field.of(feature).detail("since").isEmpty();
  }

  boolean isSet(Slot slot) {
    return cell.apply(slot).place() instanceof Place place
        && place.element().eIsSet(place.feature());
  }

  boolean isCalled(String heading) {
    return !heading.isEmpty()
        && (label.equalsIgnoreCase(heading)
            || Field.of(feature).column().equalsIgnoreCase(heading));
  }
}
