package org.forebay.ui.launch;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.forebay.ui.Commands;
import org.forebay.ui.Widgets;

/** The configurations that were run last. */
public final class HistoryMenu extends ActionMenu {
  @Override
  protected List<Action> actions() {
    List<Action> actions = new ArrayList<>();
    Launches.history()
        .forEach(
            (name, settings) ->
                actions.add(
                    Commands.action(
                        "&" + (actions.size() + 1) % 10 + " " + Widgets.literal(name),
                        () -> Launches.start(settings, () -> name))));
    return actions.isEmpty() ? List.of(remark("Nothing has been run yet")) : actions;
  }
}
