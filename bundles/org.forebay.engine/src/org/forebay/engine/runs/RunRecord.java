package org.forebay.engine.runs;

import com.google.gson.annotations.SerializedName;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What was asked of a run; written before it starts.
 *
 * @param study the study's name
 * @param source the study's file or folder, from the run folder; null if there was none
 * @param settings what was overridden, in order
 * @param options all of the solver's, with defaults
 * @param seed of the simulation, and of the solver if it takes one
 * @param scenarios to simulate after training; null for the default
 * @param inputHash SHA-256 of the resolved input
 * @param version of the study's files, if they are under version control
 * @param notes sentences on how the run was set up
 * @param trajectories scenarios to write in full; null for the default
 * @param currency that the study names; null if it names none
 * @param caseName its name in a table of cases; null if it is no case
 * @param variant of the project that it was run in; null for the main one
 */
public record RunRecord(
    String productVersion,
    Instant started,
    String study,
    @Nullable String source,
    Map<String, String> settings,
    String solver,
    Map<String, String> options,
    long seed,
    int threads,
    @Nullable Integer scenarios,
    String inputHash,
    @Nullable String version,
    List<String> notes,
    @Nullable Integer trajectories,
    @Nullable String currency,
    @SerializedName("case") @Nullable String caseName,
    @Nullable String variant) {
  public RunRecord {
    Stream.of(productVersion, started, study, solver, inputHash).forEach(Objects::requireNonNull);
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    options = Collections.unmodifiableMap(new TreeMap<>(options));
    notes = List.copyOf(notes);
  }

  RunRecord withOptions(Map<String, String> changed) {
    return new RunRecord(
        productVersion,
        started,
        study,
        source,
        settings,
        solver,
        changed,
        seed,
        threads,
        scenarios,
        inputHash,
        version,
        notes,
        trajectories,
        currency,
        caseName,
        variant);
  }
}
