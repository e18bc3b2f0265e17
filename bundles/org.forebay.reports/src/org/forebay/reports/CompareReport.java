package org.forebay.reports;

import static org.forebay.reports.page.Rows.grid;
import static org.forebay.reports.page.Rows.row;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.ChartTable;
import org.forebay.charts.Colour;
import org.forebay.charts.Interval;
import org.forebay.charts.Series;
import org.forebay.charts.runs.CutLines;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.charts.runs.PrintedUnits;
import org.forebay.charts.runs.RunText;
import org.forebay.engine.StageSpan;
import org.forebay.engine.compare.Comparison;
import org.forebay.engine.compare.Costing;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.reports.page.Block;
import org.forebay.reports.page.ReportPage;
import org.forebay.solver.problem.Values;

/** A comparison as tables and charts, for a page or a view. */
public record CompareReport(Comparison comparison, List<PlottedRun> runs) {
  private static final int STAGES_ON_PAGE = 6;
  private static final Axis FILLING = Axis.of("Storage", "% of useful volume");

  /** Opens the compared runs, to draw their cuts. */
  public static CompareReport of(Comparison comparison, SolverCatalog catalog) {
    return new CompareReport(
        comparison,
        comparison.entries().stream()
            .map(
                entry ->
                    PlottedRun.of(RunFolder.open(entry.run()), catalog).labelled(entry.label()))
            .toList());
  }

  /** The studies that were compared. */
  public String title() {
    return comparison.entries().stream()
        .map(Comparison.Entry::study)
        .distinct()
        .collect(Collectors.joining(" and "));
  }

  /** The stages in which curves can be compared; with one curve only, its own. */
  public List<StageSpan> stages() {
    Stream<StageSpan> stages =
        comparison.distances().isEmpty()
            ? comparison.futureCosts().stream().map(Comparison.Curve::span)
            : comparison.distances().stream().map(Comparison.Distance::span);
    return runs.getFirst().problem().hydro().isEmpty()
        ? List.of()
        : stages.distinct().sorted().toList();
  }

  /** The whole comparison, with the curves of its first stages. */
  public ReportPage document() {
    List<Block.Section> sections = new ArrayList<>(InputsText.sections(comparison));
    sections.add(policies());
    if (!stages().isEmpty()) {
      sections.add(
          new Block.Section(
              "Future cost",
              stages().stream()
                  .limit(STAGES_ON_PAGE)
                  .flatMap(stage -> curves(stage).stream())
                  .<Block>map(Block.Figure::new)
                  .toList()));
    }
    sections.addAll(distances());
    return new ReportPage(
        title(),
        "Comparison of " + runs.stream().map(PlottedRun::label).collect(Collectors.joining(", ")),
        sections);
  }

  /** What each policy costs on the same scenarios, and what it took to find. */
  public Block.Section policies() {
    List<Block> blocks = new ArrayList<>();
    List<List<String>> played = new ArrayList<>();
    for (Comparison.Entry entry : comparison.entries()) {
      if (entry.simulation() instanceof SimulationSummary simulation
          && entry.versusBest() instanceof Comparison.Excess excess) {
        if (played.isEmpty()) {
          blocks.add(
              new Block.Paragraph(
                  "Every policy is operated under the true physics"
                      + (comparison.onOwnInputs() ? " of its own inputs, on " : " on ")
                      + RunText.scenarios(simulation)
                      + "."));
        }
        String interval =
            excess.best().equals(entry.label())
                ? "the best"
                : excess.pairing() == Costing.Pairing.EXACT
                    ? "exact"
                    : money(excess.interval95().low()) + " to " + money(excess.interval95().high());
        played.add(
            row(
                entry.label(),
                money(comparison.isProfit() ? simulation.shownMean() : simulation.meanCost()),
                money(excess.mean()),
                ChartNumbers.percent(excess.share()),
                interval,
                simulation.spilledEnergyMwh(),
                simulation.deficitMwh()));
      }
    }
    blocks.add(
        grid(
            (comparison.isProfit()
                    ? "Run | Mean profit ($) | Short of the best ($)"
                    : "Run | Mean cost ($) | Over the best ($)")
                + " | Share | Paired 95% interval | Spill (MWh) | Deficit (MWh)",
            1,
            played.stream()));
    blocks.add(
        grid(
            "Run | Status | Objective is | Objective ($) | Iterations | Solve time",
            3,
            comparison.entries().stream()
                .map(
                    entry -> {
                      RunSummary run = entry.training();
                      return row(
                          entry.label(),
                          run.ending(),
                          run.objectiveKind(),
                          money(run.shown(run.objective())),
                          run.iterations(),
                          RunText.seconds(run.seconds()));
                    })));
    comparison
        .skipped()
        .forEach(
            skip ->
                blocks.add(
                    new Block.Paragraph("Left out, " + skip.solver() + ": " + skip.reason())));
    comparison.notes().forEach(note -> blocks.add(new Block.Paragraph(note)));
    return new Block.Section("Policies", blocks);
  }

