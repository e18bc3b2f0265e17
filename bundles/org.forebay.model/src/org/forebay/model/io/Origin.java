package org.forebay.model.io;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Where something was read from, so that a fault found later can be traced to a line or cell. */
public record Origin(String file, String place) {
  private static final Origin UNKNOWN = new Origin("", "");

  /** The origin of the field, else of its element or the nearest owner; else empty texts. */
  public static Origin of(EObject element, EStructuralFeature feature) {
    EStructuralFeature field = feature;
    for (EObject part = element; part != null; part = part.eContainer()) {
      Marks marks = marks(part);
      Origin origin = marks == null ? null : marks.of(field);
      if (origin != null) {
        return origin;
      }
      field = part.eContainingFeature();
    }
    return UNKNOWN;
  }

  /** Records this as the origin of one field, or with null of the whole element. */
  public void mark(EObject element, @Nullable EStructuralFeature feature) {
    Marks marks = marks(element);
    if (marks == null) {
      marks = new Marks();
      element.eAdapters().add(marks);
    }
    marks.origins.put(feature, this);
  }

  private static @Nullable Marks marks(EObject element) {
    for (Object adapter : element.eAdapters()) {
      if (adapter instanceof Marks marks) {
        return marks;
      }
    }
    return null;
  }

  private static final class Marks extends AdapterImpl {
    private final Map<@Nullable EStructuralFeature, Origin> origins = HashMap.newHashMap(1);

    @Nullable
    Origin of(@Nullable EStructuralFeature feature) {
      return origins.get(origins.containsKey(feature) ? feature : null);
    }
  }
}
