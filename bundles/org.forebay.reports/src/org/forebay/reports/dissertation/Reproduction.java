package org.forebay.reports.dissertation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.forebay.engine.Product;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunPlaces;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.reports.RunReport;
import org.forebay.reports.page.Block;
import org.forebay.reports.page.ReportPage;
import org.forebay.reports.page.Rows;

/**
 * Chapter 7, run again.
 *
 * @param report the page with every figure
 * @param findings its statements beside our measurements
 * @param efforts its counts beside ours
 */
public record Reproduction(Path report, List<Observation> findings, List<Effort> efforts) {

  /**
   * Copies the chapter's studies into a new folder, runs them there and writes the report. It
   * throws a CancellationException once told to stop.
   */
  public static Reproduction run(
      Path out, SolverCatalog catalog, int threads, RunListener listener) {
    Path examples = Path.of(System.getProperty("forebay.examples", "examples"), "dissertation");
    if (!Files.isDirectory(examples)) {
      throw new BadInputException(examples, "is missing: it holds the dissertation's studies");
    }
    Path folder = out.toAbsolutePath().normalize();
    RunPlaces.checkFree(folder);
    Bench bench = new Bench(folder, catalog, threads, listener);
    bench.copyFrom(examples);
    List<ReproducedPart> parts = List.of(Deterministic.run(bench), Stochastic.run(bench));
    Reproduction result =
        new Reproduction(
            folder.resolve(RunReport.FILE),
            parts.stream().flatMap(part -> part.findings().stream()).toList(),
            parts.stream().flatMap(part -> part.efforts().stream()).toList());
    List<Block.Section> sections = new ArrayList<>(result.summary());
    parts.forEach(part -> sections.addAll(part.sections()));
    new ReportPage(
            "Primal and dual stochastic dynamic programming, compared again",
            "Chapter 7 of T. G. de Siqueira's MSc dissertation (Unicamp, 2003), redrawn from runs of Forebay "
                + Product.VERSION,
            sections)
        .write(result.report);
    return result;
  }

  /** The findings and the counts, without the figures. */
  public List<Block.Section> summary() {
    return List.of(
        new Block.Section(
            "Findings",
            List.of(
                Rows.grid(
                    "Agrees | The dissertation | Our runs",
                    3,
                    findings.stream()
                        .map(
                            one ->
                                Rows.row(
                                    one.agrees() ? "Yes" : "No", one.statement(), one.ours()))))),
        new Block.Section(
            "Iterations and subproblems",
            List.of(
                Effort.table(efforts),
                new Block.Paragraph(
                    "Counts depend on ties, on the first cuts and on the terminal penalty, which the dissertation does not give. It states its tolerance of 1% for known inflows; on the trees, 1% of a cost that is nearly all terminal is met almost at once."))));
  }
}
