package org.forebay.io.jade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.io.jade.folder.JadeFile;
import org.forebay.io.jade.folder.WeeklyRows;
import org.forebay.io.jade.folder.YearWeek;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Numbers;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.OutcomeSet;
import org.forebay.model.plants.HydroPlant;

/** The recorded inflows, of which each sample year gives one outcome of a week. */
final class InflowRecord {
  private static final String CORRELATION = "Inflow correlation length";

  private final JadeStudy made;
  private final JadeFile file;
  private final WeeklyRows rows;
  private final List<YearWeek> times;
  private final Map<HydroPlant, double[]> recorded = new LinkedHashMap<>();

  InflowRecord(JadeStudy made, RiverNetwork river) {
    this.made = made;
    file = made.folder.required("inflows.csv").withoutPreamble();
    rows = file.weekly();
    times = List.copyOf(rows.byWeek().keySet());
    made.system.getHydroPlants().forEach(plant -> recorded.put(plant, new double[times.size()]));
    for (String name : file.headingsAfter(2)) {
      HydroPlant plant = river.node(name);
      if (plant == null) {
        throw file.lines()
            .getFirst()
            .fault(Words.quote(name) + " is neither a reservoir nor the end of an arc or station");
      }
      recorded.put(
          plant, rows.byWeek().values().stream().mapToDouble(row -> row.number(name)).toArray());
    }
  }

  /** Sets the study's inflow model, and gives the sample years. */
  List<Integer> addOutcomes(JadeOptions options) {
    List<Integer> years = sampleYears(options.sampleYears());
    int length =
        Math.max(
            1,
            made.run
                .find(CORRELATION)
                .map(row -> row.whole(CORRELATION, 0, YearWeek.PER_YEAR - 1))
                .orElse(1));
    if (length > 1) {
      // Totals over several weeks need a record without gaps.
      IntStream.range(0, times.size()).forEach(i -> rows.at(times.getFirst().plus(i)));
      made.note(
          Note.read(
              CORRELATION,
              "inflows are spread by the dependent inflow adjustment (DIA) over "
                  + length
                  + " weeks"));
    } else if (recorded.values().stream()
        .flatMapToDouble(Arrays::stream)
        .anyMatch(flow -> flow < 0)) {
      made.note(
          Note.read(
              file.name(),
              "as in JADE, negative inflows become 0, and that week's others are scaled to keep its mean"));
    }
    Map<HydroPlant, double[]> adjusted = new LinkedHashMap<>();
    recorded.forEach((plant, flows) -> adjusted.put(plant, adjust(flows, times, length)));
    OutcomeInflows model = HydrologyFactory.eINSTANCE.createOutcomeInflows();
    for (int week : made.weeks.stream().mapToInt(YearWeek::week).distinct().sorted().toArray()) {
      boolean known = options.firstWeekKnown() && week == made.weeks.getFirst().week();
      OutcomeSet set =
          known
              ? outcomes(recorded, List.of(made.weeks.getFirst()))
              : outcomes(adjusted, years.stream().map(year -> new YearWeek(year, week)).toList());
      set.setWeek(week);
      model.getPeriods().add(set);
    }
    made.study.setInflows(model);
    made.note(
        Note.read(
            file.name(),
            (years.size() == 1
                    ? "each week has the inflow of " + years.getFirst()
                    : "each week has "
                        + years.size()
                        + " equally likely outcomes, from "
                        + years.getFirst()
                        + " to "
                        + years.getLast())
                + (options.firstWeekKnown()
                    ? "; the first has its own record"
                        + (made.weeks.size() > YearWeek.PER_YEAR || made.study.isPeriodic()
                            ? ", and as in JADE so has that week of later years"
                            : "")
                    : "")));
    return years;
  }

