package org.forebay.engine.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forebay.engine.Json;

/** The files of one simulation. Its summary is written last, so it marks the rest as whole. */
public record SimulationFolder(Path path) {
  private static final int FORMAT = 1;
  private static final String SUMMARY = "summary.json";
  private static final String STATISTICS = "statistics.csv";
  private static final String VIOLATIONS = "violations.csv";

  public boolean exists() {
    return Files.isRegularFile(path.resolve(SUMMARY));
  }

  public SimulationSummary summary() {
    return Json.load(path.resolve(SUMMARY), FORMAT, SimulationSummary.class);
  }

  public Statistics statistics() {
    summary();
    return Statistics.read(path.resolve(STATISTICS));
  }

  public List<ViolationSummary> violations() {
    summary();
    return ViolationSummary.read(path.resolve(VIOLATIONS));
  }

  /** The file with the first scenarios in full. */
  public Path trajectories() {
    return path.resolve("trajectories.csv");
  }

  void write(SimulationSummary summary, Statistics statistics, List<ViolationSummary> violations)
      throws IOException {
    statistics.write(path.resolve(STATISTICS));
    ViolationSummary.write(path.resolve(VIOLATIONS), violations);
    Json.store(path.resolve(SUMMARY), FORMAT, summary);
  }
}
