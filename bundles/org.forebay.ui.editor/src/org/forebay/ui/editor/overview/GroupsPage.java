package org.forebay.ui.editor.overview;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.forebay.model.Elements;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.figures.GroupTotal;
import org.forebay.ui.editor.figures.Grouping;
import org.forebay.ui.editor.figures.Grouping.PlantSet;
import org.forebay.ui.editor.figures.StageFigures;
import org.forebay.ui.editor.panes.Pane;

/** Totals by area, basin, tag or energy reservoir. A group opens to its plants. */
final class GroupsPage implements Pane {
  private static final int NAME_WIDTH = 170;
  private static final int PADDING = 16;

  private final EditContext context;
  private final Lens lens;
  private final Composite page;
  private final LensBar bar;
  private final Combo groupings;
  private final Tree tree;
  private final Set<String> expanded = new HashSet<>();
  private List<GroupTotal> columns = List.of();

  /** Empty to sort by name. */
  private Optional<GroupTotal> order = Optional.of(GroupTotal.INSTALLED);

  GroupsPage(Composite parent, EditContext context, Lens lens, Consumer<EObject> open) {
    this.context = context;
    this.lens = lens;
    page = new Composite(parent, SWT.NONE);
    bar = new LensBar(page, lens);
    groupings = LensBar.combo(bar.tools(), "How plants are grouped", index -> refresh());
    groupings.setItems(Stream.of(Grouping.values()).map(Grouping::label).toArray(String[]::new));
    groupings.select(0);
    tree = new Tree(page, SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
    tree.setHeaderVisible(true);
    tree.setLinesVisible(true);
    column("Group", "A plant with several tags is under each.", Optional.empty())
        .setWidth(NAME_WIDTH);
    tree.addListener(
        SWT.Expand,
        event -> {
          expanded.add(((TreeItem) event.item).getText());
          lens.moment().ifPresent(at -> fillPlants((TreeItem) event.item, at));
        });
    tree.addListener(SWT.Collapse, event -> expanded.remove(((TreeItem) event.item).getText()));
    tree.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.item instanceof TreeItem item
              && item.getParentItem() != null
              && item.getData() instanceof PlantSet one) {
            open.accept(one.plants().getFirst());
          }
        });
  }

  @Override
  public Control control() {
    return page;
  }

  @Override
  public void refresh() {
    bar.refresh();
    tree.setRedraw(false);
    lens.moment().ifPresentOrElse(this::fill, tree::removeAll);
    tree.setRedraw(true);
  }

  /** Rows are used again, so that moving to another stage leaves the table scrolled as it was. */
  private void fill(StageFigures at) {
    PlantSet whole = Grouping.whole(context.system());
    arrange(whole, at);
    List<PlantSet> sets = new ArrayList<>(List.of(whole));
    sets.addAll(sorted(Grouping.values()[groupings.getSelectionIndex()].of(context.system()), at));
    tree.setItemCount(sets.size());
    for (int k = 0; k < sets.size(); k++) {
      TreeItem item = tree.getItem(k);
      write(item, sets.get(k), at);
      boolean open = expanded.contains(sets.get(k).name());
      if (open) {
        fillPlants(item, at);
      } else {
        item.setItemCount(Math.min(1, sets.get(k).plants().size()));
      }
      item.setExpanded(open);
    }
  }

  private void fillPlants(TreeItem group, StageFigures at) {
    List<PlantSet> plants =
        sorted(
            ((PlantSet) group.getData())
                .plants().stream()
                    .map(plant -> new PlantSet(Elements.name(plant), List.of(plant), List.of()))
                    .toList(),
            at);
    group.setItemCount(plants.size());
    for (int k = 0; k < plants.size(); k++) {
      write(group.getItem(k), plants.get(k), at);
    }
  }

  private void write(TreeItem item, PlantSet set, StageFigures at) {
    item.setData(set);
    item.setText(
        Stream.concat(Stream.of(set.name()), columns.stream().map(total -> total.text(set, at)))
            .toArray(String[]::new));
  }

  private List<PlantSet> sorted(List<PlantSet> sets, StageFigures at) {
    Comparator<PlantSet> bySize =
        Comparator.comparingDouble(
            set ->
                order
                    .filter(columns::contains)
                    .map(total -> -total.of(set, at).orElse(Double.NaN))
                    .orElse(0.0));
    return sets.stream()
        .sorted(bySize.thenComparing(PlantSet::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** A total that nothing in the system counts towards gets no column. */
  private void arrange(PlantSet whole, StageFigures at) {
    List<GroupTotal> wanted =
        Stream.of(GroupTotal.values()).filter(total -> total.of(whole, at).isPresent()).toList();
    if (!wanted.equals(columns)) {
      columns = wanted;
      Arrays.stream(tree.getColumns()).skip(1).forEach(TreeColumn::dispose);
      var gc = new GC(tree);
      for (GroupTotal total : wanted) {
        int text =
            Math.max(
                gc.stringExtent(total.label()).x * 9 / 8, gc.stringExtent(total.text(whole, at)).x);
        column(total.label(), total.help(), Optional.of(total)).setWidth(text + PADDING);
      }
      gc.dispose();
    }
  }

  private TreeColumn column(String label, String help, Optional<GroupTotal> total) {
    var column = new TreeColumn(tree, total.isPresent() ? SWT.RIGHT : SWT.LEFT);
    column.setText(label);
    column.setToolTipText(help);
    column.addListener(
        SWT.Selection,
        event -> {
          order = total;
          refresh();
        });
    return column;
  }
}
