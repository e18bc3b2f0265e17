package org.forebay.ui.editor.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.Colour;
import org.forebay.charts.Series;
import org.forebay.engine.input.Problems;
import org.forebay.model.Elements;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.panes.Pane;
import org.forebay.ui.editor.panes.PlotPane;
import org.forebay.ui.editor.sheets.Dates;

/** One plant's branches in each stage, exactly as the solvers will get them. */
final class InflowPreview implements Pane {
  private static final int MOST_BRANCHING_STAGES = 36;
  private static final int MOST_BRANCHES_DRAWN = 100;

  private final PlotPane plot;
  private final Analysis<Preview> analysis;

  private record Preview(Study study, Inflows inflows) {}

  InflowPreview(Composite parent, EditContext context, Supplier<Optional<HydroPlant>> plant) {
    plot =
        new PlotPane(
            parent,
            () -> chart(plant.get().map(context.system().getHydroPlants()::indexOf).orElse(-1)));
    analysis = new Analysis<>(plot.control(), context, InflowPreview::preview, plot::refresh);
  }

  @Override
  public Control control() {
    return plot.control();
  }

  @Override
  public void refresh() {
    analysis.update();
    plot.refresh();
  }

  private static Preview preview(Study study) {
    Validation.requireNoErrors(
        Validation.validate(study).stream()
            .filter(
                finding ->
                    Place.of(finding)
                        .within(
                            StudiesPackage.Literals.STUDY__INFLOWS,
                            StudiesPackage.Literals.STUDY__START,
                            StudiesPackage.Literals.STUDY__STAGES,
                            StudiesPackage.Literals.STUDY__CALENDAR_DAYS,
                            HydrologyPackage.Literals.OF_PLANT__PLANT))
            .toList());
    return new Preview(study, Problems.inflows(study));
  }

  private Chart chart(int plant) {
    if (plant < 0) {
      return Chart.message("The system has no hydro plant yet.");
    }
    return analysis
        .result()
        .filter(preview -> plant < preview.study().getSystem().getHydroPlants().size())
        .map(preview -> branches(preview, plant))
        .orElse(Chart.message(analysis.obstacle()));
  }

  /** With lags, a stage's branches are those that follow the expected inflows before it. */
  private static Chart branches(Preview preview, int plant) {
    Study study = preview.study();
    Inflows inflows = preview.inflows();
    boolean branching = inflows.scenarios(study.getStages()) > 1;
    int stages = branching ? Math.min(study.getStages(), MOST_BRANCHING_STAGES) : study.getStages();
    Values times = Dates.positions(study, stages);
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    double[] means = new double[stages];
    Values lags = inflows.initialLags();
    Map<Integer, Double> regimes = Map.of(0, 1.0);
    for (int step = 0; step < stages; step++) {
      InflowStage stage = inflows.at(step);
      double[] expected = new double[study.getSystem().getHydroPlants().size()];
      Map<Integer, Double> next = new TreeMap<>();
      Set<Double> branches = new TreeSet<>();
      for (var regime : regimes.entrySet()) {
        for (Outcome outcome : stage.outcomes().get(regime.getKey())) {
          double probability = regime.getValue() * outcome.probability();
          Values inflow = stage.inflow(outcome, lags);
          Arrays.setAll(expected, i -> expected[i] + probability * inflow.get(i));
          next.put(outcome.regime(), next.getOrDefault(outcome.regime(), 0.0) + probability);
          branches.add(inflow.get(plant));
        }
      }
      List<Double> sorted = List.copyOf(branches);
      for (int k = 0; k < sorted.size(); k += Math.ceilDiv(sorted.size(), MOST_BRANCHES_DRAWN)) {
        x.add(times.get(step));
        y.add(sorted.get(k));
      }
      means[step] = expected[plant];
      lags = Inflows.shift(lags, Values.of(expected));
      regimes = next;
    }
    HydroPlant shown = study.getSystem().getHydroPlants().get(plant);
    Series mean =
        Series.line(branching ? "Mean" : "Inflow", times, Values.of(means), Colour.ORANGE);
    return new Chart(
        "Inflows of "
            + Elements.name(shown)
            + (stages < study.getStages() ? ", first " + stages + " stages" : ""),
        Dates.axis(study),
        Axis.of("Inflow", FlowPages.unit(shown)).including(0),
        branching
            ? List.of(
                Series.points(
                    "Branches",
                    Values.of(x.build().toArray()),
                    Values.of(y.build().toArray()),
                    Colour.BLUE),
                mean)
            : List.of(mean));
  }
}
