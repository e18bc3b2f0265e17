package org.forebay.reports.dissertation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.Colour;
import org.forebay.charts.Interval;
import org.forebay.charts.Series;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.charts.runs.PrintedUnits;
import org.forebay.engine.compare.Comparison;
import org.forebay.engine.input.FutureCost;
import org.forebay.reports.CompareReport;
import org.forebay.reports.page.Block;
import org.forebay.reports.page.Rows;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.Values;

/** Section 7.3: SDP over ten years at Furnas, and SDDP on small trees against it. */
final class Stochastic {
  private static final String TEN_YEARS = "furnas-ten-years";
  private static final int POINTS = 100;
  private static final int MONTHS = 6;
  private static final List<Integer> HORIZONS = List.of(2, 4, 6);
  private static final List<Integer> PRINTED_ITERATIONS = List.of(4, 5, 6);

  /** Thirty in each of five iterations, for the tree of four months. */
  private static final int PRINTED_SUBPROBLEMS = 150;

  /** As a share of the cost: a cut this near touches the curve. */
  private static final double TOUCHES = 1e-6;

  private final Bench bench;
  private final PlottedRun sdp;
  private final List<CostFunction> fits;
  private final List<Block.Section> sections = new ArrayList<>();
  private final List<Observation> findings = new ArrayList<>();
  private final List<Effort> efforts = new ArrayList<>();
  private int figure = 11;

  private Stochastic(Bench bench) {
    this.bench = bench;
    bench.edit(
        TEN_YEARS,
        study -> study.setInformation(org.forebay.model.studies.Information.DECISION_HAZARD));
    sdp = bench.run(TEN_YEARS, "sdp", "sdp", Map.of("states", String.valueOf(POINTS)));
    fits =
        IntStream.range(0, MONTHS)
            .mapToObj(step -> future(sdp, step).asQuadratic(POINTS).byPlant().getFirst())
            .toList();
  }

  static ReproducedPart run(Bench bench) {
    Stochastic part = new Stochastic(bench);
    part.tenYears();
    part.trees();
    return new ReproducedPart(part.sections, part.findings, part.efforts);
  }

  private static FutureCost future(PlottedRun run, int step) {
    return new FutureCost(run.model(), run.folder().policy(run.catalog()), step);
  }

  private void tenYears() {
    Interval useful = sdp.useful(0);
    List<Series> curves = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (int step = 0; step < MONTHS; step++) {
      FutureCost table = future(sdp, step);
      CostFunction.Quadratic fit = (CostFunction.Quadratic) fits.get(step);
      String month = Axis.text(sdp.problem().month(step));
      curves.add(
          Series.curve(
              month,
              new Interval(0, 100).grid(POINTS + 1),
              percent -> table.at(Values.of(useful.at(percent / 100))),
              Colour.of(step)));
      double error =
          useful.grid(POINTS).stream()
              .map(storage -> Math.abs(fit.value(storage) - table.at(Values.of(storage))))
              .max()
              .orElseThrow();
      rows.add(Rows.row(month, fit.quadratic(), fit.linear(), fit.constant(), error));
    }
    sections.add(
        new Block.Section(
            "SDP over ten years",
            List.of(
                new Block.Paragraph(
                    "Furnas, with 100 storage points, ten inflows a month and decision-hazard. The expected cost from a full reservoir is "
                        + ChartNumbers.text(sdp.folder().summary().orElseThrow().objective())
                        + ". Each month's table is fitted by least squares with a x² + b x + c, x in hm³."),
                ReproducedPart.figure(
                    figure++,
                    "SDP's expected future cost at the end of each month",
                    new Chart(
                        "",
                        Axis.of("Storage", "% of useful volume"),
                        Axis.of("Future cost", PrintedUnits.MONEY),
                        curves)),
                Rows.grid("End of | a | b | c | Largest error of the fit", 1, rows.stream()))));
  }

