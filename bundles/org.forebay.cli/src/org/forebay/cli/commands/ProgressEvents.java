package org.forebay.cli.commands;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Map;
import org.forebay.engine.Json;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.solver.Iteration;

/** Progress for another program: one line of JSON for each event, whose first field is "event". */
final class ProgressEvents implements RunListener {
  private static final long QUIET_NANOS = Duration.ofMillis(250).toNanos();

  private final PrintWriter out;
  private final RunListener next;
  private long lastShare = System.nanoTime() - QUIET_NANOS;

  /** It passes everything on to the next listener. */
  ProgressEvents(PrintWriter out, RunListener next) {
    this.out = out;
    this.next = next;
  }

  @Override
  public void started(RunFolder folder) {
    print("started", Map.of("run", folder.path()));
    next.started(folder);
  }

  @Override
  public void iteration(Iteration iteration) {
    print("iteration", RunPrintout.Step.of(iteration));
    next.iteration(iteration);
  }

  @Override
  public synchronized void progress(String task, double done) {
    if (System.nanoTime() - lastShare >= QUIET_NANOS) {
      lastShare = System.nanoTime();
      print("task", Map.of("task", task, "done", done));
    }
    next.progress(task, done);
  }

  @Override
  public boolean cancelled() {
    return next.cancelled();
  }

  private synchronized void print(String event, Object fields) {
    JsonObject line = new JsonObject();
    line.addProperty("event", event);
    line.asMap().putAll(Json.object(fields).asMap());
    out.println(line);
    out.flush();
  }
}
