package org.forebay.reports.dissertation;

import java.util.List;
import org.forebay.charts.Chart;
import org.forebay.reports.page.Block;

/** What one section of the chapter adds to the report. */
record ReproducedPart(
    List<Block.Section> sections, List<Observation> findings, List<Effort> efforts) {

  /** A chart under the number that the dissertation gives it. */
  static Block figure(int number, String caption, Chart chart) {
    return new Block.Figure(
        chart.titled("Figure 7." + number + ". " + (chart.isMessage() ? chart.title() : caption)));
  }
}
