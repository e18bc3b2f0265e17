package org.forebay.io.tables;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forebay.model.Numbers;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.hydrology.InflowModel;
import org.forebay.model.hydrology.KnownInflows;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.OutcomeSet;
import org.forebay.model.hydrology.Outcomes;
import org.forebay.model.hydrology.PlantSeries;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;

/** Reads the inflow model that the key inflow_model names, or else the one that the tables show. */
final class InflowReader {
  private static final HydrologyFactory HYDROLOGY = HydrologyFactory.eINSTANCE;

  private final Book book;
  private final Study study;
  private final Directory<HydroPlant> plants;

  InflowReader(Book book, Study study) {
    this.book = book;
    this.study = study;
    this.plants = SystemReader.hydroPlants(study.getSystem());
  }

  void read(Optional<TableRow> key) {
    InflowKind kind = key.map(row -> row.read("value", InflowKind::parse)).orElseGet(this::shown);
    for (InflowKind other : InflowKind.values()) {
      for (Schema schema : other.tables()) {
        if (book.fills(schema) && !kind.tables().contains(schema)) {
          throw book.require(schema).grid().fault("is not used by the inflow model " + kind.word());
        }
      }
    }
    if (kind == InflowKind.NONE) {
      return;
    }
    StudyTable main = book.require(kind.tables().getFirst());
    if (kind != InflowKind.MARKOV && main.rows().stream().anyMatch(row -> row.has("state"))) {
      throw main.header().fault("state", "states need a transitions table");
    }
    var fits = new FitReader(book, plants);
    study.setInflows(
        switch (kind) {
          case KNOWN -> known(main);
          case MARKOV -> markov(main);
          case LOG_NORMAL -> fits.logNormal();
          case PAR -> fits.par(outcomeSets(book.require(Schema.RESIDUALS)));
          case NONE, OUTCOMES -> explicit(main);
        });
    main.origin().mark(study.getInflows(), null);
  }

  private InflowKind shown() {
    if (book.fills(Schema.PAR)) {
      return InflowKind.PAR;
    } else if (book.fills(Schema.LOGNORMAL)) {
      return InflowKind.LOG_NORMAL;
    } else if (book.fills(Schema.TRANSITIONS)) {
      return InflowKind.MARKOV;
    } else if (!book.fills(Schema.INFLOWS)
        && (study.getPlants().isEmpty()
            || Studies.knowsFirstInflow(study) && study.getStages() == 1)) {
      return InflowKind.NONE;
    }
    boolean certain =
        byPeriod(book.require(Schema.INFLOWS).rows()).values().stream()
            .allMatch(rows -> rows.size() == 1 && !rows.getFirst().has("probability"));
    return certain ? InflowKind.KNOWN : InflowKind.OUTCOMES;
  }

  private Map<Period, List<TableRow>> byPeriod(List<TableRow> rows) {
    Map<Period, List<TableRow>> groups = new LinkedHashMap<>();
    for (TableRow row : rows) {
      groups
          .computeIfAbsent(
              Period.of(row, YearMonth.from(study.getStart())), key -> new ArrayList<>())
          .add(row);
    }
    return groups;
  }

  private Map<HydroPlant, Integer> everyPlant(StudyTable table) {
    Map<HydroPlant, Integer> columns = table.columnsOf(plants);
    for (HydroPlant plant : study.getSystem().getHydroPlants()) {
      if (!columns.containsKey(plant)) {
        throw table
            .header()
            .fault("the column for the hydro plant " + plant.getName() + " is missing");
      }
    }
    return columns;
  }

  private InflowModel known(StudyTable table) {
    KnownInflows known = HYDROLOGY.createKnownInflows();
    Map<Period, List<TableRow>> periods = byPeriod(table.rows());
    everyPlant(table)
        .forEach(
            (plant, column) -> {
              PlantSeries series = HYDROLOGY.createPlantSeries();
              series.setPlant(plant);
              periods.forEach(
                  (period, rows) ->
                      rows.stream()
                          .filter(row -> !row.row().cell(column).isEmpty())
                          .forEach(row -> period.put(series, row.number(column), row)));
              known.getSeries().add(series);
            });
    return known;
  }

  private InflowModel explicit(StudyTable table) {
    OutcomeInflows explicit = HYDROLOGY.createOutcomeInflows();
    explicit.getPeriods().addAll(outcomeSets(table));
    return explicit;
  }

  private List<OutcomeSet> outcomeSets(StudyTable table) {
    Map<HydroPlant, Integer> columns = everyPlant(table);
    List<OutcomeSet> sets = new ArrayList<>();
    byPeriod(table.rows())
        .forEach(
            (period, rows) ->
                sets.add(fill(period.applyTo(HYDROLOGY.createOutcomeSet()), rows, columns)));
    return sets;
  }

  static <T extends Outcomes> T fill(
      T outcomes, List<TableRow> rows, Map<HydroPlant, Integer> columns) {
    rows.getFirst().mark(outcomes);
    if (rows.stream().anyMatch(row -> row.has("probability"))) {
      outcomes.setProbabilities(
          Numbers.of(rows.stream().map(row -> row.number("probability")).toList()));
      rows.getFirst()
          .mark(outcomes, HydrologyPackage.Literals.WEIGHTED__PROBABILITIES, "probability");
    }
    outcomes.getPlants().addAll(SeriesReader.columns(rows, columns));
    return outcomes;
  }

  private InflowModel markov(StudyTable table) {
    Map<HydroPlant, Integer> columns = everyPlant(table);
    Map<Period, List<TableRow>> transitions = byPeriod(book.require(Schema.TRANSITIONS).rows());
    return new MarkovReader(
            book, YearMonth.from(study.getStart()), byPeriod(table.rows()), transitions)
        .read(columns);
  }
}
