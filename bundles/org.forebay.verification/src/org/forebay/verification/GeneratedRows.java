package org.forebay.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.forebay.formulation.ResolvedElement;
import org.forebay.solver.problem.Values;

/** The rows of a generated system's further tables, while they are being made. */
final class GeneratedRows {
  /** One row. */
  static final class Row {
    final String kind;
    final int index;
    final Map<String, String> texts = new TreeMap<>();
    final Map<String, Values> numbers = new TreeMap<>();
    final Map<String, List<Values>> factors = new TreeMap<>();
    final Map<String, Integer> drawn = new TreeMap<>();

    private Row(String kind, int index) {
      this.kind = kind;
      this.index = index;
      texts.put("name", kind + " " + (index + 1));
    }

    Row set(String field, double... values) {
      numbers.put(field, Values.of(values));
      return this;
    }

    Row text(String field, String text) {
      texts.put(field, text);
      return this;
    }

    /** Refers to a row of another table, or with -1 to none. */
    Row refer(String field, int row) {
      return text(field, Integer.toString(row + 1)).set(field, row);
    }
  }

  private final List<Row> rows = new ArrayList<>();

  /** A new row at the end of a table. */
  Row add(String kind) {
    return at(kind, count(kind));
  }

  /** The row of a table at an index, added if there is none. */
  Row at(String kind, int index) {
    return rows.stream()
        .filter(row -> row.kind.equals(kind) && row.index == index)
        .findAny()
        .orElseGet(
            () -> {
              rows.add(new Row(kind, index));
              return rows.getLast();
            });
  }

  int count(String kind) {
    return of(kind).size();
  }

  List<Row> of(String kind) {
    return rows.stream().filter(row -> row.kind.equals(kind)).toList();
  }

  List<ResolvedElement> elements() {
    return rows.stream()
        .map(
            row ->
                new ResolvedElement(
                    row.kind, row.index, row.texts, row.numbers, row.factors, row.drawn))
        .toList();
  }
}
