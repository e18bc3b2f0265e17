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
import org.forebay.files.NumberText;
import org.forebay.fitting.Note;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.Grids;
import org.forebay.io.tables.grid.TextDecoder;
import org.forebay.io.tables.grid.ZippedGrids;
import org.forebay.model.Seasons;

/** Reads a flow history, telling its form from its content. */
public final class FlowFiles {
  /** The year in which the Brazilian sector's binary files start. */
  public static final int USUAL_FIRST_YEAR = 1931;

  private FlowFiles() {}

  public static FlowTable read(Path file) {
    return read(file, FlowOptions.NONE);
  }

  public static FlowTable read(Path file, FlowOptions options) {
    boolean packed = Grids.isWorkbook(file);
    if (!packed) {
      try {
        byte[] content = Files.readAllBytes(file);
        if (Vazoes.isBinary(content) || Vazoes.isText(TextDecoder.decode(content))) {
          return fromVazoes(file, content, options);
        }
      } catch (IOException e) {
        throw BadInputException.cannotRead(file, e);
      }
    }
    List<Grid> zipped = packed ? ZippedGrids.read(file) : List.of();
    return fromGrids(file, zipped.isEmpty() ? Grids.read(file) : zipped, options)
        .or(() -> packed ? Optional.empty() : fromSpacedText(file, options))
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
                        table.gauges().stream().map(FlowFiles::heading))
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

  private static String heading(Gauge gauge) {
    return gauge.label() + (gauge.measure() == Gauge.Measure.ENERGY ? " (MW)" : "");
  }

  private static FlowTable fromVazoes(Path file, byte[] content, FlowOptions options) {
    int firstYear = options.firstYear() == 0 ? USUAL_FIRST_YEAR : options.firstYear();
    FlowTable raw = Vazoes.read(file.toString(), content, firstYear, Vazoes.FEW);
    var reading = new FlowReading(file, options);
    raw.remarks().forEach(reading::note);
    if (Vazoes.isBinary(content)) {
      reading.use(FlowOptions.Setting.FIRST_YEAR);
    }
    for (Gauge gauge : raw.gauges()) {
      for (int t = 0; t < gauge.flows().flows().size(); t++) {
        double flow = gauge.flows().at(t);
        if (Double.isNaN(flow)) {
          continue;
        }
        var cell = new Cell(NumberText.format(flow), flow);
        if (reading.gaps.isMark(cell)) {
          reading.gaps.count(cell.text());
        } else {
          var month = new Moment(Moment.Step.MONTH, raw.years().first() + t / 12, t % 12);
          reading.add(gauge.label(), "", month, flow, cell.text(), () -> "");
        }
      }
    }
    return reading.table(raw.layout());
  }

  private static Optional<FlowTable> fromSpacedText(Path file, FlowOptions options) {
    Grid grid = Grids.readSpaced(file);
    Optional<FlowTable> table = fromGrids(file, List.of(grid), options);
    if (table.filter(found -> found.layout().startsWith(YearByMonth.LAYOUT)).isPresent()) {
      PlainTables.requireWholeYears(grid, table.get().seasons());
    } else if (table.isPresent()) {
      PlainTables.requireWholeRows(grid);
    }
    return table;
  }

  private static Optional<FlowTable> fromGrids(Path file, List<Grid> all, FlowOptions options) {
    List<Grid> grids = all.stream().filter(grid -> !grid.rows().isEmpty()).toList();
    boolean several = grids.size() > 1;
    boolean download =
        several
            && grids.getFirst().delimiter() != Grid.NO_DELIMITER
            && grids.stream().anyMatch(Agencies::hasFlows);
    var reading = new FlowReading(file, options);
    Set<String> layouts = new LinkedHashSet<>();
    for (Grid grid : grids) {
      boolean isSheet = grid.delimiter() == Grid.NO_DELIMITER;
      String name =
          several && isSheet
              ? grid.sheet()
              : (several ? grid.sheet() : file.getFileName().toString())
                  .replaceFirst("\\.[^.]*$", "");
      if (download && Grdc.givesWay(grid, grids, options)) {
        reading.note(Note.ignored(grid.part(), "the station's other file is read"));
        continue;
      }
      Optional<String> layout =
          download && !Agencies.hasFlows(grid)
              ? Optional.empty()
              : read(grid, name, reading, several);
      layout.ifPresentOrElse(
          layouts::add,
          () -> reading.note(Note.ignored(grid.part(), "it holds no table of flows")));
    }
    return layouts.isEmpty()
        ? Optional.empty()
        : Optional.of(reading.table(String.join("; ", layouts)));
  }

  /** Reads one grid, and names its layout if it has flows. */
  private static Optional<String> read(
      Grid grid, String name, FlowReading reading, boolean several) {
    return Agencies.read(new FlowCells(grid, name, reading))
        .or(
            () -> {
              var cells = new FlowCells(StatedUnits.inHeadings(grid), name, reading);
              return YearByMonth.read(cells).or(() -> DatedRows.read(cells, several));
            })
        .or(
            () ->
                PlainTables.headed(grid)
                    .flatMap(headed -> YearByMonth.read(new FlowCells(headed, name, reading)))
                    .map(layout -> layout + ", taken as January to December"));
  }
}
