package org.forebay.engine.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.fitting.ParModels;
import org.forebay.hydrology.LogNormal;
import org.forebay.hydrology.Par;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Seasons;
import org.forebay.model.Studies;
import org.forebay.model.When;
import org.forebay.model.hydrology.Correlation;
import org.forebay.model.hydrology.KnownInflows;
import org.forebay.model.hydrology.LogNormalInflows;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.MarkovPeriod;
import org.forebay.model.hydrology.MarkovState;
import org.forebay.model.hydrology.OfPlant;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.OutcomeSet;
import org.forebay.model.hydrology.Outcomes;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;

/** Brings each inflow model of a valid study into the one form that solvers read. */
final class InflowProcess {

  private final Study study;
  private final List<HydroPlant> plants;
  private final List<Par> pars;
  private final DrawnFields drawn;
  private final Horizon horizon;
  private final Seasons seasons;
  private final Values zeros;

  /** Stages with the same seasons and period share one list of outcomes. */
  private final Map<List<Object>, InflowStage> shared = new HashMap<>();

  InflowProcess(Study study, DrawnFields drawn) {
    this.study = study;
    this.drawn = drawn;
    horizon = Horizon.of(study);
    seasons = Seasons.of(study.getInflows());
    zeros = Values.from(seasons.count(), season -> 0);
    plants = study.getSystem().getHydroPlants();
    pars = study.getInflows() instanceof ParInflows model ? ParModels.of(model, plants) : List.of();
  }

  Inflows inflows() {
    Values lags =
        study.getInflows() instanceof ParInflows model
            ? Par.initialLags(
                pars,
                lagged(1),
                byPlant(
                    model.getPlants(),
                    plant -> Problems.values(plant.getPastInflows()),
                    Values.EMPTY))
            : Values.EMPTY;
    Optional<InflowStage> first = stage(1);
    InflowStage opening =
        Studies.knowsFirstInflow(study)
            ? known(first, lags.size())
            : fromInitialRegime(first.orElseThrow());
    List<InflowStage> stages = new ArrayList<>(List.of(first.orElse(opening)));
    for (int stage = 2; stage <= study.getStages(); stage++) {
      stages.add(stage(stage).orElseThrow());
    }
    return new Inflows(opening, stages, lags);
  }

  /** The known inflow leads to the Markov state of the outcome that is most like it. */
  private InflowStage known(Optional<InflowStage> modelled, int lags) {
    Values inflow =
        vector(byPlant(study.getPlants(), condition -> condition.getFirstInflow(), 0.0));
    int regime = modelled.map(stage -> Regimes.nearest(stage, inflow)).orElse(0);
    return new InflowStage(
        List.of(List.of(new Outcome(1, inflow, regime))), Values.from(lags, k -> 0));
  }

  private InflowStage fromInitialRegime(InflowStage first) {
    if (study.getInflows() instanceof MarkovInflows model) {
      return new InflowStage(
          List.of(first.outcomes().get(model.getInitialState() - 1)), Values.EMPTY);
    }
    return first;
  }

  /** Empty where the model has no data, which a known first inflow allows for stage 1. */
  private Optional<InflowStage> stage(int stage) {
    When when = horizon.when(stage);
    int season = seasons.at(when);
    List<Integer> lags =
        IntStream.rangeClosed(0, Par.order(pars)).map(lagged(stage)).boxed().toList();
    return switch (study.getInflows()) {
      case null -> Optional.of(certain(Values.from(plants.size(), i -> 0)));
      case KnownInflows model -> {
        Values inflow =
            vector(byPlant(model.getSeries(), series -> Periods.at(series, when, Double.NaN), 0.0));
        yield inflow.stream().anyMatch(Double::isNaN)
            ? Optional.empty()
            : Optional.of(certain(inflow));
      }
      case OutcomeInflows model ->
          once(
              lags,
              Periods.<OutcomeSet>at(model.getPeriods(), when),
              set -> independent(outcomes(set, 1, 0)));
      case LogNormalInflows model ->
          once(lags, model, same -> independent(branches(model, season)));
      case MarkovInflows model ->
          once(lags, Periods.<MarkovPeriod>at(model.getPeriods(), when), this::markov);
      case ParInflows model ->
          once(
              lags,
              Periods.<OutcomeSet>at(model.getResiduals(), when),
              set -> Par.stage(pars, lags::get, outcomes(set, 1, 0)));
      default ->
          throw new IllegalArgumentException(
              "Unknown inflow model " + study.getInflows().eClass().getName());
    };
  }

