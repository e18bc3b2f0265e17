package org.forebay.cli.commands;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.cli.TextTable;
import org.forebay.engine.Json;
import org.forebay.engine.compare.Comparison;
import org.forebay.engine.compare.Costing;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.reports.InputsText;

/** A comparison, for people. */
record ComparisonText(Comparison comparison) {
  private static final int STAGES_SHOWN = 12;

  void print(PrintWriter out) {
    BlockText.print(out, InputsText.sections(comparison));
    training(out);
    simulation(out);
    for (Comparison.Entry entry : comparison.entries()) {
      distances(out, entry.label());
      splits(out, entry.label());
    }
    out.println();
    comparison
        .skipped()
        .forEach(skip -> out.println("Skipped " + skip.solver() + ": " + skip.reason()));
    comparison.notes().forEach(out::println);
  }

  private void training(PrintWriter out) {
    out.println();
    out.println("Training:");
    TextTable table =
        new TextTable("Run", "Status", "Objective $", "It is", "Iterations", "Seconds", "Folder");
    for (Comparison.Entry entry : comparison.entries()) {
      RunSummary run = entry.training();
      table.row(
          entry.label(),
          run.stalled() ? "stalled" : Json.name(run.status()).replace('_', ' '),
          run.shown(run.objective()),
          run.objectiveKind(),
          run.iterations(),
          Math.ceil(100 * run.seconds()) / 100,
          RunPrintout.shown(entry.run()));
    }
    table.print(out);
  }

  private void simulation(PrintWriter out) {
    TextTable table =
        new TextTable(
            "Run",
            comparison.isProfit() ? "Mean profit $" : "Mean cost $",
            comparison.isProfit() ? "Short of the best $" : "Over the best $",
            "Share",
            "Paired 95% interval",
            "Spill MWh",
            "Deficit MWh",
            "Penalties");
    String scenarios = "";
    for (Comparison.Entry entry : comparison.entries()) {
      SimulationSummary played = entry.simulation();
      Comparison.Excess excess = entry.versusBest();
      if (played != null && excess != null) {
        scenarios = SimulationText.scenarios(played.sampling(), played.scenarios());
        String interval =
            excess.best().equals(entry.label())
                ? "the best"
                : excess.pairing() == Costing.Pairing.EXACT
                    ? "exact"
                    : SimulationText.interval(excess.interval95());
        table.row(
            entry.label(),
            comparison.isProfit() ? played.shownMean() : played.meanCost(),
            excess.mean(),
            TextTable.percent(excess.share()),
            interval,
            played.spilledEnergyMwh(),
            played.deficitMwh(),
            TextTable.percent(played.penaltyShare()));
      }
    }
    if (!scenarios.isEmpty()) {
      out.println();
      out.println(
          (comparison.onOwnInputs()
                  ? "Every policy on its own inputs, and on "
                  : "Every policy on ")
              + scenarios
              + ":");
      table.print(out);
    }
  }

  private void distances(PrintWriter out, String label) {
    List<Comparison.Distance> rows =
        comparison.distances().stream().filter(row -> row.label().equals(label)).toList();
    TextTable table =
        new TextTable(
            "End of",
            "Reference, full",
            "Distance, full",
            "Where it operates",
            "Mean size",
            "Largest size");
    shown(rows)
        .forEach(
            row ->
                table.row(
                    row.span().ending(),
                    row.referenceAtFull(),
                    row.atFull(),
                    row.atVisited(),
                    row.meanAbsolute(),
                    row.maxAbsolute()));
    print(
        out,
        rows,
        "Future cost of " + label + " less that of " + comparison.reference() + ", in $:",
        table);
  }

  private void splits(PrintWriter out, String label) {
    List<Comparison.Split> rows =
        comparison.splits().stream().filter(row -> row.label().equals(label)).toList();
    TextTable table =
        new TextTable(
            "End of", "Distance", "Method", "Information", "Outcomes", "Terminal cost", "Other");
    for (Comparison.Split row : shown(rows)) {
      Comparison.Causes causes = row.atFull();
      table.row(
          row.span().ending(),
          cents(causes.total()),
          cents(causes.method()),
          cents(causes.information()),
          cents(causes.outcomes()),
          cents(causes.terminal()),
          cents(causes.other()));
    }
    print(out, rows, "That distance by cause, with full reservoirs, in $:", table);
  }

  private static double cents(double money) {
    return Math.rint(100 * money) / 100;
  }

  /** The first twelve stages, then every twelfth. */
  private static <T> List<T> shown(List<T> rows) {
    return IntStream.range(0, rows.size())
        .filter(k -> k < STAGES_SHOWN || k % STAGES_SHOWN == 0)
        .mapToObj(rows::get)
        .toList();
  }

  private static void print(PrintWriter out, List<?> rows, String title, TextTable table) {
    if (!rows.isEmpty()) {
      out.println();
      out.println(title);
      table.print(out);
    }
  }
}
