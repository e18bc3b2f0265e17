package org.forebay.cli.commands;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.cases.CaseBatch;
import org.forebay.engine.cases.CaseResults;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.io.tables.CaseTable;
import org.forebay.io.tables.StudyFiles;
import org.forebay.reports.CasesReport;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves a table of variations of a study, and sets their costs side by side. */
public final class CasesCommand extends WorkCommand {
  @Parameters(
      index = "0",
      paramLabel = "STUDY",
      description = "A study file, a tables folder or a workbook.")
  Path study = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "CASES",
      description =
          "A CSV file or workbook with a column case, and columns NAME.field or study keys.")
  Path table = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change every case, before its own cells do.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "The solver (default: the study's, else sddp).")
  String solver = "";

  @Mixin SolverFlags flags = new SolverFlags();

  @Option(
      names = "--scenarios",
      paramLabel = "N",
      description = "Scenarios to cost each case on (default: sized to the system).")
  @Nullable
  Integer scenarios;

  @Option(names = "--history", description = "Cost each case on the study's flow history.")
  boolean history;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "A new folder for the runs and results, or that of a batch to resume (default: among the study's runs).")
  @Nullable
  Path folder;

  @Override
  protected int execute() {
    Limits.atLeast("--scenarios", scenarios, 1);
    SolverCatalog catalog = SolverCatalog.installed();
    var plan =
        new CaseBatch.Plan(
            study,
            settings,
            CaseTable.read(table, StudyFiles.load(study, settings)),
            folder,
            input -> request(input, catalog),
            history);
    CaseResults results = new CaseBatch(catalog, plan, briefProgress()).run(this::announce);
    var report = new CasesReport(results);
    Path page = report.write();
    result(
        results,
        out -> {
          BlockText.print(out, report.sections(false));
          out.println();
          out.println("The tornado chart is in " + RunPrintout.shown(page));
        });
    for (CaseResults.Entry entry : results.all()) {
      if (entry.error() instanceof String error) {
        err().println("forebay: case " + entry.name() + " failed: " + error);
      }
    }
    return results.isComplete() ? OK : FAILED;
  }

  private void announce(CaseResults sofar) {
    List<CaseResults.Entry> all = sofar.all();
    IntStream.range(0, json() ? 0 : all.size())
        .filter(k -> all.get(k).status() == CaseResults.Status.NOT_RUN)
        .findFirst()
        .ifPresent(
            k ->
                out()
                    .printf("%nCase %d of %d: %s%n", k + 1, all.size(), all.get(k).name())
                    .flush());
  }

  private RunRequest request(StudyInput input, SolverCatalog catalog) {
    RunRequest request =
        new RunRequest(
            input, solver, Map.of(), threads(), null, scenarios, flags.seed, null, null, null);
    return request.withOptions(flags.optionsOf(catalog.descriptor(request.chosenSolver())));
  }
}
