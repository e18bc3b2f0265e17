package org.forebay.cli.commands;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.Json;
import org.forebay.engine.Product;
import org.forebay.engine.runs.Rerun;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.solvers.SolverCatalog;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Repeats a run from its stored input, and says whether every bit is the same. */
public final class RerunCommand extends WorkCommand {
  @Parameters(paramLabel = "RUN", description = "A finished run.")
  Path run = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The run folder to create (default: beside the first).")
  @Nullable
  Path folder;

  @Option(
      names = "--cluster",
      paramLabel = "MASTER_URL",
      description = "Repeat it on an Apache Spark cluster.")
  @Nullable
  String cluster;

  @Override
  protected int execute() {
    Rerun rerun =
        new Runner(SolverCatalog.installed())
            .onCluster(cluster)
            .rerun(RunFolder.open(run), folder, threads(), progress());
    RunPrintout report = new RunPrintout(rerun.second());
    JsonObject json = report.json();
    json.addProperty("rerun_of", rerun.first().path().toString());
    json.addProperty("identical", rerun.identical());
    json.add("differences", Json.tree(rerun.differences()));
    result(
        json,
        out -> {
          report.print(out);
          out.println(verdict(rerun));
        });
    return rerun.identical() ? OK : FAILED;
  }

  private static String verdict(Rerun rerun) {
    Path first = RunPrintout.shown(rerun.first().path());
    if (rerun.identical()) {
      return "Identical to " + first + ", bit for bit: bounds, policy and simulation.";
    }
    String made = rerun.first().record().productVersion();
    return "NOT identical to "
        + first
        + ". These differ: "
        + String.join(", ", rerun.differences())
        + "."
        + (made.equals(Product.VERSION)
            ? ""
            : " It was made by Forebay " + made + ", and this is " + Product.VERSION + ".");
  }
}
