package org.forebay.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.forebay.model.Elements;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Seasons;
import org.forebay.model.Studies;
import org.forebay.model.When;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Timed;
import org.forebay.model.hydrology.Correlation;
import org.forebay.model.hydrology.HydrologyPackage.Literals;
import org.forebay.model.hydrology.InflowModel;
import org.forebay.model.hydrology.KnownInflows;
import org.forebay.model.hydrology.LogNormalInflows;
import org.forebay.model.hydrology.LogNormalPlant;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.MarkovPeriod;
import org.forebay.model.hydrology.MarkovState;
import org.forebay.model.hydrology.OfPlant;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.Outcomes;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.ParMonth;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.hydrology.PlantSeries;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;

/** Checks that the inflow model is sound and gives every plant an inflow in every stage. */
record InflowChecks(Findings findings, Study study, List<When> calendar) {
  private static final int MAX_BRANCHES = 10_000;
  private static final double MAX_MEAN_LN = 30;
  private static final double ROUNDING = 1e-6;

  void check() {
    InflowModel inflows = study.getInflows();
    if (inflows instanceof KnownInflows known) {
      known(known);
    } else if (inflows instanceof OutcomeInflows explicit) {
      periods(explicit, Literals.OUTCOME_INFLOWS__PERIODS, explicit.getPeriods(), drawn());
      explicit.getPeriods().forEach(this::outcomes);
    } else if (inflows instanceof LogNormalInflows logNormal) {
      logNormal(logNormal);
    } else if (inflows instanceof MarkovInflows chain) {
      markov(chain);
    } else if (inflows instanceof ParInflows par) {
      par(par);
    } else if (!study.getSystem().getHydroPlants().isEmpty() && !drawn().isEmpty()) {
      findings.error(study, StudiesPackage.Literals.STUDY__INFLOWS, "is not given");
    }
    new SeasonChecks(findings, study, drawn()).check();
  }

  /** The stages whose inflow comes from the model. A cycle comes back to its first stage. */
  private List<When> drawn() {
    boolean skipFirst = Studies.knowsFirstInflow(study) && !study.isPeriodic();
    return calendar.subList(skipFirst ? 1 : 0, calendar.size());
  }

  private void known(KnownInflows known) {
    everyPlant(known, Literals.KNOWN_INFLOWS__SERIES, known.getSeries());
    for (PlantSeries series : known.getSeries()) {
      for (When when : drawn()) {
        if (Double.isNaN(Periods.at(series, when, Double.NaN))) {
          findings.error(
              series,
              !series.getByStage().isEmpty()
                  ? CorePackage.Literals.PROFILE__BY_STAGE
                  : series.getByWeek().isEmpty()
                      ? CorePackage.Literals.PROFILE__BY_MONTH
                      : CorePackage.Literals.PROFILE__BY_WEEK,
              "no inflow is given for " + when);
          break;
        }
      }
    }
  }

  private void everyPlant(EObject owner, EReference feature, List<? extends OfPlant> rows) {
    Set<HydroPlant> given = new HashSet<>();
    rows.forEach(row -> given.add(row.getPlant()));
    for (HydroPlant plant : study.getSystem().getHydroPlants()) {
      if (!given.contains(plant)) {
        findings.error(owner, feature, "no inflow is given for " + Elements.name(plant));
      }
    }
  }

  private <T extends Timed> void periods(
      EObject owner, EReference feature, List<T> periods, List<When> needed) {
    periods.forEach(findings::period);
    for (When when : needed) {
      if (Periods.at(periods, when) == null) {
        findings.error(owner, feature, "no inflows are given for " + when);
        return;
      }
    }
  }

  private void outcomes(Outcomes outcomes) {
    everyPlant(outcomes, Literals.OUTCOMES__PLANTS, outcomes.getPlants());
    findings.outcomes(outcomes);
  }

  private void logNormal(LogNormalInflows model) {
    findings.require(
        model.getBranches() >= 1 && model.getBranches() <= MAX_BRANCHES,
        model,
        Literals.LOG_NORMAL_INFLOWS__BRANCHES,
        "must be from 1 to " + MAX_BRANCHES);
    everyPlant(model, Literals.LOG_NORMAL_INFLOWS__PLANTS, model.getPlants());
    for (LogNormalPlant plant : model.getPlants()) {
      eachSeason(plant, Literals.LOG_NORMAL_PLANT__MEAN_LN);
      eachSeason(plant, Literals.LOG_NORMAL_PLANT__SD_LN);
      findings.notNegative(plant, Literals.LOG_NORMAL_PLANT__SD_LN);
      if (!plant.getShift().isEmpty()) {
        eachSeason(plant, Literals.LOG_NORMAL_PLANT__SHIFT);
      }
      for (var feature :
          List.of(Literals.LOG_NORMAL_PLANT__MEAN_LN, Literals.LOG_NORMAL_PLANT__SD_LN)) {
        if (((Numbers) plant.eGet(feature)).stream().anyMatch(value -> value > MAX_MEAN_LN)) {
          findings.error(plant, feature, "is too large: it describes the logarithm of the flow");
        }
      }
    }
    model.getCorrelations().forEach(this::correlation);
    if (findings.hasNoErrors()) {
      var sizes = new InflowSizes(findings, drawn());
      model.getPlants().forEach(plant -> sizes.check(plant, model.getBranches()));
    }
  }

