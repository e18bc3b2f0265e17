package org.forebay.io.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.forebay.model.Numbers;
import org.forebay.model.Seasons;
import org.forebay.model.Studies;
import org.forebay.model.core.Profile;
import org.forebay.model.core.Timed;
import org.forebay.model.hydrology.Chance;
import org.forebay.model.hydrology.ChanceSet;
import org.forebay.model.hydrology.Correlation;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.KnownInflows;
import org.forebay.model.hydrology.LogNormalInflows;
import org.forebay.model.hydrology.LogNormalPlant;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.MarkovPeriod;
import org.forebay.model.hydrology.MarkovState;
import org.forebay.model.hydrology.OfPlant;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.OutcomeSet;
import org.forebay.model.hydrology.Outcomes;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.hydrology.TransitionRow;
import org.forebay.model.hydrology.Weighted;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;
import org.forebay.model.studies.TerminalCuts;

/** Lays out a valid study's inflow model, outcomes, flow history and terminal cuts. */
record InflowWriter(Study study) {

  static InflowKind kind(Study study) {
    return switch (study.getInflows()) {
      case KnownInflows known -> InflowKind.KNOWN;
      case OutcomeInflows explicit -> InflowKind.OUTCOMES;
      case LogNormalInflows logNormal -> InflowKind.LOG_NORMAL;
      case MarkovInflows chain -> InflowKind.MARKOV;
      case ParInflows par -> InflowKind.PAR;
      case null, default -> InflowKind.NONE;
    };
  }

  List<Draft> drafts() {
    List<Draft> drafts =
        new ArrayList<>(
            switch (study.getInflows()) {
              case KnownInflows known -> List.of(known(known));
              case OutcomeInflows explicit -> List.of(sets(Schema.INFLOWS, explicit.getPeriods()));
              case LogNormalInflows model -> List.of(logNormal(model), correlations(model));
              case MarkovInflows chain -> List.of(states(chain), transitions(chain));
              case ParInflows par ->
                  List.of(par(par), sets(Schema.RESIDUALS, par.getResiduals()), past(par));
              case null, default -> List.<Draft>of();
            });
    if (study.getChance() instanceof Chance chance) {
      drafts.addAll(List.of(outcomes(chance), transitions(chance)));
    }
    FlowHistory history = study.getHistory();
    if (history != null) {
      Seasons seasons = Seasons.of(history);
      var draft = new Draft(Schema.HISTORY, plantsOf(history.getPlants()));
      addRows(
          draft,
          history.getPlants(),
          0,
          (row, i) ->
              row.put("year", history.getFirstYear() + i / seasons.count())
                  .put(seasons.noun(), i % seasons.count() + 1));
      drafts.add(draft);
    }
    TerminalCuts cuts = study.getTerminalCuts();
    if (cuts != null) {
      var draft = new Draft(Schema.TERMINAL_CUTS, plantsOf(cuts.getSlopes()));
      Numbers intercepts = cuts.getIntercepts();
      addRows(
          draft,
          cuts.getSlopes(),
          intercepts.size(),
          (r, i) -> r.put("intercept", intercepts.get(i)));
      drafts.add(draft);
    }
    return drafts;
  }

  private static List<HydroPlant> plantsOf(List<? extends OfPlant> rows) {
    return rows.stream().map(OfPlant::getPlant).distinct().toList();
  }

  /** Turns the plants' lists into columns. */
  private static void addRows(
      Draft draft, List<PlantValues> plants, int atLeast, BiConsumer<Draft.Row, Integer> rest) {
    int count = plants.stream().mapToInt(p -> p.getValues().size()).reduce(atLeast, Math::max);
    for (int i = 0; i < count; i++) {
      Draft.Row row = draft.add();
      for (PlantValues plant : plants) {
        row.put(plant.getPlant(), plant.getValues().get(i));
      }
      rest.accept(row, i);
    }
  }

  private static void addOutcomes(Draft draft, Weighted set, Consumer<Draft.Row> rest) {
    Numbers probabilities = set.getProbabilities();
    int count = set.getDrawn().stream().mapToInt(d -> d.getValues().size()).reduce(1, Math::max);
    addRows(
        draft,
        set instanceof Outcomes inflows ? inflows.getPlants() : List.of(),
        Math.max(count, probabilities.size()),
        (row, i) -> {
          set.getDrawn().forEach(d -> row.put(DrawnColumns.Heading.of(d), d.getValues().get(i)));
          rest.accept(row.put("probability", probabilities.get(i)));
        });
  }

  private Draft outcomes(Chance chance) {
    var draft = new Draft(Schema.OUTCOMES);
    DrawnColumns.headings(chance.getSets(), study.getSystem()).forEach(draft::addColumn);
    for (ChanceSet set : chance.getSets()) {
      addOutcomes(
          draft,
          set,
          row -> row.at(Period.of(set)).put("state", set.getState() > 0 ? set.getState() : null));
    }
    return draft;
  }

