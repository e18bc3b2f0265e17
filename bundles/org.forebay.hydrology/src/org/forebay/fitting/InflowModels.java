package org.forebay.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.hydrology.FlowSeries;
import org.forebay.hydrology.JointYears;
import org.forebay.hydrology.LogNormal;
import org.forebay.hydrology.LogNormalFit;
import org.forebay.hydrology.MarkovFit;
import org.forebay.hydrology.Par;
import org.forebay.hydrology.ParFit;
import org.forebay.model.Days;
import org.forebay.model.Numbers;
import org.forebay.model.Seasons;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.Correlation;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.KnownInflows;
import org.forebay.model.hydrology.LogNormalInflows;
import org.forebay.model.hydrology.LogNormalPlant;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.MarkovPeriod;
import org.forebay.model.hydrology.MarkovState;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.OutcomeSet;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.ParMonth;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.hydrology.PlantSeries;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.Values;

/** Runs each kind of fit and writes its numbers as model elements. */
record InflowModels(PlantHistory history, FitOptions options, List<Note> notes) {
  private static final HydrologyFactory FACTORY = HydrologyFactory.eINSTANCE;

  KnownInflows means() {
    KnownInflows model = FACTORY.createKnownInflows();
    for (int i = 0; i < history.plants().size(); i++) {
      PlantSeries series = FACTORY.createPlantSeries();
      series.setPlant(history.plants().get(i));
      Numbers means = Digits.round(history.series().get(i).means());
      if (isWeekly()) {
        series.setByWeek(means);
      } else {
        series.setByMonth(means);
      }
      model.getSeries().add(series);
    }
    return model;
  }

  OutcomeInflows historical() {
    OutcomeInflows model = FACTORY.createOutcomeInflows();
    int fewest = history.years().count();
    for (int season = 0; season < history.seasons().count(); season++) {
      int[] years = JointYears.complete(history.series(), season);
      fewest = Math.min(fewest, years.length);
      List<Values> flows =
          JointYears.outcomes(history.series(), season, years, options.outcomes(), options.seed());
      model.getPeriods().add(outcomes(season, rows(flows, Digits::round)));
    }
    if (fewest < history.years().count()) {
      notes.add(
          Note.ignored(
              "gaps",
              "a "
                  + noun()
                  + " counts only in the years when every plant has it: "
                  + fewest
                  + " at the fewest"));
    }
    if (fewest > options.outcomes()) {
      notes.add(
          Note.approximated(
              "outcomes",
              "each "
                  + noun()
                  + "'s years are condensed to "
                  + options.outcomes()
                  + " outcomes with the same means"));
    }
    return model;
  }

  LogNormalInflows logNormal() {
    LogNormalFit fit = LogNormalFit.of(history.series());
    LogNormalInflows model = FACTORY.createLogNormalInflows();
    model.setWeekly(isWeekly());
    model.setBranches(options.outcomes());
    model.setSeed(options.seed());
    List<String> shifted = new ArrayList<>();
    for (int i = 0; i < history.plants().size(); i++) {
      LogNormal fitted = fit.plants().get(i);
      LogNormalPlant plant = FACTORY.createLogNormalPlant();
      plant.setPlant(history.plants().get(i));
      plant.setMeanLn(Digits.round(fitted.meanLn()));
      plant.setSdLn(Digits.round(fitted.sdLn()));
      plant.setShift(Digits.round(fitted.shift()));
      model.getPlants().add(plant);
      if (history.series().get(i).flows().stream().anyMatch(flow -> flow <= 0)) {
        shifted.add(plant.getPlant().getName());
      }
    }
    if (history.plants().size() > 1) {
      Correlation correlation = FACTORY.createCorrelation();
      correlation.getRows().addAll(rows(fit.correlation(), Digits::standard));
      model.getCorrelations().add(correlation);
    }
    if (!shifted.isEmpty()) {
      notes.add(
          Note.approximated(
              "zero or negative flows",
              "such "
                  + noun()
                  + "s have no logarithm and are fitted by mean and deviation, from their lowest flow up: "
                  + Note.list(shifted)));
    }
    return model;
  }

