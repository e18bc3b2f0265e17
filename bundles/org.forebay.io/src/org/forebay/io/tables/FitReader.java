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
import org.forebay.model.Periods;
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

/** Reads the inflow models that have parameters for each plant and month: log-normal and PAR. */
record FitReader(Book book, Directory<HydroPlant> plants) {
  private static final HydrologyFactory HYDROLOGY = HydrologyFactory.eINSTANCE;
  private static final int MAX_LAG = 120;

  InflowModel logNormal() {
    LogNormalInflows model = HYDROLOGY.createLogNormalInflows();
    for (TableRow row : book.rows(Schema.LOGNORMAL)) {
      LogNormalPlant fit = fitOf(row, model.getPlants(), HYDROLOGY::createLogNormalPlant);
      put(row, fit, "mean_ln", Literals.LOG_NORMAL_PLANT__MEAN_LN);
      put(row, fit, "sd_ln", Literals.LOG_NORMAL_PLANT__SD_LN);
      if (row.has("shift")) {
        Numbers shift =
            fit.getShift().isEmpty() ? Numbers.repeat(0, Periods.MONTHS) : fit.getShift();
        fit.setShift(shift.with(row.month() - 1, row.number("shift")));
      }
    }
    Map<Integer, List<TableRow>> matrices = new LinkedHashMap<>();
    for (TableRow row : book.rows(Schema.CORRELATION)) {
      boolean always = !row.has("month") || Words.fold(row.text("month")).equals(Period.ALL);
      matrices.computeIfAbsent(always ? 0 : row.month(), key -> new ArrayList<>()).add(row);
    }
    matrices.forEach((month, rows) -> model.getCorrelations().add(correlation(month, rows)));
    return model;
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
    for (TableRow row : book.rows(Schema.PAR)) {
      ParPlant fit = fitOf(row, model.getPlants(), HYDROLOGY::createParPlant);
      put(row, fit, "mean", Literals.PAR_PLANT__MEAN);
      put(row, fit, "deviation", Literals.PAR_PLANT__DEVIATION);
      if (row.has("coefficients")) {
        ParMonth month = HYDROLOGY.createParMonth();
        month.setMonth(row.month());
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
    Numbers months = (Numbers) fit.eGet(attribute);
    if (months.has(row.month() - 1)) {
      throw row.fault("an earlier row already gives this plant and month");
    }
    fit.eSet(attribute, Period.withMonth(months, row.month(), row.number(column)));
  }
}
