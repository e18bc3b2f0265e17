package org.forebay.ui.editor.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Control;
import org.forebay.engine.input.Problems;
import org.forebay.engine.runs.StudyInput;
import org.forebay.files.BadInputException;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Finding;
import org.forebay.model.validation.Validation;
import org.forebay.ui.editor.documents.EditContext;

/**
 * The errors that show only once a study is resolved, such as a gain without limit. Resolving takes
 * time, so they come a moment after the others.
 */
public final class DeepFindings {
  private static final int PAUSE_MS = 700;

  private final EditContext context;
  private final Analysis<Function<Study, List<Finding>>> analysis;
  private final Runnable changed;
  private List<Finding> found = List.of();

  /**
   * @param changed called on the UI thread when {@link #current} has changed
   */
  public DeepFindings(Control owner, EditContext context, Runnable changed) {
    this.context = context;
    this.changed = changed;
    analysis = new Analysis<>(owner, context, DeepFindings::look, this::take);
    analysis.pauseFor(PAUSE_MS);
  }

  /** Looks again if the study has changed. */
  public void update() {
    analysis.update();
  }

  /** As of the last look, less those of elements that have been deleted since. */
  public List<Finding> current() {
    return found.stream()
        .filter(
            finding ->
                EcoreUtil.isAncestor(List.of(context.study(), context.system()), finding.element()))
        .toList();
  }

  private void take() {
    List<Finding> now =
        analysis.result().map(result -> result.apply(context.study())).orElse(List.of());
    if (!now.equals(found)) {
      found = now;
      changed.run();
    }
  }

  /** Works on a copy, and gives what finds the same places in the study itself. */
  private static Function<Study, List<Finding>> look(Study copy) {
    Validation.requireValid(copy);
    Optional<Problems.Fault> fault = Problems.fault(Problems.model(copy));
    if (fault.isEmpty() && copy.getTerminalRun() != null) {
      try {
        StudyInput.of(copy);
      } catch (BadInputException e) {
        return study ->
            List.of(
                new Finding(
                    Finding.Severity.ERROR,
                    study.getTerminalRun(),
                    StudiesPackage.Literals.TERMINAL_RUN__PATH,
                    e.reason()));
      }
    }
    return study -> fault.map(each -> each.in(study)).stream().toList();
  }
}
