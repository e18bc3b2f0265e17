package org.forebay.engine.simulation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cluster.Cluster;
import org.forebay.engine.StageSpan;
import org.forebay.files.Csv;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.stages.ModelPolicy;

/**
 * A policy, its scenarios, and the folder of results that they give.
 *
 * @param cluster does the work in place of threads, if it holds the policy
 */
public record Simulation(
    SystemModel model,
    ModelPolicy policy,
    Scenarios scenarios,
    int threads,
    @Nullable Cluster cluster) {
  /** Keeps the default trajectories file quick to write, and within a spreadsheet's reach. */
  private static final int DEFAULT_ROWS = 100_000;

  /** The last column is in the file of load blocks only. */
  private static final List<String> HEADER =
      List.of(
          "scenario",
          "probability",
          "stage",
          "month",
          "quantity",
          "element",
          "unit",
          "value",
          "date",
          "days",
          "block");

  public Simulation(SystemModel model, ModelPolicy policy, Scenarios scenarios, int threads) {
    this(model, policy, scenarios, threads, null);
  }

  /** How many scenarios are written in full unless the user says otherwise. */
  public int defaultTrajectories() {
    return Math.max(
        1, DEFAULT_ROWS / Tally.reportedSteps(model.problem()) / new Layout(model).wholeStage());
  }

  /**
   * Simulates and writes the results. Throws a CancellationException if cancelled.
   *
   * @param trajectories how many scenarios, from the first, to write in full
   */
  public SimulationSummary write(SimulationFolder folder, int trajectories, Monitor monitor)
      throws IOException {
    Tally tally = new Tally(model, scenarios);
    try {
      ScenarioRecorder.record(
          folder,
          model,
          scenarios.count(),
          recorder ->
              writeTrajectories(folder, trajectories, monitor, recorder.andThen(tally::add)));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    SimulationSummary summary = tally.summary();
    folder.write(summary, tally, model);
    return summary;
  }

  private void writeTrajectories(
      SimulationFolder folder, int trajectories, Monitor monitor, Consumer<Course> each)
      throws IOException {
    Layout layout = new Layout(model);
    Csv.write(
        folder.trajectories(),
        stages -> {
          stages.row(HEADER.subList(0, HEADER.size() - 1));
          if (layout.size() == layout.wholeStage()) {
            play(each, trajectories, monitor, course -> write(stages, layout, course, false));
            return;
          }
          Csv.write(
              folder.blockTrajectories(),
              blocks -> {
                blocks.row(HEADER);
                play(
                    each,
                    trajectories,
                    monitor,
                    course -> {
                      write(stages, layout, course, false);
                      write(blocks, layout, course, true);
                    });
              });
        });
  }

  private void play(
      Consumer<Course> each, int trajectories, Monitor monitor, Consumer<Course> inFull) {
    AtomicLong seen = new AtomicLong();
    new Simulator(model, policy::newPlanner, threads, cluster)
        .play(
            scenarios,
            monitor,
            course -> {
              each.accept(course);
              if (seen.incrementAndGet() <= trajectories) {
                inFull.accept(course);
              }
            });
  }

  private void write(Csv csv, Layout layout, Course course, boolean byBlock) {
    int end = byBlock ? layout.size() : layout.wholeStage();
    try {
      for (int step = 0; step < Tally.reportedSteps(model.problem()); step++) {
        double[] row = layout.row(step, course.steps().get(step));
        StageSpan span = StageSpan.of(model, step);
        String month = span.month().toString();
        String date = span.date().toString();
        for (int place = byBlock ? layout.wholeStage() : 0; place < end; place++) {
          Layout.Column column = layout.column(place);
          if (!Double.isNaN(row[place])) {
            csv.row(
                List.of(
                        course.scenario().name(),
                        course.scenario().probability(),
                        step + 1,
                        month,
                        column.quantity().id(),
                        column.element(),
                        column.unit(),
                        row[place],
                        date,
                        span.days(),
                        column.block())
                    .subList(0, HEADER.size() - (byBlock ? 0 : 1)));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
