package org.forebay.ui.editor.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Numbers;
import org.forebay.model.Seasons;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.Correlation;
import org.forebay.model.hydrology.HydrologyPackage.Literals;
import org.forebay.model.hydrology.InflowModel;
import org.forebay.model.hydrology.KnownInflows;
import org.forebay.model.hydrology.LogNormalInflows;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.MarkovState;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.plants.HydroPlant;
import org.forebay.ui.editor.documents.Deletion;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.panes.SheetPane;
import org.forebay.ui.editor.panes.SheetPane.View;
import org.forebay.ui.editor.sheets.Cells;
import org.forebay.ui.editor.sheets.Matrix;
import org.forebay.ui.editor.sheets.OutcomeSheet;
import org.forebay.ui.editor.sheets.Sheet;
import org.forebay.ui.editor.sheets.SheetCell;
import org.forebay.ui.editor.sheets.Slot;

/** The sheets of each kind of inflow model. */
record InflowViews(EditContext context) {
  private static final EAttribute VALUES = Literals.PLANT_VALUES__VALUES;
  private static final int LEAST_LAGS = 6;

  List<View> all() {
    InflowModel model = context.study().getInflows();
    if (model instanceof KnownInflows known) {
      return SheetPane.profileViews(
          context,
          known.getSeries(),
          (matrix, list) ->
              matrix.addPlants(
                  plants(), () -> Slot.of(known), Literals.KNOWN_INFLOWS__SERIES, list));
    }
    if (model instanceof LogNormalInflows logNormal) {
      return logNormal(logNormal);
    }
    if (model instanceof MarkovInflows chain) {
      return List.of(
          outcomes("Outcomes", chain, Literals.MARKOV_INFLOWS__PERIODS),
          new View("Transitions", false, () -> transitions(chain)));
    }
    if (model instanceof ParInflows par) {
      return List.of(
          seasonal(par, Literals.PAR_INFLOWS__PLANTS, Literals.PAR_PLANT__MEAN),
          seasonal(par, Literals.PAR_INFLOWS__PLANTS, Literals.PAR_PLANT__DEVIATION),
          new View("Coefficients", false, () -> coefficients(par)),
          outcomes("Residuals", par, Literals.PAR_INFLOWS__RESIDUALS),
          new View(
              "Past inflows",
              false,
              () ->
                  Matrix.open(
                          Seasons.of(par).title() + "s before",
                          LEAST_LAGS,
                          row -> Integer.toString(row + 1))
                      .addPlants(
                          plants(),
                          () -> Slot.of(par),
                          Literals.PAR_INFLOWS__PLANTS,
                          Literals.PAR_PLANT__PAST_INFLOWS)));
    }
    return List.of(
        model instanceof OutcomeInflows explicit
            ? outcomes("Outcomes", explicit, Literals.OUTCOME_INFLOWS__PERIODS)
            : new View("", false, () -> Matrix.fixed("Month", 0, Matrix::monthName)));
  }

  private List<HydroPlant> plants() {
    return context.system().getHydroPlants();
  }

  private View outcomes(String label, InflowModel model, EReference periods) {
    return new View(label, true, () -> new OutcomeSheet(Slot.of(model), periods, context.system()));
  }

  private View seasonal(InflowModel model, EReference rows, EAttribute list) {
    return new View(
        Features.label(list),
        true,
        () ->
            (Seasons.of(model) == Seasons.WEEKS ? Matrix.byWeek() : Matrix.byMonth())
                .addPlants(plants(), () -> Slot.of(model), rows, list));
  }

  private List<View> logNormal(LogNormalInflows model) {
    Seasons seasons = Seasons.of(model);
    List<View> views = new ArrayList<>();
    Literals.LOG_NORMAL_PLANT
        .getEAllAttributes()
        .forEach(list -> views.add(seasonal(model, Literals.LOG_NORMAL_INFLOWS__PLANTS, list)));
    IntStream.concat(
            IntStream.rangeClosed(0, seasons.count()),
            model.getCorrelations().stream().mapToInt(Correlation::getMonth))
        .distinct()
        .forEach(
            month ->
                views.add(
                    new View(
                        "Correlations, "
                            + (month == 0 ? "every " + seasons.noun() : seasons.label(month - 1)),
                        false,
                        () -> correlations(model, month))));
    return views;
  }