  private void trees() {
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Paragraph(
                    "Two inflows a month, hazard-decision, and the quadratic of the SDP run above as terminal cost. The distance is SDDP's future cost less SDP's quadratic, where it is largest in size among the storages that the final policy reaches. The last month shows the terminal cost's tangents at those storages, so there the two touch by construction.")));
    List<Double> firstMonth = new ArrayList<>();
    List<Double> lastMonth = new ArrayList<>();
    List<Double> fromTable = new ArrayList<>();
    FutureCost may = future(sdp, 0);
    List<PlottedRun> runs = new ArrayList<>();
    for (int months : HORIZONS) {
      String study = "furnas-tree-" + months;
      bench.endWithFit(study, sdp.folder());
      PlottedRun loose = bench.run(study, "sddp-to-1-percent", "sddp", Bench.LOOSE);
      PlottedRun tight = bench.run(study, "sddp", "sddp", Bench.TIGHT);
      efforts.add(
          Effort.of(
              PRINTED_ITERATIONS.get(HORIZONS.indexOf(months)),
              months == 4 ? Integer.valueOf(PRINTED_SUBPROBLEMS) : null,
              loose,
              tight));
      runs.add(tight);
      if (months == 4) {
        sections.add(ScenarioMatrix.section(tight.problem(), sdp.problem(), findings));
      }
      List<TreeMonth> ends = TreeMonth.of(tight, fits);
      blocks.add(
          new Block.Section(
              months + " months",
              ends.stream().map(end -> end.figure(figure + end.step())).toList()));
      figure += months;
      firstMonth.add(ends.getFirst().distance());
      fromTable.add(ends.getFirst().distanceFrom(storage -> may.at(Values.of(storage))));
      lastMonth.add(ends.getLast().distance());
    }
    sections.add(new Block.Section("SDDP against SDP", blocks));
    double touching = TOUCHES * fits.getFirst().value(sdp.useful(0).high());
    findings.add(
        new Observation(
            "SDDP's cuts touch SDP's curve in the last month",
            "Distance " + listed(lastMonth),
            lastMonth.stream().allMatch(distance -> Math.abs(distance) < touching)));
    findings.add(
        new Observation(
            "They miss it in May",
            "Distance " + listed(firstMonth),
            firstMonth.stream().allMatch(distance -> Math.abs(distance) > touching)));
    findings.add(
        new Observation(
            "The miss in May grows with the horizon",
            "From SDP's quadratic, "
                + listed(firstMonth.stream().map(Math::abs).toList())
                + "; from its table, "
                + listed(fromTable.stream().map(Math::abs).toList()),
            IntStream.range(1, HORIZONS.size())
                .allMatch(k -> Math.abs(firstMonth.get(k)) > Math.abs(firstMonth.get(k - 1)))));
    causes(bench.compare(sdp, runs.getLast()));
  }

  private void causes(CompareReport report) {
    Comparison.Causes may = report.comparison().splits().getFirst().atFull();
    findings.add(
        new Observation(
            "The miss is due to decision-hazard against hazard-decision",
            "Of %s at the end of May, full, over 6 months: information %s, outcomes %s, terminal fit %s, method %s"
                .formatted(
                    Stream.of(
                            may.total(),
                            may.information(),
                            may.outcomes(),
                            may.terminal(),
                            may.method())
                        .map(part -> ChartNumbers.text(part, 0))
                        .toArray()),
            may.information() / may.total() > 0.5));
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Paragraph(
                    "Three things differ between the two runs: the information structure, two outcomes against ten, and the fitted terminal cost. They are removed in that order, on the tree of six months. What is left to the method is SDDP against SDP on one and the same set-up: cuts lie below the curve away from their trial points, and none of those is at a full reservoir. Distances here are measured from the table of SDP, not from its quadratic.")));
    blocks.addAll(report.distances().getFirst().blocks());
    sections.add(new Block.Section("Why the cuts miss", blocks));
  }

  private static String listed(List<Double> byHorizon) {
    return byHorizon.stream()
            .map(distance -> ChartNumbers.text(distance, 0))
            .collect(Collectors.joining(" / "))
        + " over 2 / 4 / 6 months";
  }
}
