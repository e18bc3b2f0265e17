package org.forebay.ui.versioning;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.forebay.ui.Commands;
import org.forebay.ui.Icons;
import org.forebay.ui.Widgets;
import org.forebay.ui.nodes.Node;
import org.forebay.versioning.diff.Change;
import org.forebay.versioning.diff.Wording;

/** Differences, under the files that they are in. A long series opens to its single values. */
final class ChangesTree {
  /** Beyond this, rows make the window slow and tell nobody anything; Copy still has them all. */
  private static final int MOST_ROWS = 3000;

  private final Tree tree;
  private List<Change> shown = List.of();

  ChangesTree(Composite parent) {
    tree =
        Tables.tree(
            parent,
            "Changes",
            new Tables.Column("What", 52),
            new Tables.Column("Before", 24),
            new Tables.Column("After", 24));
    tree.addListener(SWT.Expand, event -> unfold((TreeItem) event.item));
    tree.addListener(
        SWT.MouseMove,
        event ->
            tree.setToolTipText(
                tree.getItem(new Point(event.x, event.y)) instanceof TreeItem item
                        && item.getData() instanceof Change change
                    ? Widgets.literal(change.text())
                    : null));
    var menu = new MenuManager();
    menu.add(Commands.action("&Copy All as Text", this::copy));
    tree.setMenu(menu.createContextMenu(tree));
  }

  Control control() {
    return tree;
  }

  void show(List<Change> changes) {
    if (changes.equals(shown)) {
      return;
    }
    shown = changes;
    tree.setRedraw(false);
    tree.removeAll();
    Map<String, TreeItem> files = new LinkedHashMap<>();
    for (Change change : changes.subList(0, Math.min(changes.size(), MOST_ROWS))) {
      fill(
          change.needsHeading()
              ? new TreeItem(files.computeIfAbsent(change.file(), this::heading), SWT.NONE)
              : new TreeItem(tree, SWT.NONE),
          change);
    }
    if (changes.size() > MOST_ROWS) {
      new TreeItem(tree, SWT.NONE).setText("and " + (changes.size() - MOST_ROWS) + " more");
    }
    files.values().forEach(file -> file.setExpanded(true));
    tree.setRedraw(true);
  }

  private TreeItem heading(String file) {
    var item = new TreeItem(tree, SWT.NONE);
    item.setText(file);
    item.setImage(Node.ofFile(Path.of(file)).map(Icons::of).orElse(Icons.FOLDER).image());
    return item;
  }

  private static void fill(TreeItem item, Change change) {
    String verb =
        switch (change.kind()) {
          case ADDED -> " added";
          case REMOVED -> " removed";
          case RENAMED -> " renamed";
          case CHANGED, OTHER -> "";
        };
    item.setData(change);
    item.setText(
        Stream.of(
                change.element() + ": " + change.field() + (change.after().isEmpty() ? "" : verb),
                Wording.withUnit(change.before(), change.unit()),
                change.after().isEmpty()
                    ? verb.strip()
                    : Wording.withUnit(change.after(), change.unit()))
            .map(text -> text.replaceAll("\\R", " "))
            .toArray(String[]::new));
    if (!change.details().isEmpty()) {
      new TreeItem(item, SWT.NONE);
    }
  }

  private static void unfold(TreeItem item) {
    if (item.getData() instanceof Change change && item.getItem(0).getData() == null) {
      fill(item.getItem(0), change.details().getFirst());
      change.details().stream().skip(1).forEach(each -> fill(new TreeItem(item, SWT.NONE), each));
    }
  }

  private void copy() {
    if (!shown.isEmpty()) {
      String text = shown.stream().map(Change::text).collect(Collectors.joining("\n"));
      var clipboard = new Clipboard(tree.getDisplay());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  /** "1 change", "12 changes". */
  static String count(List<Change> changes) {
    return changes.size() + (changes.size() == 1 ? " change" : " changes");
  }
}
