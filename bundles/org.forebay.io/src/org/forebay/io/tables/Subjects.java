package org.forebay.io.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.ElementTable;
import org.forebay.model.Elements;
import org.forebay.model.Field;
import org.forebay.model.Schedules;
import org.forebay.model.core.Element;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.DeficitTier;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.ThermalPlant;

/** Finds the element that a name stands for, among all the tables of a system. */
final class Subjects {
  private final Map<String, Directory<Element>> directories = new LinkedHashMap<>();
  private final List<Element> all = new ArrayList<>();

  Subjects(PowerSystem system) {
    ElementTable.ALL.stream()
        .filter(table -> PlantsPackage.Literals.SCHEDULED.isSuperTypeOf(table.type()))
        .forEach(table -> add(table.name(), table.elements(system)));
    add(Schema.AREAS.title(), system.getAreas());
  }

  private void add(String title, List<? extends Element> elements) {
    directories.put(title, new Directory<>("in " + title, elements));
    all.addAll(elements);
  }

  /** The fields of an element that hold a number, by column. */
  static List<String> fields(Element element) {
    return element instanceof Area
        ? List.of(Schedules.DEMAND)
        : Field.allOf(element.eClass()).values().stream()
            .filter(Field::isNumber)
            .map(Field::column)
            .toList();
  }

  static Predicate<Element> having(String field) {
    return element -> spelling(element, field).isPresent();
  }

  private static Optional<String> spelling(Element element, String field) {
    return fields(element).stream()
        .filter(own -> Words.fold(own).equals(Words.fold(field)))
        .findAny();
  }

  /** The element's field as it is spelt here. */
  static String field(Element element, String field) {
    return spelling(element, field)
        .orElseThrow(
            () ->
                new CellException(
                    field,
                    "is not a value of "
                        + Elements.describe(element)
                        + Words.hint(field, fields(element))));
  }

  List<Element> named(String name) {
    return directories.values().stream()
        .flatMap(directory -> directory.matches(name).stream())
        .toList();
  }

  /** The element that a row's name and table give. */
  Element find(TableRow row, Predicate<Element> fits) {
    if (row.has("table")) {
      String table =
          row.read("table", cell -> CellValues.choice(cell.text(), directories.keySet()));
      return row.find("name", Objects.requireNonNull(directories.get(table)));
    }
    return row.read("name", cell -> find(cell.text(), fits));
  }

  /** The one of that name that fits. If none fits, any of that name, for the caller to refuse. */
  Element find(String name, Predicate<Element> fits) {
    List<Element> named = named(name);
    if (named.isEmpty()) {
      List<String> names = all.stream().map(Elements::name).toList();
      throw new CellException(
          name, "is not a plant or a link, nor any other element" + Words.hint(name, names));
    }
    List<Element> fitting = named.stream().filter(fits).toList();
    if (fitting.size() > 1 && !firstCounts(fitting)) {
      String ids = fitting.stream().map(Element::getId).collect(Collectors.joining(", "));
      throw new CellException(
          name,
          "is ambiguous: it names %s elements. Give its table, or one of the ids %s"
              .formatted(fitting.size(), ids));
    }
    return (fitting.isEmpty() ? named : fitting).getFirst();
  }

  /** Format 1 lets a thermal plant's cost go before that of a link or a tier of the same name. */
  private static boolean firstCounts(List<Element> namesakes) {
    return namesakes.getFirst() instanceof ThermalPlant
        && namesakes.stream()
            .skip(1)
            .allMatch(
                other ->
                    other instanceof DeficitTier
                        || other instanceof Link link && link.getName() == null);
  }

  /** What {@link #find} reads as this element with no table: its name, or else its id. */
  String reference(Element element, Predicate<Element> fits) {
    return isClear(element, fits) ? Elements.name(element) : element.getId();
  }

  /** Whether its name alone finds the element. */
  boolean isClear(Element element, Predicate<Element> fits) {
    List<Element> fitting =
        named(Words.trim(Elements.name(element))).stream().filter(fits).toList();
    return fitting.indexOf(element) == 0 && (fitting.size() == 1 || firstCounts(fitting));
  }
}
