package org.forebay.ui.reports;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.ui.Editors;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.launch.FormDialog;
import org.forebay.ui.launch.StudyFacts;

/** Asks which solvers to run on a study, and compares them. */
final class CompareDialog extends FormDialog {
  private final StudyFacts facts;
  private final Set<String> chosen = new TreeSet<>();

  private CompareDialog(StudyFacts facts) {
    super(
        "Compare",
        "solvers on " + facts.input().problem().name(),
        "Each solver is run with the study's options, and every policy is then simulated on the same scenarios.");
    this.facts = facts;
  }

  static void ask(Path study) {
    if (Editors.saveAll(study)) {
      StudyFacts.load(
          study,
          facts -> new CompareDialog(facts).open(),
          fault -> Messages.error("The study cannot be run", fault));
    }
  }

  @Override
  protected void fill(Composite column) {
    for (SolverDescriptor solver : facts.catalog().descriptors()) {
      Optional<String> refusal = facts.refusal(solver.id(), Map.of());
      Button box = new Button(column, SWT.CHECK);
      box.setText(Widgets.literal(solver.label()));
      box.setSelection(refusal.isEmpty());
      box.setEnabled(refusal.isEmpty());
      box.addListener(SWT.Selection, event -> choose(solver.id(), box.getSelection()));
      choose(solver.id(), refusal.isEmpty());
      explain(column, refusal.orElse(solver.description()));
    }
  }

  private void choose(String solver, boolean wanted) {
    if (wanted) {
      chosen.add(solver);
    } else {
      chosen.remove(solver);
    }
    validate();
  }

  @Override
  protected Optional<String> fault() {
    return chosen.size() > 1
        ? Optional.empty()
        : Optional.of(
            "A comparison needs two solvers. To compare two runs of one solver, select both in Projects.");
  }

  @Override
  protected void start() {
    ComparisonView.compute(
        "Comparing solvers on " + facts.input().problem().name(),
        comparer ->
            chosen.forEach(
                solver -> comparer.run(RunRequest.of(facts.input()).withSolver(solver))));
  }
}
