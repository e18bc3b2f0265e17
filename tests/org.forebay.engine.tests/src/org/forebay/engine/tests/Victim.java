package org.forebay.engine.tests;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.forebay.engine.Json;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.solver.Iteration;
import org.forebay.solver.sddp.SddpSolver;

/**
 * Resumes a run on a plain class path, with a checkpoint at every iteration, until it is killed.
 */
public final class Victim {
  /** It waits after this many, so that the run cannot end before the last kill. */
  static final int MOST_ITERATIONS = 8;

  private Victim() {}

  /** Takes the run folder and the solver's descriptor as a file. */
  public static void main(String[] args) {
    SolverCatalog catalog =
        SolverCatalog.of(Json.load(Path.of(args[1]), 1, SolverDescriptor.class), new SddpSolver());
    AtomicInteger done = new AtomicInteger();
    new Runner(catalog)
        .resume(
            RunFolder.open(Path.of(args[0])),
            Map.of(),
            2,
            Duration.ZERO,
            new RunListener() {
              @Override
              public void iteration(Iteration iteration) {
                System.out.println(iteration.number());
                if (done.incrementAndGet() == MOST_ITERATIONS) {
                  awaitTheEnd();
                }
              }
            });
  }

  /** The input closes if the test dies first. */
  private static void awaitTheEnd() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().halt(1);
  }
}
