package org.forebay.engine.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forebay.engine.Json;
import org.forebay.solver.stages.StageModel;

/** The files of one simulation. Its summary is written last, so it marks the rest as whole. */
public record SimulationFolder(Path path) {
  private static final int FORMAT = 1;
  private static final String SUMMARY = "summary.json";
  private static final String STATISTICS = "statistics.csv";
  private static final String BLOCK_STATISTICS = "block-statistics.csv";
  private static final String VIOLATIONS = "violations.csv";

  public boolean exists() {
    return Files.isRegularFile(path.resolve(SUMMARY));
  }

  public SimulationSummary summary() {
    return Json.load(path.resolve(SUMMARY), FORMAT, SimulationSummary.class);
  }

  public Statistics statistics() {
    summary();
    return Statistics.read(path.resolve(STATISTICS), false);
  }

  /** Whether it has results by load block. */
  public boolean hasBlocks() {
    return Files.isRegularFile(path.resolve(BLOCK_STATISTICS));
  }

  /** The statistics of what is decided in each load block; none if there is one block. */
  public Statistics blockStatistics() {
    summary();
    return hasBlocks()
        ? Statistics.read(path.resolve(BLOCK_STATISTICS), true)
        : new Statistics(List.of());
  }

  /** The file with the load blocks of the first scenarios. */
  public Path blockTrajectories() {
    return path.resolve("block-trajectories.csv");
  }

  public List<ViolationSummary> violations() {
    summary();
    return ViolationSummary.read(path.resolve(VIOLATIONS));
  }

  /** The file with the first scenarios in full. */
  public Path trajectories() {
    return path.resolve("trajectories.csv");
  }

  void write(SimulationSummary summary, Tally tally, StageModel model) throws IOException {
    tally.statistics().write(path.resolve(STATISTICS), model);
    Statistics byBlock = tally.blockStatistics();
    if (!byBlock.all().isEmpty()) {
      byBlock.write(path.resolve(BLOCK_STATISTICS), model);
    }
    ViolationSummary.write(path.resolve(VIOLATIONS), tally.violations());
    tally.byScenario().write(path.resolve("scenarios.csv"));
    Json.store(path.resolve(SUMMARY), FORMAT, summary);
  }
}
