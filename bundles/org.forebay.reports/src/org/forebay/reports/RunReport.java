package org.forebay.reports;

import static org.forebay.reports.page.Rows.facts;
import static org.forebay.reports.page.Rows.grid;
import static org.forebay.reports.page.Rows.row;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.runs.ChartKind;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.charts.runs.PrintedUnits;
import org.forebay.charts.runs.QuantityChart;
import org.forebay.charts.runs.RunText;
import org.forebay.charts.runs.Subject;
import org.forebay.engine.StageSpan;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunRecord;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.engine.simulation.ViolationSummary;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.formulation.SystemModel;
import org.forebay.reports.brief.BriefBlocks;
import org.forebay.reports.page.Block;
import org.forebay.reports.page.ReportPage;

/** The inputs, the results and every chart of one run. */
public final class RunReport {
  /** Where the {@link ManagerReport} goes by default, within the run's folder. */
  public static final String FILE = "report.html";

  /** Where the page with every chart goes by default. */
  public static final String FULL_FILE = "report-full.html";

  private static final int UNFOLDED = 4;
  private static final int WITH_POLICY_CHARTS = 12;
  private static final int MOST_VIOLATIONS = 50;

  private RunReport() {}

  /** The report of a finished run. It throws a CancellationException once told to stop. */
  public static ReportPage of(RunFolder folder, SolverCatalog catalog, RunListener listener) {
    List<Block.Section> sections = new ArrayList<>(new BriefBlocks(folder).sections());
    RunSummary summary = folder.summary().orElseThrow();
    PlottedRun run = PlottedRun.of(folder, catalog);
    sections.add(results(run, summary));
    if (run.statistics().isPresent()) {
      sections.add(areas(run));
    }
    if (!run.problem().hydro().isEmpty()) {
      sections.add(plants(run, listener));
    }
    further(run).ifPresent(sections::add);
    if (!folder.violations().isEmpty()) {
      sections.add(violations(folder.violations(), run.model()));
    }
    sections.add(InputSection.of(folder.model()));
    sections.add(provenance(folder.record()));
    return page(folder, catalog, sections);
  }

  static ReportPage page(RunFolder folder, SolverCatalog catalog, List<Block.Section> sections) {
    String solver =
        catalog
            .find(folder.record().solver())
            .map(SolverDescriptor::label)
            .orElse(folder.record().solver());
    return new ReportPage(
        folder.record().study(), "Run " + folder.name() + " · " + solver, sections);
  }

  private static Block.Section results(PlottedRun run, RunSummary summary) {
    List<Block> blocks = new ArrayList<>();
    Stream.concat(run.folder().record().notes().stream(), summary.notes().stream())
        .distinct()
        .forEach(note -> blocks.add(new Block.Paragraph(note)));
    blocks.addAll(simulations(run));
    if (run.iterations().size() > 1) {
      blocks.addAll(figures(run, Subject.first(run), ChartKind.Scope.RUN));
    }
    return new Block.Section("Results", blocks);
  }

  /** A table of all the run's simulations, if it has any. */
  static List<Block> simulations(PlottedRun run) {
    List<Block> blocks = new ArrayList<>();
    List<SimulationSummary> simulations =
        Stream.concat(
                Stream.of(run.folder().simulation()), run.folder().laterSimulations().stream())
            .filter(SimulationFolder::exists)
            .map(SimulationFolder::summary)
            .toList();
    if (!simulations.isEmpty()) {
      boolean profit = simulations.stream().allMatch(SimulationSummary::isProfit);
      blocks.add(
          grid(
              "Policy simulated on | Mean "
                  + (profit ? "profit" : "cost")
                  + " | ± (95%) | 5th percentile | 95th percentile | Spill (MWh) | Deficit (MWh) | Risk of deficit | Risk of a violation",
              1,
              simulations.stream()
                  .map(
                      s ->
                          row(
                              RunText.scenarios(s),
                              profit ? s.shownMean() : s.meanCost(),
                              s.interval95().high() - s.meanCost(),
                              profit ? s.shownSpread().low() : s.cost().p5(),
                              profit ? s.shownSpread().high() : s.cost().p95(),
                              s.spilledEnergyMwh(),
                              s.deficitMwh(),
                              ChartNumbers.percent(s.deficitRisk()),
                              ChartNumbers.percent(s.violationRisk())))));
    }
    return blocks;
  }

