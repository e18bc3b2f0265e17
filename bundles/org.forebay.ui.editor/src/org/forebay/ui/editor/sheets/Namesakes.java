package org.forebay.ui.editor.sheets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Elements;
import org.forebay.model.Features;

/** Tells apart elements of one name: "Gas (thermal plant)" and "Gas (stock)". */
final class Namesakes {
  private final Map<String, List<EObject>> byName = new HashMap<>();

  Namesakes(Collection<? extends EObject> elements) {
    for (EObject element : elements) {
      byName
          .computeIfAbsent(Words.fold(Elements.name(element)), name -> new ArrayList<>())
          .add(element);
    }
  }

  List<EObject> called(String name) {
    return byName.getOrDefault(Words.fold(name), List.of());
  }

  /** The name, with the type if another has it too, and a number if that is of the same type. */
  String label(EObject element) {
    String name = Elements.name(element);
    List<EObject> all = called(name);
    if (all.size() < 2) {
      return name;
    }
    List<EObject> alike = all.stream().filter(other -> other.eClass() == element.eClass()).toList();
    return name
        + " ("
        + Features.label(element.eClass()).toLowerCase(Locale.ROOT)
        + (alike.size() > 1 ? " " + (alike.indexOf(element) + 1) : "")
        + ")";
  }
}
