package org.forebay.cli.commands;

import java.io.PrintWriter;
import java.io.Writer;
import org.forebay.cli.BaseCommand;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import picocli.CommandLine.Option;

/** A command that computes for a while: it takes --threads, shows progress and stops on Ctrl-C. */
public abstract class WorkCommand extends BaseCommand {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 90,
      description = "Threads to use (default: all cores). Results do not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--progress",
      order = 91,
      description = "Report progress on standard error, as one line of JSON for each event.")
  private boolean events;

  protected final int threads() {
    Limits.atLeast("--threads", threads, 1);
    return Math.min(threads, MOST_THREADS);
  }

  /** Prints an iteration table, or with --json nothing. */
  protected final RunListener progress() {
    return reported(printer());
  }

  /** As {@link #progress}, but without the table: for a command that makes many runs. */
  protected final RunListener briefProgress() {
    return reported(printer().withoutIterations());
  }

  private RunListener reported(RunListener printer) {
    return events ? new ProgressEvents(err(), printer) : printer;
  }

  private Progress printer() {
    return new Progress(json() ? new PrintWriter(Writer.nullWriter()) : out(), interruption());
  }

  /** Prints a finished run, and gives its exit code. */
  final int report(RunFolder run) {
    RunPrintout report = new RunPrintout(run);
    result(report.json(), report::print);
    return report.cancelled() ? FAILED : OK;
  }
}
