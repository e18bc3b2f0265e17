package org.forebay.reports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.runs.RunText;
import org.forebay.engine.cases.CaseResults;
import org.forebay.engine.cases.CaseResults.CaseDifference;
import org.forebay.engine.cases.CaseResults.Entry;
import org.forebay.engine.compare.Costing;
import org.forebay.engine.simulation.CostKind;
import org.forebay.engine.simulation.CostSplit;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.reports.page.Block;
import org.forebay.reports.page.ReportPage;

/** A batch of cases as tables and a chart, for a terminal, a page or a view. */
public record CasesReport(CaseResults results) {
  private static final String FILE = "cases.html";
  private static final double LARGE_PENALTY = 0.05;
  private static final String NONE = "";

  /** Writes the page beside the results, and gives its path. */
  public Path write() {
    Path page = results.folder().resolve(FILE);
    document().write(page);
    return page;
  }

  public ReportPage document() {
    return new ReportPage(results.study(), "Cases", sections(true));
  }

  /** What each case costs, why, and what needs a look. */
  public List<Block.Section> sections(boolean withChart) {
    List<Block> costs = new ArrayList<>();
    results.all().stream()
        .flatMap(
            entry ->
                entry.simulation() instanceof SimulationSummary played
                    ? Stream.of(played)
                    : Stream.<SimulationSummary>empty())
        .findFirst()
        .ifPresent(
            played ->
                costs.add(
                    new Block.Paragraph(
                        "Each case is solved and costed on its own inputs, on "
                            + RunText.scenarios(played)
                            + ".")));
    costs.add(costs());
    if (withChart) {
      costs.add(new Block.Figure(Tornado.of(results)));
    }
    List<Block.Section> sections =
        new ArrayList<>(List.of(new Block.Section("What each case costs", costs)));
    sections.add(new Block.Section("Why: the difference by kind of cost", List.of(kinds())));
    sections.add(new Block.Section("Changes and runs", List.of(runs())));
    List<Block> notes = notes();
    if (!notes.isEmpty()) {
      sections.add(new Block.Section("Notes", notes));
    }
    return sections;
  }

  private String inMoney(String heading) {
    return heading + " (" + results.currency() + ")";
  }

  private Block.Grid costs() {
    return new Block.Grid(
        List.of(
            "Case",
            "Status",
            inMoney("Mean cost"),
            inMoney("Difference"),
            "Share",
            "Paired 95% interval",
            "Deficit risk"),
        2,
        results.all().stream()
            .map(
                entry -> {
                  List<String> row =
                      new ArrayList<>(
                          List.of(entry.name(), status(entry), money(entry.meanCost())));
                  row.addAll(
                      entry.versusBase() instanceof CaseDifference less && !isBase(entry)
                          ? List.of(
                              signed(less.mean()),
                              (less.mean() > 0 ? "+" : "") + ChartNumbers.percent(less.share()),
                              interval(less))
                          : List.of(NONE, NONE, isBase(entry) ? "the base" : NONE));
                  row.add(
                      entry.simulation() instanceof SimulationSummary played
                          ? ChartNumbers.percent(played.deficitRisk())
                          : NONE);
                  return row;
                })
            .toList());
  }

  private boolean isBase(Entry entry) {
    return entry.name().equals(results.base().name());
  }

  private static String status(Entry entry) {
    return entry.status().name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static String interval(CaseDifference less) {
    return less.pairing() == Costing.Pairing.EXACT
        ? "exact"
        : signed(less.interval95().low())
            + " to "
            + signed(less.interval95().high())
            + (less.pairing() == Costing.Pairing.UNPAIRED ? ", unpaired" : "");
  }

  /** The base's own costs, then each case's less those. */
  private Block.Grid kinds() {
    List<CostKind> kinds =
        Stream.of(CostKind.values())
            .filter(
                kind ->
                    results.all().stream()
                        .anyMatch(
                            entry ->
                                entry.costs() instanceof CostSplit costs
                                    && !money(costs.get(kind)).equals("0")))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (Entry entry : results.all()) {
      CostSplit less =
          !isBase(entry) && entry.versusBase() instanceof CaseDifference known
              ? known.costs()
              : null;
      if (entry.costs() instanceof CostSplit own) {
        rows.add(
            Stream.concat(
                    Stream.of(entry.name() + (less == null ? ", in full" : "")),
                    kinds.stream()
                        .map(kind -> less == null ? money(own.get(kind)) : signed(less.get(kind))))
                .toList());
      }
    }
    return new Block.Grid(
        Stream.concat(Stream.of("Case"), kinds.stream().map(kind -> inMoney(kind.label())))
            .toList(),
        1,
        rows);
  }

  private Block.Grid runs() {
    return new Block.Grid(
        List.of("Case", "Changes", "Run", inMoney("Objective")),
        3,
        results.all().stream()
            .map(
                entry ->
                    List.of(
                        entry.name(),
                        entry.settings().isEmpty()
                            ? "none"
                            : entry.settings().entrySet().stream()
                                .map(setting -> setting.getKey() + " = " + setting.getValue())
                                .collect(Collectors.joining(", ")),
                        entry.run() instanceof Path run
                            ? run.getFileName() + (entry.reused() ? " (reused)" : "")
                            : NONE,
                        money(entry.objective())))
            .toList());
  }

  private List<Block> notes() {
    List<String> notes = new ArrayList<>();
    for (Entry entry : results.all()) {
      if (entry.error() instanceof String error) {
        notes.add(entry.name() + " failed: " + error);
      }
      if (entry.simulation() instanceof SimulationSummary played
          && played.penaltyShare() > LARGE_PENALTY) {
        notes.add(
            "%s: penalties for violated limits are %s of its cost, and may swamp its difference."
                .formatted(entry.name(), ChartNumbers.percent(played.penaltyShare())));
      }
      entry
          .notes()
          .forEach(note -> notes.add(entry.name() + ": " + note.replaceFirst("^Warning: ", "")));
    }
    if (results.all().stream()
        .anyMatch(entry -> entry.isDone() && entry.status() != CaseResults.Status.CONVERGED)) {
      notes.add(
          "A case that has not converged may cost more than it need. The intervals cover the scenarios' chance, not that.");
    }
    if (results.all().stream().anyMatch(entry -> entry.status() == CaseResults.Status.CANCELLED)) {
      notes.add("The batch was stopped. Run it again to go on from here.");
    }
    notes.addAll(results.notes());
    return notes.stream().<Block>map(Block.Paragraph::new).toList();
  }

  private static String money(double amount) {
    return Double.isFinite(amount)
        ? ChartNumbers.text(amount, Math.abs(amount) < 1000 ? 2 : 0)
        : NONE;
  }

  private static String signed(double amount) {
    return (amount > 0 && !money(amount).equals("0") ? "+" : "") + money(amount);
  }
}
