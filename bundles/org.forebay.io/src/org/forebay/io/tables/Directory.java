package org.forebay.io.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Elements;
import org.forebay.model.core.Element;

/** Finds the element that a cell names: by its exact name, else loosely, else by its id. */
final class Directory<T extends Element> {
  private final String kind;
  private final Map<String, List<T>> exact = new LinkedHashMap<>();
  private final Map<String, List<T>> loose = new HashMap<>();
  private final Map<String, List<T>> byId = new HashMap<>();

  /**
   * @param kind what the elements are, with its article: "an area of the demand table"
   */
  Directory(String kind, List<? extends T> elements) {
    this.kind = kind;
    for (T element : elements) {
      String name = Elements.name(element);
      exact.computeIfAbsent(Words.trim(name), key -> new ArrayList<>()).add(element);
      loose.computeIfAbsent(Words.fold(name), key -> new ArrayList<>()).add(element);
      byId.put(Elements.id(element), List.of(element));
    }
  }

  List<T> matches(String name) {
    if (exact.containsKey(name)) {
      return exact.getOrDefault(name, List.of());
    }
    List<T> withId =
        byId.getOrDefault(byId.containsKey(name) ? name : name.toLowerCase(Locale.ROOT), List.of());
    return loose.getOrDefault(Words.fold(name), withId);
  }

  T find(String name) {
    List<T> matches = matches(name);
    if (matches.size() > 1) {
      throw new CellException(name, "is ambiguous: it names " + matches.size() + " elements");
    }
    if (matches.isEmpty()) {
      throw new CellException(name, "is not " + kind + Words.hint(name, exact.keySet()));
    }
    return matches.getFirst();
  }
}
