package org.forebay.io.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.ElementTable;
import org.forebay.model.Elements;
import org.forebay.model.Field;
import org.forebay.model.Ids;
import org.forebay.model.Schedules;
import org.forebay.model.Tags;
import org.forebay.model.core.Element;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PowerSystem;

/**
 * What NAME.field stands for. NAME is an element's name or id, a tag, or a table.
 *
 * @param elements those of them that have the field; never none
 * @param column the field as it is spelt here
 */
record Targets(List<Element> elements, String column) {
  /** Stands for all that a hydro plant's inflow model, first inflow and history hold. */
  static final String INFLOW = "inflow";

  private static final String TAG = "#";

  /** Faults are {@link CellException}s. */
  static Targets of(PowerSystem system, String key) {
    String name = Words.trim(key.substring(0, key.lastIndexOf('.')));
    String field = key.substring(key.lastIndexOf('.') + 1);
    Ids.assign(system);
    Map<String, List<? extends Element>> tables = tables(system);
    List<Element> all = tables.values().stream().<Element>flatMap(List::stream).toList();
    List<Element> named = new ArrayList<>();
    tables.values().forEach(table -> named.addAll(new Directory<Element>("", table).matches(name)));
    String tag = name.startsWith(TAG) ? name.substring(1) : name;
    List<Element> tagged = all.stream().filter(element -> Tags.has(element, tag)).toList();
    List<Element> listed =
        tables.entrySet().stream()
            .filter(table -> Words.fold(table.getKey()).equals(Words.fold(name)))
            .<Element>flatMap(table -> table.getValue().stream())
            .toList();
    List<Element> meant = having(named, field);
    List<Element> group = having(tagged.isEmpty() ? listed : tagged, field);
    if (meant.isEmpty() && group.isEmpty()) {
      throw unknown(name, field, Stream.of(named, tagged, listed).flatMap(List::stream), all);
    }
    if (!meant.isEmpty() && !group.isEmpty() && !meant.equals(group)) {
      // The plant Gas and the tag gas are told apart by their spelling.
      boolean asName = meant.stream().anyMatch(element -> Elements.name(element).equals(name));
      boolean asGroup =
          tables.containsKey(name) && tagged.isEmpty()
              || group.stream().anyMatch(element -> Tags.of(element).contains(name));
      if (asName == asGroup) {
        throw new CellException(
            name,
            "is both an element and a group. Write its id, %s, or %s"
                .formatted(
                    meant.getFirst().getId(),
                    tagged.isEmpty() ? "tag the group" : TAG + name + " for the tag"));
      }
      meant = asName ? meant : List.of();
    }
    if (meant.size() > 1 && !meant.equals(group)) {
      throw new CellException(
          name,
          "is ambiguous: it names %d elements. Give a tag, or one of the ids %s"
              .formatted(
                  meant.size(),
                  meant.stream().map(Element::getId).collect(Collectors.joining(", "))));
    }
    List<Element> found = meant.isEmpty() ? group : meant;
    return new Targets(found, spelling(found.getFirst(), field).orElseThrow());
  }

  static Map<String, List<? extends Element>> tables(PowerSystem system) {
    Map<String, List<? extends Element>> tables = new LinkedHashMap<>();
    ElementTable.ALL.forEach(table -> tables.put(table.name(), table.elements(system)));
    tables.put(Schema.AREAS.title(), system.getAreas());
    return tables;
  }

  private static CellException unknown(
      String name, String field, Stream<Element> found, List<Element> all) {
    return found
        .findFirst()
        .map(
            element ->
                new CellException(
                    field,
                    "is no field of "
                        + Elements.describe(element)
                        + Words.hint(field, columns(element))))
        .orElse(
            new CellException(
                name,
                "is no element, tag or table"
                    + Words.hint(
                        name,
                        Stream.concat(
                                all.stream().flatMap(element -> Tags.of(element).stream()),
                                all.stream().map(Elements::name))
                            .distinct()
                            .toList())));
  }

  private static List<Element> having(List<Element> elements, String field) {
    return elements.stream().filter(element -> spelling(element, field).isPresent()).toList();
  }

  private static Optional<String> spelling(Element element, String field) {
    return columns(element).stream()
        .filter(own -> Words.fold(own).equals(Words.fold(field)))
        .findAny();
  }

  private static List<String> columns(Element element) {
    List<String> columns = new ArrayList<>(fields(element).keySet());
    columns.remove("name");
    if (element instanceof Area) {
      columns.add(Schedules.DEMAND);
    } else if (element instanceof HydroPlant) {
      columns.add(INFLOW);
    }
    return columns;
  }

  /** The columns of an element's table. */
  static Map<String, Field> fields(Element element) {
    return element instanceof Area
        ? Field.allOf(element.eClass())
        : new ElementTable(element.eContainmentFeature()).columns();
  }
}
