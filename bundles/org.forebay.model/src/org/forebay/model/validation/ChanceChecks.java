package org.forebay.model.validation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.model.Field;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Schedules;
import org.forebay.model.When;
import org.forebay.model.hydrology.Chance;
import org.forebay.model.hydrology.ChanceSet;
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.hydrology.HydrologyPackage.Literals;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.MarkovPeriod;
import org.forebay.model.hydrology.TransitionRow;
import org.forebay.model.hydrology.Weighted;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.model.studies.Information;
import org.forebay.model.studies.Study;

/** Checks drawn values, and the sets and states of what is drawn apart from the inflows. */
record ChanceChecks(Findings findings, Study study, List<When> calendar) {
  private static final EAttribute FIELD = PlantsPackage.Literals.OF_FIELD__FIELD;

  /** A state that the chain can be in as a stage, counted from 0, begins. */
  private record Visit(int index, int state) {}

  void check() {
    Set<ValueRanges.Key> withInflows = firstOfEach(ValueRanges.inflowSets(study), Set.of());
    firstOfEach(ValueRanges.chanceSets(study), withInflows);
    if (study.getChance() instanceof Chance chance) {
      findings.fields(chance);
      for (ChanceSet set : chance.getSets()) {
        findings.period(set);
        findings.fields(set);
        findings.outcomes(set);
      }
      for (TransitionRow row : chance.getTransitions()) {
        findings.period(row);
        findings.fields(row);
        findings.sumsToOne(
            row, Literals.TRANSITION_ROW__PROBABILITIES, row.getProbabilities(), "they");
      }
      states(chance);
    }
  }

  /** Checks every list's values, and the first list of each field for what it replaces. */
  private Set<ValueRanges.Key> firstOfEach(
      List<? extends Weighted> sets, Set<ValueRanges.Key> taken) {
    Set<ValueRanges.Key> seen = new HashSet<>();
    for (Weighted set : sets) {
      for (DrawnValues drawn : set.getDrawn()) {
        ValueRanges.Key key = ValueRanges.Key.of(drawn);
        if (seen.add(key) && findings.mayVary(drawn, Field::variesByChance, "by chance")) {
          target(drawn, taken.contains(key));
        }
        Schedules.target(drawn)
            .ifPresent(field -> findings.replacing(drawn, Literals.DRAWN_VALUES__VALUES, field));
        if (drawn.getElement() instanceof Area
            && drawn.getValues().stream().anyMatch(Double::isInfinite)) {
          findings.error(drawn, Literals.DRAWN_VALUES__VALUES, "must be finite");
        }
      }
    }
    return seen;
  }

  private void target(DrawnValues drawn, boolean twice) {
    if (study.getInformation() == Information.DECISION_HAZARD) {
      findings.error(drawn, FIELD, "decision-hazard takes uncertain inflows only");
    } else if (twice) {
      findings.error(
          drawn, FIELD, "is drawn both with the inflows and apart from them; keep one of the two");
    } else if (drawn.getElement() instanceof ThermalPlant plant
        && !plant.getCommitted().isEmpty()
        && drawn.getField().matches("min|max")) {
      findings.error(
          drawn,
          FIELD,
          "the output of a committed plant is chosen ahead, so its limits cannot be left to chance");
    }
  }

  private void states(Chance chance) {
    boolean own = !chance.getTransitions().isEmpty();
    boolean markov = study.getInflows() instanceof MarkovInflows;
    boolean started = chance.eIsSet(Literals.CHANCE__INITIAL_STATE);
    List<ChanceSet> stated = chance.getSets().stream().filter(set -> set.getState() > 0).toList();
    if (chance.getSets().isEmpty() && (own || started)) {
      findings.error(chance, Literals.CHANCE__SETS, "there are states, but no outcomes");
    } else if (own && markov) {
      findings.error(
          chance,
          Literals.CHANCE__TRANSITIONS,
          "a study has one Markov chain, and the inflows have it already");
    } else if (!own && !markov && !stated.isEmpty()) {
      findings.error(stated.getFirst(), Literals.CHANCE_SET__STATE, "states need transitions");
    } else if (own && stated.isEmpty()) {
      findings.warning(
          chance, Literals.CHANCE__TRANSITIONS, "have no effect: no outcome has a state");
    }
    if (started && !own) {
      findings.warning(
          chance,
          Literals.CHANCE__INITIAL_STATE,
          "has no effect: the outcomes have no transitions of their own");
    }
    if (own || markov) {
      List<Set<Integer>> reached = markov ? inflowStates() : follow(chance);
      if (findings.hasNoErrors()) {
        compare(chance, stated, reached);
      }
    }
  }

  private List<Set<Integer>> inflowStates() {
    List<MarkovPeriod> periods = ((MarkovInflows) study.getInflows()).getPeriods();
    return calendar.stream()
        .map(
            when ->
                Periods.at(periods, when) instanceof MarkovPeriod period
                    ? period.getStates().size()
                    : 0)
        .map(count -> IntStream.rangeClosed(1, count).boxed().collect(Collectors.toSet()))
        .toList();
  }

  /** The states that each stage can be in. Each needs transitions in the next. */
  private List<Set<Integer>> follow(Chance chance) {
    List<Set<Integer>> reached =
        calendar.stream().<Set<Integer>>map(when -> new TreeSet<>()).toList();
    Deque<Visit> open = new ArrayDeque<>(List.of(new Visit(0, chance.getInitialState())));
    while (!open.isEmpty()) {
      Visit visit = open.removeFirst();
      When when = calendar.get(visit.index);
      Optional<TransitionRow> row =
          Periods.allAt(chance.getTransitions(), when).stream()
              .filter(r -> r.getFrom() == visit.state)
              .findFirst();
      if (row.isEmpty()) {
        findings.error(
            chance,
            Literals.CHANCE__TRANSITIONS,
            "none are given from state " + visit.state + " for " + when);
        break;
      }
      Numbers probabilities = row.get().getProbabilities();
      boolean goesOn = study.isPeriodic() || visit.index + 1 < calendar.size();
      for (int to = 1; to <= probabilities.size(); to++) {
        if (probabilities.get(to - 1) > 0 && reached.get(visit.index).add(to) && goesOn) {
          open.add(new Visit((visit.index + 1) % calendar.size(), to));
        }
      }
    }
    return reached;
  }

  private void compare(Chance chance, List<ChanceSet> stated, List<Set<Integer>> reached) {
    for (int t = 0; t < calendar.size(); t++) {
      List<ChanceSet> sets = Periods.allAt(chance.getSets(), calendar.get(t));
      for (int state : reached.get(t)) {
        if (!sets.isEmpty() && ValueRanges.inState(sets, state) == null) {
          findings.warning(
              chance,
              Literals.CHANCE__SETS,
              "state "
                  + state
                  + " has none in "
                  + calendar.get(t)
                  + ", so the elements keep their own values there");
        }
      }
    }
    Set<Integer> ever = reached.stream().flatMap(Set::stream).collect(Collectors.toSet());
    for (ChanceSet set : stated) {
      if (ever.add(set.getState())) {
        findings.warning(
            set,
            Literals.CHANCE_SET__STATE,
            "has no effect: the chain never reaches state " + set.getState());
      }
    }
  }
}
