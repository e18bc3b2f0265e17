package org.forebay.engine.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.input.History;
import org.forebay.engine.input.Problems;
import org.forebay.engine.input.ResolvedInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.AtomicFiles;
import org.forebay.formulation.SystemModel;
import org.forebay.io.tables.Overrides;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.Studies;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.io.Origin;
import org.forebay.model.studies.Study;
import org.forebay.model.studies.TerminalRun;
import org.forebay.model.validation.Finding;
import org.forebay.model.validation.Validation;
import org.forebay.solver.problem.Problem;

/**
 * A study, checked and ready to run.
 *
 * @param source its file or folder; null if it was made in memory
 * @param settings what was overridden, in order
 * @param solver the id that the study names, or empty
 * @param options the study's solver options, also those that its solver does not know
 * @param notes warnings and remarks for the user
 * @param study a private copy with its own system; null if there is only a problem
 */
public record StudyInput(
    @Nullable Path source,
    Map<String, String> settings,
    ResolvedInput resolved,
    String solver,
    Map<String, String> options,
    List<String> notes,
    @Nullable Study study) {
  public StudyInput {
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    options = Map.copyOf(options);
    notes = List.copyOf(notes);
  }

  /** Reads a study file, a tables folder or a workbook. Every fault is bad input. */
  public static StudyInput load(Path path) {
    return load(path, Map.of());
  }

  /** As {@link #load(Path)}, with study keys overridden. */
  public static StudyInput load(Path path, Map<String, String> settings) {
    return load(path, settings, SolverCatalog::installed);
  }

  /**
   * @param catalog asked only if the terminal cost comes from another run
   */
  public static StudyInput load(
      Path path, Map<String, String> settings, Supplier<SolverCatalog> catalog) {
    return load(path, settings, Map.of(), catalog);
  }

  /**
   * @param origins by key, where a setting was written if not on the command line
   */
  public static StudyInput load(
      Path path,
      Map<String, String> settings,
      Map<String, Origin> origins,
      Supplier<SolverCatalog> catalog) {
    StudyFiles.Loaded loaded = StudyFiles.read(path);
    List<String> remarks = new ArrayList<>();
    Overrides.apply(loaded.study(), settings, origins)
        .forEach(warning -> remarks.add("Warning: " + warning));
    loaded.warnings().forEach(warning -> remarks.add("Warning: " + warning));
    if (!loaded.ignored().isEmpty()) {
      remarks.add(
          "Warning: these are no tables of a study, and were not read: "
              + String.join(", ", loaded.ignored()));
    }
    return of(loaded.study(), path, settings, catalog, remarks);
  }

  /** A study that is open already. Later edits of it do not reach the result. */
  public static StudyInput of(Study study) {
    return of(study, ModelFiles.file(study), Map.of(), SolverCatalog::installed, List.of());
  }

  /** A problem that was made in code. */
  public static StudyInput of(Problem problem) {
    return of(SystemModel.of(problem));
  }

  /** A model that was made in code. */
  public static StudyInput of(SystemModel model) {
    return new StudyInput(
        null, Map.of(), new ResolvedInput(model, History.NONE), "", Map.of(), List.of(), null);
  }

  private static StudyInput of(
      Study study,
      @Nullable Path source,
      Map<String, String> settings,
      Supplier<SolverCatalog> catalog,
      List<String> remarks) {
    List<String> notes = new ArrayList<>(remarks);
    notes.addAll(warnings(Validation.requireValid(study)));
    SystemModel own = Problems.model(study);
    SystemModel model =
        new SystemModel(
            TerminalFromRun.added(own, study, source, catalog, notes::add),
            own.elements(),
            own.ownProcess());
    Problems.requireAnOptimum(study, model);
    Map<String, String> options = new HashMap<>();
    study.getSolverOptions().stream()
        .filter(option -> option.getKey() != null && option.getValue() != null)
        .forEach(option -> options.put(option.getKey(), option.getValue()));
    Study copy = Studies.selfContained(study);
    TerminalRun reference = copy.getTerminalRun();
    if (reference != null && reference.getPath() != null) {
      reference.setPath(TerminalFromRun.locate(reference, source).toString());
    }
    return new StudyInput(
        source,
        settings,
        new ResolvedInput(model, Problems.history(study)),
        study.getSolver() == null ? "" : study.getSolver(),
        options,
        notes,
        copy);
  }

  /** Whether the file is named as a system, which has no problem of its own. */
  public static boolean isSystem(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(ModelFiles.SYSTEM_SUFFIX);
  }

  /** The warnings of a system file. Its errors are bad input. */
  public static List<String> checkSystem(Path file) {
    return warnings(Validation.requireNoErrors(Validation.validate(ModelFiles.loadSystem(file))));
  }

  private static List<String> warnings(List<Finding> findings) {
    return findings.stream()
        .map(warning -> "Warning: " + Validation.locate(warning).getMessage())
        .toList();
  }

  public Problem problem() {
    return resolved.problem();
  }

  public SystemModel model() {
    return resolved.model();
  }

  /** What a run of this input would record as its input hash. */
  public String hash() {
    return resolved.hash();
  }

  /** Writes the study with its system as one file, if there is a study. */
  public void saveCopy(Path file) throws IOException {
    Study copy = study;
    if (copy != null) {
      AtomicFiles.write(file, ModelFiles.toBytes(copy, file));
    }
  }
}
