package org.forebay.ui.imports;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.forebay.io.flows.FlowTable;
import org.forebay.io.flows.Gauge;

/** A flow file as it was understood, as tables for a preview. */
final class FlowPreview {
  private static final MathContext DIGITS = new MathContext(6);
  private static final int MOST_SERIES = 50;

  private FlowPreview() {}

  static Map<String, List<List<?>>> tables(FlowTable table) {
    Map<String, List<List<?>>> tables = new LinkedHashMap<>();
    tables.put("Each series", series(table));
    tables.put("Each " + table.seasons().noun(), flows(table));
    return tables;
  }

  private static List<List<?>> series(FlowTable table) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("Series", "From", "To", "Gaps", "Least", "Mean", "Most", "Unit"));
    for (Gauge gauge : table.gauges()) {
      var flows = gauge.flows().flows();
      var known = flows.stream().filter(Double::isFinite).summaryStatistics();
      var span =
          IntStream.range(0, flows.size())
              .filter(t -> Double.isFinite(flows.get(t)))
              .summaryStatistics();
      boolean any = span.getCount() > 0;
      rows.add(
          List.of(
              gauge.label(),
              any ? period(table, span.getMin()) : "",
              any ? period(table, span.getMax()) : "",
              any ? span.getMax() - span.getMin() + 1 - span.getCount() : "all",
              shown(known.getMin()),
              shown(any ? known.getAverage() : Double.NaN),
              shown(known.getMax()),
              gauge.measure() == Gauge.Measure.ENERGY ? "MW" : "m³/s"));
    }
    return rows;
  }

  private static List<List<?>> flows(FlowTable table) {
    List<Gauge> gauges = table.gauges().stream().limit(MOST_SERIES).toList();
    List<Object> header = new ArrayList<>(List.of(table.seasons().title()));
    gauges.forEach(gauge -> header.add(gauge.label()));
    List<List<?>> rows = new ArrayList<>(List.of(header));
    int periods = table.months();
    for (int t = 0; t < periods; t++) {
      List<Object> row = new ArrayList<>(List.of(period(table, t)));
      for (Gauge gauge : gauges) {
        row.add(shown(gauge.flows().at(t)));
      }
      rows.add(row);
    }
    return rows;
  }

  private static String period(FlowTable table, int index) {
    return table.seasons().label(table.years().first(), index);
  }

  private static Object shown(double flow) {
    return Double.isFinite(flow) ? (Object) new BigDecimal(flow, DIGITS).doubleValue() : "";
  }
}
