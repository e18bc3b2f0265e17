package org.forebay.reports.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.runs.PrintedUnits;
import org.forebay.engine.StageSpan;
import org.forebay.engine.simulation.Quantity;
import org.forebay.formulation.SystemModel;
import org.forebay.reports.brief.RunBrief.FirstValue;
import org.forebay.reports.page.Block;

/** The first stage's decisions and water values, in a table for each kind of element. */
record FirstStage(RunBrief brief, SystemModel model) {
  private static final int MOST_ROWS = 15;

  /** What is smaller than this is a solver's tolerance, in any unit that plants are stated in. */
  private static final double NOISE = 1e-5;

  /** A kind of element. Its first quantity says which elements it has, and how large each is. */
  private record Listing(String kind, List<String> quantities) {
    Listing(String kind, String... quantities) {
      this(kind, List.of(quantities));
    }
  }

  private static final List<Listing> OF_ELEMENTS =
      List.of(
          new Listing(
              "Hydro plant",
              "storage",
              "inflow",
              "turbined",
              "spilled",
              "hydro_generation",
              "water_value"),
          new Listing("Thermal plant", "thermal_generation"),
          new Listing("Plant with travel time", "in_transit"),
          new Listing("Plant with notice", "commitment"),
          new Listing("Renewable plant", "renewable_generation", "curtailment"),
          new Listing("Battery", "battery_charge", "battery_discharge"),
          new Listing("Market", "net_purchase", "market_price", "market_revenue"),
          new Listing("Waterway", "waterway_flow", "pump_consumption"),
          new Listing("Line", "line_flow"),
          new Listing("Link with losses", "link_loss", "exchange"),
          new Listing(
              "Stock",
              "stock_level",
              "stock_purchase",
              "stock_drawn",
              "stock_discarded",
              "stock_value"),
          new Listing("Constraint", "constraint_level", "shadow_price", "largest_miss"));

  Block.Section section() {
    StageSpan first = StageSpan.of(model, 0);
    List<Block> blocks = new ArrayList<>();
    if (model.process().outcomes(0, 0).size() > 1) {
      blocks.add(
          new Block.Paragraph(
              "These are simulated means over its "
                  + (model.hasDrawnValues() ? "outcomes." : "inflows.")));
    }
    Stream.concat(Stream.of(areas()), OF_ELEMENTS.stream()).forEach(kind -> add(kind, blocks));
    return new Block.Section(
        "First "
            + first.noun()
            + ", "
            + first
            + (first.isMonth() || first.days() == 1 ? "" : " to " + first.last()),
        blocks);
  }

  private Listing areas() {
    Stream<String> sources =
        brief.decisions().stream()
            .map(FirstValue::quantity)
            .distinct()
            .filter(id -> new Quantity(id).isSource());
    return new Listing(
        "Area",
        Stream.of(Stream.of("demand"), sources, Stream.of("net_import", "deficit", "marginal_cost"))
            .<String>flatMap(ids -> ids)
            .toList());
  }

  /** One table for each set of units, since reservoirs and energy equivalents may be mixed. */
  private void add(Listing listing, List<Block> blocks) {
    List<FirstValue> elements = brief.decisions(listing.quantities().getFirst()).toList();
    int count = elements.size();
    if (count > MOST_ROWS) {
      elements =
          elements.stream()
              .sorted(Comparator.comparingDouble(value -> -Math.abs(value.value())))
              .limit(MOST_ROWS)
              .toList();
    }
    Map<List<String>, List<List<String>>> tables = new LinkedHashMap<>();
    for (FirstValue element : elements) {
      List<String> header = new ArrayList<>(List.of(listing.kind()));
      List<String> cells = new ArrayList<>(List.of(element.element()));
      for (String quantity : listing.quantities()) {
        FirstValue value = brief.decision(quantity, element.element());
        if (value != null) {
          header.add(heading(value));
          cells.add(ChartNumbers.text(Math.abs(value.value()) < NOISE ? 0 : value.value()));
        }
      }
      tables.computeIfAbsent(header, unused -> new ArrayList<>()).add(cells);
    }
    tables.forEach((header, rows) -> blocks.add(new Block.Grid(header, 1, rows)));
    if (count > MOST_ROWS) {
      blocks.add(new Block.Paragraph("These are the largest " + MOST_ROWS + " of " + count + "."));
    }
  }

  private String heading(FirstValue value) {
    Quantity quantity = new Quantity(value.quantity());
    String unit = brief.priced(PrintedUnits.pretty(value.unit(), model));
    return (quantity.equals(Quantity.STORAGE) ? "End storage" : quantity.label())
        + (unit.isEmpty() ? "" : " (" + unit + ")");
  }
}
