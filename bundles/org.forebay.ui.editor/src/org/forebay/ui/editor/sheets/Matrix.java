package org.forebay.ui.editor.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Horizon;
import org.forebay.model.Periods;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;

/** Lists of numbers side by side, with a title for each row. */
public final class Matrix implements Sheet {
  private static final Set<EStructuralFeature> OWN_INFLOWS =
      Set.of(
          HydrologyPackage.Literals.FLOW_HISTORY__PLANTS,
          HydrologyPackage.Literals.KNOWN_INFLOWS__SERIES,
          HydrologyPackage.Literals.PAR_PLANT__MEAN,
          HydrologyPackage.Literals.PAR_PLANT__PAST_INFLOWS);

  private final List<Column> columns = new ArrayList<>();
  private final List<IntFunction<SheetCell>> cells = new ArrayList<>();
  private final Map<Integer, HydroPlant> inflows = new HashMap<>();
  private final IntFunction<String> rowTitle;
  private final boolean open;
  private Optional<Function<List<String>, List<Integer>>> finder = Optional.empty();
  private Optional<OtherInflows> others = Optional.empty();
  private int rows;

  /** The own inflow of any plant at the time of a cell; NaN if it is not given. */
  public interface OtherInflows {
    double at(int row, int column, HydroPlant plant);
  }

  private Matrix(String title, IntFunction<String> rowTitle, int rows, boolean open) {
    this.rowTitle = rowTitle;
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
    return fixed("Month", Periods.MONTHS, Matrix::monthName).findingRows(RowTitles::months);
  }

  public static Matrix byWeek() {
    return fixed("Week", Periods.WEEKS, row -> (row + 1) + " · " + Dates.week(row + 1))
        .findingRows(RowTitles::weeks);
  }

  /** The stages of a study, with their dates; without a study, by number alone. */
  public static Matrix byStage(Optional<Study> study) {
    Optional<Horizon> horizon = study.filter(known -> known.getStart() != null).map(Horizon::of);
    return open(
            "Stage",
            study.map(Dates::stages).orElse(Periods.MONTHS),
            row -> (row + 1) + horizon.map(known -> " · " + Dates.stage(known, row + 1)).orElse(""))
        .findingRows(titles -> RowTitles.stages(titles, horizon));
  }

  /** January for 0. */
  public static String monthName(int index) {
    return Elements.period(0, index + 1);
  }

  /** Says how the titles of pasted rows lead to rows, where they need not be spelled as shown. */
  public Matrix findingRows(Function<List<String>, List<Integer>> rowsByTitle) {
    finder = Optional.of(rowsByTitle);
    return this;
  }

  /** Says that every column holds the own inflow of one plant. */
  public Matrix ofInflows(HydroPlant plant, OtherInflows ofOthers) {
    IntStream.range(1, columns.size()).forEach(column -> inflows.put(column, plant));
    others = Optional.of(ofOthers);
    return this;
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
    boolean own = OWN_INFLOWS.contains(list) || OWN_INFLOWS.contains(values);
    for (HydroPlant plant : plants) {
      if (own) {
        inflows.put(columns.size(), plant);
      }
      add(
          new Column(
              Elements.name(plant),
              Features.unit(plant, described),
              own ? ownInflowHelp(plant) : Features.documentation(described)),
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

  @Override
  public boolean hasTitles() {
    return finder.isPresent() || rows < 2 || !rowTitle.apply(0).equals(rowTitle.apply(1));
  }

  @Override
  public List<Integer> rowsFor(List<String> titles) {
    List<Integer> found =
        finder
            .map(own -> own.apply(titles))
            .orElseGet(
                () ->
                    RowTitles.among(
                        titles,
                        IntStream.range(0, rows + (open ? titles.size() : 0))
                            .mapToObj(rowTitle)
                            .toList()));
    found.forEach(row -> rows = Math.max(rows, row + 1));
    return found;
  }

  @Override
  public Optional<HydroPlant> inflowOf(int column) {
    return inflows.containsKey(column) ? Optional.of(inflows.get(column)) : Optional.empty();
  }

  @Override
  public double inflow(int row, int column, HydroPlant plant) {
    return others.isPresent()
        ? others.get().at(row, column, plant)
        : Sheet.super.inflow(row, column, plant);
  }

  /** Says which kind of flow a column of inflows holds. */
  public static String ownInflowHelp(HydroPlant plant) {
    return "The incremental inflow of "
        + Elements.name(plant)
        + ": its natural flow less that of any plants directly above it.";
  }
}
