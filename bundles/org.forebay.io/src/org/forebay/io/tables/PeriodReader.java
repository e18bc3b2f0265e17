package org.forebay.io.tables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Months;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Days;
import org.forebay.model.Horizon;
import org.forebay.model.Periods;
import org.forebay.model.When;
import org.forebay.model.core.Profile;
import org.forebay.model.studies.StageLength;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;

/** Reads when a row applies, by the dates of a study whose start and calendar are known. */
final class PeriodReader {
  private static final List<String> COLUMNS = List.of("stage", "week", "month");
  private static final Pattern DATED = Pattern.compile(".*(\\d{4}|[^\\d.,]\\d\\d).*");

  private final Study study;
  private final Horizon horizon;
  private final boolean monthly;

  PeriodReader(Study study) {
    this.study = study;
    horizon = Horizon.of(study);
    monthly = hasUsualMonths(study) && study.getStart().getDayOfMonth() == 1;
  }

  static boolean hasUsualMonths(Study study) {
    return study.getStageLength() == StageLength.MONTH && study.getCalendarDays().isEmpty();
  }

  /**
   * One period, or each stage of a dated month; none before the start. A stage counts before a
   * week, that before a month.
   */
  List<Period> of(TableRow row) {
    String column = COLUMNS.stream().filter(row::has).findFirst().orElseThrow(() -> missing(row));
    Cell cell = row.cell(column);
    if (Words.fold(cell.text()).equals(Period.ALL)) {
      return List.of(Period.EVERY);
    }
    if (column.equals("week")) {
      return List.of(Period.ofWeek(row.count(column, Periods.WEEKS)));
    }
    if (DATED.matcher(cell.text()).matches() && !isPlainNumber(cell)) {
      return dated(row, column);
    }
    if (column.equals("month")) {
      return List.of(Period.ofMonth(row.month()));
    }
    if (!NumberStyle.isNumber(cell)) {
      throw row.fault(
          column,
          Words.quote(cell.text()) + " is no stage: give a number, a date or " + Period.ALL);
    }
    return List.of(Period.ofStage(row.count(column, Validation.MAX_STAGES)));
  }

  private static BadInputException missing(TableRow row) {
    return COLUMNS.stream()
        .filter(column -> row.table().index(column) >= 0)
        .findFirst()
        .map(column -> row.fault(column, "is empty: every row needs a stage or a month, or a week"))
        .orElseGet(
            () ->
                row.table()
                    .header()
                    .fault("a column stage or month is missing, or one for the week"));
  }

  private static boolean isPlainNumber(Cell cell) {
    return NumberStyle.isNumber(cell)
        && !cell.text().matches("\\d\\d?\\.\\d{4}|\\d{4}\\.\\d\\d|\\d{6}");
  }

  private List<Period> dated(TableRow row, String column) {
    // A spreadsheet turns a typed month into its first day, so a month column never means a day.
    boolean months = monthly || column.equals("month");
    Temporal read = row.read(column, cell -> Months.date(cell.text(), months));
    Temporal date = months ? YearMonth.from(read) : read;
    IntStream stages;
    if (date instanceof LocalDate day) {
      int stage = stageOn(day);
      if (day.getDayOfMonth() == 1 && stage > 0 && !horizon.start(stage).equals(day)) {
        row.warn(
            column,
            "%s is read as stage %s alone. For the whole month, use a column month"
                .formatted(day, stage));
      }
      stages = IntStream.of(stage);
    } else {
      YearMonth month = YearMonth.from(date);
      stages =
          IntStream.rangeClosed(Math.max(1, stageOn(month.atDay(1))), stageOn(month.atEndOfMonth()))
              .filter(stage -> horizon.month(stage).equals(month));
    }
    List<Period> periods =
        stages
            .filter(stage -> stage >= 1 && stage <= Validation.MAX_STAGES)
            .mapToObj(Period::ofStage)
            .toList();
    LocalDate first = date instanceof LocalDate day ? day : YearMonth.from(date).atDay(1);
    if (periods.isEmpty() && first.isBefore(study.getStart())) {
      // Dated rows stay on their dates when the start moves past them.
      row.table()
          .warn("rows dated before the start, " + Days.text(study.getStart()) + ", have no effect");
    } else if (periods.isEmpty()) {
      throw row.fault(
          column, date + " is no stage of a study that starts in " + Days.text(study.getStart()));
    }
    return periods;
  }

  private int stageOn(LocalDate day) {
    return horizon.stageOn(day, Validation.MAX_STAGES);
  }

  void put(Profile profile, double value, TableRow row) {
    of(row).forEach(period -> period.put(profile, value, row));
  }

  /** The rows of each period. Those of a dated month do not mix with those of one of its stages. */
  Map<Period, List<TableRow>> group(List<TableRow> rows) {
    Map<Period, List<TableRow>> groups = new LinkedHashMap<>();
    Map<Period, Integer> spans = new HashMap<>();
    for (TableRow row : rows) {
      List<Period> periods = of(row);
      for (Period period : periods) {
        if (spans.computeIfAbsent(period, key -> periods.size()) != periods.size()) {
          throw row.fault(period + " has rows of its own, and rows of a dated month");
        }
        groups.computeIfAbsent(period, key -> new ArrayList<>()).add(row);
      }
    }
    return groups;
  }

  /** A period, then those whose rows stand in for it: a stage's week, its month, and all. */
  List<Period> fallbacks(Period period) {
    if (period.stage() == 0) {
      return List.of(period, Period.EVERY);
    }
    When when = horizon.when(period.stage());
    return List.of(period, Period.ofWeek(when.week()), Period.ofMonth(when.month()), Period.EVERY);
  }

  /** The study's stages in a week of the year. */
  List<Period> stagesIn(Period week) {
    return IntStream.rangeClosed(1, Math.min(study.getStages(), Validation.MAX_STAGES))
        .filter(stage -> horizon.when(stage).week() == week.week())
        .mapToObj(Period::ofStage)
        .toList();
  }
}
