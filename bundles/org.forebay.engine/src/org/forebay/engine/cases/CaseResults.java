package org.forebay.engine.cases;

import com.google.gson.annotations.SerializedName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.Json;
import org.forebay.engine.compare.Costing;
import org.forebay.engine.simulation.ConfidenceInterval;
import org.forebay.engine.simulation.CostKind;
import org.forebay.engine.simulation.CostSplit;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.files.Csv;

/**
 * A batch of cases, as far as it has come.
 *
 * @param study its name
 * @param folder where these results are stored
 * @param base the study as it is: the first row without changes, or else a run of its own
 * @param cases the table's rows, in their order
 */
public record CaseResults(
    String study, String currency, Path folder, Entry base, List<Entry> cases, List<String> notes) {
  static final String FILE = "cases.json";
  private static final String TABLE = "results.csv";
  private static final int FORMAT = 1;

  /** How a case ended. */
  public enum Status {
    CONVERGED,
    ITERATION_LIMIT,
    TIME_LIMIT,
    /** Stopped by the user; the same command takes it on. */
    CANCELLED,
    FAILED,
    NOT_RUN
  }

  /**
   * One case.
   *
   * @param settings its row's cells
   * @param objective the solver's; NaN without a policy
   * @param meanCost on its own inputs; NaN if it was not costed
   * @param reused whether its run had ended before this batch began
   * @param error why it failed
   * @param notes its warnings that the base does not have too
   */
  public record Entry(
      String name,
      Status status,
      double objective,
      boolean objectiveIsLowerBound,
      @Nullable Path run,
      Map<String, String> settings,
      double meanCost,
      @Nullable CostSplit costs,
      @Nullable CaseDifference versusBase,
      @Nullable SimulationSummary simulation,
      boolean reused,
      @Nullable String error,
      List<String> notes) {
    static Entry without(
        String name,
        Map<String, String> settings,
        Status status,
        @Nullable Path run,
        @Nullable String error) {
      return new Entry(
          name,
          status,
          Double.NaN,
          false,
          run,
          settings,
          Double.NaN,
          null,
          null,
          null,
          false,
          error,
          List.of());
    }

    /** Whether it has its cost. */
    public boolean isDone() {
      return simulation != null;
    }
  }

  /**
   * A case's cost less the base's.
   *
   * @param share of the size of the base's
   * @param costs the same by kind
   */
  public record CaseDifference(
      double mean,
      double share,
      double standardError,
      @SerializedName("interval_95") ConfidenceInterval interval95,
      Costing.Pairing pairing,
      @Nullable CostSplit costs) {}

  /** The base, and then the other cases. */
  public List<Entry> all() {
    return Stream.concat(
            Stream.of(base), cases.stream().filter(entry -> !entry.name().equals(base.name())))
        .toList();
  }

  /** Whether every case has its cost. */
  public boolean isComplete() {
    return all().stream().allMatch(Entry::isDone);
  }

  void write() throws IOException {
    Json.store(folder.resolve(FILE), FORMAT, this);
    Csv.write(
        folder.resolve(TABLE),
        csv -> {
          List<String> header =
              new ArrayList<>(
                  List.of(
                      "case",
                      "status",
                      "objective",
                      "mean_cost",
                      "difference",
                      "low_95",
                      "high_95"));
          Stream.of(CostKind.values()).map(Json::name).forEach(header::add);
          header.addAll(List.of("run", "error"));
          csv.row(header);
          for (Entry entry : all()) {
            csv.row(row(entry));
          }
        });
  }

  private static List<Object> row(Entry entry) {
    List<Object> row =
        new ArrayList<>(
            List.of(entry.name(), Json.name(entry.status()), entry.objective(), entry.meanCost()));
    row.addAll(
        entry.versusBase() instanceof CaseDifference less
            ? List.of(less.mean(), less.interval95().low(), less.interval95().high())
            : List.of(Double.NaN, Double.NaN, Double.NaN));
    for (CostKind kind : CostKind.values()) {
      row.add(entry.costs() instanceof CostSplit costs ? costs.get(kind) : Double.NaN);
    }
    row.add(entry.run() instanceof Path run ? run.toString() : "");
    row.add(entry.error() instanceof String error ? error : "");
    return row;
  }
}
