package org.forebay.ui.launch;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.Action;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.ui.Commands;
import org.forebay.ui.Editors;
import org.forebay.ui.Widgets;

/** An item for each solver. One that cannot take the study gains its reason once that is known. */
public final class RunAsMenu extends ActionMenu {
  private static final int LONGEST_REASON = 120;

  @Override
  protected List<Action> actions() {
    return study().map(RunAsMenu::solvers).orElseGet(() -> List.of(remark("Select a study first")));
  }

  private static List<Action> solvers(Path study) {
    Map<String, Action> actions = new LinkedHashMap<>();
    for (SolverDescriptor solver : SolverCatalog.installed().descriptors()) {
      actions.put(
          solver.id(),
          Commands.action(
              Widgets.literal(solver.label()),
              () -> Launches.start(LaunchSettings.plain(study, solver.id()))));
    }
    // Reasons come from the file, which says nothing of edits that running would first save.
    if (Editors.page().getDirtyEditors().length == 0) {
      StudyFacts.load(
          study,
          facts ->
              actions.forEach(
                  (id, action) ->
                      facts
                          .refusal(id, Map.of())
                          .ifPresent(
                              reason -> {
                                action.setText(
                                    action.getText()
                                        + " – "
                                        + Widgets.literal(
                                            reason.length() > LONGEST_REASON
                                                ? reason.substring(0, LONGEST_REASON) + "…"
                                                : reason));
                                action.setEnabled(false);
                              })),
          fault -> {});
    }
    return List.copyOf(actions.values());
  }
}
