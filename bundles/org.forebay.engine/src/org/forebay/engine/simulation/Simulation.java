package org.forebay.engine.simulation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cluster.Cluster;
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

  public Simulation(SystemModel model, ModelPolicy policy, Scenarios scenarios, int threads) {
    this(model, policy, scenarios, threads, null);
  }

  /** How many scenarios are written in full unless the user says otherwise. */
  public int defaultTrajectories() {
    return Math.max(
        1, DEFAULT_ROWS / Tally.reportedSteps(model.problem()) / new Layout(model).size());
  }

  /**
   * Simulates and writes the results. Throws a CancellationException if cancelled.
   *
   * @param trajectories how many scenarios, from the first, to write in full
   */
  public SimulationSummary write(SimulationFolder folder, int trajectories, Monitor monitor)
      throws IOException {
    Tally tally = new Tally(model, scenarios);
    Layout layout = new Layout(model);
    AtomicLong seen = new AtomicLong();
    try {
      Csv.write(
          folder.trajectories(),
          csv -> {
            csv.row(
                "scenario",
                "probability",
                "stage",
                "month",
                "quantity",
                "element",
                "unit",
                "value");
            new Simulator(model, policy::newPlanner, threads, cluster)
                .play(
                    scenarios,
                    monitor,
                    course -> {
                      tally.add(course);
                      if (seen.incrementAndGet() <= trajectories) {
                        write(csv, layout, course);
                      }
                    });
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    SimulationSummary summary = tally.summary();
    folder.write(summary, tally.statistics(), tally.violations());
    return summary;
  }

  private void write(Csv csv, Layout layout, Course course) {
    try {
      for (int step = 0; step < Tally.reportedSteps(model.problem()); step++) {
        double[] row = layout.row(course.steps().get(step));
        String month = model.problem().month(step).toString();
        for (int place = 0; place < row.length; place++) {
          Layout.Column column = layout.column(place);
          if (!Double.isNaN(row[place])) {
            csv.row(
                course.scenario().name(),
                course.scenario().probability(),
                step + 1,
                month,
                column.quantity().id(),
                column.element(),
                column.unit(),
                row[place]);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
