package org.forebay.cli.commands;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.TextTable;
import org.forebay.engine.Json;
import org.forebay.engine.StageSpan;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.engine.simulation.Statistic;
import org.forebay.engine.simulation.Statistics;
import org.forebay.engine.simulation.ViolationSummary;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.formulation.Quantities;
import org.forebay.formulation.SystemModel;
import org.forebay.reports.brief.BriefBlocks;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Evaluates a stored policy. */
public final class SimulateCommand extends WorkCommand {
  @Parameters(paramLabel = "RUN", description = "A run with a policy.")
  Path path = Path.of("");

  @Mixin ScenarioFlags scenarios = new ScenarioFlags();

  @Option(
      names = "--out-of-sample",
      description =
          "Draw from the fitted inflow model itself, not from the outcomes that the solver had.")
  boolean outOfSample;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the sample (default: the run's seed plus 1).")
  @Nullable
  Long seed;

  @Option(
      names = "--trajectories",
      paramLabel = "N",
      description = "Scenarios to write in full (default: about 100,000 rows).")
  @Nullable
  Integer trajectories;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to create (default: under RUN/simulations).")
  @Nullable
  Path folder;

  @Option(
      names = "--cluster",
      paramLabel = "MASTER_URL",
      description = "Simulate on an Apache Spark cluster.")
  @Nullable
  String cluster;

  @Override
  protected int execute() {
    scenarios.check();
    if (outOfSample && (scenarios.tree || scenarios.history)) {
      throw new BadInputException("Give only one of --out-of-sample, --tree and --history");
    }
    Limits.atLeast("--trajectories", trajectories, 0);

    RunFolder run = RunFolder.open(path);
    Long given = seed;
    long from = given == null ? run.record().seed() + 1 : given;
    Integer count = scenarios.count;
    Scenarios chosen =
        outOfSample
            ? run.outOfSample(count == null ? Scenarios.defaultCount(run.model()) : count, from)
            : scenarios.choose(run.input(), from);
    SimulationFolder written =
        new Runner(SolverCatalog.installed())
            .onCluster(cluster)
            .simulate(run, chosen, folder, trajectories, threads(), progress());
    SimulationSummary summary = written.summary();
    List<ViolationSummary> violations = written.violations();
    List<AreaTotals> areas = AreaTotals.of(written.statistics(), run.model());
    JsonObject json = Json.object(summary);
    json.addProperty("run", run.path().toString());
    json.addProperty("folder", written.path().toString());
    json.add("areas", Json.tree(areas));
    json.add("violations", Json.tree(SimulationText.worst(violations)));
    BriefBlocks brief = new BriefBlocks(run, written);
    json.add("brief", Json.tree(brief.brief()));
    result(
        json,
        out -> {
          BlockText.print(out, brief.outcome());
          out.println();
          TextTable table =
              new TextTable(
                  "Area",
                  "Mean marginal cost "
                      + Quantities.priceUnit(run.problem())
                          .replace("$", run.currency())
                          .replace("month", StageSpan.noun(run.model())),
                  "Mean deficit MW",
                  run.model().timeline().isMonthly()
                      ? "Highest monthly deficit risk"
                      : "Highest deficit risk of a stage");
          areas.forEach(
              area ->
                  table.row(
                      area.area(),
                      area.meanMarginalCost(),
                      area.meanDeficitMw(),
                      TextTable.percent(area.highestDeficitRisk())));
          table.print(out);
          out.println();
          out.println("Results: " + RunPrintout.shown(written.path()));
        });
    return OK;
  }

  /** One area over all stages. */
  private record AreaTotals(
      String area, double meanMarginalCost, double meanDeficitMw, double highestDeficitRisk) {
    static List<AreaTotals> of(Statistics statistics, SystemModel model) {
      return statistics.elements(Quantity.DEMAND).stream()
          .map(
              area ->
                  new AreaTotals(
                      area,
                      statistics.series(Quantity.MARGINAL_COST, area).stream()
                          .mapToDouble(series -> series.mean(model))
                          .findFirst()
                          .orElse(Double.NaN),
                      statistics.series(Quantity.DEFICIT, area).stream()
                          .mapToDouble(series -> series.mean(model))
                          .findFirst()
                          .orElse(0),
                      means(statistics, Quantity.DEFICIT_RISK, area).max().orElse(0)))
          .toList();
    }

    private static DoubleStream means(Statistics statistics, Quantity quantity, String area) {
      return statistics.series(quantity, area).stream()
          .flatMap(series -> series.steps().stream())
          .mapToDouble(Statistic::mean);
    }
  }
}
