package org.forebay.reports.dissertation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.charts.Axis;
import org.forebay.charts.ChartNumbers;
import org.forebay.reports.page.Block;
import org.forebay.reports.page.Rows;
import org.forebay.solver.problem.Problem;

/** The inflows of the four-month tree, laid out as the dissertation prints them. */
final class ScenarioMatrix {
  /** Of ten branches at the quantiles (k - 1/2) / 10, these are the two at 1/4 and 3/4. */
  private static final List<Integer> QUARTILES = List.of(2, 7);

  private static final double CLOSE = 0.02;

  private ScenarioMatrix() {}

  /**
   * The matrix, and a finding on how near our log-normal fit comes to it.
   *
   * @param tree holds the printed inflows
   * @param fitted holds ten branches of our fit to the flow history
   */
  static Block.Section section(Problem tree, Problem fitted, List<Observation> findings) {
    int months = tree.stages().size();
    List<String> header =
        IntStream.range(0, months).mapToObj(step -> Axis.text(tree.month(step))).toList();
    List<List<String>> matrix =
        IntStream.range(0, (int) tree.inflows().scenarios(months))
            .mapToObj(
                node ->
                    IntStream.range(0, months).mapToObj(step -> cell(tree, step, node)).toList())
            .toList();
    List<List<String>> rows = new ArrayList<>();
    double squares = 0;
    for (int step = 1; step < months; step++) {
      for (int branch = 0; branch < QUARTILES.size(); branch++) {
        double printed = inflows(tree, step)[branch];
        double ours = inflows(fitted, step)[QUARTILES.get(branch)];
        rows.add(
            Rows.row(
                header.get(step),
                branch == 0 ? "Dry" : "Wet",
                printed,
                ours,
                ChartNumbers.percent(ours / printed - 1)));
        squares += Math.pow(ours / printed - 1, 2);
      }
    }
    double error = Math.sqrt(squares / rows.size());
    findings.add(
        new Observation(
            "The scenario matrix comes from a log-normal fit to each month",
            "Our fit's quartiles are within "
                + ChartNumbers.percent(error)
                + " of it, root mean square",
            error < CLOSE));
    return new Block.Section(
        "Scenario matrix",
        List.of(
            new Block.Paragraph(
                "The inflow at each node of the four-month tree, in m³/s. May's is known. The trees are run on these printed inflows; the second table sets our own fit to the flow history beside them."),
            new Block.Grid(header, 0, matrix),
            Rows.grid(
                "Month | Branch | Printed (m³/s) | Our fit (m³/s) | Difference",
                2,
                rows.stream())));
  }

  private static String cell(Problem tree, int step, int node) {
    double[] inflows = inflows(tree, step);
    return node < tree.inflows().scenarios(step + 1)
        ? ChartNumbers.text(inflows[node % inflows.length], 4)
        : "";
  }

  private static double[] inflows(Problem problem, int step) {
    return problem.inflows().outcomes(step, 0).stream()
        .mapToDouble(outcome -> outcome.noise().get(0))
        .sorted()
        .toArray();
  }
}
