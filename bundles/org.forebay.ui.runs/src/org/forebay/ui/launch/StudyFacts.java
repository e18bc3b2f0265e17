package org.forebay.ui.launch;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.ui.Widgets;

/** A saved study, as far as choosing a solver for it goes. */
public record StudyFacts(StudyInput input, SolverCatalog catalog) {

  /** Reads a study in the background, and answers on the UI thread. */
  public static void load(Path study, Consumer<StudyFacts> loaded, Consumer<String> fault) {
    read(study)
        .handle(
            (facts, failure) ->
                (Runnable)
                    () -> {
                      if (facts instanceof StudyFacts known) {
                        loaded.accept(known);
                      } else {
                        fault.accept(String.valueOf(failure.getCause().getMessage()));
                      }
                    })
        .thenAccept(Widgets::later);
  }

  static CompletableFuture<StudyFacts> read(Path study) {
    return CompletableFuture.supplyAsync(
        () -> {
          StudyFacts facts = new StudyFacts(StudyInput.load(study), SolverCatalog.installed());
          // Asking once here loads the solvers off the UI thread.
          facts.catalog.descriptors().forEach(solver -> facts.refusal(solver.id(), Map.of()));
          return facts;
        });
  }

  /** The solver that runs when this one is asked for; empty asks for the study's own. */
  String solver(String asked) {
    return RunRequest.of(input).withSolver(asked).chosenSolver();
  }

  /** The options that a solver gets from the study and its own defaults. */
  Map<String, String> options(SolverDescriptor solver) {
    Map<String, String> options = new TreeMap<>();
    solver.options().forEach(option -> options.put(option.name(), option.defaultValue()));
    options.putAll(solver.declared(input.options()));
    return options;
  }

  /** Why a solver cannot take the study with these options changed. */
  public Optional<String> refusal(String solver, Map<String, String> changed) {
    Map<String, String> options =
        new TreeMap<>(catalog.find(solver).map(this::options).orElse(Map.of()));
    options.putAll(changed);
    return catalog.refusal(solver, input.model(), options);
  }
}
