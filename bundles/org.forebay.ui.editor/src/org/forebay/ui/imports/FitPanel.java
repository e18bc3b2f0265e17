package org.forebay.ui.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.Colour;
import org.forebay.charts.Series;
import org.forebay.engine.input.Problems;
import org.forebay.fitting.FitCheck;
import org.forebay.fitting.Years;
import org.forebay.hydrology.FlowStatistics;
import org.forebay.model.Seasons;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.Values;
import org.forebay.ui.Widgets;
import org.forebay.ui.plot.ChartControl;

/** Four charts that put an inflow model's synthetic flows beside the history. */
final class FitPanel {
  private final Combo which;
  private final Label note;
  private final List<ChartControl> charts = new ArrayList<>();
  private Optional<FitCheck> shown = Optional.empty();

  /** Fills a parent that has a one-column grid layout. */
  FitPanel(Composite parent) {
    Composite top = Widgets.columns(parent, 2);
    which = new Combo(top, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(which);
    which.addListener(SWT.Selection, event -> draw());
    note = Widgets.note(top, "");
    var grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    for (int i = 0; i < 4; i++) {
      charts.add(new ChartControl(grid));
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(charts.getLast());
    }
  }

  /** Slow work. The process is the engine's, so that what is judged is what is solved. */
  static FitCheck check(Study study, Years years) {
    return FitCheck.of(study, years, Problems::inflows);
  }

  void show(FitCheck check) {
    String before = which.getText();
    shown = Optional.of(check);
    which.setItems(check.series().stream().map(FitCheck.Comparison::name).toArray(String[]::new));
    which.select(Math.max(0, which.indexOf(before)));
    draw();
  }

  /** Turns to a plant, if the model has it. */
  void select(String plant) {
    if (which.indexOf(plant) >= 0) {
      which.select(which.indexOf(plant));
      draw();
    }
  }

  private void draw() {
    FitCheck check = shown.orElseThrow();
    FitCheck.Comparison series = check.series().get(which.getSelectionIndex());
    boolean weekly = check.seasons() == Seasons.WEEKS;
    String seasons = check.seasons().noun() + "s";
    String each = check.seasons().title() + "ly";
    Axis year = weekly ? Axis.count("Week") : Axis.monthsOfYear();
    int first = weekly ? 1 : 0;
    Axis flow = Axis.of("Inflow", series.unit()).including(0);
    charts
        .get(0)
        .show(new Chart(each + " mean", year, flow, pair(series, FlowStatistics::mean, first)));
    charts
        .get(1)
        .show(
            new Chart(
                each + " deviation", year, flow, pair(series, FlowStatistics::deviation, first)));
    charts
        .get(2)
        .show(
            new Chart(
                "Autocorrelation",
                Axis.count("Lag, " + seasons),
                Axis.of("Correlation", "").including(0),
                pair(series, FlowStatistics::autocorrelation, 1)));
    charts
        .get(3)
        .show(
            new Chart(
                "Droughts by length",
                Axis.count("Dry " + seasons + " in a row, at least"),
                Axis.of("Per century", "").including(0),
                pair(series, FlowStatistics::droughtsPerCentury, 1)));
    note.setText(
        "%s beside %s synthetic years. Longest drought: %s %s observed, %s synthetic."
                .formatted(
                    check.historicalYears(),
                    check.syntheticYears(),
                    ChartNumbers.text(series.historical().longestDroughtMonths(), 0),
                    seasons,
                    ChartNumbers.text(series.synthetic().longestDroughtMonths(), 0))
            + negatives(series.synthetic().negativeShare())
            + "\n"
            + String.join(" ", check.verdicts()));
    note.requestLayout();
  }

  private static String negatives(double share) {
    return share > 0 ? " Negative synthetic flows: " + ChartNumbers.percent(share) + "." : "";
  }

  private static List<Series> pair(
      FitCheck.Comparison series, Function<FlowStatistics, Values> statistic, int firstX) {
    Values observed = statistic.apply(series.historical());
    Values x = Values.from(observed.size(), i -> firstX + i);
    return List.of(
        Series.line("Historical", x, observed, Colour.of(0)),
        Series.of(
            "Synthetic", Series.Mark.DASHED, x, statistic.apply(series.synthetic()), Colour.of(1)));
  }
}
