package org.forebay.cli.benchmark;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code forebay benchmark}: picocli insists on one of the subcommands. */
@Command(
    subcommands = {
      KernelCommand.class,
      StageCommand.class,
      ThreadsCommand.class,
      ScalingCommand.class,
      SdpCommand.class,
      SoakCommand.class,
      CoverageCommand.class
    },
    synopsisSubcommandLabel = "kernel|stage|threads|scaling|sdp|soak|coverage")
public final class BenchmarkCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;
}