  private void eachSeason(OfPlant plant, EAttribute list) {
    Seasons seasons = Seasons.of(plant);
    findings.size(plant, list, seasons.count(), "each " + seasons.noun());
  }

  private void correlation(Correlation matrix) {
    Seasons seasons = Seasons.of(matrix);
    findings.require(
        matrix.getMonth() >= 0 && matrix.getMonth() <= seasons.count(),
        matrix,
        Literals.CORRELATION__MONTH,
        "must be from 1 to " + seasons.count() + ", or 0 for every " + seasons.noun());
    List<PlantValues> rows = matrix.getRows();
    for (int i = 0; i < rows.size(); i++) {
      PlantValues row = rows.get(i);
      if (!findings.size(row, Literals.PLANT_VALUES__VALUES, rows.size(), "each row")) {
        continue;
      }
      for (int j = 0; j <= i; j++) {
        double value = row.getValues().get(j);
        double mirror = i == j ? 1 : rows.get(j).getValues().get(i);
        if (Math.abs(value) > 1 + ROUNDING || Math.abs(value - mirror) > ROUNDING) {
          String rule = i == j ? " must be 1" : " must be from -1 to 1, and the same both ways";
          findings.error(
              row,
              Literals.PLANT_VALUES__VALUES,
              "the correlation with " + Elements.name(rows.get(j)) + rule);
        }
      }
    }
  }

  private void markov(MarkovInflows chain) {
    periods(chain, Literals.MARKOV_INFLOWS__PERIODS, chain.getPeriods(), calendar);
    for (MarkovPeriod period : chain.getPeriods()) {
      transitions(period);
    }
    int stages = calendar.size();
    int previous = -1;
    for (int t = 0; t < (study.isPeriodic() ? stages + 1 : stages); t++) {
      When when = calendar.get(t % stages);
      MarkovPeriod period = Periods.at(chain.getPeriods(), when);
      if (period == null || period.getStates().isEmpty()) {
        return;
      }
      MarkovState state = period.getStates().getFirst();
      if (t == 0) {
        int count = state.getTransitions().size();
        findings.require(
            chain.getInitialState() >= 1 && chain.getInitialState() <= count,
            chain,
            Literals.MARKOV_INFLOWS__INITIAL_STATE,
            "the first stage has transitions from states 1 to " + count);
      } else {
        findings.size(state, Literals.MARKOV_STATE__TRANSITIONS, previous, "each previous state");
      }
      previous = period.getStates().size();
    }
  }

  private void transitions(MarkovPeriod period) {
    List<MarkovState> states = period.getStates();
    if (states.isEmpty()) {
      findings.error(period, Literals.MARKOV_PERIOD__STATES, "needs at least one state");
      return;
    }
    int origins = states.getFirst().getTransitions().size();
    for (MarkovState state : states) {
      outcomes(state);
      findings.size(state, Literals.MARKOV_STATE__TRANSITIONS, origins, "each previous state");
      findings.notNegative(state, Literals.MARKOV_STATE__TRANSITIONS);
    }
    for (int from = 0; from < origins; from++) {
      int origin = from;
      findings.sumsToOne(
          states.getLast(),
          Literals.MARKOV_STATE__TRANSITIONS,
          Numbers.of(states.stream().mapToDouble(s -> s.getTransitions().get(origin)).toArray()),
          "the probabilities from state " + (from + 1));
    }
  }

  private void par(ParInflows model) {
    everyPlant(model, Literals.PAR_INFLOWS__PLANTS, model.getPlants());
    for (ParPlant plant : model.getPlants()) {
      eachSeason(plant, Literals.PAR_PLANT__MEAN);
      eachSeason(plant, Literals.PAR_PLANT__DEVIATION);
      findings.notNegative(plant, Literals.PAR_PLANT__DEVIATION);
      for (ParMonth month : plant.getMonths()) {
        findings.require(
            month.getMonth() >= 1 && month.getMonth() <= Seasons.of(model).count(),
            month,
            Literals.PAR_MONTH__MONTH,
            "must be from 1 to " + Seasons.of(model).count());
      }
    }
    periods(model, Literals.PAR_INFLOWS__RESIDUALS, model.getResiduals(), drawn());
    model.getResiduals().forEach(this::outcomes);
    if (findings.hasNoErrors()) {
      var sizes = new InflowSizes(findings, drawn());
      model.getPlants().forEach(plant -> sizes.check(model, plant, Horizon.of(study)));
    }
  }
}
