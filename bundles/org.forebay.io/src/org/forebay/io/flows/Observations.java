package org.forebay.io.flows;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.hydrology.Averaged;
import org.forebay.hydrology.FlowSeries;
import org.forebay.io.flows.Gauge.Measure;
import org.forebay.io.flows.Moment.Step;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Seasons;
import org.forebay.solver.problem.Values;

/** Gathers flows that come one at a time, in any order. */
final class Observations {
  private static final int MOST_VALUES = 20_000_000;
  private static final Pattern NUMBERED =
      Pattern.compile("(.*?)\\s*\\((\\d{1,8})\\)|()(?!0\\d{4})(\\d{1,8})");

  private final String file;
  private final Map<String, String> labels = new HashMap<>();
  private final Map<String, Map<Integer, double[]>> years = new LinkedHashMap<>();
  private final Map<String, Step> steps = new HashMap<>();
  private final Map<String, Measure> measures = new HashMap<>();
  private long slots;

  Observations(String file) {
    this.file = file;
  }

  /**
   * Adds a flow, or NaN for a gap. Labels that differ only in case, accents or full stops are one
   * series.
   */
  void add(String label, Measure measure, Moment moment, double flow, Supplier<String> place) {
    if (Double.isNaN(flow)) {
      return;
    }
    String known =
        years.containsKey(label)
            ? label
            : labels.computeIfAbsent(Words.fold(label).replace(".", ""), unused -> label);
    Step step = steps.computeIfAbsent(known, unused -> moment.step());
    if (moment.step() != step) {
      throw new BadInputException(
          file,
          place.get(),
          "these flows are dated otherwise than the earlier ones, which are by "
              + step.noun
              + "; put them in a file of their own");
    }
    if ((measures.computeIfAbsent(known, unused -> measure) == Measure.ENERGY)
        != (measure == Measure.ENERGY)) {
      throw new BadInputException(
          file, place.get(), label + " has flows of water and of energy; give each its own series");
    }
    double[] year =
        years
            .computeIfAbsent(known, unused -> new HashMap<>())
            .computeIfAbsent(moment.year(), unused -> emptyYear(step));
    double earlier = year[moment.slot()];
    if (!Double.isNaN(earlier) && Math.abs(earlier - flow) > 1e-12 * Math.abs(flow)) {
      throw new BadInputException(
          file,
          place.get(),
          "a second, different flow for "
              + label
              + " in "
              + moment
              + "; there must be one flow a "
              + step.noun);
    }
    year[moment.slot()] = flow;
  }

  private double[] emptyYear(Step step) {
    slots += step.slots;
    if (slots > MOST_VALUES) {
      throw new BadInputException(
          file, "", "its series are past the limit of 20 million " + step.noun + "s in all");
    }
    double[] year = new double[step.slots];
    Arrays.fill(year, Double.NaN);
    return year;
  }

  /**
   * @param wanted what dated flows are averaged to; by default days become months, and weeks stay
   */
  FlowTable table(String layout, List<Note> remarks, Optional<Seasons> wanted) {
    IntSummaryStatistics span =
        years.values().stream()
            .flatMap(own -> own.keySet().stream())
            .mapToInt(year -> year)
            .summaryStatistics();
    Step step =
        steps.values().stream().max(Comparator.comparingInt(own -> own.slots)).orElse(Step.MONTH);
    int count = span.getCount() == 0 ? 0 : span.getMax() - span.getMin() + 1;
    if ((long) step.slots * count * years.size() > MOST_VALUES) {
      throw new BadInputException(
          file,
          "",
          years.size()
              + " series over "
              + count
              + " years are past the limit of 20 million "
              + step.noun
              + "s in all");
    }
    Seasons seasons =
        steps.containsValue(Step.MONTH)
            ? Seasons.MONTHS
            : wanted.orElse(step == Step.DAY ? Seasons.MONTHS : Seasons.WEEKS);
    List<Averaged> all = new ArrayList<>();
    List<Gauge> gauges = new ArrayList<>();
    years.forEach(
        (label, own) -> {
          all.add(series(steps.getOrDefault(label, step), own, span.getMin(), count, seasons));
          FlowSeries flows = all.getLast().series();
          Measure measure = measures.getOrDefault(label, Measure.UNSTATED);
          Matcher numbered = NUMBERED.matcher(label);
          int name = label.endsWith(")") ? 1 : 3;
          gauges.add(
              numbered.matches()
                  ? new Gauge(
                      numbered.group(name),
                      Integer.parseInt(numbered.group(name + 1)),
                      flows,
                      measure)
                  : new Gauge(label, 0, flows, measure));
        });
    List<Note> notes = new ArrayList<>(remarks);
    if (steps.containsValue(Step.DATED_WEEK)) {
      notes.add(
          Note.read(
              "weekly dates",
              "each is taken as the first of 7 days"
                  + (seasons == Seasons.WEEKS
                      ? ", which count as the week of their middle day"
                      : "")));
    }
    boolean daily = steps.containsValue(Step.DAY);
    if (daily || step != Step.MONTH && seasons == Seasons.MONTHS) {
      notes.addAll(Note.averaged(daily ? "daily flows" : "weekly flows", seasons, all));
    }
    return FlowTable.of(file, layout, span.getMin(), gauges, notes);
  }

  private static Averaged series(
      Step step, Map<Integer, double[]> own, int first, int count, Seasons seasons) {
    // The last dated week may run into another year.
    return switch (step) {
      case DAY -> Averaged.of(seasons, first, count, day -> on(own, day));
      case DATED_WEEK ->
          seasons == Seasons.MONTHS
              ? Averaged.of(seasons, first, count + 1, day -> during(own, day))
              : whole(
                  seasons, Values.from(seasons.count() * (count + 1), t -> centred(own, first, t)));
      case MONTH -> whole(seasons, numbered(own, step, first, count));
      case WEEK -> {
        Averaged weeks = whole(Seasons.WEEKS, numbered(own, step, first, count));
        yield seasons == Seasons.WEEKS ? weeks : Averaged.months(weeks.series(), first);
      }
    };
  }

  private static Values numbered(Map<Integer, double[]> own, Step step, int first, int count) {
    return Values.from(step.slots * count, t -> at(own, first + t / step.slots, t % step.slots));
  }

  private static Averaged whole(Seasons seasons, Values flows) {
    return new Averaged(new FlowSeries(seasons, flows), 0, 0);
  }

  private static double at(Map<Integer, double[]> own, int year, int slot) {
    double[] flows = own.get(year);
    return flows == null ? Double.NaN : flows[slot];
  }

  private static double on(Map<Integer, double[]> own, LocalDate day) {
    return at(own, day.getYear(), day.getDayOfYear() - 1);
  }

  /** The flow of the dated week that holds a day; one that starts week 52 takes the year's rest. */
  private static double during(Map<Integer, double[]> own, LocalDate day) {
    return IntStream.range(0, Math.max(7, day.getDayOfYear() - 357))
        .mapToDouble(back -> on(own, day.minusDays(back)))
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }

  /**
   * The mean of the dated weeks whose middle day is in a week of the year; week 52 may have two.
   */
  private static double centred(Map<Integer, double[]> own, int firstYear, int week) {
    return Seasons.WEEKS
        .start(firstYear, week)
        .datesUntil(Seasons.WEEKS.start(firstYear, week + 1))
        .mapToDouble(middle -> on(own, middle.minusDays(3)))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
