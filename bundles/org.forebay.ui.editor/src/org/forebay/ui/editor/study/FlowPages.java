package org.forebay.ui.editor.study;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.Colour;
import org.forebay.charts.Series;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Seasons;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.HydrologyPackage.Literals;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.solver.problem.Values;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.panes.Form;
import org.forebay.ui.editor.panes.FormField;
import org.forebay.ui.editor.panes.Group;
import org.forebay.ui.editor.panes.Pane;
import org.forebay.ui.editor.panes.PlotPane;
import org.forebay.ui.editor.panes.SheetPane;
import org.forebay.ui.editor.panes.SheetPane.View;
import org.forebay.ui.editor.sheets.Selection;

/** The inflow model with a preview of its branches, and the flow history. */
record FlowPages(EditContext context) {

  private static final String BY_YEAR = ", by year and ";

  Pane inflows(Composite parent) {
    return page(
        parent,
        StudiesPackage.Literals.STUDY__INFLOWS,
        () -> new InflowViews(context).all(),
        (below, table) -> new InflowPreview(below, context, () -> plant(table)));
  }

  Pane history(Composite parent) {
    return page(
        parent,
        StudiesPackage.Literals.STUDY__HISTORY,
        this::historyViews,
        (below, table) ->
            new PlotPane(
                below,
                () ->
                    plant(table)
                        .flatMap(this::historyChart)
                        .orElse(
                            Chart.message(
                                "Paste observed flows with their dates. To type them, tick Flow history and give its first year."))));
  }

  /** A part's own fields, over its sheets and a chart of the plant at the cursor. */
  private Pane page(
      Composite parent,
      EReference part,
      Supplier<List<View>> views,
      BiFunction<Composite, SheetPane, Pane> chart) {
    return Group.headed(
        parent,
        head -> new FitLinks(head, context),
        rest ->
            Group.headed(
                rest,
                head -> Form.strip(head, context, () -> FormField.of("", context.study(), part)),
                body -> Group.charted(body, context, views, chart)));
  }

  /** The plant that the cursor's column, its row or the sheet is about; else the first. */
  private Optional<HydroPlant> plant(SheetPane table) {
    List<HydroPlant> plants = context.system().getHydroPlants();
    Selection selection = table.grid().selection();
    List<String> titles =
        List.of(
            table.columnLabel(),
            selection.rows() == 0 ? "" : selection.cell(selection.row(), 0).text(),
            table.viewLabel().replaceFirst(BY_YEAR + "(month|week)$", ""));
    return Stream.concat(
            titles.stream()
                .flatMap(
                    title -> plants.stream().filter(plant -> Elements.name(plant).equals(title))),
            plants.stream())
        .findFirst();
  }

  private List<View> historyViews() {
    var sheets = new HistorySheets(context.study());
    List<View> views =
        new ArrayList<>(
            List.of(new View("All plants, incremental flows", true, sheets::allPlants)));
    if (context.study().getHistory() instanceof FlowHistory history) {
      context
          .system()
          .getHydroPlants()
          .forEach(
              plant ->
                  views.add(
                      new View(
                          Elements.name(plant) + BY_YEAR + Seasons.of(history).noun(),
                          false,
                          () -> sheets.byYear(plant))));
    }
    return views;
  }

  private Optional<Chart> historyChart(HydroPlant plant) {
    FlowHistory history = context.study().getHistory();
    if (history != null && Studies.find(history.getPlants(), plant) instanceof PlantValues row) {
      Values flows = Values.of(row.getValues().toArray());
      return Optional.of(
          new Chart(
              "Observed incremental inflow of " + Elements.name(plant),
              history.isWeekly() ? Axis.days() : Axis.months(),
              Axis.of("Inflow", unit(plant)).including(0),
              List.of(
                  Series.line("Observed", positions(history, flows.size()), flows, Colour.BLUE))));
    }
    return Optional.empty();
  }

  private static Values positions(FlowHistory history, int count) {
    YearMonth first = first(history);
    return history.isWeekly()
        ? Values.from(count, week -> Axis.position(Seasons.WEEKS.start(first.getYear(), week)))
        : Axis.positions(first, count);
  }

  private static YearMonth first(FlowHistory history) {
    return YearMonth.of(HistorySheets.firstYear(history), 1);
  }

  static String unit(HydroPlant plant) {
    return Features.unit(plant, Literals.FLOW_HISTORY__PLANTS);
  }
}
