package org.forebay.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.EngineFailure;
import org.forebay.engine.Json;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command shares: --json, --help, its two streams and its exit codes. */
public abstract class BaseCommand implements Callable<Integer> {
  /** Done, or stopped at a limit. */
  public static final int OK = 0;

  /** Anything but success or bad input. */
  public static final int FAILED = 1;

  /** Bad input or usage: throw a BadInputException. */
  public static final int BAD_INPUT = 2;

  @Spec private @Nullable CommandSpec spec;

  @Option(names = "--json", order = 98, description = "Print the result as one JSON value.")
  private boolean json;

  @Option(
      names = {"-h", "--help"},
      order = 99,
      usageHelp = true,
      description = "Show this help.")
  protected boolean help;

  /** Does the work and gives the exit code. */
  protected abstract int execute() throws Exception;

  @Override
  public final Integer call() throws Exception {
    return execute();
  }

  protected final boolean json() {
    return json;
  }

  /** Standard output. With --json only {@link #result} may write to it. */
  protected final PrintWriter out() {
    return commandLine().getOut();
  }

  /** Standard error, for progress and warnings. */
  protected final PrintWriter err() {
    return commandLine().getErr();
  }

  /** Prints the value (a record, map or list) as JSON if asked to, and else the text. */
  protected final void result(Object value, Consumer<PrintWriter> text) {
    if (json) {
      out().println(Json.text(value));
    } else {
      text.accept(out());
    }
    // A script must not take a cut-off result for a whole one.
    if (out().checkError() && json) {
      throw new EngineFailure("The result could not be written to standard output", null);
    }
  }

  /** From now on Ctrl-C lets the command finish; the answer says whether it was pressed. */
  protected final BooleanSupplier interruption() {
    return Interruption.watch();
  }

  private CommandLine commandLine() {
    CommandSpec injected = spec;
    if (injected == null) {
      throw new IllegalStateException("Commands are run through picocli");
    }
    return injected.commandLine();
  }
}
