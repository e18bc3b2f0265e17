package org.forebay.cli.commands;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.TextTable;
import org.forebay.engine.Json;
import org.forebay.engine.StageSpan;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.QuantitySeries;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.engine.simulation.Statistics;
import org.forebay.formulation.SystemModel;
import org.forebay.programs.FirstPrice;
import org.forebay.solver.Iteration;
import org.forebay.solver.Solution;
import org.forebay.solver.UpperBound;

/** A finished run, for people and as JSON. */
final class RunPrintout {
  private static final int MOST_PLANTS_SHOWN = 25;
  private static final List<Quantity> OF_PLANTS =
      List.of(
          Quantity.INFLOW,
          Quantity.TURBINED,
          Quantity.SPILLED,
          Quantity.STORAGE,
          Quantity.HYDRO_GENERATION,
          Quantity.WATER_VALUE);

  /** A table of further elements. Its first quantity says which elements it has. */
  private record Further(String kind, List<Quantity> quantities) {
    static Further of(String kind, String... ids) {
      return new Further(kind, Stream.of(ids).map(Quantity::new).toList());
    }
  }

  private static final List<Further> FURTHER =
      List.of(
          Further.of("Plant with travel time", "in_transit"),
          Further.of("Plant with notice", "commitment", "thermal_generation"),
          Further.of("Renewable plant", "renewable_generation", "curtailment"),
          Further.of("Battery", "battery_charge", "battery_discharge"),
          Further.of("Market", "net_purchase", "market_price", "market_revenue"),
          Further.of("Waterway", "waterway_flow", "pump_consumption"),
          Further.of("Line", "line_flow"),
          Further.of("Link with losses", "link_loss", "exchange"),
          Further.of(
              "Stock",
              "stock_level",
              "stock_purchase",
              "stock_drawn",
              "stock_discarded",
              "stock_value"),
          Further.of("Constraint", "constraint_level", "shadow_price", "largest_miss"));

  private record Step(
      int iteration,
      double seconds,
      double lowerBound,
      @Nullable Double upperBound,
      UpperBound.@Nullable Kind upperBoundKind) {
    static Step of(Iteration step) {
      UpperBound upper = step.upperBound();
      return new Step(
          step.number(),
          step.seconds(),
          step.lowerBound(),
          upper == null ? null : Double.valueOf(upper.value()),
          upper == null ? null : upper.kind());
    }
  }

  /** A quantity's mean in the first stage. */
  private record First(String quantity, String element, String unit, double value) {}

  private final RunFolder run;
  private final RunSummary summary;

  RunPrintout(RunFolder run) {
    this.run = run;
    summary = run.summary().orElseThrow();
  }

  boolean cancelled() {
    return summary.status() == Solution.Status.CANCELLED;
  }

  JsonObject json() {
    JsonObject json = Json.object(summary);
    json.addProperty("stalled", summary.stalled());
    json.addProperty("run", run.path().toString());
    json.addProperty("study", run.record().study());
    json.addProperty("solver", run.record().solver());
    json.add("options", Json.tree(run.record().options()));
    json.addProperty("seed", run.record().seed());
    json.addProperty("input_hash", run.record().inputHash());
    json.add("violations", Json.tree(SimulationText.worst(run.violations())));
    json.add(
        "first_stage",
        Json.tree(
            run.statistics().stream()
                .flatMap(
                    statistics ->
                        Stream.of(
                                OF_PLANTS,
                                ofAreas(statistics),
                                statistics.quantities().stream()
                                    .filter(Quantity::isFurther)
                                    .toList())
                            .flatMap(List::stream)
                            .flatMap(quantity -> statistics.of(quantity).stream()))
                .map(
                    series ->
                        new First(
                            series.quantity().id(),
                            series.element(),
                            series.unit(),
                            series.steps().getFirst().mean()))
                .toList()));
    json.add("history", Json.tree(run.convergence().stream().map(Step::of).toList()));
    return json;
  }

