package org.forebay.io.tables;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.Months;
import org.forebay.model.Field;
import org.forebay.model.Seasons;
import org.forebay.model.core.Element;
import org.forebay.model.io.Origin;

/** One row of a table. Whatever goes wrong in reading a cell is reported with that cell. */
record TableRow(StudyTable table, Grid.Row row) {

  Cell cell(String column) {
    return row.cell(table.index(column));
  }

  boolean has(String column) {
    return !cell(column).isEmpty();
  }

  String text(String column) {
    return cell(column).text();
  }

  /** Reads a cell that must be filled. */
  <T> T read(String column, Function<Cell, T> reader) {
    if (table.index(column) < 0) {
      throw table.header().fault("the column " + column + " is missing");
    }
    return read(table.index(column), reader);
  }

  <T> T read(int column, Function<Cell, T> reader) {
    if (row.cell(column).isEmpty()) {
      throw fault(column, "is empty, but needs a value");
    }
    try {
      return reader.apply(row.cell(column));
    } catch (CellException e) {
      throw fault(column, e.reason());
    }
  }

  double number(String column) {
    return read(column, table.style()::parse);
  }

  double number(int column) {
    return read(column, table.style()::parse);
  }

  /** A whole number from 1 to {@code most}. */
  int count(String column, int most) {
    int value = read(column, cell -> CellValues.whole(cell, table.style()));
    if (value < 1 || value > most) {
      throw fault(column, "is " + value + ", but must be from 1 to " + most);
    }
    return value;
  }

  /** The row's month or week, from 0. */
  int season(Seasons seasons) {
    return (seasons == Seasons.WEEKS ? count("week", seasons.count()) : month()) - 1;
  }

  int month() {
    return read(
        "month",
        cell ->
            Months.month(cell.text())
                .orElseThrow(
                    () ->
                        new CellException(
                            cell.text(), "is not a month: give 1 to 12, or its name")));
  }

  <T extends Element> T find(String column, Directory<T> directory) {
    return read(column, cell -> directory.find(cell.text()));
  }

  void require(String... columns) {
    for (String column : columns) {
      read(column, Cell::text);
    }
  }

  /** Sets the attribute if the cell is filled; an empty one leaves the default. */
  void set(EObject element, String column, EAttribute attribute) {
    if (has(column)) {
      element.eSet(attribute, read(column, c -> CellValues.parse(attribute, c, table.style())));
    }
    mark(element, attribute, column);
  }

  /** Sets those attributes that the element holds, and notes this row as its origin. */
  void setAll(EObject element, List<Field> fields) {
    mark(element);
    for (Field field : fields) {
      if (field.feature() instanceof EAttribute attribute
          && attribute.getEContainingClass().isInstance(element)) {
        set(element, field.column(), attribute);
      }
    }
  }

  void mark(EObject element) {
    new Origin(table.grid().file().toString(), table.grid().place(row)).mark(element, null);
  }

  void mark(EObject element, EStructuralFeature feature, String column) {
    if (table.index(column) >= 0) {
      new Origin(table.grid().file().toString(), place(table.index(column))).mark(element, feature);
    }
  }

  BadInputException fault(String reason) {
    return new BadInputException(table.grid().file(), table.grid().place(row), reason);
  }

  BadInputException fault(String column, String reason) {
    return table.index(column) < 0 ? fault(reason) : fault(table.index(column), reason);
  }

  BadInputException fault(int column, String reason) {
    return new BadInputException(table.grid().file(), place(column), reason);
  }

  /** Notes that a cell may have been misread. */
  void warn(String column, String reason) {
    table.warn(place(table.index(column)) + ": " + reason);
  }

  String place(int column) {
    return table.grid().place(row, column) + " (" + table.header().row.cell(column).text() + ")";
  }
}
