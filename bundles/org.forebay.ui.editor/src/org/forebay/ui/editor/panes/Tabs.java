package org.forebay.ui.editor.panes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.forebay.ui.editor.documents.Place;

/**
 * Pages under tabs. A page is built when first shown, and only the one in front is kept up to date.
 */
public final class Tabs implements Pane {
  private final CTabFolder folder;
  private final List<Tab> tabs;
  private final Map<Integer, Pane> built = new HashMap<>();

  /**
   * A page.
   *
   * @param owns the features whose fields are on it; a field that no page owns is on the first
   */
  public record Tab(String title, Function<Composite, Pane> content, EStructuralFeature... owns) {}

  public Tabs(Composite parent, List<Tab> tabs) {
    this.tabs = tabs;
    folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    tabs.forEach(tab -> new CTabItem(folder, SWT.NONE).setText(" " + tab.title() + " "));
    // In a narrow editor, tabs that do not fit go to a menu and the others keep their titles.
    // The theme resets this when it styles the folder.
    int longest = tabs.stream().mapToInt(tab -> tab.title().length() + 2).max().orElse(0);
    folder.addListener(SWT.Paint, event -> folder.setMinimumCharacters(longest));
    folder.setSelection(0);
    folder.addListener(SWT.Selection, event -> refresh());
  }

  @Override
  public CTabFolder control() {
    return folder;
  }

  @Override
  public void refresh() {
    front().refresh();
  }

  @Override
  public boolean reveal(Place place) {
    OptionalInt owner =
        IntStream.range(0, tabs.size())
            .filter(index -> place.within(tabs.get(index).owns()))
            .findFirst();
    folder.setSelection(owner.orElse(0));
    refresh();
    return front().reveal(place);
  }

  /** Whether a page names the field as its own. */
  boolean owns(Place place) {
    return tabs.stream().anyMatch(tab -> place.within(tab.owns()));
  }

  private Pane front() {
    int index = folder.getSelectionIndex();
    if (!built.containsKey(index)) {
      Pane page = tabs.get(index).content().apply(folder);
      built.put(index, page);
      folder.getItem(index).setControl(page.control());
    }
    return built.get(index);
  }
}
