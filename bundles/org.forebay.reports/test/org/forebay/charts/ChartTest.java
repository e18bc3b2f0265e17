package org.forebay.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.forebay.files.Csv;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartTest {
  private static final Values X = Values.of(1, 2, 3);

  private static Chart chart(Axis x, Series... series) {
    return new Chart("Title", x, Axis.of("Power", "MW"), List.of(series));
  }

  private static List<String> labels(Ticks ticks) {
    return ticks.values().stream().mapToObj(ticks::label).toList();
  }

  @Test
  void calendarTicksFallOnQuartersAndYears() {
    double may = Axis.position(YearMonth.of(2003, 5));
    assertEquals(
        List.of("Jul 2003", "Oct 2003", "Jan 2004", "Apr 2004"),
        labels(Ticks.of(Axis.months(), new Interval(may, may + 11), 4)));
    assertEquals(
        List.of("2004", "2006", "2008", "2010", "2012"),
        labels(Ticks.of(Axis.months(), new Interval(may, may + 119), 6)));
  }

  @Test
  void ticksAreFewDistinctAndInRangeAtEveryScale() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double low = random.nextGaussian() * Math.pow(10, random.nextInt(-3, 12));
      Interval range =
          new Interval(low, low + Math.abs(low) * Math.pow(10, random.nextDouble(-6, 2)));
      Ticks ticks = Ticks.of(Axis.of("", ""), range, 6);
      List<String> labels = labels(ticks);
      assertTrue(labels.size() >= 2 && labels.size() <= 7, range + " " + labels);
      assertEquals(labels.size(), Set.copyOf(labels).size(), range + " " + labels);
      assertTrue(
          ticks.values().stream().map(range::share).allMatch(s -> s > -1e-6 && s < 1 + 1e-6));
    }
  }

  @Test
  void areasStackAndTheViewHoldsTheirSum() {
    Chart chart =
        chart(
            Axis.count("Stage"),
            Series.of("Hydro", Series.Mark.AREA, X, Values.of(5, 6, 7), Colour.BLUE),
            Series.of("Export", Series.Mark.AREA, X, Values.of(-1, 0, -2), Colour.GREY),
            Series.of("Thermal", Series.Mark.AREA, X, Values.of(1, 2, 3), Colour.ORANGE));
    List<Surface> surfaces = Surface.of(chart.series());
    assertEquals(Values.of(-1, 0, -2), surfaces.get(1).top());
    assertEquals(Values.of(6, 8, 10), surfaces.get(2).top());
    Interval shown = Viewport.of(chart).y();
    assertTrue(shown.low() < -2 && shown.high() > 10 && shown.high() < 11);
  }

  @Test
  void constantAndMissingValuesStillGiveAView() {
    for (double value : new double[] {0, 341.75, -1e12, Double.NaN, Double.POSITIVE_INFINITY}) {
      Viewport view =
          Viewport.of(
              chart(
                  Axis.count("Stage"),
                  Series.line("A", Values.of(1), Values.of(value), Colour.BLUE)));
      assertTrue(view.x().hasWidth() && view.y().hasWidth(), "for " + value);
    }
  }

  @Test
  void thePointerReadsTheNearestPosition() {
    Chart chart =
        chart(
            Axis.count("Stage"),
            Series.band("Range", X, Values.of(0, 1, 2), Values.of(9, 8, 7), Colour.BLUE),
            Series.line("Median", X, Values.of(4, 1234.56, 6), Colour.BLUE));
    Reading reading = Viewport.of(chart).read(chart, 0.6, 0.5).orElseThrow();
    assertEquals("Stage 2", reading.heading());
    assertEquals(
        List.of("Range: 1 to 8 MW", "Median: 1,234.6 MW"),
        reading.entries().stream().map(Reading.Entry::text).toList());
  }

  @Test
  void exportAlignsSeriesAndKeepsFormulasAsText(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("chart.csv");
    ChartTable.of(
            chart(
                Axis.months(),
                Series.line(
                    "=1+1",
                    Axis.positions(YearMonth.of(2003, 12), 2),
                    Values.of(0.1, -2),
                    Colour.BLUE),
                Series.band(
                    "B",
                    Axis.positions(YearMonth.of(2004, 1), 1),
                    Values.of(3),
                    Values.of(4),
                    Colour.BLUE)))
        .write(file);
    List<List<String>> rows = new ArrayList<>();
    Csv.read(file, rows::add);
    assertEquals(
        List.of(
            List.of("Month", "=1+1 (MW)", "B, low (MW)", "B, high (MW)"),
            List.of("2003-12", "0.1", "", ""),
            List.of("2004-01", "-2", "3", "4")),
        rows);
    assertFalse(Files.readString(file).matches("(?s).*,\"?=.*"));
  }
}
