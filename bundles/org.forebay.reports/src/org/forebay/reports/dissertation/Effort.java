package org.forebay.reports.dissertation;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.engine.runs.RunSummary;
import org.forebay.reports.page.Block;
import org.forebay.reports.page.Rows;

/**
 * The work that a study took.
 *
 * @param printedIterations null where the dissertation gives none
 * @param printedSubproblems likewise
 * @param iterations ours, at its tolerance of 1%
 * @param subproblems every linear program that we solved for that
 * @param tightIterations ours, at the tolerance with which the figures are drawn
 * @param tightSubproblems likewise
 * @param objective the optimal cost
 */
public record Effort(
    String study,
    @Nullable Integer printedIterations,
    @Nullable Integer printedSubproblems,
    int iterations,
    long subproblems,
    int tightIterations,
    long tightSubproblems,
    double objective) {

  static Effort of(
      @Nullable Integer printedIterations,
      @Nullable Integer printedSubproblems,
      PlottedRun loose,
      PlottedRun tight) {
    RunSummary rough = loose.folder().summary().orElseThrow();
    RunSummary exact = tight.folder().summary().orElseThrow();
    return new Effort(
        tight.problem().name(),
        printedIterations,
        printedSubproblems,
        rough.iterations(),
        rough.lpSolves(),
        exact.iterations(),
        exact.lpSolves(),
        exact.objective());
  }

  /** The efforts as a table. */
  public static Block.Grid table(List<Effort> efforts) {
    return Rows.grid(
        "Study | Iterations, printed | Ours to 1% | Ours to 1e-9 | Subproblems, printed | Ours to 1% | Ours to 1e-9 | Optimal cost",
        1,
        efforts.stream()
            .map(
                one ->
                    Rows.row(
                        one.study,
                        printed(one.printedIterations),
                        one.iterations,
                        one.tightIterations,
                        printed(one.printedSubproblems),
                        one.subproblems,
                        one.tightSubproblems,
                        ChartNumbers.text(one.objective, 2))));
  }

  private static String printed(@Nullable Integer count) {
    return count == null ? "–" : count.toString();
  }
}
