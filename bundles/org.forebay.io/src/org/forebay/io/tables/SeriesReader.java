package org.forebay.io.tables;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.forebay.io.tables.grid.Months;
import org.forebay.model.Numbers;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.StudiesFactory;
import org.forebay.model.studies.Study;
import org.forebay.model.studies.TerminalCuts;

/** Reads the flow history and the terminal cuts, which have a column of numbers for each plant. */
record SeriesReader(Book book, Study study) {
  private static final int LAST_YEAR = 9999;

  void read() {
    Directory<HydroPlant> plants = SystemReader.hydroPlants(study.getSystem());
    if (book.fills(Schema.TERMINAL_CUTS)) {
      StudyTable table = book.require(Schema.TERMINAL_CUTS);
      TerminalCuts cuts = StudiesFactory.eINSTANCE.createTerminalCuts();
      cuts.setIntercepts(
          Numbers.of(table.rows().stream().map(r -> r.number("intercept")).toList()));
      cuts.getSlopes().addAll(columns(table.rows(), table.columnsOf(plants)));
      table.origin().mark(cuts, null);
      study.setTerminalCuts(cuts);
    }
    if (book.fills(Schema.HISTORY)) {
      study.setHistory(history(book.require(Schema.HISTORY), plants));
    }
  }

  /** Each plant's numbers down the rows; no cell may be empty. */
  static List<PlantValues> columns(List<TableRow> rows, Map<HydroPlant, Integer> columns) {
    List<PlantValues> values = new ArrayList<>();
    columns.forEach(
        (plant, column) ->
            values.add(
                Studies.row(
                    plant,
                    Numbers.of(rows.stream().mapToDouble(r -> r.number(column)).toArray()))));
    return values;
  }

  private static FlowHistory history(StudyTable table, Directory<HydroPlant> plants) {
    TreeMap<YearMonth, TableRow> months = new TreeMap<>();
    for (TableRow row : table.rows()) {
      YearMonth month =
          table.index("year") < 0
              ? row.read("month", cell -> Months.yearMonth(cell.text()))
              : YearMonth.of(row.count("year", LAST_YEAR), row.month());
      if (months.put(month, row) != null) {
        throw row.fault("an earlier row already gives " + month);
      }
    }
    FlowHistory history = HydrologyFactory.eINSTANCE.createFlowHistory();
    history.setFirstYear(months.firstKey().getYear());
    table.origin().mark(history, null);
    YearMonth first = months.firstKey().withMonth(1);
    int length = (int) first.until(months.lastKey(), ChronoUnit.MONTHS) + 1;
    for (Map.Entry<HydroPlant, Integer> column : table.columnsOf(plants).entrySet()) {
      double[] flows = new double[length];
      for (int i = 0; i < length; i++) {
        TableRow row = months.get(first.plusMonths(i));
        int index = column.getValue();
        flows[i] = row == null || row.row().cell(index).isEmpty() ? Double.NaN : row.number(index);
      }
      history.getPlants().add(Studies.row(column.getKey(), Numbers.of(flows)));
    }
    return history;
  }
}
