package org.forebay.ui.editor.study;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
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
import org.forebay.ui.editor.sheets.Cells;
import org.forebay.ui.editor.sheets.Matrix;
import org.forebay.ui.editor.sheets.Selection;
import org.forebay.ui.editor.sheets.Sheet;
import org.forebay.ui.editor.sheets.Slot;

/** The inflow model with a preview of its branches, and the flow history. */
record FlowPages(EditContext context) {
  private static final EAttribute VALUES = Literals.PLANT_VALUES__VALUES;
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
                                "To type or paste observed flows, tick Flow history and give its first year."))));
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
    FlowHistory history = context.study().getHistory();
    if (history == null) {
      return List.of(new View("", false, () -> Matrix.fixed("Month", 0, Matrix::monthName)));
    }
    List<HydroPlant> plants = context.system().getHydroPlants();
    Seasons seasons = Seasons.of(history);
    List<View> views = new ArrayList<>();
    views.add(
        new View(
            "All plants",
            true,
            () ->
                Matrix.open(
                        seasons.title(),
                        seasons.count(),
                        row ->
                            history.isWeekly()
                                ? seasons.label(first(history).getYear(), row)
                                : Axis.text(first(history).plusMonths(row)))
                    .addPlants(
                        plants, () -> Slot.of(history), Literals.FLOW_HISTORY__PLANTS, VALUES)));
    plants.forEach(
        plant ->
            views.add(
                new View(
                    Elements.name(plant) + BY_YEAR + seasons.noun(),
                    false,
                    () -> byYear(history, plant))));
    return views;
  }

  private static Sheet byYear(FlowHistory history, HydroPlant plant) {
    Seasons seasons = Seasons.of(history);
    Supplier<Slot> flows = () -> Slot.of(history).row(Literals.FLOW_HISTORY__PLANTS, plant);
    int years = Math.ceilDiv(flows.get().numbers(VALUES).size(), seasons.count());
    Matrix matrix =
        Matrix.open("Year", years + 1, row -> Integer.toString(first(history).getYear() + row));
    IntStream.range(0, seasons.count())
        .forEach(
            month ->
                matrix.add(
                    new Sheet.Column(
                        history.isWeekly()
                            ? seasons.title() + " " + (month + 1)
                            : Matrix.monthName(month),
                        unit(plant),
                        Features.documentation(Literals.FLOW_HISTORY)),
                    row -> Cells.at(flows.get(), VALUES, row * seasons.count() + month)));
    return matrix;
  }

  private Optional<Chart> historyChart(HydroPlant plant) {
    FlowHistory history = context.study().getHistory();
    if (history != null && Studies.find(history.getPlants(), plant) instanceof PlantValues row) {
      Values flows = Values.of(row.getValues().toArray());
      return Optional.of(
          new Chart(
              "Observed inflow of " + Elements.name(plant),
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
    return YearMonth.of(Math.clamp(history.getFirstYear(), 0, 9999), 1);
  }

  static String unit(HydroPlant plant) {
    return Features.unit(plant, Literals.FLOW_HISTORY__PLANTS);
  }
}
