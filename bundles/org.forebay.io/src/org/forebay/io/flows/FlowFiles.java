package org.forebay.io.flows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.files.Csv;
import org.forebay.fitting.Note;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.Grids;
import org.forebay.io.tables.grid.TextDecoder;
import org.forebay.model.Seasons;

/** Reads a flow history, telling its form from its content. */
public final class FlowFiles {
  /** The year in which the Brazilian sector's binary files start. */
  public static final int USUAL_FIRST_YEAR = 1931;

  private FlowFiles() {}

  public static FlowTable read(Path file) {
    return read(file, USUAL_FIRST_YEAR);
  }

  public static FlowTable read(Path file, int firstYear) {
    return read(file, firstYear, Optional.empty());
  }

  /**
   * @param firstYear of a binary file, which does not state it
   * @param wanted what flows with dates are averaged to; by default days become months
   */
  public static FlowTable read(Path file, int firstYear, Optional<Seasons> wanted) {
    if (firstYear < FlowCells.FIRST_YEAR || firstYear > FlowCells.LAST_YEAR) {
      throw new BadInputException(firstYear + " is not a first year that flows can have");
    }
    if (!Grids.isWorkbook(file)) {
      try {
        byte[] content = Files.readAllBytes(file);
        if (Vazoes.isBinary(content) || Vazoes.isText(TextDecoder.decode(content))) {
          return Vazoes.read(file.toString(), content, firstYear, Vazoes.FEW);
        }
      } catch (IOException e) {
        throw BadInputException.cannotRead(file, e);
      }
    }
    return fromGrids(file, Grids.read(file), wanted)
        .or(() -> Grids.isWorkbook(file) ? Optional.empty() : fromSpacedText(file, wanted))
        .orElseThrow(
            () ->
                new BadInputException(
                    file,
                    "no table of flows was found: expected a header with the twelve months or 52 weeks, a column of dates, or columns for the year and the month or week"));
  }

  /** Writes a table with a row for each month or week and a column for each series. */
  public static void write(FlowTable table, Path file) {
    Seasons seasons = table.seasons();
    boolean weekly = seasons == Seasons.WEEKS;
    int first = table.years().first();
    try {
      Csv.write(
          file,
          csv -> {
            csv.row(
                Stream.concat(
                        weekly ? Stream.of("year", "week") : Stream.of("month"),
                        table.gauges().stream().map(Gauge::label))
                    .toList());
            for (int t = 0; t < seasons.count() * table.years().count(); t++) {
              int at = t;
              List<Object> row =
                  new ArrayList<>(
                      weekly
                          ? List.of(first + t / seasons.count(), t % seasons.count() + 1)
                          : List.of(seasons.label(first, t)));
              table.gauges().forEach(gauge -> row.add(gauge.flows().at(at)));
              csv.row(row);
            }
          });
    } catch (IOException e) {
      throw BadInputException.cannotWrite(file, e);
    }
  }

  private static Optional<FlowTable> fromSpacedText(Path file, Optional<Seasons> wanted) {
    Grid grid = Grids.readSpaced(file);
    Optional<FlowTable> table = fromGrids(file, List.of(grid), wanted);
    if (table.filter(found -> found.layout().startsWith(YearByMonth.LAYOUT)).isPresent()) {
      PlainTables.requireWholeYears(grid, table.get().seasons());
    } else if (table.isPresent()) {
      PlainTables.requireWholeRows(grid);
    }
    return table;
  }

  private static Optional<FlowTable> fromGrids(
      Path file, List<Grid> all, Optional<Seasons> wanted) {
    List<Grid> grids = all.stream().filter(grid -> !grid.rows().isEmpty()).toList();
    Observations flows = new Observations(file.toString());
    Set<String> layouts = new LinkedHashSet<>();
    List<Note> notes = new ArrayList<>();
    for (Grid grid : grids) {
      String name =
          grids.size() > 1
              ? grid.sheet()
              : file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
      FlowCells cells = new FlowCells(grid, name, flows, notes);
      YearByMonth.read(cells)
          .or(() -> DatedRows.read(cells, grids.size() > 1))
          .or(
              () ->
                  PlainTables.headed(grid)
                      .flatMap(
                          headed -> YearByMonth.read(new FlowCells(headed, name, flows, notes)))
                      .map(layout -> layout + ", taken as January to December"))
          .ifPresentOrElse(
              layouts::add,
              () -> notes.add(Note.ignored("sheet " + grid.sheet(), "it holds no table of flows")));
    }
    return layouts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            flows.table(String.join("; ", layouts), notes.stream().distinct().toList(), wanted));
  }
}
