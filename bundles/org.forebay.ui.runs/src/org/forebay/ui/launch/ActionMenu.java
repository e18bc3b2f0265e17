package org.forebay.ui.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.forebay.engine.runs.RunFolder;
import org.forebay.files.BadInputException;
import org.forebay.ui.Commands;
import org.forebay.ui.Focus;

/** Menu items that are made afresh each time their menu opens. */
public abstract class ActionMenu extends CompoundContributionItem {
  /** The items as they should be now. */
  protected abstract List<Action> actions();

  /** An item that can be picked only if there is something to do it to. */
  protected static <T> Action action(String label, Optional<T> target, Consumer<T> work) {
    Action action = Commands.action(label, () -> target.ifPresent(work));
    action.setEnabled(target.isPresent());
    return action;
  }

  /** An item that only says something. */
  protected static Action remark(String label) {
    return action(label, Optional.<String>empty(), none -> {});
  }

  /** The selected study. */
  protected static Optional<Path> study() {
    return Focus.current().study() instanceof Path study ? Optional.of(study) : Optional.empty();
  }

  /** The selected run, if there is just one and it can be read. */
  protected static Optional<RunFolder> run() {
    List<Path> runs = Focus.current().runs();
    try {
      return runs.size() == 1 ? Optional.of(readable(runs.getFirst())) : Optional.empty();
    } catch (BadInputException shownByTheCharts) {
      return Optional.empty();
    }
  }

  private static RunFolder readable(Path folder) {
    RunFolder run = RunFolder.open(folder);
    run.summary();
    return run;
  }

  @Override
  protected final IContributionItem[] getContributionItems() {
    study().ifPresent(RunAsMenu::readAhead);
    return actions().stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
  }
}
