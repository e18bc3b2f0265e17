package org.forebay.versioning.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.plants.PowerSystem;

/**
 * An element of a model as a value: equal to another with the same content, from whichever file.
 *
 * @param source the element that it was read from, for names and units only
 * @param key what identifies it in its list
 * @param values by feature: an attribute's value, a {@link Link}, a part, or a list of parts. What
 *     is null or empty has no entry
 */
public record Part(EObject source, String key, Map<EStructuralFeature, Object> values) {
  /** A reference: to an element by its id, or to a shared system by its file. */
  public record Link(String id) {}

  public static Part of(EObject element) {
    return of(element, "");
  }

  private static Part of(EObject element, String key) {
    Map<EStructuralFeature, Object> values = new HashMap<>();
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      Object value = element.eGet(feature);
      if (value instanceof List<?> list) {
        value = list.isEmpty() ? null : keyed(list);
      } else if (value instanceof EObject target) {
        value = ((EReference) feature).isContainment() ? of(target) : link(target);
      }
      if (value != null && !value.equals("")) {
        values.put(feature, value);
      }
    }
    return new Part(element, key, values);
  }

  /** A half-edited list may repeat a key. */
  private static List<Part> keyed(List<?> elements) {
    Map<String, Integer> seen = new HashMap<>();
    List<Part> parts = new ArrayList<>();
    for (Object each : elements) {
      String key = Elements.key((EObject) each);
      int count = seen.merge(key, 1, Integer::sum);
      parts.add(of((EObject) each, count == 1 ? key : key + "#" + count));
    }
    return parts;
  }

  private static Link link(EObject target) {
    return new Link(
        target instanceof PowerSystem
            ? EcoreUtil.getURI(target).trimFragment().toString()
            : Elements.id(target));
  }

  public EClass type() {
    return source.eClass();
  }

  public @Nullable Object value(EStructuralFeature feature) {
    return values.get(feature);
  }

  public @Nullable Part part(EStructuralFeature feature) {
    return value(feature) instanceof Part part ? part : null;
  }

  /** The parts of a list, by key and in order. */
  public Map<String, Part> list(EStructuralFeature feature) {
    Map<String, Part> parts = new LinkedHashMap<>();
    if (value(feature) instanceof List<?> list) {
      list.stream().map(Part.class::cast).forEach(part -> parts.put(part.key, part));
    }
    return parts;
  }

  /** The id of the plant, area or link that this is a row about; empty if it is none. */
  public String about() {
    for (EReference reference : type().getEAllReferences()) {
      if (value(reference) instanceof Link link && Features.isKey(reference)) {
        return link.id();
      }
    }
    return "";
  }

  /** A copy with one value replaced. */
  public Part with(EStructuralFeature feature, Object value) {
    Map<EStructuralFeature, Object> copy = new HashMap<>(values);
    copy.put(feature, value);
    return new Part(source, key, copy);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Part part && type() == part.type() && values.equals(part.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