  /** The season of the stage at each lag. Weeks drift, so it is not always one less each time. */
  private IntUnaryOperator lagged(int stage) {
    return lag -> horizon.season(seasons, stage - lag);
  }

  private <T> Optional<InflowStage> once(
      List<Integer> lags, @Nullable T period, Function<T, InflowStage> make) {
    return period == null
        ? Optional.empty()
        : Optional.of(shared.computeIfAbsent(List.of(lags, period), key -> make.apply(period)));
  }

  private static InflowStage certain(Values inflow) {
    return independent(List.of(new Outcome(1, inflow, 0)));
  }

  private static InflowStage independent(List<Outcome> outcomes) {
    return new InflowStage(List.of(outcomes), Values.EMPTY);
  }

  /** Each with the inflows, and then the drawn fields, NaN where the set has no value. */
  private List<Outcome> outcomes(Outcomes set, double share, int regime) {
    List<Numbers> rows =
        new ArrayList<>(byPlant(set.getPlants(), PlantValues::getValues, Numbers.EMPTY));
    rows.addAll(drawn.rows(set));
    return DrawnFields.outcomes(set, rows, share, regime);
  }

  private InflowStage markov(MarkovPeriod period) {
    List<MarkovState> states = period.getStates();
    List<List<Outcome>> byRegime = new ArrayList<>();
    for (int before = 0; before < states.getFirst().getTransitions().size(); before++) {
      int from = before;
      double total = states.stream().mapToDouble(state -> state.getTransitions().get(from)).sum();
      List<Outcome> outcomes = new ArrayList<>();
      for (int to = 0; to < states.size(); to++) {
        outcomes.addAll(
            outcomes(states.get(to), states.get(to).getTransitions().get(from) / total, to));
      }
      byRegime.add(outcomes);
    }
    return new InflowStage(byRegime, Values.EMPTY);
  }

  private List<Outcome> branches(LogNormalInflows model, int season) {
    LogNormal dry =
        new LogNormal(
            Values.from(seasons.count(), m -> Double.NEGATIVE_INFINITY), zeros, Values.EMPTY);
    List<LogNormal> fits =
        byPlant(
            model.getPlants(),
            plant ->
                new LogNormal(
                    Problems.values(plant.getMeanLn()),
                    Problems.values(plant.getSdLn()),
                    Problems.values(plant.getShift())),
            dry);
    List<Values> correlation =
        model.getCorrelations().stream()
            .filter(matrix -> matrix.getMonth() == season + 1 || matrix.getMonth() == 0)
            .max(Comparator.comparingInt(Correlation::getMonth))
            .map(this::inPlantOrder)
            .orElse(List.of());
    return LogNormal.outcomes(fits, season, model.getBranches(), correlation, model.getSeed());
  }

  /** A plant without a row is independent of the others. */
  private List<Values> inPlantOrder(Correlation matrix) {
    List<PlantValues> rows = matrix.getRows();
    List<Integer> place = byPlant(rows, rows::indexOf, -1);
    return IntStream.range(0, plants.size())
        .mapToObj(
            i ->
                Values.from(
                    plants.size(),
                    j ->
                        place.get(i) < 0 || place.get(j) < 0
                            ? (i == j ? 1 : 0)
                            : rows.get(place.get(i)).getValues().get(place.get(j))))
        .toList();
  }

  /** One value for each plant of the system, in its order. */
  private <R extends OfPlant, V> List<V> byPlant(List<R> rows, Function<R, V> value, V missing) {
    Map<HydroPlant, V> found = new HashMap<>();
    rows.forEach(row -> found.put(row.getPlant(), value.apply(row)));
    return plants.stream().map(plant -> found.getOrDefault(plant, missing)).toList();
  }

  private static Values vector(List<Double> values) {
    return Values.from(values.size(), values::get);
  }
}
