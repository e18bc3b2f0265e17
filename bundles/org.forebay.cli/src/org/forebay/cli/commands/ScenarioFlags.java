package org.forebay.cli.commands;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.input.ResolvedInput;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.files.BadInputException;
import picocli.CommandLine.Option;

/** The flags that choose a simulation's scenarios. */
public final class ScenarioFlags {
  @Option(
      names = "--scenarios",
      paramLabel = "N",
      description =
          "Draw this many fresh scenarios (default: the whole tree if it is small, else a sample sized to the system).")
  @Nullable
  Integer count;

  @Option(names = "--tree", description = "Simulate every path of the scenario tree.")
  boolean tree;

  @Option(
      names = {"--history", "--historical"},
      description = "Simulate each sequence of the study's flow history.")
  boolean history;

  void check() {
    Limits.atLeast("--scenarios", count, 1);
    if (Stream.of(tree, history, count != null).filter(given -> given).count() > 1) {
      throw new BadInputException("Give only one of --scenarios, --tree and --history");
    }
  }

  Scenarios choose(ResolvedInput input, long seed) {
    Integer given = count;
    if (tree || history) {
      return tree ? Scenarios.tree(input.model()) : Scenarios.history(input);
    }
    return given == null
        ? Scenarios.byDefault(input.model(), seed)
        : Scenarios.sample(input.model(), given, seed);
  }
}