  /** The future costs at the end of a stage with the cuts over them, and their differences. */
  public List<Chart> curves(StageSpan stage) {
    List<Comparison.Curve> curves =
        comparison.futureCosts().stream().filter(curve -> curve.span().equals(stage)).toList();
    List<Series> costs = new ArrayList<>();
    List<Series> differences = new ArrayList<>();
    for (Comparison.Curve curve : curves) {
      int index = index(curve.label());
      Values filling = new Interval(0, 100).grid(curve.costs().size());
      costs.add(Series.line(curve.label(), filling, curve.costs(), Colour.of(index)));
      costs.addAll(CutLines.filling(runs.get(index), index, curve.stage() - 1));
      curves.stream()
          .filter(base -> base.label().equals(comparison.reference()) && !base.equals(curve))
          .forEach(
              base ->
                  differences.add(
                      Series.line(
                          curve.label(),
                          filling,
                          Values.from(
                              filling.size(), k -> curve.costs().get(k) - base.costs().get(k)),
                          Colour.of(index))));
    }
    Interval range =
        Interval.covering(curves.stream().flatMapToDouble(curve -> curve.costs().stream()));
    Chart all =
        new Chart(
            "Future cost at the end of " + Axis.end(stage),
            FILLING,
            Axis.of("Future cost", PrintedUnits.MONEY).within(range.part(-0.1, 1)),
            costs);
    return differences.isEmpty()
        ? List.of(all)
        : List.of(
            all,
            new Chart(
                "Less that of " + comparison.reference() + ", at the end of " + Axis.end(stage),
                FILLING,
                distanceAxis(),
                differences));
  }

  /** For each run but the reference: its distance by stage and, where set-ups differ, by cause. */
  public List<Block.Section> distances() {
    return comparison.distances().stream()
        .map(Comparison.Distance::label)
        .distinct()
        .map(this::distance)
        .toList();
  }

  private Block.Section distance(String label) {
    List<Comparison.Distance> rows =
        comparison.distances().stream().filter(row -> row.label().equals(label)).toList();
    List<Comparison.Split> splits =
        comparison.splits().stream().filter(row -> row.label().equals(label)).toList();
    Values times = times(rows);
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Figure(
                    new Chart(
                        "Distance by " + StageSpan.noun(runs.get(index(label)).model()),
                        time(rows),
                        distanceAxis(),
                        List.of(
                            Series.line(
                                "With full reservoirs",
                                times,
                                Values.from(rows.size(), k -> rows.get(k).atFull()),
                                Colour.BLUE),
                            Series.of(
                                "Where it operates",
                                Series.Mark.DASHED,
                                times,
                                Values.from(rows.size(), k -> rows.get(k).atVisited()),
                                Colour.VERMILION))))));
    if (!splits.isEmpty()) {
      Chart causes = causes(splits);
      ChartTable table = ChartTable.of(causes);
      blocks.add(new Block.Figure(causes));
      blocks.add(
          new Block.Grid(
              table.header(),
              1,
              table.rows().stream()
                  .map(
                      row ->
                          Stream.concat(
                                  Stream.of(causes.x().text(row.get(0))),
                                  row.stream().skip(1).mapToObj(CompareReport::money))
                              .toList())
                  .toList()));
    }
    blocks.add(
        grid(
            "End of | Reference, full ($) | Distance, full ($) | Where it operates ($) | Mean size ($) | Largest size ($)",
            1,
            rows.stream()
                .map(
                    row ->
                        row(
                            Axis.end(row.span()),
                            money(row.referenceAtFull()),
                            money(row.atFull()),
                            money(row.atVisited()),
                            money(row.meanAbsolute()),
                            money(row.maxAbsolute())))));
    return new Block.Section("Distance of " + label + " from " + comparison.reference(), blocks);
  }

  private static Chart causes(List<Comparison.Split> splits) {
    Map<String, ToDoubleFunction<Comparison.Causes>> parts = new LinkedHashMap<>();
    parts.put("Method", Comparison.Causes::method);
    parts.put("Information", Comparison.Causes::information);
    parts.put("Outcomes", Comparison.Causes::outcomes);
    parts.put("Terminal cost", Comparison.Causes::terminal);
    parts.put("Other", Comparison.Causes::other);
    Values times = times(splits);
    Function<ToDoubleFunction<Comparison.Causes>, Values> values =
        part ->
            Values.from(
                splits.size(),
                k -> Math.rint(100 * part.applyAsDouble(splits.get(k).atFull())) / 100);
    List<Series> series = new ArrayList<>();
    parts.forEach(
        (name, part) ->
            series.add(
                Series.of(
                    name, Series.Mark.BARS, times, values.apply(part), Colour.of(series.size()))));
    series.add(Series.points("Total", times, values.apply(Comparison.Causes::total), Colour.INK));
    return new Chart(
        "Distance by cause, with full reservoirs", time(splits), distanceAxis(), series);
  }

  private static Axis time(List<? extends Comparison.Dated> rows) {
    return rows.stream().allMatch(row -> row.span().isMonth()) ? Axis.months() : Axis.days();
  }

  /** Where the stages end. */
  private static Values times(List<? extends Comparison.Dated> rows) {
    boolean byDay = time(rows).scale() == Axis.Scale.DAYS;
    return Values.from(
        rows.size(),
        k -> byDay ? Axis.position(rows.get(k).span().last()) : Axis.position(rows.get(k).month()));
  }

  private static Axis distanceAxis() {
    return Axis.of("Distance", PrintedUnits.MONEY).including(0);
  }

  private static String money(double amount) {
    return Double.isFinite(amount)
        ? ChartNumbers.text(amount, Math.abs(amount) < 1000 ? 2 : 0)
        : ChartNumbers.text(amount);
  }

  private int index(String label) {
    return runs.stream().map(PlottedRun::label).toList().indexOf(label);
  }
}
