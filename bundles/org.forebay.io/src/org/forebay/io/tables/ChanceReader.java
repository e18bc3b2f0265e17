package org.forebay.io.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Numbers;
import org.forebay.model.hydrology.Chance;
import org.forebay.model.hydrology.ChanceSet;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.TransitionRow;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;

/** Reads what is drawn apart from the inflows, and its transitions unless the inflows have them. */
record ChanceReader(Book book, Study study) {
  private static final HydrologyFactory HYDROLOGY = HydrologyFactory.eINSTANCE;

  void read() {
    if (!book.fills(Schema.OUTCOMES)) {
      return;
    }
    StudyTable table = book.require(Schema.OUTCOMES);
    var nobody =
        new Directory<HydroPlant>("a heading of the form NAME.field, such as Gas.cost", List.of());
    var drawn = new DrawnColumns(table, new Subjects(study.getSystem()), nobody);
    table.columnsOf(nobody, drawn.indices()); // Refuses any other column.
    Chance chance = HYDROLOGY.createChance();
    table.origin().mark(chance, null);
    var periods = new PeriodReader(study);
    periods
        .group(table.rows())
        .forEach(
            (period, rows) -> {
              Map<Integer, List<TableRow>> states = new LinkedHashMap<>();
              for (TableRow row : rows) {
                boolean every =
                    !row.has("state") || Words.fold(row.text("state")).equals(Period.ALL);
                states
                    .computeIfAbsent(
                        every ? 0 : row.count("state", MarkovReader.MAX_STATES),
                        key -> new ArrayList<>())
                    .add(row);
              }
              states.forEach(
                  (state, own) -> {
                    ChanceSet set = drawn.fill(period.applyTo(HYDROLOGY.createChanceSet()), own);
                    set.setState(state);
                    chance.getSets().add(set);
                  });
            });
    if (!(study.getInflows() instanceof MarkovInflows) && book.fills(Schema.TRANSITIONS)) {
      book.require(Schema.TRANSITIONS)
          .origin()
          .mark(chance, HydrologyPackage.Literals.CHANCE__TRANSITIONS);
      periods
          .group(book.rows(Schema.TRANSITIONS))
          .forEach((period, rows) -> transitions(chance, period, rows));
    }
    study.setChance(chance);
  }

  private static void transitions(Chance chance, Period period, List<TableRow> rows) {
    int states =
        rows.stream().mapToInt(row -> row.count("to", MarkovReader.MAX_STATES)).max().orElse(0);
    double[][] matrix = MarkovReader.matrix(rows, states);
    Set<Integer> done = new HashSet<>();
    for (TableRow row : rows) {
      int from = row.count("from", MarkovReader.MAX_STATES);
      if (done.add(from)) {
        TransitionRow leaving = period.applyTo(HYDROLOGY.createTransitionRow());
        leaving.setFrom(from);
        leaving.setProbabilities(
            Numbers.of(Stream.of(matrix).mapToDouble(to -> to[from - 1]).toArray()));
        row.mark(leaving);
        chance.getTransitions().add(leaving);
      }
    }
  }
}
