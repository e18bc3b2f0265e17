package org.forebay.cli.commands;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.TextTable;
import org.forebay.engine.Json;
import org.forebay.engine.StageSpan;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.Statistics;
import org.forebay.programs.FirstPrice;
import org.forebay.reports.brief.BriefBlocks;
import org.forebay.reports.brief.RunBrief;
import org.forebay.solver.Iteration;
import org.forebay.solver.Solution;
import org.forebay.solver.UpperBound;

/** A finished run, for people and as JSON. */
final class RunPrintout {
  private static final int MOST_AREAS_SHOWN = 25;
  private static final List<Quantity> OF_PLANTS =
      List.of(
          Quantity.INFLOW,
          Quantity.TURBINED,
          Quantity.SPILLED,
          Quantity.STORAGE,
          Quantity.HYDRO_GENERATION,
          Quantity.WATER_VALUE);

  record Step(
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

  private final RunFolder run;
  private final RunSummary summary;
  private final BriefBlocks brief;

  RunPrintout(RunFolder run) {
    this.run = run;
    summary = run.summary().orElseThrow();
    brief = new BriefBlocks(run);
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
                        new RunBrief.FirstValue(
                            series.quantity().id(),
                            series.element(),
                            series.unit(),
                            series.steps().getFirst().mean()))
                .toList()));
    json.add("brief", Json.tree(brief.brief()));
    json.add("history", Json.tree(run.convergence().stream().map(Step::of).toList()));
    return json;
  }

  void print(PrintWriter out) {
    if (summary.isProfit() && !run.convergence().isEmpty()) {
      out.println("The iterations above count costs, so they show a profit as negative.");
    }
    BlockText.print(out, brief.sections());
    prices(out);
    out.println();
    summary.notes().forEach(out::println);
    out.println("Run folder: " + shown(run.path()));
    if (cancelled()) {
      out.println("To go on: forebay resume \"" + shown(run.path()) + "\"");
    }
  }

  private void prices(PrintWriter out) {
    List<FirstPrice> prices = summary.firstMarginalCosts();
    int outcomes = run.model().process().outcomes(0, 0).size();
    // With one outcome, the table of areas has the same numbers.
    if (prices != null && !prices.isEmpty() && (outcomes > 1 || summary.simulation() == null)) {
      StageSpan first = StageSpan.of(run.model(), 0);
      out.println();
      out.println(
          "Marginal cost of the first "
              + first.noun()
              + (outcomes == 1 ? ":" : ", as the mean of all its " + outcomes + " outcomes:"));
      prices.stream()
          .limit(MOST_AREAS_SHOWN)
          .forEach(
              price ->
                  SimulationText.line(
                      out,
                      price.area(),
                      TextTable.number(price.value())
                          + " "
                          + price
                              .unit()
                              .replace("$", brief.brief().currency())
                              .replace("month", first.noun())));
      if (prices.size() > MOST_AREAS_SHOWN) {
        out.println("  and " + (prices.size() - MOST_AREAS_SHOWN) + " more in summary.json");
      }
    }
  }

  /** Relative where it is under the current folder. */
  static Path shown(Path path) {
    Path here = Path.of("").toAbsolutePath();
    return path.startsWith(here) && !path.equals(here) ? here.relativize(path) : path;
  }

  private static List<Quantity> ofAreas(Statistics statistics) {
    List<Quantity> quantities = new ArrayList<>(List.of(Quantity.DEMAND));
    statistics.quantities().stream().filter(Quantity::isSource).forEach(quantities::add);
    quantities.addAll(List.of(Quantity.NET_IMPORT, Quantity.DEFICIT, Quantity.MARGINAL_COST));
    return quantities;
  }
}
