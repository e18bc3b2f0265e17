package org.forebay.engine.rolling;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.StageSpan;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.Statistics;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.ObservedTable;
import org.forebay.model.Days;
import org.forebay.model.Elements;
import org.forebay.model.Numbers;
import org.forebay.model.Redating;
import org.forebay.model.Seasons;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.PlantCondition;
import org.forebay.model.studies.StudiesPackage.Literals;
import org.forebay.model.studies.Study;

/** Gives a study that has been moved the storages and inflows of its new start. */
final class Renewal {
  final List<String> taken = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  private final Study study;
  private final LocalDate from;
  private final LocalDate start;
  private final Seasons seasons;
  private final Map<HydroPlant, ObservedTable.Row> rows = new HashMap<>();

  /** Made before the move. */
  Renewal(Study study, ObservedTable observed, LocalDate start) {
    this.study = study;
    this.start = start;
    from = study.getStart();
    seasons = ObservedTable.seasons(study);
    observed.rows().forEach(row -> rows.put(row.plant(), row));
  }

  /** A plant's observed inflow in the month or week of a day, or NaN. */
  double inflow(HydroPlant plant, LocalDate day) {
    return inflowsOf(plant).entrySet().stream()
        .filter(entry -> seasons.index(0, entry.getKey()) == seasons.index(0, day))
        .mapToDouble(Map.Entry::getValue)
        .findFirst()
        .orElse(Double.NaN);
  }

  private Map<LocalDate, Double> inflowsOf(HydroPlant plant) {
    return rows.get(plant) instanceof ObservedTable.Row row ? row.inflows() : Map.of();
  }

  /**
   * @param later the keys that will be set afterwards
   */
  void storages(@Nullable RunFolder run, Set<String> later) {
    Map<String, Double> expected = run == null ? Map.of() : expected(run);
    List<String> seen = new ArrayList<>();
    List<String> simulated = new ArrayList<>();
    List<String> kept = new ArrayList<>();
    for (HydroPlant plant : study.getSystem().getHydroPlants()) {
      String name = Elements.name(plant);
      double useful = plant.getMaxStorage() - plant.getMinStorage();
      if (rows.get(plant) instanceof ObservedTable.Row row && !Double.isNaN(row.storage())) {
        PlantCondition condition = Studies.ensureCondition(study, plant);
        condition.setInitialStorage(
            row.isShare() ? plant.getMinStorage() + row.storage() * useful : row.storage());
        row.origin().mark(condition, Literals.PLANT_CONDITION__INITIAL_STORAGE);
        seen.add(name);
      } else if (useful > 0 && expected.get(name) instanceof Double mean) {
        Studies.ensureCondition(study, plant).setInitialStorage(Math.max(0, mean));
        simulated.add(name);
      } else if (useful > 0 && !later.contains(name + ".initial_storage")) {
        kept.add(name);
      }
    }
    say(taken, "Observed storages", seen);
    say(taken, "Mean storages of run " + (run == null ? "" : run.name()), simulated);
    say(
        warnings,
        "These storages were not observed, and are still those of " + Days.text(from),
        kept);
  }

  private Map<String, Double> expected(RunFolder run) {
    List<StageSpan> spans = StageSpan.all(run.model());
    int step =
        IntStream.range(0, spans.size())
            .filter(k -> spans.get(k).next().equals(start))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        run.path(), "has no stage that ends on " + start.minusDays(1)));
    Statistics statistics =
        run.statistics()
            .orElseThrow(
                () -> new BadInputException(run.path(), "has no simulation, so no storages"));
    Map<String, Double> means = new HashMap<>();
    statistics
        .of(Quantity.STORAGE)
        .forEach(series -> means.put(series.element(), series.steps().get(step).mean()));
    means.values().removeIf(mean -> mean.isNaN());
    return means;
  }

  /** The first inflows, and the history. The move has renewed the past inflows. */
  void inflows() {
    List<String> first = new ArrayList<>();
    List<String> recorded = new ArrayList<>();
    List<String> unused = new ArrayList<>();
    for (HydroPlant plant : study.getSystem().getHydroPlants()) {
      if (rows.get(plant) instanceof ObservedTable.Row row && !Double.isNaN(row.firstInflow())) {
        PlantCondition condition = Studies.ensureCondition(study, plant);
        condition.setFirstInflow(row.firstInflow());
        row.origin().mark(condition, Literals.PLANT_CONDITION__FIRST_INFLOW);
        first.add(Elements.name(plant));
      }
      if (!inflowsOf(plant).isEmpty()) {
        (record(plant) ? recorded : unused).add(Elements.name(plant));
      }
    }
    say(taken, "First inflows", first);
    say(taken, "Observed inflows, added to the history", recorded);
    if (study.getInflows() instanceof ParInflows) {
      taken.add("The past inflows of the PAR model now end before " + Days.text(start) + ".");
    } else {
      say(
          warnings,
          "Observed inflows have no effect, as the inflow model has no memory and no history leads up to them",
          unused);
    }
  }

  /** Whether the history takes them: it must reach to within a year of each. */
  private boolean record(HydroPlant plant) {
    FlowHistory history = study.getHistory();
    if (history == null
        || Seasons.of(history) != seasons
        || !(Studies.find(history.getPlants(), plant) instanceof PlantValues row)) {
      return false;
    }
    Numbers old = row.getValues();
    inflowsOf(plant).entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            entry -> {
              int index = seasons.index(history.getFirstYear(), entry.getKey());
              if (index >= 0 && index < row.getValues().size() + seasons.count()) {
                row.setValues(row.getValues().with(index, entry.getValue()));
              }
            });
    return !old.equals(row.getValues());
  }

  private static void say(List<String> sentences, String text, List<String> names) {
    if (!names.isEmpty()) {
      sentences.add(text + ": " + Redating.listed(names) + ".");
    }
  }
}