  private static Block.Section areas(PlottedRun run) {
    Subject all = Subject.first(run);
    List<Block> blocks = new ArrayList<>(figures(run, all, ChartKind.Scope.AREA));
    if (run.loadAreas().size() > 1) {
      run.loadAreas()
          .forEach(
              area ->
                  blocks.add(
                      new Block.Section(
                          area, true, figures(run, all.inArea(area), ChartKind.Scope.AREA))));
    }
    return new Block.Section("Power", blocks);
  }

  /**
   * A chart of each quantity of the renewables, batteries, markets, waterways, lines, stocks and
   * constraints.
   */
  private static Optional<Block.Section> further(PlottedRun run) {
    List<Block> blocks =
        run.statistics().stream()
            .flatMap(all -> all.quantities().stream())
            .filter(Quantity::isFurther)
            .<Block>map(quantity -> new Block.Figure(QuantityChart.of(List.of(run), quantity, "")))
            .toList();
    return blocks.isEmpty()
        ? Optional.empty()
        : Optional.of(new Block.Section("Other elements", blocks));
  }

  private static Block.Section plants(PlottedRun run, RunListener listener) {
    List<String> plants = run.plantsBySize();
    List<Block> blocks = new ArrayList<>();
    if (plants.size() > WITH_POLICY_CHARTS) {
      blocks.add(
          new Block.Paragraph(
              "Plants are in order of useful volume. The first "
                  + WITH_POLICY_CHARTS
                  + " have every chart; the others, storage and flows."));
    }
    Subject first = Subject.first(run);
    for (int k = 0; k < plants.size(); k++) {
      if (listener.cancelled()) {
        throw new CancellationException("The report was stopped");
      }
      listener.progress("Drawing plants", (double) k / plants.size());
      Subject subject = first.atPlant(plants.get(k));
      List<Block> charts =
          k < WITH_POLICY_CHARTS
              ? figures(run, subject, ChartKind.Scope.PLANT, ChartKind.Scope.POLICY)
              : List.of(new Block.Figure(ChartKind.STORAGE.of(List.of(run), subject)));
      blocks.add(new Block.Section(subject.plant(), k > 0 && plants.size() > UNFOLDED, charts));
    }
    return new Block.Section("Hydro plants", blocks);
  }

  private static List<Block> figures(PlottedRun run, Subject subject, ChartKind.Scope... scopes) {
    return Stream.of(scopes)
        .flatMap(scope -> Stream.of(ChartKind.values()).filter(kind -> kind.scope() == scope))
        .map(kind -> kind.of(List.of(run), subject))
        .sorted(Comparator.comparing(Chart::isMessage))
        .<Block>map(Block.Figure::new)
        .toList();
  }

  private static Block.Section violations(List<ViolationSummary> all, SystemModel model) {
    return new Block.Section(
        "Violations by stage",
        List.of(
            new Block.Paragraph(
                "Limits that some scenario could not keep, by "
                    + StageSpan.noun(model)
                    + ", the dearest first"
                    + (all.size() > MOST_VIOLATIONS
                        ? ": "
                            + MOST_VIOLATIONS
                            + " of "
                            + ChartNumbers.text(all.size())
                            + ". The run's simulation/violations.csv has them all."
                        : ".")),
            grid(
                (model.timeline().isMonthly() ? "Month" : "Stage from")
                    + " | Element | Limit | Unit | Probability | Mean | Largest | Mean penalty",
                4,
                all.stream()
                    .sorted(Comparator.comparingDouble(violation -> -violation.meanPenalty()))
                    .limit(MOST_VIOLATIONS)
                    .map(
                        v ->
                            row(
                                Axis.start(v.span()),
                                v.element(),
                                v.limit().replace('_', ' '),
                                PrintedUnits.pretty(v.unit(), model),
                                ChartNumbers.percent(v.probability()),
                                v.mean(),
                                v.max(),
                                v.meanPenalty())))));
  }

  static Block.Section provenance(RunRecord record) {
    String version = record.version();
    return new Block.Section(
        "How it was run",
        List.of(
            facts(
                "Solver", record.solver(),
                "Options", pairs(record.options()),
                "Study keys overridden", pairs(record.settings()),
                "Seed", String.valueOf(record.seed()),
                "Threads", String.valueOf(record.threads()),
                "Started",
                    DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'")
                        .format(record.started().atOffset(ZoneOffset.UTC)),
                "Forebay version", record.productVersion(),
                "Study version", version == null ? "" : version,
                "SHA-256 of the input", record.inputHash())));
  }

  private static String pairs(Map<String, String> values) {
    return values.entrySet().stream()
        .filter(pair -> !pair.getValue().isEmpty())
        .map(pair -> pair.getKey() + " = " + pair.getValue())
        .collect(Collectors.joining(", "));
  }
}
