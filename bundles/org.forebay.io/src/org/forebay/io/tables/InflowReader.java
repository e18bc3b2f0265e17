package org.forebay.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.HydrologyFactory;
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
  private final PeriodReader dates;

  InflowReader(Book book, Study study) {
    this.book = book;
    this.study = study;
    this.dates = new PeriodReader(study);
    this.plants = SystemReader.hydroPlants(study.getSystem());
  }

  void read(Optional<TableRow> key) {
    InflowKind kind = key.map(row -> row.read("value", InflowKind::parse)).orElseGet(this::shown);
    for (InflowKind other : InflowKind.values()) {
      for (Schema schema : other.tables()) {
        boolean ofChance = schema == Schema.TRANSITIONS && book.fills(Schema.OUTCOMES);
        if (book.fills(schema) && !kind.tables().contains(schema) && !ofChance) {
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
    } else if (book.fills(Schema.TRANSITIONS)
        && (!book.fills(Schema.OUTCOMES)
            || book.rows(Schema.INFLOWS).stream().anyMatch(row -> row.has("state")))) {
      return InflowKind.MARKOV;
    } else if (!book.fills(Schema.INFLOWS)
        && (study.getPlants().isEmpty()
            || Studies.knowsFirstInflow(study) && study.getStages() == 1)) {
      return InflowKind.NONE;
    }
    StudyTable table = book.require(Schema.INFLOWS);
    boolean certain =
        drawn(table).indices().isEmpty()
            && dates.group(table.rows()).values().stream()
                .allMatch(rows -> rows.size() == 1 && !rows.getFirst().has("probability"));
    return certain ? InflowKind.KNOWN : InflowKind.OUTCOMES;
  }

  private DrawnColumns drawn(StudyTable table) {
    return new DrawnColumns(table, new Subjects(study.getSystem()), plants);
  }

  private Map<HydroPlant, Integer> everyPlant(StudyTable table, DrawnColumns drawn) {
    Map<HydroPlant, Integer> columns = table.columnsOf(plants, drawn.indices());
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
    Map<Period, List<TableRow>> periods = dates.group(table.rows());
    DrawnColumns drawn = drawn(table);
    if (!drawn.indices().isEmpty()) {
      throw table
          .header()
          .fault(
              drawn.indices().iterator().next(),
              "a drawn value needs the inflow model outcomes, not known");
    }
    everyPlant(table, drawn)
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
    BiConsumer<Outcomes, List<TableRow>> reader = outcomeReader(table);
    List<OutcomeSet> sets = new ArrayList<>();
    dates
        .group(table.rows())
        .forEach(
            (period, rows) -> {
              sets.add(period.applyTo(HYDROLOGY.createOutcomeSet()));
              reader.accept(sets.getLast(), rows);
            });
    return sets;
  }

  private BiConsumer<Outcomes, List<TableRow>> outcomeReader(StudyTable table) {
    DrawnColumns drawn = drawn(table);
    Map<HydroPlant, Integer> columns = everyPlant(table, drawn);
    return (outcomes, rows) ->
        drawn.fill(outcomes, rows).getPlants().addAll(SeriesReader.columns(rows, columns));
  }

  private InflowModel markov(StudyTable table) {
    BiConsumer<Outcomes, List<TableRow>> reader = outcomeReader(table);
    Map<Period, List<TableRow>> transitions = dates.group(book.require(Schema.TRANSITIONS).rows());
    return new MarkovReader(book, dates, dates.group(table.rows()), transitions).read(reader);
  }
}
