package org.forebay.cli.cluster;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forebay.cli.BaseCommand;
import org.forebay.cluster.TrialCluster;
import org.forebay.files.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code forebay cluster}. In a checkout, {@code ./forebay} builds the Spark module first. */
@Command(
    description = "Manages a trial Apache Spark cluster, which listens on 127.0.0.1 only.",
    subcommands = {
      ClusterCommand.Start.class,
      ClusterCommand.Status.class,
      ClusterCommand.Stop.class,
      ClusterCommand.Install.class
    })
public final class ClusterCommand extends BaseCommand {
  @Override
  protected int execute() {
    throw new BadInputException("Say what to do: forebay cluster start, status, stop or install");
  }

  private static void print(TrialCluster.State state, PrintWriter out) {
    out.println(
        state.running()
            ? "A trial cluster runs at " + state.master()
            : "No trial cluster runs. Start one with: forebay cluster start");
    state.processes().forEach(each -> out.printf("  %-10s process %d%n", each.name(), each.pid()));
    if (state.running()) {
      out.println("Logs:    " + state.folder());
      out.println("Use it:  forebay run STUDY --solver sddp --cluster " + state.master());
      out.println("Stop it: forebay cluster stop");
    }
  }

  /** {@code forebay cluster start}. */
  @Command(
      name = "start",
      description = "Starts a master and its workers, and leaves them running.")
  public static final class Start extends BaseCommand {
    @Option(
        names = "--port",
        paramLabel = "N",
        description = "The master's port; 0 takes a free one (default: 7077).")
    private int port = 7077;

    @Option(names = "--workers", paramLabel = "N", description = "Worker processes (default: 2).")
    private int workers = 2;

    @Option(
        names = "--cores",
        paramLabel = "N",
        description = "Cores of each worker (default: an equal share of this machine's).")
    private Optional<Integer> cores = Optional.empty();

    @Option(
        names = "--memory",
        paramLabel = "MB",
        description = "The most heap of each executor (default: an equal share of Forebay's own).")
    private Optional<Integer> memoryMb = Optional.empty();

    @Override
    protected int execute() throws IOException {
      Runtime machine = Runtime.getRuntime();
      int count = within("--workers", workers, 1, 64);
      int coreShare = Math.max(1, machine.availableProcessors() / count);
      int heapShare = Math.clamp((machine.maxMemory() >> 20) / count, 1024, 1 << 20);
      TrialCluster.State state =
          TrialCluster.ofUser()
              .start(
                  new TrialCluster.Size(
                      port == 0 ? 0 : within("--port", port, 1024, 65_535),
                      count,
                      within("--cores", cores.orElse(coreShare), 1, 1024),
                      within("--memory", memoryMb.orElse(heapShare), 512, 1 << 20)));
      result(state, out -> print(state, out));
      return OK;
    }

    private static int within(String flag, int value, int least, int most) {
      if (value < least || value > most) {
        throw new BadInputException(
            "%s must be from %d to %d, not %d".formatted(flag, least, most, value));
      }
      return value;
    }
  }

  /** {@code forebay cluster status}. */
  @Command(name = "status", description = "Shows the master's URL and the processes.")
  public static final class Status extends BaseCommand {
    @Override
    protected int execute() throws IOException {
      TrialCluster.State state = TrialCluster.ofUser().state();
      result(state, out -> print(state, out));
      return OK;
    }
  }

  /** {@code forebay cluster stop}. */
  @Command(name = "stop", description = "Ends its processes and deletes their files.")
  public static final class Stop extends BaseCommand {
    @Override
    protected int execute() throws IOException {
      List<TrialCluster.Member> stopped = TrialCluster.ofUser().stop();
      result(
          Map.of("stopped", stopped),
          out ->
              out.println(
                  stopped.isEmpty()
                      ? "No trial cluster was running."
                      : "Stopped the trial cluster."));
      return OK;
    }
  }

  /** {@code forebay cluster install}. */
  @Command(
      name = "install",
      description =
          "In a checkout, builds the Spark module and fetches Spark. Shows where they are.")
  public static final class Install extends BaseCommand {
    @Override
    protected int execute() {
      Path module = TrialCluster.module();
      result(
          Map.of("folder", module.toString()),
          out -> out.println("The Spark module is in " + module));
      return OK;
    }
  }
}
