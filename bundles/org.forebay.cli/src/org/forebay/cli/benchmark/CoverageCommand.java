package org.forebay.cli.benchmark;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.BaseCommand;
import org.forebay.cli.TextTable;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** SDDP's stopping rule against SDP's optimum. */
@Command(
    name = "coverage",
    description =
        "Count the seeds for which sampled SDDP stops too soon, or gives an upper bound under SDP's optimum.")
final class CoverageCommand extends BaseCommand {
  @Mixin BenchmarkSubject subject = new BenchmarkSubject();

  @Option(names = "--seeds", paramLabel = "N", description = "Runs of SDDP (200).")
  @Nullable
  Integer seeds;

  @Option(names = "--states", paramLabel = "N", description = "Storage points of SDP (2001).")
  @Nullable
  Integer states;

  @Option(names = "--option", paramLabel = "NAME=VALUE", description = "Set an option of SDDP.")
  Map<String, String> options = new LinkedHashMap<>();

  @Override
  protected int execute() throws IOException {
    SystemModel problem = subject.model(1);
    if (problem.riskAverse() || !problem.convex()) {
      throw new BadInputException(
          "Samples bound no cost under CVaR, or with head-dependent production.");
    }
    String points = Integer.toString(BenchmarkSubject.count("--states", states, 2001));
    double optimum = Coverage.solve("sdp", problem, Map.of("states", points)).objective();
    Coverage found =
        Coverage.of(problem, optimum, BenchmarkSubject.count("--seeds", seeds, 200), options);
    TextTable table =
        new TextTable(
            "Optimum",
            "Seeds",
            "Converged",
            "Upper bound too low",
            "Stopped too soon",
            "Median iterations");
    table.row(
        optimum,
        found.seeds(),
        found.converged(),
        found.upperTooLow(),
        found.stoppedTooSoon(),
        found.medianIterations());
    result(found, table::print);
    return OK;
  }
}
