package org.forebay.ui.editor.sheets;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Months;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Days;
import org.forebay.model.Horizon;
import org.forebay.model.Periods;

/** Reads the titles of pasted rows: names, and periods as the file readers spell them. */
public final class RowTitles {
  private static final Pattern COUNTED =
      Pattern.compile("(?i)(?:stage|week|semana|w|s)?\\s*(\\d{1,4})(?: · .*)?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)[/.-](\\d\\d?)[/.-](\\d{4}|\\d\\d)(\\D.*)?");

  private RowTitles() {}

  /** The positions of titles in a list of them. */
  static List<Integer> among(List<String> titles, List<String> known) {
    List<String> folded = known.stream().map(Words::fold).toList();
    return titles.stream()
        .map(
            title -> {
              int row =
                  known.contains(title) ? known.indexOf(title) : folded.indexOf(Words.fold(title));
              if (row < 0) {
                throw new CellException(
                    title, "is no row of this table" + Words.hint(title, known));
              }
              return row;
            })
        .toList();
  }

  static List<Integer> months(List<String> titles) {
    if (titles.stream().allMatch(title -> Months.month(title).isPresent())) {
      return titles.stream().map(title -> Months.month(title).getAsInt() - 1).toList();
    }
    return days(titles).stream().map(day -> day.getMonthValue() - 1).toList();
  }

  static List<Integer> weeks(List<String> titles) {
    return counted(titles, Periods.WEEKS)
        .orElseGet(() -> days(titles).stream().map(day -> Days.week(day) - 1).toList());
  }

  static List<Integer> stages(List<String> titles, Optional<Horizon> dated) {
    return counted(titles, Horizon.MAX_STAGES)
        .orElseGet(
            () -> {
              Horizon horizon =
                  dated.orElseThrow(
                      () ->
                          new CellException(
                              titles.getFirst(),
                              "is no stage's number; dates need a study with a start"));
              List<LocalDate> days = days(titles);
              return IntStream.range(0, days.size())
                  .mapToObj(
                      k -> {
                        // A study may start in the middle of the month that a title names.
                        boolean firstMonth =
                            days.get(k).equals(horizon.start(1).withDayOfMonth(1))
                                && horizon.start(2).getDayOfMonth() == 1;
                        int stage =
                            firstMonth ? 1 : horizon.stageOn(days.get(k), Horizon.MAX_STAGES);
                        if (stage < 1 || stage > Horizon.MAX_STAGES) {
                          throw new CellException(
                              titles.get(k),
                              "is outside the study, which starts on " + horizon.start(1));
                        }
                        return stage - 1;
                      })
                  .toList();
            });
  }

  /** Titles that are all numbers from 1, as rows from 0. */
  private static Optional<List<Integer>> counted(List<String> titles, int most) {
    List<Integer> rows = new ArrayList<>();
    for (String title : titles) {
      Matcher number = COUNTED.matcher(title);
      if (!number.matches()) {
        return Optional.empty();
      }
      int count = Integer.parseInt(number.group(1));
      if (count < 1 || count > most) {
        throw new CellException(title, "is not from 1 to " + most);
      }
      rows.add(count - 1);
    }
    return Optional.of(rows);
  }

  /** A month stands for its first day. All the dates together show whether 01/02 is in January. */
  public static List<LocalDate> days(List<String> titles) {
    int dayGroup =
        titles.stream()
            .map(YEAR_LAST::matcher)
            .filter(Matcher::matches)
            .flatMapToInt(
                date ->
                    IntStream.of(1, 2)
                        .filter(group -> Integer.parseInt(date.group(group)) > Periods.MONTHS))
            .findFirst()
            .orElse(0);
    return titles.stream()
        .map(
            title -> {
              Matcher date = YEAR_LAST.matcher(title);
              if (dayGroup == 0 || !date.matches()) {
                return Months.day(title, true);
              }
              int month =
                  Months.month(date.group(3 - dayGroup))
                      .orElseThrow(
                          () ->
                              new CellException(
                                  title,
                                  "does not have day and month in the order of the other dates"));
              return Months.day(
                  date.group(dayGroup) + " " + Month.of(month) + " " + date.group(3), false);
            })
        .toList();
  }
}
