package org.forebay.reports.brief;

import static org.forebay.charts.ChartNumbers.percent;
import static org.forebay.reports.page.Rows.facts;
import static org.forebay.reports.page.Rows.row;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.runs.PrintedUnits;
import org.forebay.charts.runs.RunText;
import org.forebay.engine.StageSpan;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.simulation.PenaltyTotal;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.formulation.SystemModel;
import org.forebay.reports.brief.RunBrief.Spending;
import org.forebay.reports.page.Block;

/**
 * A {@link RunBrief} as sections of paragraphs, facts and tables. The command line, the report and
 * the workbench all show these.
 */
public final class BriefBlocks {
  /** The title of the section of warnings, which is there only if the run has some. */
  public static final String WARNINGS = "Warnings";

  /** These are listed even where they are zero. */
  private static final Set<String> ALWAYS = Set.of("fuel", "deficit", "purchases", "penalties");

  private static final double NOISE = 1e-7;
  private static final int MOST_ROWS = 10;

  private final RunFolder run;
  private final SimulationFolder simulation;
  private final RunBrief brief;
  private final SystemModel model;

  /** Of a run and the simulation after its training. One with no results yet is bad input. */
  public BriefBlocks(RunFolder run) {
    this(run, run.simulation());
  }

  /** Of a run, with the results of one of its simulations. */
  public BriefBlocks(RunFolder run, SimulationFolder simulation) {
    this.run = run;
    this.simulation = simulation;
    brief = RunBrief.of(run, simulation);
    model = run.model();
  }

  public RunBrief brief() {
    return brief;
  }

  /** All of the page: the {@link #outcome}, then the first stage. */
  public List<Block.Section> sections() {
    List<Block.Section> sections = new ArrayList<>(outcome());
    if (!brief.decisions().isEmpty()) {
      sections.add(new FirstStage(brief, model).section());
    }
    return sections;
  }

  /** Status, warnings, cost, violations and deficit. */
  public List<Block.Section> outcome() {
    List<Block.Section> sections = new ArrayList<>(List.of(status()));
    if (!brief.warnings().isEmpty()) {
      sections.add(
          new Block.Section(
              WARNINGS, brief.warnings().stream().<Block>map(Block.Paragraph::new).toList()));
    }
    if (simulation.exists()) {
      SimulationSummary totals = simulation.summary();
      sections.addAll(List.of(cost(totals), violations(totals), deficit(totals)));
    }
    return sections;
  }

  private String money(double amount) {
    return Double.isNaN(amount) ? "" : ChartNumbers.text(amount) + " " + brief.currency();
  }

  private String range(double low, double high) {
    return ChartNumbers.text(low) + " to " + money(high);
  }

  private Block.Section status() {
    RunSummary summary = run.summary().orElseThrow();
    Double upper = summary.upperBound();
    Double gap = summary.gap();
    return new Block.Section(
        "Status",
        List.of(
            new Block.Paragraph(brief.status()),
            facts(
                summary.objectiveLabel(),
                money(summary.shown(summary.objective())),
                summary.upperBoundLabel(),
                upper == null ? "" : money(summary.shown(upper)),
                "Gap",
                gap == null ? "" : percent(gap),
                "Work",
                RunText.count(summary.iterations(), "iteration")
                    + ", "
                    + RunText.count(summary.lpSolves(), "subproblem")
                    + ", "
                    + RunText.seconds(summary.seconds()))));
  }