  MarkovInflows markov(Study study) {
    MarkovFit fit =
        MarkovFit.of(
            history.series(),
            history.rivers().energyWeights(),
            options.states(),
            options.outcomes(),
            options.seed());
    MarkovInflows model = FACTORY.createMarkovInflows();
    for (int season = 0; season < history.seasons().count(); season++) {
      MarkovPeriod period = history.seasons().assign(FACTORY.createMarkovPeriod(), season);
      for (MarkovFit.State fitted : fit.seasons().get(season)) {
        MarkovState state = FACTORY.createMarkovState();
        state.setTransitions(Numbers.of(fitted.transitions().toArray()));
        state.getPlants().addAll(rows(fitted.outcomes(), Digits::round));
        period.getStates().add(state);
      }
      model.getPeriods().add(period);
    }
    double before = new FlowSeries(history.seasons(), fit.classes()).at(history.before(study, 1));
    model.setInitialState(Double.isNaN(before) ? (options.states() + 1) / 2 : (int) before + 1);
    if (Double.isNaN(before)) {
      notes.add(
          Note.approximated(
              "initial state",
              "the "
                  + noun()
                  + " before "
                  + Days.text(study.getStart())
                  + " is not in the fitted years, so the chain starts in its middle state"));
    }
    return model;
  }

  ParInflows par() {
    ParFit fit =
        ParFit.of(
            history.series(),
            history.rivers(),
            options.memory(),
            options.outcomes(),
            options.seed());
    ParInflows model = FACTORY.createParInflows();
    model.setWeekly(isWeekly());
    Map<Integer, Integer> orders = new TreeMap<>();
    for (int i = 0; i < history.plants().size(); i++) {
      Par fitted = fit.plants().get(i);
      ParPlant plant = FACTORY.createParPlant();
      plant.setPlant(history.plants().get(i));
      plant.setMean(Digits.round(fitted.mean()));
      plant.setDeviation(Digits.round(fitted.deviation()));
      for (int season = 0; season < history.seasons().count(); season++) {
        ParMonth own = FACTORY.createParMonth();
        own.setMonth(season + 1);
        own.setCoefficients(Digits.standard(fitted.coefficients().get(season)));
        int order = own.getCoefficients().size();
        orders.put(order, orders.getOrDefault(order, 0) + 1);
        if (order > 0) {
          plant.getMonths().add(own);
        }
      }
      model.getPlants().add(plant);
    }
    for (int season = 0; season < history.seasons().count(); season++) {
      model
          .getResiduals()
          .add(outcomes(season, rows(fit.residuals().get(season), Digits::standard)));
    }
    String chosen =
        orders.entrySet().stream()
            .map(order -> order.getValue() + " of order " + order.getKey())
            .collect(Collectors.joining(", "));
    notes.add(
        Note.read(
            "orders",
            "at most "
                + options.maxOrder()
                + (options.memory().annual() ? ", or 12 with the annual term" : "")
                + "; "
                + noun()
                + "s of all plants: "
                + chosen));
    explain(fit.adjustments());
    return model;
  }

  private void explain(ParFit.Adjustments made) {
    name(
        "diversions",
        "the natural flow is fitted, with the same coefficients as the plants above, at ",
        made.sharing());
    name(
        "deviations",
        "lowered in some "
            + noun()
            + "s, since with these outcomes a natural flow would else go negative: ",
        made.squeezed());
    name(
        "negative flows",
        "the natural flow may go negative, though it never does in the history, at ",
        made.unsafe());
    if (Math.abs(made.yearlyShare() - 1) > 0.1) {
      notes.add(
          Note.approximated(
              "yearly inflow energy",
              String.format(
                  Locale.ROOT,
                  "its deviation is %.0f%% of the history's",
                  100 * made.yearlyShare())));
    }
    if (made.persistence() > 0) {
      notes.add(
          Note.approximated(
              "persistence",
              String.format(
                  Locale.ROOT,
                  "each first lag is raised by up to %.0f%% of what the coefficients lack of 1, so that yearly inflow energy varies more nearly as in the history",
                  100 * made.persistence())));
    }
  }

  private void name(String source, String text, List<Integer> plants) {
    if (!plants.isEmpty()) {
      notes.add(
          Note.approximated(
              source,
              text
                  + Note.list(
                      plants.stream().map(i -> history.plants().get(i).getName()).toList())));
    }
  }

  private List<PlantValues> rows(List<Values> byPlant, Function<Values, Numbers> rounding) {
    return IntStream.range(0, byPlant.size())
        .mapToObj(i -> Studies.row(history.plants().get(i), rounding.apply(byPlant.get(i))))
        .toList();
  }

  private OutcomeSet outcomes(int season, List<PlantValues> rows) {
    OutcomeSet set = history.seasons().assign(FACTORY.createOutcomeSet(), season);
    set.getPlants().addAll(rows);
    return set;
  }

  private boolean isWeekly() {
    return history.seasons() == Seasons.WEEKS;
  }

  private String noun() {
    return history.seasons().noun();
  }
}
