package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.forebay.engine.runs.RunFolder;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;
import org.forebay.ui.Commands;
import org.forebay.ui.Editors;
import org.forebay.ui.Workspace;
import org.forebay.ui.plot.ChartControl;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Prints how long the UI thread goes unanswered while a large study is edited and solved. It runs
 * only when asked for, and sets no limit. A second thread asks for a turn every few milliseconds,
 * and the longest wait during each step is that step's stall. The UI thread's own processor time
 * follows in brackets.
 */
@ExtendWith(CleanWorkbench.class)
class StallTest {
  private static final int ROUNDS = 3;
  private static final long SETTLE_NANOS = 600_000_000;

  private final AtomicLong longest = new AtomicLong();
  private final Map<String, List<String>> stalls = new LinkedHashMap<>();
  private final AtomicLong busiest = new AtomicLong();
  private final long uiThread = Thread.currentThread().threadId();
  private volatile long lastAsked;

  @Test
  void editWhileSolving() throws Exception {
    Assumptions.assumeTrue(System.getenv("FOREBAY_MEASURE") != null, "FOREBAY_MEASURE is not set");
    Path tables =
        Path.of(System.getProperty("forebay.root"), "../shared/cases/brazil-plant-by-plant");
    Assumptions.assumeTrue(Files.isDirectory(tables), tables + " is absent");
    Path study = Ui.newProject("Brazil").resolve("brazil.study");
    Study model = StudyFiles.load(tables);
    model.setSolver("sddp");
    ModelFiles.save(model, study);
    Thread probe = Thread.ofPlatform().daemon().start(this::probe);
    step("Open the study", () -> Editing.open(study));
    Editing editing = Editing.active();
    step(
        "Start the run",
        () -> {
          Commands.run(study);
          Ui.waitUntil(
              "its bounds are drawn",
              () ->
                  Ui.all(Ui.window(), ChartControl.class).stream()
                      .anyMatch(chart -> !chart.chart().isMessage()));
        });
    step("Go back to the editor", () -> Editors.open(study));
    IntStream.range(0, ROUNDS).forEach(round -> round(editing, round));
    assertEquals(
        RunFolder.State.RUNNING, RunFolder.open(Workspace.runsOf(study).getFirst()).state());
    probe.interrupt();
    stalls.forEach((step, rounds) -> System.out.printf("%-28s %s ms%n", step, rounds));
    Arrays.stream(Job.getJobManager().find(null))
        .filter(job -> !job.isSystem())
        .forEach(Job::cancel);
    Ui.waitUntil(
        "the run has stopped",
        () ->
            RunFolder.open(Workspace.runsOf(study).getFirst()).state() != RunFolder.State.RUNNING);
  }

  private void round(Editing editing, int round) {
    step("Show the hydro plants", () -> editing.page("System", "Hydro", "Cascades"));
    step("Select a plant", () -> editing.at(100 + round, "Spill cost"));
    step("Edit a cell", () -> editing.grid().enter("0.0" + (round + 2)));
    step("Undo", () -> editing.context().undo());
    step(
        "Paste 147 cells",
        () -> {
          Ui.setClipboard(("0,00" + (round + 2) + "\n").repeat(147));
          editing.at(0, "Spill cost").paste();
        });
    step(
        "Sort",
        () -> {
          editing.grid().selection().sortBy(5);
          editing.grid().moved();
        });
    step("Show the production plot", () -> editing.page("Production"));
    step("Show the thermal plants", () -> editing.page("Thermal"));
    step("Show the reservoirs", () -> editing.page("Reservoirs"));
    step("Show the inflows", () -> editing.page("Inflows"));
    step(
        "Edit an inflow",
        () -> {
          editing.grid().moveTo(3, 60, false);
          editing.grid().enter("10" + round);
        });
    step("Show the solvers", () -> editing.page("Solver"));
    step("Save", () -> Editors.page().saveEditor(editing.editor(), false));
  }

  private void step(String name, Runnable work) {
    longest.set(0);
    busiest.set(0);
    work.run();
    long settled = System.nanoTime() + SETTLE_NANOS;
    Ui.waitUntil("what follows from it is done", () -> lastAsked > settled);
    stalls
        .computeIfAbsent(name, key -> new ArrayList<>())
        .add(longest.get() / 1_000_000 + " (" + busiest.get() / 1_000_000 + ")");
  }

  private void probe() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    while (!Thread.currentThread().isInterrupted()) {
      long asked = System.nanoTime();
      long worked = threads.getThreadCpuTime(uiThread);
      Display.getDefault()
          .syncExec(
              () -> {
                longest.accumulateAndGet(System.nanoTime() - asked, Math::max);
                busiest.accumulateAndGet(threads.getThreadCpuTime(uiThread) - worked, Math::max);
                lastAsked = asked;
              });
      LockSupport.parkNanos(5_000_000);
    }
  }
}