  private Block.Section cost(SimulationSummary totals) {
    boolean several = totals.scenarios() > 1;
    List<Spending> parts =
        brief.costs().stream()
            .filter(part -> ALWAYS.contains(part.kind()) || Math.abs(part.share()) > NOISE)
            .toList();
    boolean earns = parts.stream().anyMatch(part -> part.share() < -NOISE);
    List<List<String>> rows = new ArrayList<>();
    for (Spending part : parts) {
      boolean none = Math.abs(part.share()) <= NOISE;
      rows.add(
          row(part.label(), none ? 0 : part.mean(), percent(Math.rint(1e4 * part.share()) / 1e4)));
    }
    rows.add(
        row(totals.isProfit() ? "Total (negative: a profit)" : "Total", brief.totalCost(), ""));
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        facts(
            "Simulated on",
            RunText.scenarios(totals),
            "Mean " + totals.noun(),
            money(totals.shownMean()),
            "95% interval of the mean",
            several && totals.sampling().isDrawn()
                ? range(
                    totals.shown(totals.interval95()).low(),
                    totals.shown(totals.interval95()).high())
                : "",
            "5th to 95th percentile",
            several ? range(totals.shownSpread().low(), totals.shownSpread().high()) : "",
            "Spill",
            (totals.spilledHm3() > 0 ? ChartNumbers.text(totals.spilledHm3()) + " hm³, " : "")
                + ChartNumbers.text(totals.spilledEnergyMwh())
                + " MWh"));
    blocks.add(
        new Block.Grid(
            List.of(
                "Part",
                "Discounted mean (" + brief.currency() + ")",
                earns ? "Share of costs and revenues" : "Share"),
            1,
            rows));
    if (parts.stream().anyMatch(part -> part.kind().contains("+"))) {
      blocks.add(
          new Block.Paragraph(
              "This run was stored without its split. Simulate it again to tell all parts apart."));
    }
    return new Block.Section("Cost", blocks);
  }

  private String when(LocalDate date) {
    return model.timeline().isMonthly() ? YearMonth.from(date).toString() : date.toString();
  }

  /** Of a periodic study, stages are reported for the first cycles only. */
  private String span() {
    return model.periodic() ? " over the first cycles" : "";
  }

  private Block.Section violations(SimulationSummary totals) {
    String title = "Violated limits";
    if (brief.violations().isEmpty()) {
      return new Block.Section(title, List.of(new Block.Paragraph("None" + span() + ".")));
    }
    int count = brief.violations().size();
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Paragraph(
                    "Some limit is violated in "
                        + percent(totals.violationRisk())
                        + " of the scenarios"
                        + span()
                        + ". The dearest element comes first"
                        + (count > MOST_ROWS
                            ? "; these are " + MOST_ROWS + " of " + count + "."
                            : ".")),
                new Block.Grid(
                    List.of(
                        "Element",
                        "Limit",
                        "From",
                        "Stages",
                        "Highest risk",
                        "At most",
                        "Mean penalty (" + brief.currency() + ")"),
                    2,
                    brief.violations().stream()
                        .limit(MOST_ROWS)
                        .map(
                            v ->
                                row(
                                    v.element(),
                                    v.limit().replace('_', ' '),
                                    when(v.first()),
                                    v.stages(),
                                    percent(v.probability()),
                                    (ChartNumbers.text(v.max())
                                            + " "
                                            + PrintedUnits.pretty(v.unit(), model))
                                        .strip(),
                                    v.meanPenalty()))
                        .toList())));
    List<PenaltyTotal> kinds = totals.penalties();
    if (kinds != null && count > kinds.size()) {
      blocks.add(
          new Block.Grid(
              List.of("Kind of limit", "Mean penalty (" + brief.currency() + ")"),
              1,
              kinds.stream()
                  .limit(MOST_ROWS)
                  .map(kind -> row(kind.label(kind.limit().replace('_', ' ')), kind.meanCost()))
                  .toList()));
    }
    return new Block.Section(title, blocks);
  }

  private Block.Section deficit(SimulationSummary totals) {
    String title = "Deficit risk";
    if (brief.deficits().isEmpty()) {
      return new Block.Section(
          title, List.of(new Block.Paragraph("No scenario has a deficit" + span() + ".")));
    }
    Stream<List<String>> rows =
        brief.deficits().stream()
            .limit(MOST_ROWS)
            .map(area -> row(area.area(), when(area.date()), percent(area.risk()), area.meanMwh()));
    return new Block.Section(
        title,
        List.of(
            new Block.Paragraph(
                "%s of the scenarios have some deficit%s. The mean is %s MWh.%s"
                    .formatted(
                        percent(brief.deficitRisk()),
                        span(),
                        ChartNumbers.text(totals.deficitMwh()),
                        brief.deficits().size() > MOST_ROWS
                            ? " These are the likeliest of " + brief.deficits().size() + " areas."
                            : "")),
            new Block.Grid(
                List.of("Area", "Worst " + StageSpan.noun(model), "Its risk", "Mean deficit (MWh)"),
                2,
                rows.toList())));
  }
}