  private static Draft transitions(Chance chance) {
    var draft = new Draft(Schema.TRANSITIONS);
    for (TransitionRow row : chance.getTransitions()) {
      for (int to = 0; to < row.getProbabilities().size(); to++) {
        addTransition(draft, row, row.getFrom(), to + 1, row.getProbabilities().get(to));
      }
    }
    return draft;
  }

  private static void addTransition(Draft draft, Timed when, int from, int to, double probability) {
    draft.add().at(Period.of(when)).put("from", from).put("to", to).put("probability", probability);
  }

  private static Draft known(KnownInflows known) {
    var draft = new Draft(Schema.INFLOWS, plantsOf(known.getSeries()));
    Map<HydroPlant, Profile> series = new LinkedHashMap<>();
    known.getSeries().forEach(plant -> series.put(plant.getPlant(), plant));
    draft.addProfiles(series);
    return draft;
  }

  /** Columns are in the model's own order, or with no outcomes in the system's. */
  private Draft outcomeDraft(Schema schema, List<? extends Outcomes> outcomes) {
    Stream<HydroPlant> given =
        outcomes.stream().limit(1).flatMap(set -> plantsOf(set.getPlants()).stream());
    var draft =
        new Draft(
            schema,
            Stream.concat(given, study.getSystem().getHydroPlants().stream()).distinct().toList());
    DrawnColumns.headings(outcomes, study.getSystem()).forEach(draft::addColumn);
    return draft;
  }

  private Draft sets(Schema schema, List<OutcomeSet> sets) {
    Draft draft = outcomeDraft(schema, sets);
    sets.forEach(set -> addOutcomes(draft, set, row -> row.at(Period.of(set))));
    return draft;
  }

  private Draft states(MarkovInflows chain) {
    Draft draft =
        outcomeDraft(
            Schema.INFLOWS,
            chain.getPeriods().stream().flatMap(p -> p.getStates().stream()).toList());
    for (MarkovPeriod period : chain.getPeriods()) {
      for (MarkovState state : period.getStates()) {
        int number = period.getStates().indexOf(state) + 1;
        addOutcomes(draft, state, r -> r.at(Period.of(period)).put("state", number));
      }
    }
    return draft;
  }

  private static Draft transitions(MarkovInflows chain) {
    var draft = new Draft(Schema.TRANSITIONS);
    for (MarkovPeriod period : chain.getPeriods()) {
      List<MarkovState> states = period.getStates();
      for (int from = 0; from < states.getFirst().getTransitions().size(); from++) {
        for (int to = 0; to < states.size(); to++) {
          addTransition(draft, period, from + 1, to + 1, states.get(to).getTransitions().get(from));
        }
      }
    }
    return draft;
  }

  private static Draft logNormal(LogNormalInflows model) {
    var draft = new Draft(Schema.LOGNORMAL);
    for (LogNormalPlant fit : model.getPlants()) {
      for (int m = 0; m < Seasons.of(model).count(); m++) {
        draft
            .add()
            .put("name", fit.getPlant())
            .put(Seasons.of(model).noun(), m + 1)
            .put("mean_ln", fit.getMeanLn().get(m))
            .put("sd_ln", fit.getSdLn().get(m))
            .put("shift", fit.getShift().get(m));
      }
    }
    return draft;
  }

  private static Draft correlations(LogNormalInflows model) {
    List<PlantValues> all =
        model.getCorrelations().stream().flatMap(c -> c.getRows().stream()).toList();
    var draft = new Draft(Schema.CORRELATION, plantsOf(all));
    for (Correlation matrix : model.getCorrelations()) {
      List<HydroPlant> columns = plantsOf(matrix.getRows());
      for (PlantValues values : matrix.getRows()) {
        Draft.Row row =
            draft
                .add()
                .put(
                    Seasons.of(model).noun(),
                    matrix.getMonth() > 0 ? matrix.getMonth() : Period.ALL)
                .put("name", values.getPlant());
        for (int j = 0; j < columns.size(); j++) {
          row.put(columns.get(j), values.getValues().get(j));
        }
      }
    }
    return draft;
  }

  private static Draft par(ParInflows model) {
    var draft = new Draft(Schema.PAR);
    for (ParPlant fit : model.getPlants()) {
      Map<Integer, Numbers> coefficients = new HashMap<>();
      fit.getMonths().forEach(month -> coefficients.put(month.getMonth(), month.getCoefficients()));
      for (int m = 0; m < Seasons.of(model).count(); m++) {
        draft
            .add()
            .put("name", fit.getPlant())
            .put(Seasons.of(model).noun(), m + 1)
            .put("mean", fit.getMean().get(m))
            .put("deviation", fit.getDeviation().get(m))
            .put("coefficients", coefficients.get(m + 1));
      }
    }
    return draft;
  }

  private static Draft past(ParInflows model) {
    var draft = new Draft(Schema.PAST_INFLOWS, plantsOf(model.getPlants()));
    List<PlantValues> past =
        model.getPlants().stream().map(p -> Studies.row(p.getPlant(), p.getPastInflows())).toList();
    addRows(draft, past, 0, (row, i) -> row.put("lag", i + 1));
    return draft;
  }
}
