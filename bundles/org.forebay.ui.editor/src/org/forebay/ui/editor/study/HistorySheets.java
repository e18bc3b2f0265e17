package org.forebay.ui.editor.study;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.charts.Axis;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.grid.CellException;
import org.forebay.model.Features;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Seasons;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.HydrologyPackage.Literals;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;
import org.forebay.ui.editor.sheets.Cells;
import org.forebay.ui.editor.sheets.Matrix;
import org.forebay.ui.editor.sheets.RowTitles;
import org.forebay.ui.editor.sheets.Sheet;
import org.forebay.ui.editor.sheets.Slot;

/** The tables of a study's flow history. A paste with dates starts it, or takes it further back. */
public record HistorySheets(Study study) {
  private static final EAttribute VALUES = Literals.PLANT_VALUES__VALUES;
  private static final Pattern WEEK_OF_YEAR =
      Pattern.compile("(?i)week (\\d\\d?) of (\\d{4})|(\\d{4})-?W(\\d\\d?)");

  /** No record is longer, so a date beyond this is a slip. */
  private static final int MOST_YEARS = 1000;

  /** A row for each month or week, and a column for each plant. */
  public Sheet allPlants() {
    FlowHistory history = study.getHistory();
    Seasons seasons = Seasons.of(history);
    Matrix matrix =
        history == null
            ? Matrix.fixed("Date", 0, row -> "")
            : Matrix.open(
                seasons.title(),
                seasons.count(),
                row ->
                    history.isWeekly()
                        ? seasons.label(firstYear(history), row)
                        : Axis.text(YearMonth.of(firstYear(history), 1).plusMonths(row)));
    return matrix
        .findingRows(this::periods)
        .addPlants(
            study.getSystem().getHydroPlants(),
            this::history,
            Literals.FLOW_HISTORY__PLANTS,
            VALUES);
  }

  /** One plant of a study that has a history: a row for each year. */
  public Sheet byYear(HydroPlant plant) {
    FlowHistory history = study.getHistory();
    Seasons seasons = Seasons.of(history);
    int years = Math.ceilDiv(flows(plant).numbers(VALUES).size(), seasons.count());
    Matrix matrix =
        Matrix.open("Year", years + 1, row -> Integer.toString(firstYear(history) + row));
    IntStream.range(0, seasons.count())
        .forEach(
            season ->
                matrix.add(
                    new Sheet.Column(
                        history.isWeekly()
                            ? seasons.title() + " " + (season + 1)
                            : Matrix.monthName(season),
                        Features.unit(plant, Literals.FLOW_HISTORY__PLANTS),
                        Matrix.ownInflowHelp(plant)),
                    row -> Cells.at(flows(plant), VALUES, row * seasons.count() + season)));
    return matrix
        .findingRows(this::years)
        .ofInflows(
            plant,
            (row, column, other) ->
                flows(other).numbers(VALUES).get(row * seasons.count() + column - 1));
  }

  static int firstYear(FlowHistory history) {
    return Math.clamp(history.getFirstYear(), 0, 9999);
  }

  private Slot history() {
    return Slot.of(study).part(StudiesPackage.Literals.STUDY__HISTORY);
  }

  private Slot flows(HydroPlant plant) {
    return history().row(Literals.FLOW_HISTORY__PLANTS, plant);
  }

  private List<Integer> years(List<String> titles) {
    for (String title : titles) {
      if (!title.matches("\\d{4}")) {
        throw new CellException(title, "is not a year");
      }
    }
    List<Integer> years = titles.stream().map(Integer::valueOf).toList();
    int first = reach(years).getFirstYear();
    return years.stream().map(year -> year - first).toList();
  }

  private List<Integer> periods(List<String> titles) {
    List<LocalDate> days = RowTitles.days(titles.stream().map(HistorySheets::weekAsDay).toList());
    long least =
        IntStream.range(1, days.size())
            .mapToLong(k -> Math.abs(ChronoUnit.DAYS.between(days.get(k - 1), days.get(k))))
            .filter(gap -> gap > 0)
            .min()
            .orElse(0);
    if (least > 0 && least < 7) {
      throw new BadInputException(
          "these flows are by day; \"Import flows\" averages them into months or weeks");
    }
    FlowHistory history = (FlowHistory) history().ensure();
    boolean weekly = least > 0 && least < 28;
    if (least > 0 && history.getPlants().isEmpty()) {
      history.setWeekly(weekly);
    } else if (least > 0 && weekly != history.isWeekly()) {
      throw new BadInputException(
          "these flows are not by " + Seasons.of(history).noun() + ", as the history is");
    }
    int first = reach(days.stream().map(LocalDate::getYear).toList()).getFirstYear();
    return days.stream().map(day -> Seasons.of(history).index(first, day)).toList();
  }

  private static String weekAsDay(String title) {
    Matcher week = WEEK_OF_YEAR.matcher(title);
    if (!week.matches()) {
      return title;
    }
    boolean yearLast = week.group(1) != null;
    int number = Integer.parseInt(week.group(yearLast ? 1 : 4));
    if (number < 1 || number > Periods.WEEKS) {
      throw new CellException(title, "is not a week from 1 to 52");
    }
    return Seasons.WEEKS
        .start(Integer.parseInt(week.group(yearLast ? 2 : 3)), number - 1)
        .toString();
  }

  /** Makes the history start early enough for some years; its flows keep their dates. */
  private FlowHistory reach(List<Integer> years) {
    FlowHistory history = (FlowHistory) history().ensure();
    int earliest = Collections.min(years);
    int old = history.getPlants().isEmpty() ? earliest : history.getFirstYear();
    int first = Math.min(old, earliest);
    if (Math.max(old, Collections.max(years)) - first > MOST_YEARS) {
      throw new BadInputException(
          "the history would run from "
              + first
              + " to "
              + Math.max(old, Collections.max(years))
              + "; check its first year and the dates");
    }
    Numbers gap = Numbers.repeat(Double.NaN, (old - first) * Seasons.of(history).count());
    history
        .getPlants()
        .forEach(
            row ->
                row.setValues(
                    Numbers.of(
                        DoubleStream.concat(gap.stream(), row.getValues().stream()).toArray())));
    history.setFirstYear(first);
    return history;
  }
}
