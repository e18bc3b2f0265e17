package org.forebay.ui.versioning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.forebay.files.BadInputException;
import org.forebay.ui.Commands;
import org.forebay.ui.Widgets;
import org.forebay.versioning.Variant;

/** Starts, switches, merges and removes the variants of the selected project. */
public final class VariantsMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    Optional<Operations> project = Operations.ofFocus();
    Action start =
        Commands.action("&New Variant…", () -> project.get().newVariant(Optional.empty()));
    start.setEnabled(project.isPresent());
    List<IContributionItem> items = new ArrayList<>(List.of(new ActionContributionItem(start)));
    List<Variant> others = project.map(VariantsMenu::others).orElse(List.of());
    if (!others.isEmpty()) {
      items.add(menu("&Switch To", others, variant -> project.get().switchTo(variant.name())));
      items.add(menu("&Merge From", others, variant -> project.get().merge(variant.name())));
      items.add(menu("&Remove Variant", others, project.get()::remove));
    }
    return items.toArray(IContributionItem[]::new);
  }

  private static List<Variant> others(Operations project) {
    try {
      return project.project().variants().list().stream().filter(each -> !each.current()).toList();
    } catch (BadInputException shownByTheVersionsView) {
      return List.of();
    }
  }

  static MenuManager menu(String title, List<Variant> variants, Consumer<Variant> work) {
    var menu = new MenuManager(title);
    // An "@" would start a keyboard shortcut, unless one ends the label.
    variants.forEach(
        each ->
            menu.add(Commands.action(Widgets.literal(each.name()) + "@", () -> work.accept(each))));
    return menu;
  }
}
