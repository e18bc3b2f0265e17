package org.forebay.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.BaseCommand;
import org.forebay.cli.TextTable;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.files.BadInputException;
import org.forebay.solver.problem.Problem;
import picocli.CommandLine.Mixin;

/** Checks a study without solving it, and says which solvers can take it. */
public final class ValidateCommand extends BaseCommand {
  @Mixin StudyArguments study = new StudyArguments();

  private record Fit(String id, boolean accepts, @Nullable String reason) {}

  private record Valid(
      boolean valid,
      String study,
      int stages,
      int hydroPlants,
      int thermalPlants,
      int areas,
      double scenarios,
      String inputHash,
      List<String> notes,
      List<Fit> solvers) {}

  private record Invalid(boolean valid, List<String> errors) {}

  @Override
  protected int execute() {
    try {
      if (StudyInput.isSystem(study.path)) {
        List<String> notes = StudyInput.checkSystem(study.path);
        result(
            Map.of("valid", true, "notes", notes),
            out -> {
              out.println(study.path + " is a valid system.");
              notes.forEach(out::println);
            });
      } else {
        describe(study.load());
      }
      return OK;
    } catch (BadInputException e) {
      result(new Invalid(false, String.valueOf(e.getMessage()).lines().toList()), out -> {});
      throw e;
    }
  }

  private void describe(StudyInput input) {
    SolverCatalog catalog = SolverCatalog.installed();
    Problem problem = input.problem();
    catalog.find(input.solver()).ifPresent(RunRequest.of(input)::resolve);
    List<String> notes = new ArrayList<>(input.notes());
    if (!input.solver().isEmpty() && catalog.find(input.solver()).isEmpty()) {
      notes.add("Warning: the study's solver, " + input.solver() + ", is not installed.");
    }
    List<Fit> fits =
        catalog.descriptors().stream()
            .map(SolverDescriptor::id)
            .map(
                id ->
                    catalog
                        .refusal(id, input.model(), input.options())
                        .map(reason -> new Fit(id, false, reason))
                        .orElse(new Fit(id, true, null)))
            .toList();
    int stages = problem.stages().size();
    result(
        new Valid(
            true,
            problem.name(),
            stages,
            problem.hydro().size(),
            problem.stage(0).thermal().size(),
            problem.areas().size(),
            input.model().process().scenarios(stages),
            input.hash(),
            notes,
            fits),
        out -> {
          out.println(study.path + " is valid: " + Progress.size(input.model()) + ".");
          notes.forEach(out::println);
          TextTable table = new TextTable("Solver", "Can take it");
          fits.forEach(fit -> table.row(fit.id(), fit.accepts() ? "Yes" : "No. " + fit.reason()));
          table.print(out);
        });
  }
}