  void print(PrintWriter out) {
    out.println();
    out.printf(
        Locale.ROOT,
        "%s after %s, %s and %.2f s.%n",
        summary.ending(),
        Progress.count(summary.iterations(), "iteration"),
        Progress.count(summary.lpSolves(), "subproblem"),
        summary.seconds());
    if (!Double.isNaN(summary.objective())) {
      SimulationText.line(
          out,
          summary.objectiveLabel(),
          TextTable.number(summary.shown(summary.objective())) + " $");
    }
    Double upper = summary.upperBound();
    Double gap = summary.gap();
    if (upper != null && gap != null) {
      SimulationText.line(
          out, summary.upperBoundLabel(), TextTable.number(summary.shown(upper)) + " $");
      SimulationText.line(out, "Gap", TextTable.percent(gap));
    }
    prices(out);
    SimulationSummary simulation = summary.simulation();
    if (simulation != null) {
      if (summary.isProfit() && !run.convergence().isEmpty()) {
        out.println("  The iterations above count costs, so they show this profit as negative.");
      }
      out.println();
      SimulationText.print(out, simulation, run.violations());
      run.statistics().ifPresent(statistics -> firstStage(out, statistics));
    }
    out.println();
    summary.notes().forEach(out::println);
    out.println("Run folder: " + shown(run.path()));
    if (cancelled()) {
      out.println("To go on: forebay resume \"" + shown(run.path()) + "\"");
    }
  }

  private void prices(PrintWriter out) {
    List<FirstPrice> prices = summary.firstMarginalCosts();
    if (prices != null && !prices.isEmpty()) {
      StageSpan first = StageSpan.of(run.model(), 0);
      int outcomes = run.model().process().outcomes(0, 0).size();
      out.println();
      out.println(
          "Marginal cost of the first "
              + first.noun()
              + (outcomes == 1 ? ":" : ", as the mean of all its " + outcomes + " outcomes:"));
      prices.stream()
          .limit(MOST_PLANTS_SHOWN)
          .forEach(
              price ->
                  SimulationText.line(
                      out,
                      price.area(),
                      TextTable.number(price.value())
                          + " "
                          + price.unit().replace("month", first.noun())));
      if (prices.size() > MOST_PLANTS_SHOWN) {
        out.println("  and " + (prices.size() - MOST_PLANTS_SHOWN) + " more in summary.json");
      }
    }
  }

  /** Relative where it is under the current folder. */
  static Path shown(Path path) {
    Path here = Path.of("").toAbsolutePath();
    return path.startsWith(here) && !path.equals(here) ? here.relativize(path) : path;
  }

  private void firstStage(PrintWriter out, Statistics statistics) {
    SystemModel model = run.model();
    StageSpan first = StageSpan.of(model, 0);
    boolean known = model.process().outcomes(0, 0).size() == 1;
    out.println();
    out.println(
        "First "
            + first.noun()
            + ", "
            + first
            + (first.isMonth() || first.days() == 1 ? "" : " to " + first.last())
            + (known
                ? ":"
                : " (means over its " + (model.hasDrawnValues() ? "outcomes" : "inflows") + "):"));
    table(out, statistics, "Plant", OF_PLANTS);
    table(out, statistics, "Area", ofAreas(statistics));
    FURTHER.forEach(further -> table(out, statistics, further.kind(), further.quantities()));
  }

  private static List<Quantity> ofAreas(Statistics statistics) {
    List<Quantity> quantities = new ArrayList<>(List.of(Quantity.DEMAND));
    statistics.quantities().stream().filter(Quantity::isSource).forEach(quantities::add);
    quantities.addAll(List.of(Quantity.NET_IMPORT, Quantity.DEFICIT, Quantity.MARGINAL_COST));
    return quantities;
  }

  /** One table for each set of units, since reservoirs and energy equivalents may be mixed. */
  private void table(
      PrintWriter out, Statistics statistics, String kind, List<Quantity> quantities) {
    List<String> names = statistics.elements(quantities.getFirst());
    int elements = names.size();
    Map<List<String>, TextTable> tables = new LinkedHashMap<>();
    for (int k = 0; k < Math.min(elements, MOST_PLANTS_SHOWN); k++) {
      List<String> header = new ArrayList<>(List.of(kind));
      List<Object> cells = new ArrayList<>(List.of(names.get(k)));
      String name = names.get(k);
      for (QuantitySeries series :
          quantities.stream()
              .flatMap(quantity -> statistics.series(quantity, name).stream())
              .toList()) {
        header.add(
            (series.quantity().equals(Quantity.STORAGE) ? "End storage" : series.quantity().label())
                + " "
                + series.unit().replace("month", StageSpan.noun(run.model())));
        cells.add(series.steps().getFirst().mean());
      }
      tables
          .computeIfAbsent(header, key -> new TextTable(header.toArray(String[]::new)))
          .row(cells.toArray());
    }
    tables.values().forEach(table -> table.print(out));
    if (elements > MOST_PLANTS_SHOWN) {
      out.println("  and " + (elements - MOST_PLANTS_SHOWN) + " more in simulation/statistics.csv");
    }
  }
}
