package org.forebay.cli.commands;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.solvers.SolverDescriptor;
import picocli.CommandLine.Option;

/** The flags that set a solver's options. */
public final class SolverFlags {
  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "Stop at this relative gap; 0 never stops on the gap.")
  @Nullable
  String gap;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Stop after this many iterations.")
  @Nullable
  String iterations;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop training after this time.")
  @Nullable
  String timeLimit;

  @Option(names = "--states", paramLabel = "N", description = "SDP's number of storage points.")
  @Nullable
  String states;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the solver and of the simulation.")
  @Nullable
  Long seed;

  @Option(names = "--certify", description = "Add a deterministic upper bound.")
  boolean certify;

  @Option(
      names = "--cluster",
      paramLabel = "MASTER_URL",
      description = "Train and simulate on an Apache Spark cluster.")
  @Nullable
  String cluster;

  @Option(
      names = "--option",
      paramLabel = "NAME=VALUE",
      description = "Set any option that forebay solvers lists.")
  Map<String, String> options = new LinkedHashMap<>();

  /** The limits, the grid and the seed, which a solver that has no such option ignores. */
  Map<String, String> optional() {
    Map<String, String> given = new TreeMap<>();
    put(given, "gap", gap);
    put(given, "iterations", iterations);
    put(given, "time-limit", timeLimit);
    put(given, "states", states);
    put(given, "seed", seed);
    return given;
  }

  /** The options that it is an error not to have. */
  Map<String, String> required() {
    Map<String, String> given = new TreeMap<>(options);
    put(given, "certify", certify ? "true" : null);
    put(given, "cluster", cluster);
    return given;
  }

  Map<String, String> optionsOf(SolverDescriptor solver) {
    Map<String, String> given = solver.declared(optional());
    given.putAll(required());
    return given;
  }

  static void put(Map<String, String> options, String name, @Nullable Object value) {
    if (value != null) {
      options.put(name, value.toString());
    }
  }
}
