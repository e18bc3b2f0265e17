package org.forebay.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.forebay.engine.EngineFailure;
import org.forebay.engine.Json;
import org.forebay.engine.Product;
import org.forebay.files.BadInputException;
import org.forebay.files.StorageFailure;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks a command by its name, runs it, and turns whatever goes wrong into a message. */
public final class Cli {
  private final Map<String, CommandEntry> commands = new TreeMap<>();

  public Cli(List<CommandEntry> entries) {
    entries.forEach(entry -> commands.putIfAbsent(entry.name(), entry));
  }

  /** Gives the exit code; never throws. */
  public int execute(String[] args, PrintWriter out, PrintWriter err) {
    try {
      return dispatch(List.of(args), out, err);
    } catch (Exception | LinkageError | VirtualMachineError | AssertionError e) {
      return report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private int dispatch(List<String> args, PrintWriter out, PrintWriter err) throws Exception {
    String name = args.isEmpty() ? "--help" : args.get(0);
    List<String> rest = args.stream().skip(1).toList();
    if (List.of("--version", "-V").contains(name)) {
      out.println(
          rest.contains("--json")
              ? Json.text(Map.of("version", Product.VERSION))
              : "Forebay " + Product.VERSION);
      return BaseCommand.OK;
    }
    if (List.of("--help", "-h", "help").contains(name)) {
      if (!rest.isEmpty() && commands.containsKey(rest.get(0))) {
        return dispatch(Stream.concat(rest.stream(), Stream.of("--help")).toList(), out, err);
      }
      usage(out);
      return BaseCommand.OK;
    }
    CommandEntry entry = commands.get(name);
    if (entry == null) {
      throw new BadInputException(
          "There is no command \""
              + name
              + "\". Commands: "
              + String.join(", ", commands.keySet()));
    }
    return commandLine(entry).setOut(out).setErr(err).execute(rest.toArray(String[]::new));
  }

  private static CommandLine commandLine(CommandEntry entry) throws Exception {
    CommandLine line = new CommandLine(entry.factory().call());
    var usage = line.getCommandSpec().name("forebay " + entry.name()).usageMessage();
    usage.sortOptions(false).abbreviateSynopsis(true).width(100).longOptionsMaxWidth(26);
    if (usage.description().length == 0) {
      usage.description(entry.summary().replace("%", "%%"));
    }
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setParameterExceptionHandler((failure, args) -> misuse(failure))
        .setExecutionExceptionHandler(
            (failure, failed, parsed) -> report(failure, failed.getErr()));
  }

  private static int misuse(ParameterException failure) {
    PrintWriter err = failure.getCommandLine().getErr();
    err.println("forebay: " + failure.getMessage());
    UnmatchedArgumentException.printSuggestions(failure, err);
    err.println("See " + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return BaseCommand.BAD_INPUT;
  }

  private static int report(Throwable failure, PrintWriter err) {
    err.println("forebay: " + message(failure));
    if (System.getenv("FOREBAY_TRACE") != null) {
      failure.printStackTrace(err);
    }
    boolean named = failure instanceof BadInputException || failure instanceof InvalidPathException;
    return named && !StorageFailure.caused(failure) ? BaseCommand.BAD_INPUT : BaseCommand.FAILED;
  }

  private static String message(Throwable failure) {
    if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
      return "Out of memory, with a heap of %d MB. Allow more, for example with FOREBAY_HEAP=8g."
          .formatted(Runtime.getRuntime().maxMemory() >> 20);
    }
    if (failure instanceof BadInputException
        || failure instanceof CancellationException
        || failure instanceof EngineFailure
        || failure instanceof InvalidPathException
        || failure instanceof IOException) {
      return String.valueOf(failure.getMessage());
    }
    return "Unexpected failure: " + failure + ". Set FOREBAY_TRACE=1 to see where.";
  }

  private void usage(PrintWriter out) {
    out.println("Forebay plans the operation of hydrothermal power systems.");
    out.println();
    out.println("Usage: forebay COMMAND [OPTIONS]   run a command");
    out.println("       forebay COMMAND --help      show its options");
    out.println("       forebay --version");
    out.println("       forebay                     open the workbench");
    out.println();
    TextTable table = new TextTable("Command", "What it does");
    commands.values().forEach(entry -> table.row(entry.name(), entry.summary()));
    table.print(out);
    out.println();
    out.println(
        "Exit status: 0 done or stopped at a limit, 2 bad input or usage, 1 anything else.");
  }
}
