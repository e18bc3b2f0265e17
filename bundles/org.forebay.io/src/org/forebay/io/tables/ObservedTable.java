package org.forebay.io.tables;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.Months;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Seasons;
import org.forebay.model.hydrology.Seasonal;
import org.forebay.model.io.Origin;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;

/**
 * What was observed at the hydro plants before a new start.
 *
 * @param rows one for each plant that it names
 * @param warnings what may have been misread
 */
public record ObservedTable(List<Row> rows, List<String> warnings) {
  /** Nothing was observed. */
  public static final ObservedTable NONE = new ObservedTable(List.of(), List.of());

  private static final Set<String> KEYS = Set.of("name", "plant");
  private static final List<String> COLUMNS =
      List.of("storage", "initial_storage", "inflow", "first_inflow");

  /**
   * One plant. A number that is not given is NaN.
   *
   * @param storage at the new start; a share of the useful volume if {@code isShare}
   * @param firstInflow of the new first stage
   * @param inflows by a day of their month or week
   */
  public record Row(
      HydroPlant plant,
      double storage,
      boolean isShare,
      double firstInflow,
      Map<LocalDate, Double> inflows,
      Origin origin) {}

  /** Reads a CSV file or a workbook. Every fault is bad input. */
  public static ObservedTable read(Path file, Study study, LocalDate start) {
    return of(LooseTable.read(file, KEYS), study, start);
  }

  /** The same for cells that were typed, with a header first. */
  public static ObservedTable of(
      Path file, List<List<String>> cells, Study study, LocalDate start) {
    return of(LooseTable.of(file, cells, KEYS), study, start);
  }

  /** A file's header and rows, for editing. */
  public static List<List<String>> cells(Path file) {
    return LooseTable.read(file, KEYS).cells();
  }

  /** The months or weeks in which a study counts its inflows. */
  public static Seasons seasons(Study study) {
    return study.getInflows() instanceof Seasonal model
        ? Seasons.of(model)
        : study.getHistory() != null ? Seasons.of(study.getHistory()) : Seasons.toFit(study);
  }

  private static ObservedTable of(LooseTable table, Study study, LocalDate start) {
    Seasons seasons = seasons(study);
    Map<Integer, String> words = new HashMap<>();
    Map<Integer, LocalDate> dates = new LinkedHashMap<>();
    Set<Object> meanings = new HashSet<>();
    for (int column : table.others()) {
      String word = Words.fold(table.heading(column)).replace("initialstorage", "storage");
      Object meaning = word;
      if (word.equals("storage") || word.equals("firstinflow")) {
        words.put(column, word);
      } else {
        LocalDate day = day(table, column, seasons, start);
        dates.put(column, day);
        meaning = seasons.index(0, day);
      }
      if (!meanings.add(meaning)) {
        throw table.fault(table.header(), column, "an earlier column already gives this");
      }
    }
    Directory<HydroPlant> plants = SystemReader.hydroPlants(study.getSystem());
    List<Row> rows = new ArrayList<>();
    for (Grid.Row row : table.body()) {
      int column = table.key();
      try {
        HydroPlant plant = plants.find(table.name(row));
        if (rows.stream().anyMatch(earlier -> earlier.plant() == plant)) {
          throw new CellException(table.name(row), "has an earlier row");
        }
        Map<String, Double> values = new HashMap<>();
        Map<LocalDate, Double> inflows = new LinkedHashMap<>();
        boolean share = false;
        for (int other : table.others()) {
          column = other;
          Cell cell = row.cell(column);
          String word = words.getOrDefault(column, "");
          share |= word.equals("storage") && cell.text().endsWith("%");
          if (!cell.isEmpty() && dates.get(column) instanceof LocalDate day) {
            inflows.put(day, number(table, cell, false));
          } else if (!cell.isEmpty()) {
            values.put(word, number(table, cell, word.equals("storage")));
          }
        }
        rows.add(
            new Row(
                plant,
                values.getOrDefault("storage", Double.NaN),
                share,
                values.getOrDefault("firstinflow", Double.NaN),
                inflows,
                new Origin(table.grid().file().toString(), table.grid().place(row))));
      } catch (CellException e) {
        throw table.fault(row, column, e.reason());
      }
    }
    return new ObservedTable(rows, table.warnings());
  }

  private static double number(LooseTable table, Cell cell, boolean mayBeShare) {
    double number = table.style().parse(cell);
    if (Double.isInfinite(number) || !mayBeShare && cell.text().endsWith("%")) {
      throw new CellException(cell.text(), "is no observed amount");
    }
    return number;
  }

  /** The column inflow is that of the last month or week before the start. */
  private static LocalDate day(LooseTable table, int column, Seasons seasons, LocalDate start) {
    String heading = table.heading(column);
    boolean weekly = seasons == Seasons.WEEKS;
    if (Words.fold(heading).equals("inflow")) {
      return seasons.before(weekly ? start.plusDays(3) : start, 1);
    }
    LocalDate day;
    try {
      day = Months.day(heading, !weekly);
    } catch (CellException e) {
      throw table.fault(
          table.header(),
          column,
          "the column " + Words.quote(heading) + " is no date" + Words.hint(heading, COLUMNS));
    }
    if (!day.isBefore(start)) {
      throw table.fault(
          table.header(), column, "is not before the new start. The first stage's is first_inflow");
    }
    // A week that is named by its first day belongs to that of its middle day.
    return weekly ? day.plusDays(3) : day;
  }
}
