package org.forebay.charts.browse;

import java.util.List;
import org.forebay.charts.Chart;
import org.forebay.charts.ChartTable;

/**
 * The answer to a {@link ResultView}.
 *
 * @param chart its title says what the values are, and what they leave out
 * @param table the values, with a column for each statistic, scenario or group
 * @param notes what else a reader should know, in sentences
 */
public record Browsed(Chart chart, ChartTable table, List<String> notes) {
  public Browsed {
    notes = List.copyOf(notes);
  }

  /** A chart with its own values. */
  public static Browsed of(Chart chart) {
    return new Browsed(chart, ChartTable.of(chart), List.of());
  }
}
