package org.forebay.ui.editor.documents;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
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
}
