package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.forebay.model.Days;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.Seasons;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.HydrologyPackage.Literals;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.studies.Study;

/**
 * Warns of a PAR model's past inflows that are not those before the start, as after the start was
 * moved or the history replaced. They carry no date, so the history or the seasons must show it.
 */
record PastInflows(Findings findings, Study study, ParInflows model) {
  /** Stored flows are rounded to a few digits. */
  private static final double ROUNDING = 0.005;

  /** Fewer values could match another date, or another season, by chance. */
  private static final int LEAST_TO_DATE = 3;

  private static final int LEAST_FOR_SEASON = 12;

  /** How many times the misfit of another season must be exceeded. */
  private static final double FAR_WORSE = 1.5;

  void check() {
    List<ParPlant> plants =
        model.getPlants().stream()
            .filter(plant -> plant.getPlant() != null && !plant.getPastInflows().isEmpty())
            .toList();
    if (plants.isEmpty()) {
      return;
    }
    FlowHistory history = study.getHistory();
    boolean comparable =
        history != null
            && history.isWeekly() == model.isWeekly()
            && Math.abs(history.getFirstYear()) < 10_000;
    if (history == null || !comparable || !byHistory(history, plants)) {
      bySeason(plants);
    }
  }

  /** Whether the history tells of which date they are. */
  private boolean byHistory(FlowHistory history, List<ParPlant> plants) {
    Seasons seasons = Seasons.of(model);
    boolean covered = false;
    for (ParPlant plant : plants) {
      Numbers observed = observed(history, plant);
      covered |= !observed.isEmpty();
      for (int age = 0; age < observed.size(); age++) {
        if (differ(plant.getPastInflows().get(age), observed.get(age))) {
          findings.warning(
              plant,
              Literals.PAR_PLANT__PAST_INFLOWS,
              "%s is given for %s, but the history has %s, so these may be the flows before another start. Take them from the history"
                  .formatted(
                      format(plant.getPastInflows().get(age)),
                      seasons.label(history.getFirstYear(), index(history, age)),
                      format(observed.get(age))),
              new Fix(
                  "Take the past inflows from the history",
                  () -> plants.forEach(each -> each.setPastInflows(observed(history, each)))));
          return true;
        }
      }
    }
    if (covered) {
      return true;
    }
    OptionalInt last = lastObserved(history, plants);
    last.ifPresent(
        index ->
            stale(
                plants,
                "these are the history's flows up to "
                    + seasons.label(history.getFirstYear(), index)));
    return last.isPresent();
  }

  private int index(FlowHistory history, int age) {
    Seasons seasons = Seasons.of(model);
    return seasons.index(
        history.getFirstYear(), seasons.before(Horizon.of(study).middle(1), age + 1));
  }

  private static Numbers flows(FlowHistory history, ParPlant plant) {
    return Studies.find(history.getPlants(), plant.getPlant()) instanceof PlantValues row
        ? row.getValues()
        : Numbers.EMPTY;
  }

  /** The flows before the start, most recent first, as far back as the history has no gap. */
  private Numbers observed(FlowHistory history, ParPlant plant) {
    Numbers flows = flows(history, plant);
    return Numbers.of(
        IntStream.range(0, plant.getPastInflows().size())
            .mapToDouble(age -> flows.get(index(history, age)))
            .takeWhile(Double::isFinite)
            .toArray());
  }

  /** The index at which the history holds all these flows, if they vary enough to tell. */
  private static OptionalInt lastObserved(FlowHistory history, List<ParPlant> plants) {
    if (plants.stream()
            .flatMapToDouble(plant -> plant.getPastInflows().stream())
            .distinct()
            .limit(LEAST_TO_DATE)
            .count()
        < LEAST_TO_DATE) {
      return OptionalInt.empty();
    }
    List<Numbers> flows = plants.stream().map(plant -> flows(history, plant)).toList();
    return IntStream.range(0, flows.getFirst().size())
        .filter(
            last ->
                IntStream.range(0, plants.size())
                    .allMatch(i -> endAt(plants.get(i).getPastInflows(), flows.get(i), last)))
        .max();
  }

  private static boolean endAt(Numbers past, Numbers flows, int last) {
    return IntStream.range(0, past.size())
        .allMatch(age -> flows.has(last - age) && !differ(past.get(age), flows.get(last - age)));
  }

  private static boolean differ(double one, double other) {
    return Math.abs(one - other) > ROUNDING * Math.max(1, Math.abs(other));
  }

  private void bySeason(List<ParPlant> plants) {
    Seasons seasons = Seasons.of(model);
    int now = Horizon.of(study).season(seasons, 0);
    double[] misfits =
        IntStream.range(0, seasons.count()).mapToDouble(last -> misfit(plants, last)).toArray();
    int best =
        IntStream.range(0, misfits.length)
            .boxed()
            .min(Comparator.comparingDouble(last -> misfits[last]))
            .orElseThrow();
    if (misfits[now] > FAR_WORSE * Math.max(misfits[best], 1)) {
      stale(plants, "these follow the seasons as if they ended in " + seasons.label(best));
    }
  }

  /**
   * How far the flows lie from the model's means if the latest is of a given season: the mean
   * square, in deviations, once each plant's own wetness is taken out. NaN for too few values.
   */
  private double misfit(List<ParPlant> plants, int last) {
    int count = Seasons.of(model).count();
    double squares = 0;
    int freedom = 0;
    for (ParPlant plant : plants) {
      double[] z =
          IntStream.range(0, plant.getPastInflows().size())
              .mapToDouble(
                  age -> {
                    int season = Math.floorMod(last - age, count);
                    return (plant.getPastInflows().get(age) - plant.getMean().get(season))
                        / plant.getDeviation().get(season);
                  })
              .filter(Double::isFinite)
              .toArray();
      double wetness = Arrays.stream(z).average().orElse(0);
      squares += Arrays.stream(z).map(each -> (each - wetness) * (each - wetness)).sum();
      freedom += Math.max(0, z.length - 1);
    }
    return freedom < LEAST_FOR_SEASON - 1 ? Double.NaN : squares / freedom;
  }

  private void stale(List<ParPlant> plants, String evidence) {
    findings.warning(
        plants.getFirst(),
        Literals.PAR_PLANT__PAST_INFLOWS,
        "%s, but the study starts in %s. Give the flows before that, or clear them to start from the means"
            .formatted(evidence, Days.text(study.getStart())),
        new Fix(
            "Clear the past inflows, to start from the means",
            () -> plants.forEach(plant -> plant.setPastInflows(Numbers.EMPTY))));
  }
}
