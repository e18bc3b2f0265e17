package org.forebay.ui.editor.panes;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.ui.editor.sheets.Property;
import org.forebay.ui.editor.sheets.SheetCell;
import org.forebay.ui.editor.sheets.Slot;

/**
 * A line of a form.
 *
 * @param section the heading that it stands under; may be empty
 */
public record FormField(String section, String label, String help, Supplier<SheetCell> cell) {
  /** The fields of an element, less those of parts that it does not have. */
  public static List<FormField> of(String section, Slot slot, List<Property> properties) {
    return properties.stream()
        .filter(property -> property.applies().test(slot))
        .map(
            property ->
                new FormField(
                    section, property.label(), property.help(), () -> property.cell().apply(slot)))
        .toList();
  }

  /** The given features of an element, each followed by the fields of the part that it holds. */
  public static List<FormField> of(
      String section, EObject element, EStructuralFeature... features) {
    return of(
        section,
        Slot.of(element),
        Arrays.stream(features).flatMap(feature -> Property.withParts(feature).stream()).toList());
  }
}
