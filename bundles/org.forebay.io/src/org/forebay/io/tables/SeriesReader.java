package org.forebay.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.forebay.io.tables.grid.Months;
import org.forebay.model.Numbers;
import org.forebay.model.Seasons;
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
    Seasons seasons = table.seasons();
    // By the index of its month or week, counted from the year 0.
    TreeMap<Integer, TableRow> dated = new TreeMap<>();
    for (TableRow row : table.rows()) {
      int index =
          table.index("year") < 0 && seasons == Seasons.MONTHS
              ? seasons.index(
                  0, row.read("month", cell -> Months.yearMonth(cell.dateText())).atDay(1))
              : seasons.count() * row.count("year", LAST_YEAR) + row.season(seasons);
      if (dated.put(index, row) != null) {
        throw row.fault("an earlier row already gives " + seasons.label(0, index));
      }
    }
    FlowHistory history = HydrologyFactory.eINSTANCE.createFlowHistory();
    history.setWeekly(seasons == Seasons.WEEKS);
    history.setFirstYear(dated.firstKey() / seasons.count());
    table.origin().mark(history, null);
    int first = seasons.count() * history.getFirstYear();
    int length = dated.lastKey() - first + 1;
    for (Map.Entry<HydroPlant, Integer> column : table.columnsOf(plants).entrySet()) {
      double[] flows = new double[length];
      for (int i = 0; i < length; i++) {
        TableRow row = dated.get(first + i);
        int index = column.getValue();
        flows[i] = row == null || row.row().cell(index).isEmpty() ? Double.NaN : row.number(index);
      }
      history.getPlants().add(Studies.row(column.getKey(), Numbers.of(flows)));
    }
    return history;
  }
}
