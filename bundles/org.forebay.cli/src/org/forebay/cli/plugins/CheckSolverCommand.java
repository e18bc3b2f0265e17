package org.forebay.cli.plugins;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.forebay.cli.BaseCommand;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.plugins.conformance.ConformanceKit;
import org.forebay.plugins.conformance.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forebay check-solver}. */
@Command(
    description =
        "Checks a solver's bounds, decisions, stored policy, repeatability and cancellation on generated systems. Exits with 1 if a check fails.")
public final class CheckSolverCommand extends BaseCommand {
  @Parameters(paramLabel = "ID", description = "The solver's id, as `forebay solvers` lists it.")
  private String id = "";

  @Option(
      names = "--option",
      paramLabel = "NAME=VALUE",
      description = "Set one of the solver's options.")
  private Map<String, String> options = new LinkedHashMap<>();

  @Option(
      names = "--patience",
      paramLabel = "SECONDS",
      description = "How long one check on one system may take (default: ${DEFAULT-VALUE}).")
  private long patienceSeconds = ConformanceKit.PATIENCE.toSeconds();

  @Override
  protected int execute() {
    if (patienceSeconds < 1) {
      throw new BadInputException("--patience", "", "must be at least 1 second");
    }
    Report report =
        new ConformanceKit(
                SolverCatalog.installed(), id, options, Duration.ofSeconds(patienceSeconds))
            .run(() -> false);
    result(report, out -> out.println(report.text()));
    return report.passed() ? OK : FAILED;
  }
}
