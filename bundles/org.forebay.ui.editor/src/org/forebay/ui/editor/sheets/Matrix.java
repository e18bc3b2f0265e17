package org.forebay.ui.editor.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Horizon;
import org.forebay.model.Periods;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;

/** Lists of numbers side by side, with a title for each row. */
public final class Matrix implements Sheet {
  private final List<Column> columns = new ArrayList<>();
  private final List<IntFunction<SheetCell>> cells = new ArrayList<>();
  private final boolean open;
  private int rows;

  private Matrix(String title, IntFunction<String> rowTitle, int rows, boolean open) {
    this.rows = rows;
    this.open = open;
    add(new Column(title, "", ""), row -> SheetCell.fixed(rowTitle.apply(row)));
  }

  public static Matrix fixed(String title, int rows, IntFunction<String> rowTitle) {
    return new Matrix(title, rowTitle, rows, false);
  }

  /** One that is a row longer than its longest list, and that a paste can lengthen. */
  public static Matrix open(String title, int leastRows, IntFunction<String> rowTitle) {
    return new Matrix(title, rowTitle, leastRows, true);
  }

  public static Matrix byMonth() {
    return fixed("Month", Periods.MONTHS, Matrix::monthName);
  }

  public static Matrix byWeek() {
    return fixed("Week", Periods.WEEKS, row -> (row + 1) + " · " + Dates.week(row + 1));
  }

  /** The stages of a study, with their dates; without a study, by number alone. */
  public static Matrix byStage(Optional<Study> study) {
    Optional<Horizon> horizon = study.filter(known -> known.getStart() != null).map(Horizon::of);
    return open(
        "Stage",
        study.map(Dates::stages).orElse(Periods.MONTHS),
        row -> (row + 1) + horizon.map(known -> " · " + Dates.stage(known, row + 1)).orElse(""));
  }

  /** January for 0. */
  public static String monthName(int index) {
    return Elements.period(0, index + 1);
  }

  public Matrix add(Column column, IntFunction<SheetCell> cell) {
    columns.add(column);
    cells.add(cell);
    return this;
  }

  /** Adds a list of numbers as a column. */
  public Matrix add(Column column, Supplier<Slot> holder, EAttribute list) {
    int size = holder.get().numbers(list).size();
    rows = Math.max(rows, open ? size + 1 : size);
    return add(column, row -> Cells.at(holder.get(), list, row));
  }

  /**
   * Adds a column for each plant.
   *
   * @param list the owner's rows, one for each plant
   * @param values the numbers of such a row
   */
  public Matrix addPlants(
      List<HydroPlant> plants, Supplier<Slot> owner, EReference list, EAttribute values) {
    EStructuralFeature described = Features.unit(list).isEmpty() ? values : list;
    for (HydroPlant plant : plants) {
      add(
          new Column(
              Elements.name(plant),
              Features.unit(plant, described),
              Features.documentation(described)),
          () -> owner.get().row(list, plant),
          values);
    }
    return this;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public SheetCell cell(int row, int column) {
    return cells.get(column).apply(row);
  }

  @Override
  public boolean grow() {
    rows += open ? 1 : 0;
    return open;
  }
}
