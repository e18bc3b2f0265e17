package org.forebay.io.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Numbers;
import org.forebay.model.Schedules;
import org.forebay.model.core.Element;
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.hydrology.Weighted;
import org.forebay.model.io.Origin;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.OfField;
import org.forebay.model.plants.PowerSystem;

/** The columns NAME.field of a table, whose rows are outcomes. */
final class DrawnColumns {
  private final StudyTable table;
  private final Map<Integer, Heading> headings = new LinkedHashMap<>();

  /** The value that a column replaces. */
  record Heading(Element element, String field) {
    static Heading of(OfField data) {
      return new Heading(data.getElement(), data.getField());
    }
  }

  /**
   * @param plants those that may head a column by their name alone, which may hold a dot
   */
  DrawnColumns(StudyTable table, Subjects subjects, Directory<HydroPlant> plants) {
    this.table = table;
    for (int column : table.others()) {
      String text = table.header().read(column, Cell::text);
      int dot = text.lastIndexOf('.');
      if (dot < 0 || !plants.matches(text).isEmpty()) {
        continue;
      }
      String name = Words.trim(text.substring(0, dot));
      String field = Words.trim(text.substring(dot + 1));
      if (isField(field) || !subjects.named(name).isEmpty()) {
        Element element =
            table.header().read(column, c -> subjects.find(name, Subjects.having(field)));
        var heading =
            new Heading(element, table.header().read(column, c -> Subjects.field(element, field)));
        if (headings.containsValue(heading)) {
          throw table.header().fault(column, "the column " + Words.quote(text) + " is given twice");
        }
        headings.put(column, heading);
      }
    }
  }

  private static boolean isField(String word) {
    return Stream.concat(Schedules.FIELDS.stream(), Stream.of(Schedules.DEMAND))
        .anyMatch(field -> Words.fold(field).equals(Words.fold(word)));
  }

  Set<Integer> indices() {
    return headings.keySet();
  }

  /** Reads the rows' probabilities and values. An empty cell is a gap. */
  <T extends Weighted> T fill(T set, List<TableRow> rows) {
    rows.getFirst().mark(set);
    if (rows.stream().anyMatch(row -> row.has("probability"))) {
      set.setProbabilities(
          Numbers.of(rows.stream().map(row -> row.number("probability")).toList()));
      rows.getFirst().mark(set, HydrologyPackage.Literals.WEIGHTED__PROBABILITIES, "probability");
    }
    headings.forEach(
        (column, heading) -> {
          Numbers values =
              Numbers.of(
                  rows.stream()
                      .mapToDouble(
                          row -> row.row().cell(column).isEmpty() ? Double.NaN : row.number(column))
                      .toArray());
          if (!values.stream().allMatch(Double::isNaN)) {
            DrawnValues drawn = HydrologyFactory.eINSTANCE.createDrawnValues();
            drawn.setElement(heading.element());
            drawn.setField(heading.field());
            drawn.setValues(values);
            new Origin(table.grid().file().toString(), rows.getFirst().place(column))
                .mark(drawn, null);
            set.getDrawn().add(drawn);
          }
        });
    return set;
  }

  /** The headings that these sets need, in an order that keeps each set's own if there is one. */
  static Map<Heading, String> headings(List<? extends Weighted> sets, PowerSystem system) {
    List<List<Heading>> orders =
        sets.stream()
            .map(set -> set.getDrawn().stream().map(Heading::of).toList())
            .distinct()
            .<List<Heading>>map(ArrayList::new)
            .collect(Collectors.toCollection(ArrayList::new));
    Map<Heading, String> headings = new LinkedHashMap<>();
    var subjects = new Subjects(system);
    Directory<HydroPlant> plants = SystemReader.hydroPlants(system);
    orders.removeIf(List::isEmpty);
    while (!orders.isEmpty()) {
      Heading next =
          orders.stream()
              .map(List::getFirst)
              .filter(first -> orders.stream().allMatch(order -> order.indexOf(first) <= 0))
              .findFirst()
              .orElse(orders.getFirst().getFirst());
      String suffix = "." + next.field();
      String text = subjects.reference(next.element(), Subjects.having(next.field())) + suffix;
      headings.put(next, plants.matches(text).isEmpty() ? text : next.element().getId() + suffix);
      orders.forEach(order -> order.remove(next));
      orders.removeIf(List::isEmpty);
    }
    return headings;
  }
}
