package org.forebay.cli.reports;

import java.nio.file.Path;
import org.forebay.cli.TextTable;
import org.forebay.cli.commands.WorkCommand;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.reports.dissertation.Observation;
import org.forebay.reports.dissertation.Reproduction;
import picocli.CommandLine.Option;

/** Runs chapter 7 of the dissertation again. */
public final class ReproduceCommand extends WorkCommand {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder to create for the studies, their runs and the report (default: reproduction).")
  Path folder = Path.of("reproduction");

  @Override
  protected int execute() {
    Reproduction reproduction =
        Reproduction.run(folder, SolverCatalog.installed(), threads(), briefProgress());
    result(
        reproduction,
        out -> {
          for (Observation finding : reproduction.findings()) {
            out.println((finding.agrees() ? "agrees   " : "differs  ") + finding.statement());
            out.println("           " + finding.ours());
          }
          out.println();
          TextTable table =
              new TextTable(
                  "Study",
                  "Iterations printed",
                  "Ours to 1%",
                  "To 1e-9",
                  "Subproblems printed",
                  "Ours to 1%",
                  "To 1e-9");
          reproduction
              .efforts()
              .forEach(
                  one ->
                      table.row(
                          one.study(),
                          one.printedIterations(),
                          one.iterations(),
                          one.tightIterations(),
                          one.printedSubproblems(),
                          one.subproblems(),
                          one.tightSubproblems()));
          table.print(out);
          out.println();
          out.println(
              "Figures 7.1 to 7.23 are in " + folder.resolve(reproduction.report().getFileName()));
        });
    return OK;
  }
}
