package org.forebay.io.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.forebay.model.Numbers;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.MarkovPeriod;
import org.forebay.model.hydrology.MarkovState;
import org.forebay.model.hydrology.Outcomes;

/**
 * Joins the states of a Markov chain to its transitions. In each of the two tables, a stage takes
 * its own rows, else its week's, else its month's, else those for all.
 *
 * @param states the rows of the inflows table
 * @param transitions the rows of the transitions table
 */
record MarkovReader(
    Book book,
    PeriodReader dates,
    Map<Period, List<TableRow>> states,
    Map<Period, List<TableRow>> transitions) {
  private static final HydrologyFactory HYDROLOGY = HydrologyFactory.eINSTANCE;
  static final int MAX_STATES = 1000;

  /** Each state is filled from its rows by {@code outcomes}. */
  MarkovInflows read(BiConsumer<Outcomes, List<TableRow>> outcomes) {
    MarkovInflows chain = HYDROLOGY.createMarkovInflows();
    Set<Period> periods = new LinkedHashSet<>(states.keySet());
    periods.addAll(transitions.keySet());
    if (periods.stream().anyMatch(when -> when.month() > 0)) {
      // A week's month changes with the year, so only its stages can be joined to months.
      for (Period when : List.copyOf(periods)) {
        if (when.week() > 0 && states.containsKey(when) != transitions.containsKey(when)) {
          periods.remove(when);
          periods.addAll(dates.stagesIn(when));
        }
      }
    }
    Set<Period> joined = new HashSet<>();
    for (Period when : periods) {
      Optional<List<TableRow>> own = rowsFor(when, states);
      Optional<List<TableRow>> arrivals = rowsFor(when, transitions);
      if (own.isPresent() && arrivals.isPresent()) {
        MarkovPeriod period = when.applyTo(HYDROLOGY.createMarkovPeriod());
        readStates(period.getStates(), own.get(), outcomes);
        readTransitions(period.getStates(), arrivals.get());
        chain.getPeriods().add(period);
        joined.addAll(dates.fallbacks(when));
      }
    }
    periods.stream().filter(when -> !joined.contains(when)).forEach(this::refuseStray);
    return chain;
  }

  /** A month is no stray beside stages: a short study need not reach every month of the year. */
  private void refuseStray(Period when) {
    Map<Period, List<TableRow>> other = states.containsKey(when) ? transitions : states;
    if (when.month() + when.week() > 0
        && other.keySet().stream().anyMatch(period -> period.stage() > 0)) {
      return;
    }
    List<TableRow> rows = transitions.get(when);
    throw rows == null
        ? book.require(Schema.TRANSITIONS).grid().fault("has no rows for " + when)
        : rows.getFirst().fault("inflows has no states for " + when);
  }

  private Optional<List<TableRow>> rowsFor(Period when, Map<Period, List<TableRow>> table) {
    for (Period period : dates.fallbacks(when)) {
      List<TableRow> rows = table.get(period);
      if (rows != null) {
        return Optional.of(rows);
      }
    }
    return Optional.empty();
  }

  private static void readStates(
      List<MarkovState> read, List<TableRow> rows, BiConsumer<Outcomes, List<TableRow>> outcomes) {
    Map<Integer, List<TableRow>> byState = new TreeMap<>();
    for (TableRow row : rows) {
      byState.computeIfAbsent(row.count("state", MAX_STATES), key -> new ArrayList<>()).add(row);
    }
    byState.forEach(
        (number, own) -> {
          if (number != read.size() + 1) {
            throw own.getFirst().fault("state", "states must be numbered 1, 2, ... without gaps");
          }
          read.add(HYDROLOGY.createMarkovState());
          outcomes.accept(read.getLast(), own);
        });
  }

  /** Probabilities by state, then by previous state. A transition that is not listed has 0. */
  static double[][] matrix(List<TableRow> rows, int states) {
    int origins = rows.stream().mapToInt(row -> row.count("from", MAX_STATES)).max().orElse(0);
    double[][] matrix = new double[states][origins];
    Set<List<Integer>> given = new HashSet<>();
    for (TableRow row : rows) {
      int from = row.count("from", origins);
      int to = row.count("to", states);
      if (!given.add(List.of(from, to))) {
        throw row.fault("an earlier row already gives this transition");
      }
      matrix[to - 1][from - 1] = row.number("probability");
    }
    return matrix;
  }

  private static void readTransitions(List<MarkovState> states, List<TableRow> rows) {
    double[][] matrix = matrix(rows, states.size());
    for (int to = 0; to < matrix.length; to++) {
      states.get(to).setTransitions(Numbers.of(matrix[to]));
      rows.getFirst()
          .mark(states.get(to), HydrologyPackage.Literals.MARKOV_STATE__TRANSITIONS, "probability");
    }
  }
}
