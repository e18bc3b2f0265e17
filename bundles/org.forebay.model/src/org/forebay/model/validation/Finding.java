package org.forebay.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.model.Elements;
import org.forebay.model.Features;

/**
 * Something wrong with one field of one element. A warning does not stop a run.
 *
 * @param fixes what an editor can offer, the likeliest first; the cause says it in words
 */
public record Finding(
    Severity severity, EObject element, EStructuralFeature feature, String cause, List<Fix> fixes) {
  public Finding(Severity severity, EObject element, EStructuralFeature feature, String cause) {
    this(severity, element, feature, cause, List.of());
  }

  /** Whether the study can still be solved. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** "Hydro plant Furnas, Minimum storage". */
  public String place() {
    return Elements.describe(element) + ", " + Features.label(feature);
  }

  public String message() {
    return place() + ": " + cause;
  }
}
