package org.forebay.engine.simulation;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.engine.input.History;
import org.forebay.engine.input.ResolvedInput;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import org.forebay.formulation.Timeline;
import org.forebay.model.Seasons;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;

/**
 * The stretches of a flow history that start at the study's time of year and have no gap. If the
 * record is too short for any, its whole years are taken as a ring. Each day takes the flow of its
 * month or week, and a stage the mean of its days. A known first inflow stays.
 */
final class HistoricalSequences implements Iterable<Scenario> {
  private static final double DAYS_PER_YEAR = 365.25;

  private final SystemModel model;
  private final History history;
  private final Seasons seasons;
  private final List<Span> spans;

  /** The years of the record, from 0, in the order in which they follow each other. */
  private final int[] years;

  /** The places in {@link #years} at which a sequence starts. */
  private final int[] starts;

  /**
   * The days that a step has in each season that it touches.
   *
   * @param first the first such season, counted from January of the study's first year
   */
  private record Span(int first, int[] days) {}

  HistoricalSequences(ResolvedInput input, int steps) {
    model = input.model();
    history = input.history();
    seasons = history.seasons();
    if (history.flows().isEmpty()) {
      throw new BadInputException(
          "The run's study has no flow history. Import one into the study, and run it again");
    }
    spans = IntStream.range(0, steps).mapToObj(this::span).toList();
    int length = history.flows().stream().mapToInt(Values::size).min().orElse(0);
    int count = seasons.count();
    int from = spans.getFirst().first();
    int to = spans.getLast().first() + spans.getLast().days().length;
    int[] record = IntStream.range(0, Math.ceilDiv(length, count)).toArray();
    int[] inside =
        IntStream.of(record).filter(y -> observed(count * y + from, count * y + to)).toArray();
    int[] ring = IntStream.of(record).filter(y -> observed(count * y, count * (y + 1))).toArray();
    years = inside.length > 0 ? record : ring;
    starts = inside.length > 0 ? inside : IntStream.range(0, ring.length).toArray();
    if (starts.length == 0) {
      String empty =
          IntStream.range(0, history.flows().size())
              .filter(i -> history.flows().get(i).size() == 0)
              .mapToObj(i -> "; it has nothing for " + input.problem().hydro().get(i).name())
              .findFirst()
              .orElse("");
      throw new BadInputException(
          "The study's flow history has no whole year for all plants" + empty);
    }
  }

  /** A cycle of 52 weeks is a little short of a year, yet each must meet the same seasons. */
  private Span span(int step) {
    Timeline timeline = model.timeline();
    int stages = timeline.stages();
    long cycle = ChronoUnit.DAYS.between(timeline.date(0), timeline.date(stages));
    int wholeYears = (int) Math.round(cycle / DAYS_PER_YEAR);
    boolean yearly = wholeYears > 0 && Math.abs(cycle - wholeYears * DAYS_PER_YEAR) < 7;
    int dated = yearly ? step % stages : step;
    LocalDate start = timeline.date(dated);
    LocalDate end = timeline.date(dated + 1);
    int year = timeline.date(0).getYear();
    int first = seasons.index(year, start);
    int[] days = new int[seasons.index(year, end.minusDays(1)) - first + 1];
    start.datesUntil(end).forEach(day -> days[seasons.index(year, day) - first]++);
    return new Span(first + (yearly ? step / stages * wholeYears * seasons.count() : 0), days);
  }

  private boolean observed(int from, int to) {
    return history.flows().stream()
        .allMatch(
            flows ->
                to <= flows.size()
                    && IntStream.range(from, to).noneMatch(t -> Double.isNaN(flows.get(t))));
  }

  int count() {
    return starts.length;
  }

  @Override
  public Iterator<Scenario> iterator() {
    return IntStream.of(starts).mapToObj(this::sequence).iterator();
  }

  /** Its year seeds what is drawn beside the inflows, so every policy meets the same values. */
  private Scenario sequence(int start) {
    Inflows inflows = model.problem().inflows();
    List<Values> opening = distinct(inflows.outcomes(0, 0));
    boolean known =
        opening.size() == 1
            && inflows.stages().getFirst().outcomes().stream()
                .noneMatch(outcomes -> distinct(outcomes).equals(opening));
    int year = history.firstYear() + years[start];
    var path = new ObservedPath(model.ownProcess(), year);
    for (Span span : spans) {
      path.add(
          known && path.steps().isEmpty()
              ? opening.getFirst()
              : Values.from(
                  history.flows().size(), i -> mean(history.flows().get(i), start, span)));
    }
    return new Scenario(Integer.toString(year), 1.0 / starts.length, path.steps())
        .withGroupInflows(model);
  }

  private static List<Values> distinct(List<Outcome> outcomes) {
    return outcomes.stream().map(Outcome::noise).distinct().toList();
  }

  private double mean(Values flows, int start, Span span) {
    int count = seasons.count();
    double days = IntStream.of(span.days()).sum();
    double mean = 0;
    for (int k = 0; k < span.days().length; k++) {
      int index = span.first() + k;
      int year = years[(start + index / count) % years.length];
      mean += span.days()[k] / days * flows.get(count * year + index % count);
    }
    return mean;
  }
}
