package org.forebay.engine.simulation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.engine.input.History;
import org.forebay.engine.input.Regimes;
import org.forebay.engine.input.ResolvedInput;
import org.forebay.files.BadInputException;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;

/**
 * The stretches of a flow history that start in the study's first month and have no gap. If the
 * record is too short for any, its whole years are taken as a ring. A known first inflow stays.
 */
final class HistoricalSequences implements Iterable<Scenario> {
  private static final int MONTHS = 12;

  private final Problem problem;
  private final History history;
  private final int steps;
  private final int[] months;
  private final int[] starts;

  HistoricalSequences(ResolvedInput input, int steps) {
    problem = input.problem();
    history = input.history();
    this.steps = steps;
    if (history.flows().isEmpty()) {
      throw new BadInputException(
          "The run's study has no flow history. Import one into the study, and run it again");
    }
    int length = history.flows().stream().mapToInt(Values::size).min().orElse(0);
    int[] record = IntStream.range(0, length).toArray();
    int[] inside =
        starts(length)
            .filter(
                start ->
                    start + steps <= length
                        && IntStream.range(start, start + steps).allMatch(this::observed))
            .toArray();
    int[] ring =
        IntStream.of(record)
            .filter(
                month ->
                    month / MONTHS < length / MONTHS
                        && IntStream.range(0, MONTHS)
                            .allMatch(m -> observed(month / MONTHS * MONTHS + m)))
            .toArray();
    months = inside.length > 0 ? record : ring;
    starts = inside.length > 0 ? inside : starts(ring.length).toArray();
    if (starts.length == 0) {
      String empty =
          IntStream.range(0, history.flows().size())
              .filter(i -> history.flows().get(i).size() == 0)
              .mapToObj(i -> "; it has nothing for " + problem.hydro().get(i).name())
              .findFirst()
              .orElse("");
      throw new BadInputException(
          "The study's flow history has no whole year for all plants" + empty);
    }
  }

  private IntStream starts(int length) {
    return IntStream.iterate(
        problem.month(0).getMonth().ordinal(), start -> start < length, start -> start + MONTHS);
  }

  private boolean observed(int month) {
    return history.flows().stream().noneMatch(flows -> Double.isNaN(flows.get(month)));
  }

  int count() {
    return starts.length;
  }

  @Override
  public Iterator<Scenario> iterator() {
    return IntStream.of(starts).mapToObj(this::sequence).iterator();
  }

  private Scenario sequence(int start) {
    Inflows inflows = problem.inflows();
    List<Outcome> opening = inflows.outcomes(0, 0);
    boolean known =
        opening.size() == 1 && !inflows.stages().getFirst().outcomes().contains(opening);
    List<Outcome> path = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      int month = months[(start + step) % months.length];
      Values inflow = Values.from(history.flows().size(), i -> history.flows().get(i).get(month));
      path.add(
          step == 0 && known ? opening.getFirst() : Regimes.observed(inflows.at(step), inflow));
    }
    return new Scenario(
        Integer.toString(history.firstYear() + months[start] / MONTHS), 1.0 / starts.length, path);
  }
}
