package org.forebay.fitting;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.forebay.hydrology.FlowSeries;
import org.forebay.hydrology.JointYears;
import org.forebay.model.Days;
import org.forebay.model.Elements;
import org.forebay.model.Numbers;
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
  private static final int LEAST_YEARS = 3;

  public static InflowFit of(Study study, FitOptions asked) {
    PlantHistory whole = PlantHistory.of(study);
    PlantHistory history = whole.cut(asked.years());
    FitOptions options = asked.resolve(history.plants().size());
    requireEnough(study, history, options);
    List<Note> notes = new ArrayList<>();
    notes.add(Note.read("fit", options.model().label() + ", on the years " + history.years()));
    var models = new InflowModels(history, options, notes);
    InflowModel model =
        switch (options.model()) {
          case MEANS -> models.means();
          case HISTORICAL -> models.historical();
          case LOGNORMAL -> models.logNormal();
          case MARKOV -> models.markov(YearMonth.from(study.getStart()));
          case PAR -> withPast(models.par(), study, whole, notes);
        };
    return new InflowFit(model, List.copyOf(notes));
  }

  private static void requireEnough(Study study, PlantHistory history, FitOptions options) {
    if (study.getStart() == null) {
      throw PlantHistory.fault(study, "it has no start month");
    }
    int least =
        options.model() == FitOptions.Model.LOGNORMAL || options.model() == FitOptions.Model.PAR
            ? LEAST_YEARS
            : 1;
    int joint =
        switch (options.model()) {
          case HISTORICAL -> 1;
          case MARKOV -> LEAST_YEARS * options.states();
          default -> 0;
        };
    for (Month month : Month.values()) {
      for (int i = 0; i < history.plants().size(); i++) {
        require(
            study,
            history.series().get(i).count(month),
            least,
            month,
            history.plants().get(i).getName());
      }
      require(
          study,
          JointYears.complete(history.series(), month).length,
          joint,
          month,
          "all plants at once");
    }
  }

  private static void require(Study study, int found, int least, Month month, String whose) {
    if (found < least) {
      throw PlantHistory.fault(
          study,
          String.format(
              Locale.ROOT,
              "this fit needs %s in at least %d years for %s; the history has %d",
              Elements.period(0, month.getValue()),
              least,
              whose,
              found));
    }
  }

  /**
   * Takes the months before the study from the history or, failing that, from its present model.
   */
  private static ParInflows withPast(
      ParInflows model, Study study, PlantHistory whole, List<Note> notes) {
    int start = whole.index(YearMonth.from(study.getStart()));
    List<String> unknown = new ArrayList<>();
    for (int i = 0; i < model.getPlants().size(); i++) {
      ParPlant plant = model.getPlants().get(i);
      FlowSeries series = whole.series().get(i);
      ParPlant former =
          study.getInflows() instanceof ParInflows old
              ? Studies.find(old.getPlants(), plant.getPlant())
              : null;
      Values past =
          Values.from(
              FitOptions.MOST_ORDER,
              age -> {
                double observed = series.at(start - 1 - age);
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
              "the months before "
                  + Days.text(study.getStart())
                  + " are not known, so they are taken as average for "
                  + Note.list(unknown)));
    }
    return model;
  }
}