  private Sheet correlations(LogNormalInflows model, int month) {
    List<HydroPlant> plants = plants();
    Supplier<Slot> matrix =
        () ->
            Slot.of(model)
                .row(Literals.LOG_NORMAL_INFLOWS__CORRELATIONS, Literals.CORRELATION__MONTH, month);
    Matrix sheet = Matrix.fixed("Plant", plants.size(), row -> Elements.name(plants.get(row)));
    String help =
        "Correlation of the logarithms. Clear a plant's own 1 to take it out of the matrix.";
    plants.forEach(
        plant ->
            sheet.add(
                new Sheet.Column(
                    Elements.name(plant), Features.unit(Literals.CORRELATION__ROWS), help),
                row -> correlation(matrix.get(), plants.get(row), plant)));
    return sheet;
  }

  private static SheetCell correlation(Slot matrix, HydroPlant one, HydroPlant other) {
    Slot row = matrix.row(Literals.CORRELATION__ROWS, one);
    int column =
        matrix.row(Literals.CORRELATION__ROWS, other).existing() instanceof EObject known
            ? matrix.list(Literals.CORRELATION__ROWS).indexOf(known)
            : -1;
    return Cells.number(
        row.numbers(VALUES).get(column),
        "",
        row.place(VALUES),
        value -> {
          Correlation owner = (Correlation) matrix.ensure();
          List<PlantValues> rows = owner.getRows();
          int i = include(rows, one);
          int j = include(rows, other);
          if (i == j && Double.isNaN(value)) {
            Deletion.remove(rows.get(i));
          } else {
            rows.get(i).setValues(rows.get(i).getValues().with(j, Double.isNaN(value) ? 0 : value));
            rows.get(j).setValues(rows.get(j).getValues().with(i, Double.isNaN(value) ? 0 : value));
          }
          if (rows.isEmpty()) {
            EcoreUtil.remove(owner);
          }
        });
  }

  /** A plant's index in a matrix, to which it is added, uncorrelated, if need be. */
  private static int include(List<PlantValues> rows, HydroPlant plant) {
    if (Studies.find(rows, plant) instanceof PlantValues row) {
      return rows.indexOf(row);
    }
    int last = rows.size();
    rows.forEach(row -> row.setValues(row.getValues().with(last, 0)));
    rows.add(Studies.row(plant, Numbers.repeat(0, last).with(last, 1)));
    return last;
  }

  private static Sheet transitions(MarkovInflows chain) {
    List<MarkovState> states =
        chain.getPeriods().stream().flatMap(period -> period.getStates().stream()).toList();
    int origins =
        states.stream()
            .mapToInt(
                state ->
                    Math.max(state.getTransitions().size(), state.eContainer().eContents().size()))
            .max()
            .orElse(0);
    EAttribute list = Literals.MARKOV_STATE__TRANSITIONS;
    Matrix sheet =
        Matrix.fixed(
            "To",
            states.size(),
            row ->
                Elements.name(states.get(row).eContainer())
                    + ", "
                    + Elements.name(states.get(row)));
    IntStream.range(0, origins)
        .forEach(
            from ->
                sheet.add(
                    new Sheet.Column(
                        "From state " + (from + 1), "probability", Features.documentation(list)),
                    row -> Cells.at(Slot.of(states.get(row)), list, from)));
    return sheet;
  }

  private Sheet coefficients(ParInflows model) {
    List<HydroPlant> plants = plants();
    Seasons seasons = Seasons.of(model);
    EAttribute list = Literals.PAR_MONTH__COEFFICIENTS;
    int order =
        model.getPlants().stream()
            .flatMap(plant -> plant.getMonths().stream())
            .mapToInt(month -> month.getCoefficients().size())
            .max()
            .orElse(0);
    Matrix sheet =
        Matrix.fixed(
            "Plant",
            plants.size() * seasons.count(),
            row -> Elements.name(plants.get(row / seasons.count())));
    sheet.add(
        new Sheet.Column(seasons.title(), "", ""),
        row -> SheetCell.fixed(seasons.label(row % seasons.count())));
    IntStream.range(0, Math.max(LEAST_LAGS, order + 1))
        .forEach(
            lag ->
                sheet.add(
                    new Sheet.Column("Lag " + (lag + 1), "", Features.documentation(list)),
                    row ->
                        Cells.at(
                            Slot.of(model)
                                .row(
                                    Literals.PAR_INFLOWS__PLANTS, plants.get(row / seasons.count()))
                                .row(
                                    Literals.PAR_PLANT__MONTHS,
                                    Literals.PAR_MONTH__MONTH,
                                    row % seasons.count() + 1),
                            list,
                            lag)));
    return sheet;
  }
}
