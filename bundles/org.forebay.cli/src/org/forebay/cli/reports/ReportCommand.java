package org.forebay.cli.reports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.commands.WorkCommand;
import org.forebay.engine.compare.Comparer;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.reports.CompareReport;
import org.forebay.reports.ManagerReport;
import org.forebay.reports.RunReport;
import org.forebay.reports.page.ReportPage;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes one run, or a comparison of several, as an HTML page. */
public final class ReportCommand extends WorkCommand {
  @Parameters(
      paramLabel = "RUN",
      arity = "1..*",
      description = "A finished run; or several, to compare them.")
  List<Path> runs = new ArrayList<>();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description =
          "The page to write (default: report.html, report-full.html or comparison.html in the first run's folder).")
  @Nullable
  Path file;

  @Option(
      names = "--full",
      description = "Add the inputs, and the charts of every area, plant and other element.")
  boolean full;

  @Option(
      names = "--simulation",
      paramLabel = "NAME",
      description = "Report on a later simulation, such as history-1. Not with --full.")
  @Nullable
  String simulation;

  @Override
  protected int execute() {
    if (runs.size() > 1 && full || simulation != null && (full || runs.size() > 1)) {
      throw new BadInputException("Give only one of --full, --simulation and several runs");
    }
    List<RunFolder> folders = runs.stream().map(RunFolder::open).toList();
    Path given = file;
    Path page =
        given == null
            ? runs.getFirst()
                .resolve(
                    runs.size() > 1
                        ? "comparison.html"
                        : full ? RunReport.FULL_FILE : RunReport.FILE)
            : given;
    if (Files.isDirectory(page)
        || Files.isRegularFile(page) && !page.toString().matches("(?i).*\\.html?")) {
      throw new BadInputException(
          page, "exists, and is no HTML page. Name a file such as report.html");
    }
    document(folders, briefProgress()).write(page);
    result(
        Map.of("report", page.toAbsolutePath().normalize()), out -> out.println("Wrote " + page));
    return OK;
  }

  private ReportPage document(List<RunFolder> folders, RunListener listener) {
    SolverCatalog catalog = SolverCatalog.installed();
    if (folders.size() == 1) {
      RunFolder run = folders.getFirst();
      return full
          ? RunReport.of(run, catalog, listener)
          : ManagerReport.of(run, run.simulation(simulation), catalog);
    }
    Comparer comparer = new Comparer(catalog, threads(), listener);
    folders.forEach(comparer::add);
    return CompareReport.of(comparer.compare(), catalog).document();
  }
}
