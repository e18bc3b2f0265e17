package org.forebay.ui.versioning;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.forebay.ui.Commands;

/** Fetches and sends the selected project's snapshots. */
public final class SharingMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Stream.of(
            action("&Fetch", SharingOperations::fetch),
            action("Sen&d", each -> each.send(false)),
            action("Send &All Variants", each -> each.send(true)),
            action("Set Rem&ote…", SharingOperations::chooseRemote))
        .map(ActionContributionItem::new)
        .toArray(IContributionItem[]::new);
  }

  private static Action action(String label, Consumer<SharingOperations> work) {
    Optional<SharingOperations> project = Operations.ofFocus().map(SharingOperations::new);
    Action action = Commands.action(label, () -> project.ifPresent(work));
    action.setEnabled(project.isPresent());
    return action;
  }
}
