package org.forebay.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.files.BadInputException;
import org.forebay.hydrology.FreshResiduals;
import org.forebay.model.Numbers;
import org.forebay.model.Seasons;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.LogNormalInflows;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.OutcomeSet;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.Values;

/**
 * A study with the same inflow model but other outcomes, and many more of them: the distribution
 * from which the solver's outcomes are one small sample. It draws nothing but inflows.
 */
public final class Redraw {
  /** Pairing takes time in proportion to the outcomes and to the square of the plants. */
  private static final double PAIRING_WORK = 2e6;

  private static final int FEWEST = 100;
  private static final int MOST = 500;

  /** The mean of a fit's residuals is zero, but for rounding. */
  private static final double CENTRED = 1e-3;

  private Redraw() {}

  /** Why a valid study's inflows cannot be drawn afresh, if they cannot. It is quick. */
  public static Optional<String> obstacle(Study study) {
    return switch (study.getInflows()) {
      case LogNormalInflows model -> Optional.empty();
      case ParInflows model -> obstacle(study, model);
      case OutcomeInflows model ->
          Optional.of("its inflows are explicit outcomes, with no distribution behind them");
      case MarkovInflows model ->
          Optional.of(
              "its inflows are a Markov chain of explicit outcomes, with no distribution behind them");
      case null, default -> Optional.of("its inflows are known, with no distribution behind them");
    };
  }

  private static Optional<String> obstacle(Study study, ParInflows model) {
    Seasons seasons = Seasons.of(model);
    if (!hasFittedResiduals(model)) {
      return Optional.of(
          "its PAR residuals are explicit outcomes, with no distribution behind them. A fit gives one set for each "
              + seasons.noun()
              + ", equally likely and with a mean of zero");
    }
    String why = "fresh PAR residuals take their shape and correlation from the flow history, but ";
    PlantHistory history;
    try {
      history = history(study);
    } catch (BadInputException lacking) {
      return Optional.of(why + lacking.reason());
    }
    if (history.seasons() != seasons) {
      return Optional.of(why + "that is by month and the model by week");
    }
    return IntStream.range(0, history.plants().size())
        .filter(
            i ->
                IntStream.range(0, seasons.count())
                    .anyMatch(m -> history.series().get(i).count(m) < InflowFit.LEAST_YEARS))
        .mapToObj(
            i ->
                why
                    + "that has under "
                    + InflowFit.LEAST_YEARS
                    + " whole years for "
                    + history.plants().get(i).getName())
        .findFirst();
  }

  private static boolean hasFittedResiduals(ParInflows model) {
    Seasons seasons = Seasons.of(model);
    return model.getResiduals().size() == seasons.count()
        && IntStream.range(0, seasons.count()).allMatch(m -> residuals(model, m).isPresent())
        && model.getResiduals().stream()
            .allMatch(
                set ->
                    set.getProbabilities().stream().distinct().count() <= 1
                        && set.getPlants().stream()
                            .allMatch(
                                row ->
                                    Math.abs(row.getValues().stream().average().orElse(0))
                                        <= CENTRED));
  }

  private static Optional<OutcomeSet> residuals(ParInflows model, int season) {
    return model.getResiduals().stream()
        .filter(set -> (model.isWeekly() ? set.getWeek() : set.getMonth()) == season + 1)
        .findFirst();
  }

  private static PlantHistory history(Study study) {
    return PlantHistory.of(study).by(Seasons.of(study.getInflows()), new ArrayList<>());
  }

  /** A copy of a study without an {@link #obstacle}. It takes seconds on a large system. */
  public static Study of(Study study, long seed) {
    Study copy = Studies.selfContained(study);
    copy.setChance(null);
    int plants = Math.max(1, copy.getSystem().getHydroPlants().size());
    int count = Math.clamp((long) (PAIRING_WORK / plants / plants), FEWEST, MOST);
    if (copy.getInflows() instanceof LogNormalInflows model) {
      // One more than twice as many quantiles reach further into the tails, and few of them are the
      // same.
      model.setBranches(Math.max(count, 2 * model.getBranches() + 1));
      model.setSeed(seed);
    } else if (copy.getInflows() instanceof ParInflows model) {
      replaceResiduals(model, history(copy), count, seed);
    }
    return copy;
  }

  private static void replaceResiduals(
      ParInflows model, PlantHistory history, int count, long seed) {
    List<HydroPlant> plants = history.plants();
    List<OutcomeSet> sets =
        IntStream.range(0, history.seasons().count())
            .mapToObj(m -> residuals(model, m).orElseThrow())
            .toList();
    List<List<Values>> fresh =
        FreshResiduals.draw(
            ParModels.of(model, plants),
            sets.stream().map(set -> rows(set, plants)).toList(),
            history.series(),
            history.rivers(),
            count,
            seed);
    for (int m = 0; m < sets.size(); m++) {
      OutcomeSet set = sets.get(m);
      set.setProbabilities(Numbers.EMPTY);
      set.getDrawn().clear();
      set.getPlants().clear();
      for (int i = 0; i < plants.size(); i++) {
        set.getPlants().add(Studies.row(plants.get(i), Numbers.of(fresh.get(m).get(i).toArray())));
      }
    }
  }

  /** A plant without a row has residuals of zero. */
  private static List<Values> rows(OutcomeSet set, List<HydroPlant> plants) {
    int count = set.getPlants().stream().mapToInt(row -> row.getValues().size()).max().orElse(1);
    return plants.stream()
        .map(
            plant ->
                Studies.find(set.getPlants(), plant) instanceof PlantValues row
                    ? Values.of(row.getValues().toArray())
                    : Values.from(count, k -> 0))
        .toList();
  }
}
