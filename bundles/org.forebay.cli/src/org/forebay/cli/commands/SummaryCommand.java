package org.forebay.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.BaseCommand;
import org.forebay.engine.runs.RunFolder;
import org.forebay.reports.brief.BriefBlocks;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the summary of a stored run. */
public final class SummaryCommand extends BaseCommand {
  @Parameters(paramLabel = "RUN", description = "A run with results.")
  Path path = Path.of("");

  @Option(
      names = "--simulation",
      paramLabel = "NAME",
      description = "A later simulation, such as history-1 (default: that after training).")
  @Nullable
  String simulation;

  @Override
  protected int execute() {
    RunFolder run = RunFolder.open(path);
    BriefBlocks page = new BriefBlocks(run, run.simulation(simulation));
    result(
        page.brief(),
        out -> {
          out.println(run.record().study() + ", run " + run.name());
          BlockText.print(out, page.sections());
          List<String> notes = run.summary().orElseThrow().notes();
          if (!notes.isEmpty()) {
            out.println();
            notes.forEach(out::println);
          }
        });
    return OK;
  }
}