  /** Keeps the whole record as it is, for historical simulation and for fitting other models. */
  void addHistory() {
    YearWeek first = new YearWeek(times.getFirst().year(), 1);
    FlowHistory history = HydrologyFactory.eINSTANCE.createFlowHistory();
    history.setWeekly(true);
    history.setFirstYear(first.year());
    recorded.forEach(
        (plant, flows) -> {
          double[] series =
              new double[YearWeek.PER_YEAR * (times.getLast().year() - first.year() + 1)];
          Arrays.fill(series, Double.NaN);
          for (int i = 0; i < flows.length; i++) {
            series[times.get(i).since(first)] = JadeStudy.tidy(flows[i]);
          }
          history.getPlants().add(Studies.row(plant, Numbers.of(series)));
        });
    made.study.setHistory(history);
    made.note(
        Note.read(
            file.name(),
            "the record from "
                + times.getFirst()
                + " to "
                + times.getLast()
                + ", as the flow history"));
    made.note(Note.ignored(file.name(), "the inflow regions, which JADE does not use"));
  }

  private OutcomeSet outcomes(Map<HydroPlant, double[]> flows, List<YearWeek> sample) {
    int[] positions =
        sample.stream().mapToInt(week -> times.indexOf(rows.at(week).week())).toArray();
    OutcomeSet set = HydrologyFactory.eINSTANCE.createOutcomeSet();
    flows.forEach(
        (plant, own) ->
            set.getPlants()
                .add(
                    Studies.row(
                        plant,
                        Numbers.of(
                            IntStream.of(positions)
                                .mapToDouble(i -> JadeStudy.tidy(own[i]))
                                .toArray()))));
    return set;
  }

  private List<Integer> sampleYears(String asked) {
    List<Integer> ends = new ArrayList<>();
    for (String setting : List.of("Sample start year", "Sample end year")) {
      (asked.isEmpty() ? made.run.expect(setting) : made.run.find(setting))
          .ifPresent(
              row ->
                  ends.add(
                      row.whole(
                          setting, ends.isEmpty() ? 1 : ends.getFirst(), YearWeek.LAST_YEAR)));
    }
    if (!asked.isEmpty()) {
      ends.clear();
      Stream.of(asked.split("-")).map(Integer::valueOf).forEach(ends::add);
    } else if (ends.isEmpty()) {
      ends.addAll(
          List.of(
              times.getFirst().plus(YearWeek.PER_YEAR - 1).year(),
              times.getLast().plus(1).year() - 1));
    }
    if (ends.getLast() < ends.getFirst()) {
      throw asked.isEmpty()
          ? new BadInputException(file.path(), "has no whole year; name the sample years")
          : new BadInputException("the sample years " + asked + " end before they start");
    }
    return IntStream.rangeClosed(ends.getFirst(), ends.getLast()).boxed().toList();
  }

  /**
   * The dependent inflow adjustment of Philpott and Pritchard's DOASA. A week's deviation from its
   * mean becomes that of the total over the next n weeks, divided by the root of n. The result is
   * cut off at 0 and scaled back to the week's mean. The record wraps round at its end.
   */
  static double[] adjust(double[] flows, List<YearWeek> times, int length) {
    int size = flows.length;
    double[] totals =
        IntStream.range(0, size)
            .mapToDouble(
                i -> IntStream.range(i, i + length).mapToDouble(j -> flows[j % size]).sum())
            .toArray();
    double[] mean = weekMeans(flows, times);
    double[] meanTotal = weekMeans(totals, times);
    double[] spread =
        IntStream.range(0, size)
            .mapToDouble(
                i ->
                    Math.max(
                        0,
                        length == 1
                            ? flows[i]
                            : mean[i] + (totals[i] - meanTotal[i]) / Math.sqrt(length)))
            .toArray();
    double[] meanSpread = weekMeans(spread, times);
    return IntStream.range(0, size)
        .mapToDouble(i -> meanSpread[i] > 0 ? spread[i] * (mean[i] / meanSpread[i]) : mean[i])
        .toArray();
  }

  /** For each value, the mean of those in the same week of the year. */
  private static double[] weekMeans(double[] values, List<YearWeek> times) {
    double[] sums = new double[YearWeek.PER_YEAR + 1];
    int[] counts = new int[sums.length];
    for (int i = 0; i < values.length; i++) {
      sums[times.get(i).week()] += values[i];
      counts[times.get(i).week()]++;
    }
    return times.stream().mapToDouble(time -> sums[time.week()] / counts[time.week()]).toArray();
  }
}
