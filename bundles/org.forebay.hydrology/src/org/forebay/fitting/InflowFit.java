package org.forebay.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.forebay.hydrology.FlowSeries;
import org.forebay.hydrology.JointYears;
import org.forebay.model.Days;
import org.forebay.model.Numbers;
import org.forebay.model.Seasons;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.InflowModel;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.Values;

/**
 * An inflow model fitted to a study's flow history. Fitting leaves the study as it is: adopt the
 * model with {@link Study#setInflows}.
 */
public record InflowFit(InflowModel model, List<Note> notes) {
  static final int LEAST_YEARS = 3;
  private static final int MOST_NAMED = 20;

  /** A first year of lags, and five more for each of two coefficients. */
  private static final int LEAST_YEARS_FOR_ANNUAL = 11;

  public static InflowFit of(Study study, FitOptions asked) {
    PlantHistory given = PlantHistory.of(study);
    if (study.getStart() == null) {
      throw PlantHistory.fault(study, "it has no start month");
    }
    List<Note> notes = new ArrayList<>();
    var refit = new Refit(study, asked.model(), notes);
    refit.requireNoLoss();
    PlantHistory whole = refit.seasonal(given);
    PlantHistory history = whole.cut(asked.years());
    FitOptions options = asked.resolve(history.plants().size());
    requireEnough(study, history, options);
    String by = history.seasons() == Seasons.WEEKS ? " by week" : "";
    notes.addFirst(
        Note.read("fit", options.model().label() + by + ", on the years " + history.years()));
    var models = new InflowModels(history, options, notes);
    InflowModel model =
        switch (options.model()) {
          case MEANS -> models.means();
          case HISTORICAL -> models.historical();
          case LOGNORMAL -> models.logNormal();
          case MARKOV -> models.markov(study);
          case PAR, PAR_A -> withPast(models.par(), study, whole, notes);
        };
    return new InflowFit(model, List.copyOf(notes));
  }

  private static void requireEnough(Study study, PlantHistory history, FitOptions options) {

    int least =
        switch (options.model()) {
          case PAR_A -> LEAST_YEARS_FOR_ANNUAL;
          case PAR, LOGNORMAL -> LEAST_YEARS;
          default -> 1;
        };
    int joint =
        switch (options.model()) {
          case HISTORICAL -> 1;
          case MARKOV -> LEAST_YEARS * options.states();
          default -> 0;
        };
    List<String> lacks = new ArrayList<>();
    for (int i = 0; i < history.plants().size(); i++) {
      lack(history, history.series().get(i)::count, least, history.plants().get(i).getName())
          .ifPresent(lacks::add);
    }
    if (lacks.isEmpty()) {
      IntUnaryOperator complete = season -> JointYears.complete(history.series(), season).length;
      lack(history, complete, joint, "all plants at once").ifPresent(lacks::add);
    }
    if (!lacks.isEmpty()) {
      String more =
          lacks.size() > MOST_NAMED ? "\nand " + (lacks.size() - MOST_NAMED) + " more" : "";
      throw PlantHistory.fault(
          study, String.join("\n", lacks.stream().limit(MOST_NAMED).toList()) + more);
    }
  }

  /** The first season of which there are too few years. */
  private static Optional<String> lack(
      PlantHistory history, IntUnaryOperator years, int least, String whose) {
    return IntStream.range(0, history.seasons().count())
        .filter(season -> years.applyAsInt(season) < least)
        .mapToObj(
            season ->
                String.format(
                    Locale.ROOT,
                    "this fit needs %s in at least %d years for %s; the history has %d",
                    history.seasons().label(season),
                    least,
                    whose,
                    years.applyAsInt(season)))
        .findFirst();
  }

  /**
   * Takes the seasons before the study from the history or, failing that, from its present model.
   */
  private static ParInflows withPast(
      ParInflows model, Study study, PlantHistory whole, List<Note> notes) {

    List<String> unknown = new ArrayList<>();
    for (int i = 0; i < model.getPlants().size(); i++) {
      ParPlant plant = model.getPlants().get(i);
      FlowSeries series = whole.series().get(i);
      ParPlant former =
          study.getInflows() instanceof ParInflows old && old.isWeekly() == model.isWeekly()
              ? Studies.find(old.getPlants(), plant.getPlant())
              : null;
      Values past =
          Values.from(
              FitOptions.MOST_ORDER,
              age -> {
                double observed = series.at(whole.before(study, age + 1));
                return Double.isNaN(observed) && former != null
                    ? former.getPastInflows().get(age)
                    : observed;
              });
      plant.setPastInflows(Numbers.of(past.stream().takeWhile(Double::isFinite).toArray()));
      if (plant.getPastInflows().isEmpty()) {
        unknown.add(plant.getPlant().getName());
      }
    }
    if (!unknown.isEmpty()) {
      notes.add(
          Note.approximated(
              "past inflows",
              "the "
                  + whole.seasons().noun()
                  + "s before "
                  + Days.text(study.getStart())
                  + " are not known, so they are taken as average for "
                  + Note.list(unknown)));
    }
    return model;
  }
}
