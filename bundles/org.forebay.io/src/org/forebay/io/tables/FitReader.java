package org.forebay.io.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Numbers;
import org.forebay.model.Seasons;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.Correlation;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.HydrologyPackage.Literals;
import org.forebay.model.hydrology.InflowModel;
import org.forebay.model.hydrology.LogNormalInflows;
import org.forebay.model.hydrology.LogNormalPlant;
import org.forebay.model.hydrology.OfPlant;
import org.forebay.model.hydrology.OutcomeSet;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.ParMonth;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.plants.HydroPlant;

/** Reads the inflow models that have parameters for each plant and season: log-normal and PAR. */
record FitReader(Book book, Directory<HydroPlant> plants) {
  private static final HydrologyFactory HYDROLOGY = HydrologyFactory.eINSTANCE;
  private static final int MAX_LAG = 120;

  InflowModel logNormal() {
    LogNormalInflows model = HYDROLOGY.createLogNormalInflows();
    Seasons seasons = book.require(Schema.LOGNORMAL).seasons();
    model.setWeekly(seasons == Seasons.WEEKS);
    for (TableRow row : book.rows(Schema.LOGNORMAL)) {
      LogNormalPlant fit = fitOf(row, model.getPlants(), HYDROLOGY::createLogNormalPlant);
      put(row, fit, "mean_ln", Literals.LOG_NORMAL_PLANT__MEAN_LN);
      put(row, fit, "sd_ln", Literals.LOG_NORMAL_PLANT__SD_LN);
      if (row.has("shift")) {
        Numbers shift =
            fit.getShift().isEmpty() ? Numbers.repeat(0, seasons.count()) : fit.getShift();
        fit.setShift(shift.with(row.season(seasons), row.number("shift")));
      }
    }
    Map<Integer, List<TableRow>> matrices = new LinkedHashMap<>();
    for (TableRow row : book.rows(Schema.CORRELATION)) {
      String other = seasons == Seasons.WEEKS ? "month" : "week";
      if (isForOne(row, other)) {
        throw row.fault(
            other, "the table lognormal is by " + seasons.noun() + ", so its correlations are too");
      }
      int season = isForOne(row, seasons.noun()) ? row.season(seasons) + 1 : 0;
      matrices.computeIfAbsent(season, key -> new ArrayList<>()).add(row);
    }
    matrices.forEach((month, rows) -> model.getCorrelations().add(correlation(month, rows)));
    return model;
  }

  private static boolean isForOne(TableRow row, String column) {
    return row.has(column) && !Words.fold(row.text(column)).equals(Period.ALL);
  }

  private Correlation correlation(int month, List<TableRow> rows) {
    StudyTable table = book.require(Schema.CORRELATION);
    Map<HydroPlant, Integer> columns = table.columnsOf(plants);
    List<Integer> order = new ArrayList<>();
    for (TableRow row : rows) {
      Integer column = columns.get(row.find("name", plants));
      if (column == null) {
        throw row.fault("name", row.text("name") + " has a row but no column");
      }
      order.add(column);
    }
    Correlation matrix = HYDROLOGY.createCorrelation();
    matrix.setMonth(month);
    for (TableRow row : rows) {
      for (int column : columns.values()) {
        if (!order.contains(column) && !row.row().cell(column).isEmpty()) {
          throw row.fault(column, "this plant has a column but no row");
        }
      }
      Numbers values = Numbers.of(order.stream().map(column -> row.number(column)).toList());
      matrix.getRows().add(Studies.row(row.find("name", plants), values));
      row.mark(matrix.getRows().getLast());
    }
    return matrix;
  }

  InflowModel par(List<OutcomeSet> residuals) {
    ParInflows model = HYDROLOGY.createParInflows();
    Seasons seasons = book.require(Schema.PAR).seasons();
    model.setWeekly(seasons == Seasons.WEEKS);
    for (TableRow row : book.rows(Schema.PAR)) {
      ParPlant fit = fitOf(row, model.getPlants(), HYDROLOGY::createParPlant);
      put(row, fit, "mean", Literals.PAR_PLANT__MEAN);
      put(row, fit, "deviation", Literals.PAR_PLANT__DEVIATION);
      if (row.has("coefficients")) {
        ParMonth month = HYDROLOGY.createParMonth();
        month.setMonth(row.season(seasons) + 1);
        row.set(month, "coefficients", Literals.PAR_MONTH__COEFFICIENTS);
        fit.getMonths().add(month);
      }
    }
    if (book.has(Schema.PAST_INFLOWS)) {
      StudyTable table = book.require(Schema.PAST_INFLOWS);
      table.columnsOf(plants).forEach((plant, column) -> readPast(model, table, plant, column));
    }
    model.getResiduals().addAll(residuals);
    book.require(Schema.RESIDUALS).origin().mark(model, Literals.PAR_INFLOWS__RESIDUALS);
    return model;
  }

  private static void readPast(ParInflows model, StudyTable table, HydroPlant plant, int column) {
    ParPlant fit = Studies.find(model.getPlants(), plant);
    if (fit == null) {
      throw table.header().fault(column, "this plant has no rows in the par table");
    }
    table.origin().mark(fit, Literals.PAR_PLANT__PAST_INFLOWS);
    for (TableRow row : table.rows()) {
      int lag = row.count("lag", MAX_LAG);
      if (fit.getPastInflows().has(lag - 1)) {
        throw row.fault("lag", "an earlier row already gives lag " + lag);
      }
      if (!row.row().cell(column).isEmpty()) {
        fit.setPastInflows(fit.getPastInflows().with(lag - 1, row.number(column)));
      }
    }
  }

  private <T extends OfPlant> T fitOf(TableRow row, List<T> fits, Supplier<T> create) {
    HydroPlant plant = row.find("name", plants);
    @Nullable T found = Studies.find(fits, plant);
    if (found != null) {
      return found;
    }
    T fit = create.get();
    fit.setPlant(plant);
    row.mark(fit);
    fits.add(fit);
    return fit;
  }

  private static void put(TableRow row, EObject fit, String column, EAttribute attribute) {
    Seasons seasons = Seasons.of(fit);
    Numbers given = (Numbers) fit.eGet(attribute);
    if (given.has(row.season(seasons))) {
      throw row.fault("an earlier row already gives this plant and " + seasons.noun());
    }
    Numbers year = given.isEmpty() ? Numbers.repeat(Double.NaN, seasons.count()) : given;
    fit.eSet(attribute, year.with(row.season(seasons), row.number(column)));
  }
}
