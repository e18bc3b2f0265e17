package org.forebay.versioning.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunRecord;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.Ids;
import org.forebay.model.Studies;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;
import org.forebay.model.studies.TerminalRun;
import org.forebay.versioning.diff.Change;
import org.forebay.versioning.diff.ChangePlace;
import org.forebay.versioning.diff.Identities;
import org.forebay.versioning.diff.ModelDiff;
import org.forebay.versioning.diff.Part;

/**
 * Two runs as "these inputs changed, and these results with them". Each run holds a copy of its
 * study, so this needs no snapshot.
 *
 * @param inputs in the study, its system, the solver and its options
 * @param totals the cost and the other totals, changed or not
 * @param elements the means over the horizon that moved, the largest move first
 * @param notes what limits the comparison
 */
public record RunDiff(
    Run before,
    Run after,
    List<Change> inputs,
    List<ResultChange> totals,
    List<ResultChange> elements,
    List<String> notes) {

  /** One of the two runs; {@code version} is as it recorded it. */
  public record Run(Path path, String name, @Nullable String version) {
    public static Run of(RunFolder run) {
      return new Run(run.path(), run.name(), run.record().version());
    }

    /** "sddp-3 (version 3f2a9c1)". */
    public String label() {
      return name
          + (version instanceof String id ? " (version " + StudyVersions.label(id) + ")" : "");
    }
  }

  public static RunDiff between(RunFolder before, RunFolder after) {
    List<String> notes = new ArrayList<>();
    List<Change> inputs = new ArrayList<>(inputsBetween(before, after));
    if (inputs.isEmpty() && !before.record().inputHash().equals(after.record().inputHash())) {
      notes.add(
          "The inputs differ in something that the runs' copies of the study do not show, such as"
              + " the run that gives the terminal cost.");
    }
    Map<String, String> renamed = new HashMap<>();
    inputs.stream()
        .filter(change -> change.kind() == Change.Kind.RENAMED)
        .forEach(change -> renamed.put(change.after(), change.before()));
    inputs.addAll(settings(before.record(), after.record()));
    var results = new Results(before, after);
    notes.addAll(results.notes());
    return new RunDiff(
        Run.of(before), Run.of(after), inputs, results.totals(), results.elements(renamed), notes);
  }

  /** How the two runs' copies of their studies differ; not at all if one has none. */
  static List<Change> inputsBetween(RunFolder before, RunFolder after) {
    return study(before)
        .flatMap(earlier -> study(after).map(later -> changes(earlier, later)))
        .orElse(List.of());
  }

  /** What has changed in a run's study since. Keys that the run overrode stay overridden. */
  public static List<Change> inputsSince(RunFolder run) {
    Path source =
        run.source()
            .orElseThrow(
                () -> new BadInputException(run.path(), "its study has been moved or deleted"));
    Study then =
        study(run).orElseThrow(() -> new BadInputException(run.path(), "has no copy of its study"));
    Study now = Studies.selfContained(StudyFiles.load(source, run.record().settings()));
    if (now.getTerminalRun() instanceof TerminalRun reference && reference.getPath() != null) {
      // The run's copy names the folder in full.
      reference.setPath(
          StudyFiles.home(source).resolve(reference.getPath()).normalize().toString());
    }
    return changes(then, now);
  }

  private static Optional<Study> study(RunFolder run) {
    return run.studyCopy().map(ModelFiles::loadStudy);
  }

  private static List<Change> changes(Study before, Study after) {
    for (Study study : List.of(before, after)) {
      // The run's record says which solver and options were really used.
      study.setSolver(null);
      study.getSolverOptions().clear();
      if (study.getSystem() instanceof PowerSystem system) {
        Ids.assign(system);
      }
    }
    Identities.followRenames(before, after);
    return ModelDiff.between("", Part.of(before), Part.of(after));
  }

  private static List<Change> settings(RunRecord before, RunRecord after) {
    boolean sameSolver = before.solver().equals(after.solver());
    Map<String, String> old = settings(before, sameSolver);
    Map<String, String> now = settings(after, sameSolver);
    Set<String> names = new LinkedHashSet<>(old.keySet());
    names.addAll(now.keySet());
    return names.stream()
        .filter(name -> !Objects.equals(old.get(name), now.get(name)))
        .map(
            name ->
                Change.changed(
                    "",
                    new ChangePlace("Run", name),
                    old.getOrDefault(name, "default"),
                    now.getOrDefault(name, "default"),
                    ""))
        .toList();
  }

  private static Map<String, String> settings(RunRecord run, boolean withOptions) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("solver", run.solver());
    if (withOptions) {
      run.options().forEach((name, value) -> settings.put("solver option " + name, value));
      settings.remove("solver option seed", Long.toString(run.seed()));
    }
    settings.put("seed", Long.toString(run.seed()));
    if (run.scenarios() instanceof Integer count) {
      settings.put("simulated scenarios", count.toString());
    }
    settings.put("Forebay version", run.productVersion());
    return settings;
  }
}
