package org.forebay.io.flows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.hydrology.FlowSeries;
import org.forebay.model.Seasons;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records of weeks and of days. */
class WeeklyFlowsTest {
  private static final LocalDate FIRST = LocalDate.of(2003, 1, 1);

  @TempDir Path folder;

  private static String join(int count, String between, IntFunction<Object> part) {
    return IntStream.range(0, count)
        .mapToObj(k -> between + part.apply(k))
        .collect(Collectors.joining());
  }

  private FlowTable read(String text, Seasons wanted) throws IOException {
    return FlowFiles.read(
        Files.writeString(folder.resolve("flows.csv"), text), FlowOptions.NONE.by(wanted));
  }

  private static FlowSeries flows(FlowTable table) {
    assertEquals(1, table.gauges().size());
    return table.gauges().getFirst().flows();
  }

  @Test
  void everyWeeklyLayoutGivesTheSameFlows() throws IOException {
    String matrix = join(2, "\n", y -> (2003 + y) + join(52, ",", w -> 100 + 52 * y + w));
    for (String text :
        List.of(
            "year,week,Alder"
                + join(104, "\n", t -> (2003 + t / 52) + "," + (t % 52 + 1) + "," + (100 + t)),
            "plant,ano,semana,flow"
                + join(
                    104,
                    "\n",
                    t -> "Alder," + (2003 + t / 52) + "," + (t % 52 + 1) + "," + (100 + t)),
            "week,Alder"
                + join(104, "\n", t -> (2003 + t / 52) + "-W" + (t % 52 + 1) + "," + (100 + t)),
            "date,Alder"
                + join(104, "\n", t -> FIRST.plusYears(t / 52).plusWeeks(t % 52) + "," + (100 + t)),
            "date,Alder"
                + join(104, "\n", t -> FIRST.minusDays(1).plusWeeks(t) + "," + (100 + t))
                    .replace("2002-12-31", "2003-01-01"),
            "year" + join(52, ",", w -> w + 1) + matrix,
            "Year" + join(52, ",", w -> "Week " + (w + 1)) + matrix,
            matrix,
            matrix.replace(',', ' '),
            "week,2003,2004" + join(52, "\n", w -> (w + 1) + "," + (100 + w) + "," + (152 + w)))) {
      FlowTable table = read(text, Seasons.WEEKS);
      assertEquals(
          new FlowSeries(Seasons.WEEKS, Values.from(104, t -> 100 + t)), flows(table), text);
      assertEquals(2003, table.years().first());
      FlowFiles.write(table, folder.resolve("again.csv"));
      assertEquals(flows(table), flows(FlowFiles.read(folder.resolve("again.csv"))));
      // Four weeks of January, and three days of the fifth.
      assertEquals((7 * 406 + 3 * 104) / 31.0, flows(table.by(Seasons.MONTHS)).at(0), 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"uuuu-MM-dd", "dd/MM/uuuu", "M/d/uu", "d MMM uuuu", "uuuuMMdd", "uuuu,M,d"})
  void daysAreAveraged(String pattern) throws IOException {
    var format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    String text =
        (pattern.contains(",") ? "year,month,day" : "date")
            + ",Alder"
            + join(365, "\n", d -> format.format(FIRST.plusDays(d)) + "," + (d + 1));
    FlowSeries months = flows(read(text, Seasons.MONTHS));
    assertEquals(16, months.at(0));
    assertEquals(45.5, months.at(1));
    assertEquals(
        Values.from(52, w -> w < 51 ? 7 * w + 4 : 361.5), flows(read(text, Seasons.WEEKS)).flows());
  }

  @Test
  void incompletePeriodsAreCounted() throws IOException {
    FlowTable table =
        read(
            "date,Alder"
                + join(
                    21,
                    "\n",
                    d -> FIRST.plusDays(d) + "," + (d == 0 || d == 7 || d == 8 ? "" : d + 1)),
            Seasons.WEEKS);
    assertEquals(FlowSeries.of(Seasons.WEEKS, 4.5, Double.NaN, 18), flows(table));
    String report = Note.report(table.notes());
    assertTrue(
        report.contains("1 taken as the mean") && report.contains("1 with under 80%"), report);
  }

  @Test
  void datedWeeksCountInAMonthByTheirDays() throws IOException {
    String text = "date,Alder" + join(6, "\n", w -> FIRST.plusDays(2).plusWeeks(w) + "," + (w + 1));
    assertEquals((7 * 10 + 5) / 29.0, flows(read(text, Seasons.MONTHS)).at(0), 1e-12);
  }

  @Test
  void whatCannotBeDatedIsRefused() {
    for (String text :
        List.of(
            "year,week,Alder\n2003,54,1",
            "year,week,Alder\n2003,5,1\n2003,5,2",
            "year" + join(30, ",", w -> w + 1) + "\n2003" + join(30, ",", w -> 500 + w),
            "date,Alder" + join(30, "\n", d -> (d + 1) + "/01/2003,5") + "\n01/31/2003,5")) {
      assertThrows(BadInputException.class, () -> read(text, Seasons.WEEKS), text);
    }
  }
}
