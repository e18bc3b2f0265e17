package org.forebay.cli.data;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code forebay import}: picocli insists on one of the subcommands. */
@Command(
    subcommands = {NewaveCommand.class, JadeCommand.class, FlowsCommand.class},
    synopsisSubcommandLabel = "newave|jade|flows")
public final class ImportCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;
}
