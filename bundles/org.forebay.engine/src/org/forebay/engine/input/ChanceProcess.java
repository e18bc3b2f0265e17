package org.forebay.engine.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.formulation.ResolvedElement;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.When;
import org.forebay.model.hydrology.Chance;
import org.forebay.model.hydrology.ChanceSet;
import org.forebay.model.hydrology.TransitionRow;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;

/**
 * All that a valid study draws. Each outcome of its inflows is paired with each of its other
 * outcomes, and has the inflows first and then a value for every drawn field.
 */
final class ChanceProcess {
  private final Study study;
  private final DrawnFields drawn;
  private final Horizon horizon;
  private final int plants;
  private final List<ChanceSet> sets;
  private final List<TransitionRow> transitions;

  ChanceProcess(Study study, DrawnFields drawn) {
    this.study = study;
    this.drawn = drawn;
    horizon = Horizon.of(study);
    plants = study.getSystem().getHydroPlants().size();
    Chance chance = study.getChance();
    sets = chance == null ? List.of() : chance.getSets();
    transitions = chance == null ? List.of() : chance.getTransitions();
  }

  Inflows process() {
    Inflows inflows = new InflowProcess(study, drawn).inflows();
    if (drawn.keys.isEmpty()) {
      return inflows;
    }
    List<InflowStage> stages = new ArrayList<>();
    for (int stage = 1; stage <= study.getStages(); stage++) {
      int before = statesAfter(stage == 1 ? study.getStages() : stage - 1);
      stages.add(paired(inflows.stages().get(stage - 1), stage, IntStream.range(0, before)));
    }
    int initial = transitions.isEmpty() ? 0 : study.getChance().getInitialState() - 1;
    return new Inflows(
        paired(inflows.opening(), 1, IntStream.of(initial)),
        stages,
        widened(inflows.initialLags()));
  }

  /** The inflows alone of such a process. */
  Inflows inflowsOf(Inflows process) {
    return drawn.keys.isEmpty()
        ? process
        : new Inflows(
            narrowed(process.opening()),
            process.stages().stream().map(this::narrowed).toList(),
            narrowed(process.initialLags()));
  }

  private int statesAfter(int stage) {
    return Periods.allAt(transitions, horizon.when(stage)).stream()
        .mapToInt(row -> row.getProbabilities().size())
        .reduce(1, Math::max);
  }

  /** The states are those of the inflows, unless the other outcomes have a chain of their own. */
  private InflowStage paired(InflowStage inflows, int stage, IntStream ownStates) {
    When when = horizon.when(stage);
    List<List<Outcome>> byState =
        transitions.isEmpty()
            ? inflows.outcomes()
            : ownStates
                .mapToObj(from -> intoStates(inflows.outcomes().getFirst(), when, from))
                .toList();
    List<ChanceSet> now = Periods.allAt(sets, when);
    double[] own = drawn.keys.stream().mapToDouble(key -> key.own(when)).toArray();
    return new InflowStage(
        byState.stream()
            .map(
                outcomes ->
                    outcomes.stream()
                        .flatMap(
                            inflow ->
                                others(now, inflow.regime()).stream()
                                    .map(other -> pair(inflow, other, own)))
                        .toList())
            .toList(),
        widened(inflows.lagCoefficients()));
  }

  /** A state that no row leaves cannot be reached; it is given the first state's row. */
  private List<Outcome> intoStates(List<Outcome> inflows, When when, int from) {
    List<TransitionRow> rows = Periods.allAt(transitions, when);
    Numbers chances =
        rows.stream()
            .filter(row -> row.getFrom() == from + 1)
            .findFirst()
            .or(() -> rows.stream().findFirst())
            .map(TransitionRow::getProbabilities)
            .orElse(Numbers.of(1));
    List<Outcome> outcomes = new ArrayList<>();
    for (int to = 0; to < chances.size(); to++) {
      for (Outcome inflow : chances.get(to) > 0 ? inflows : List.<Outcome>of()) {
        outcomes.add(
            new Outcome(
                inflow.probability() * chances.get(to) / chances.stream().sum(),
                inflow.noise(),
                to));
      }
    }
    return outcomes;
  }

  private List<Outcome> others(List<ChanceSet> now, int regime) {
    return now.stream()
        .filter(set -> set.getState() == regime + 1 || set.getState() == 0)
        .max(Comparator.comparingInt(ChanceSet::getState))
        .map(set -> DrawnFields.outcomes(set, drawn.rows(set), 1, regime))
        .orElse(List.of(new Outcome(1, Values.EMPTY, regime)));
  }

  private Outcome pair(Outcome inflow, Outcome other, double[] own) {
    double[] entries = Arrays.copyOf(inflow.noise().toArray(), plants + own.length);
    for (int k = 0; k < own.length; k++) {
      double value = plants + k < inflow.noise().size() ? entries[plants + k] : Double.NaN;
      value = Double.isNaN(value) && k < other.noise().size() ? other.noise().get(k) : value;
      entries[plants + k] = ResolvedElement.entry(Double.isNaN(value) ? own[k] : value);
    }
    return new Outcome(
        inflow.probability() * other.probability(), Values.of(entries), inflow.regime());
  }

  /** Every random entry has lags; those of drawn fields count for nothing. */
  private Values widened(Values lags) {
    return lags.size() == 0
        ? lags
        : Values.of(
            Arrays.copyOf(lags.toArray(), lags.size() / plants * (plants + drawn.keys.size())));
  }

  private Values narrowed(Values byEntry) {
    return Values.from(byEntry.size() / (plants + drawn.keys.size()) * plants, byEntry::get);
  }

  private InflowStage narrowed(InflowStage stage) {
    return new InflowStage(
        stage.outcomes().stream()
            .map(
                outcomes ->
                    outcomes.stream()
                        .map(o -> new Outcome(o.probability(), narrowed(o.noise()), o.regime()))
                        .toList())
            .toList(),
        narrowed(stage.lagCoefficients()));
  }
}
