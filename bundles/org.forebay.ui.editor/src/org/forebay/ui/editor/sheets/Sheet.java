package org.forebay.ui.editor.sheets;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.plants.HydroPlant;

/** Rows and columns of cells. A sheet is made afresh after each change to the model. */
public interface Sheet {
  /** A column's heading. */
  record Column(String label, String unit, String help) {}

  List<Column> columns();

  int rows();

  SheetCell cell(int row, int column);

  /** How many columns name the row, and so stay in view. */
  default int frozen() {
    return 1;
  }

  /** The element that a row shows. Sheets that have them can be sorted and filtered. */
  default Optional<EObject> subject(int row) {
    return Optional.empty();
  }

  /** What to say about a row before a column's help: empty, or a sentence and a space. */
  default String note(int row) {
    return "";
  }

  default boolean sortable() {
    return false;
  }

  /** What a row is called, if the planner adds and deletes rows; else empty. */
  default String noun() {
    return "";
  }

  /** Adds a row at the end, if the sheet can have more. */
  default boolean grow() {
    return false;
  }

  /** Adds a copy of a row at the end. Only for a sheet with a noun. */
  default void duplicate(int row) {
    throw new UnsupportedOperationException();
  }

  /** Only for a sheet with a noun. */
  default void remove(List<Integer> rows) {
    throw new UnsupportedOperationException();
  }

  /** The column with this heading, or -1. A sheet may add it, if it is one that it can have. */
  default int column(String heading) {
    return columns().stream()
        .map(column -> Words.fold(column.label()))
        .toList()
        .indexOf(Words.fold(heading));
  }

  /** Whether the first column names each row once, so that pasted rows can find their places. */
  default boolean hasTitles() {
    return false;
  }

  /** The rows with these titles, added where the sheet can have them. Only with titles. */
  default List<Integer> rowsFor(List<String> titles) {
    throw new UnsupportedOperationException();
  }

  /** The plant whose own inflow a column holds, if it holds one. */
  default Optional<HydroPlant> inflowOf(int column) {
    return Optional.empty();
  }

  /** A plant's own inflow at the time of a cell that holds another's; NaN if it is not given. */
  default double inflow(int row, int column, HydroPlant plant) {
    return IntStream.range(0, columns().size())
        .filter(other -> inflowOf(other).equals(Optional.of(plant)))
        .mapToDouble(other -> cell(row, other).value())
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Whether the planner adds and removes columns, each for one value of one element. */
  default boolean hasOptionalColumns() {
    return false;
  }

  /** The headings that {@link #column} can add. */
  default List<String> offeredColumns() {
    return List.of();
  }

  default boolean isOptional(int column) {
    return false;
  }

  /** Only for an optional column. */
  default void removeColumn(int column) {
    throw new UnsupportedOperationException();
  }

  /** Ends an edit, for a sheet that writes to the model all at once. */
  default void finish() {}
}
