package org.forebay.model;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.model.studies.PlantCondition;
import org.forebay.model.studies.Study;

/** What a study knows of the time around its start, when that has moved. */
record StartConditions(Study study, StageMap map) {
  /** Gives a sentence for each thing that could not be known for the new start. */
  List<String> move(@Nullable ToDoubleBiFunction<HydroPlant, LocalDate> observed) {
    List<String> notes = new ArrayList<>();
    if (study.getInflows() instanceof ParInflows model) {
      List<String> unknown = new ArrayList<>();
      for (ParPlant plant : model.getPlants()) {
        if (plant.getPlant() != null
            && (observed != null || !plant.getPastInflows().isEmpty())
            && !renew(plant, observed)) {
          unknown.add(Elements.name(plant.getPlant()));
        }
      }
      if (!unknown.isEmpty()) {
        notes.add(
            "Some inflows before the new start are not known, so the model's means stand in: "
                + Redating.listed(unknown)
                + ".");
      }
    }
    if (map.source(1) != 1
        && study.getPlants().stream().anyMatch(plant -> plant.getFirstInflow() != null)) {
      study.getPlants().forEach(plant -> plant.setFirstInflow(null));
      notes.add(
          "The first inflows were those of " + Days.text(map.before.start(1)) + ", and are gone.");
    }
    List<String> committed = new ArrayList<>();
    for (ThermalPlant plant :
        study.getSystem() == null
            ? List.<ThermalPlant>of()
            : study.getSystem().getThermalPlants()) {
      Numbers old = plant.getCommitted();
      if (!old.isEmpty() && map.source(1) != 1) {
        plant.setCommitted(
            Numbers.of(
                IntStream.rangeClosed(1, old.size())
                    .mapToDouble(stage -> old.get(Math.clamp(map.source(stage), 1, old.size()) - 1))
                    .toArray()));
        committed.add(Elements.name(plant));
      }
    }
    if (!committed.isEmpty()) {
      notes.add(
          "Committed outputs have run out, so the nearest is used again: "
              + Redating.listed(committed)
              + ".");
    }
    return notes;
  }

  /** Whether all that the model needs of the plant's past was found. */
  private boolean renew(
      ParPlant plant, @Nullable ToDoubleBiFunction<HydroPlant, LocalDate> observed) {
    Seasons seasons = Seasons.of(plant);
    int order =
        plant.getMonths().stream()
            .mapToInt(month -> month.getCoefficients().size())
            .max()
            .orElse(0);
    double[] past = new double[Math.max(order, plant.getPastInflows().size())];
    for (int age = 0; age < past.length; age++) {
      LocalDate day = seasons.before(map.after.middle(1), age + 1);
      past[age] =
          DoubleStream.of(
                  observed == null ? Double.NaN : observed.applyAsDouble(plant.getPlant(), day),
                  recorded(plant, day),
                  given(plant, day))
              .filter(Double::isFinite)
              .findFirst()
              .orElse(Double.NaN);
    }
    Numbers known = StageMap.trimmed(past);
    // The list can have no gaps, though it may end early.
    plant.setPastInflows(
        Numbers.of(
            IntStream.range(0, known.size())
                .mapToDouble(
                    age ->
                        known.has(age)
                            ? known.get(age)
                            : plant.getMean().get(map.after.season(seasons, -age)))
                .toArray()));
    return DoubleStream.of(past).limit(order).allMatch(Double::isFinite);
  }

  private double recorded(ParPlant plant, LocalDate day) {
    FlowHistory history = study.getHistory();
    return history != null
            && Seasons.of(history) == Seasons.of(plant)
            && Studies.find(history.getPlants(), plant.getPlant()) instanceof PlantValues row
        ? row.getValues().get(Seasons.of(history).index(history.getFirstYear(), day))
        : Double.NaN;
  }

  /** What the study had for that month or week, as a past inflow or as its first. */
  private double given(ParPlant plant, LocalDate day) {
    LocalDate first = map.before.middle(1);
    long age =
        Seasons.of(plant) == Seasons.WEEKS
            ? Math.round(ChronoUnit.DAYS.between(day, first) / 7.0)
            : ChronoUnit.MONTHS.between(YearMonth.from(day), YearMonth.from(first));
    if (age != 0) {
      return plant.getPastInflows().get(Math.clamp(age - 1, -1, Integer.MAX_VALUE));
    }
    return Studies.knowsFirstInflow(study)
            && Studies.find(study.getPlants(), plant.getPlant()) instanceof PlantCondition known
        ? known.getFirstInflow()
        : Double.NaN;
  }
}
