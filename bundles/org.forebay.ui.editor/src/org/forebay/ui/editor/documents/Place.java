package org.forebay.ui.editor.documents;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.model.Features;
import org.forebay.model.plants.OfField;
import org.forebay.model.validation.Finding;

/** One field of one element. */
public record Place(EObject element, EStructuralFeature feature) {
  public static Place of(Finding finding) {
    return new Place(finding.element(), finding.feature());
  }

  /** Whether this is one of the features, or lies in something that one of them contains. */
  public boolean within(EStructuralFeature... features) {
    List<EStructuralFeature> wanted = List.of(features);
    for (EObject part = element; part.eContainer() != null; part = part.eContainer()) {
      if (wanted.contains(part.eContainingFeature())) {
        return true;
      }
    }
    return wanted.contains(feature);
  }

  /** The fields that show a problem with this one. A column's heading has its cells do that. */
  public List<Place> shownAt() {
    return element instanceof OfField && Features.isKey(feature)
        ? element.eClass().getEAllAttributes().stream()
            .map(values -> new Place(element, values))
            .toList()
        : List.of(this);
  }
}
