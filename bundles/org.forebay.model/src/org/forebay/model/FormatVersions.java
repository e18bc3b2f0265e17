package org.forebay.model;

import java.time.LocalDate;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.plants.Schedule;

/**
 * The oldest format that can hold a model. Files are written in it, so older programs read them.
 */
public final class FormatVersions {
  private FormatVersions() {}

  /** For an element with all that it contains. */
  public static int needed(EObject element) {
    int version = 1;
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (element.eIsSet(feature)) {
        version = Math.max(version, Math.max(Field.of(feature).since(), ofValue(element, feature)));
      }
    }
    for (EObject child : element.eContents()) {
      version = Math.max(version, needed(child));
    }
    if (element instanceof Schedule schedule) {
      version = Math.max(version, Schedules.replaced(schedule).map(Field::since).orElse(1));
    }
    return version;
  }

  private static int ofValue(EObject element, EStructuralFeature feature) {
    Object value = element.eGet(feature, false);
    if (value instanceof Enumerator literal && feature.getEType() instanceof EEnum type) {
      return version(
          EcoreUtil.getAnnotation(type.getEEnumLiteral(literal.getValue()), Field.SOURCE, "since"));
    }
    return value instanceof LocalDate day && day.getDayOfMonth() != 1 ? 2 : 1;
  }

  private static int version(@Nullable String detail) {
    return detail == null || detail.isEmpty() ? 1 : Integer.parseInt(detail);
  }
}
