package org.forebay.io.flows;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.hydrology.FlowSeries;
import org.forebay.io.tables.grid.Words;
import org.forebay.solver.problem.Values;

/** Gathers flows that come one at a time, in any order. */
final class Observations {
  private static final int MOST_VALUES = 20_000_000;
  private static final Pattern NUMBERED = Pattern.compile("(.*?)\\s*\\((\\d{1,8})\\)|()(\\d{1,8})");

  private final String file;
  private final Map<String, String> labels = new HashMap<>();
  private final Map<String, Map<Integer, double[]>> years = new LinkedHashMap<>();

  Observations(String file) {
    this.file = file;
  }

  /**
   * Adds a flow, or NaN for a gap. Labels that differ only in case, accents or full stops are one
   * series.
   */
  void add(String label, YearMonth month, double flow, Supplier<String> place) {
    if (Double.isNaN(flow)) {
      return;
    }
    String known =
        years.containsKey(label)
            ? label
            : labels.computeIfAbsent(Words.fold(label).replace(".", ""), unused -> label);
    double[] year =
        years
            .computeIfAbsent(known, unused -> new HashMap<>())
            .computeIfAbsent(
                month.getYear(), unused -> FlowSeries.of(Double.NaN).flows().toArray());
    double earlier = year[month.getMonthValue() - 1];
    if (!Double.isNaN(earlier) && earlier != flow) {
      throw new BadInputException(
          file,
          place.get(),
          "a second, different flow for "
              + label
              + " in "
              + month
              + "; there must be one flow a month");
    }
    year[month.getMonthValue() - 1] = flow;
  }

  FlowTable table(String layout, List<Note> notes) {
    IntSummaryStatistics span =
        years.values().stream()
            .flatMap(own -> own.keySet().stream())
            .mapToInt(year -> year)
            .summaryStatistics();
    int count = span.getCount() == 0 ? 0 : span.getMax() - span.getMin() + 1;
    if (12L * count * years.size() > MOST_VALUES) {
      throw new BadInputException(
          file,
          "",
          years.size()
              + " series over "
              + count
              + " years are past the limit of 20 million months in all");
    }
    List<Gauge> gauges = new ArrayList<>();
    years.forEach(
        (label, own) -> {
          FlowSeries flows =
              new FlowSeries(
                  Values.from(
                      12 * count,
                      t -> {
                        double[] year = own.get(span.getMin() + t / 12);
                        return year == null ? Double.NaN : year[t % 12];
                      }));
          Matcher numbered = NUMBERED.matcher(label);
          int name = label.endsWith(")") ? 1 : 3;
          gauges.add(
              numbered.matches()
                  ? new Gauge(
                      numbered.group(name), Integer.parseInt(numbered.group(name + 1)), flows)
                  : new Gauge(label, 0, flows));
        });
    return FlowTable.of(file, layout, span.getMin(), gauges, notes);
  }
}
