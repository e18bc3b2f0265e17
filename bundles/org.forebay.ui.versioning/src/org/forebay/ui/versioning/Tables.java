package org.forebay.ui.versioning;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.forebay.ui.Widgets;

/** Tables and trees whose columns share the width there is. */
final class Tables {
  private static final int LEAST_WIDTH = 50;

  private Tables() {}

  /** A column, with its share of the width. */
  record Column(String title, int weight, int alignment) {
    Column(String title, int weight) {
      this(title, weight, SWT.LEFT);
    }
  }

  static Table table(Composite parent, int style, String name, Column... columns) {
    var layout = new TableColumnLayout();
    var table = new Table(holder(parent, layout), style | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    for (Column each : columns) {
      var column = new TableColumn(table, each.alignment);
      column.setText(Widgets.literal(each.title));
      layout.setColumnData(column, new ColumnWeightData(each.weight, LEAST_WIDTH));
    }
    name(table, name);
    return table;
  }

  static Tree tree(Composite parent, String name, Column... columns) {
    var layout = new TreeColumnLayout();
    var tree = new Tree(holder(parent, layout), SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    tree.setHeaderVisible(true);
    for (Column each : columns) {
      var column = new TreeColumn(tree, each.alignment);
      column.setText(each.title);
      layout.setColumnData(column, new ColumnWeightData(each.weight, LEAST_WIDTH));
    }
    name(tree, name);
    return tree;
  }

  private static Composite holder(Composite parent, Layout layout) {
    var holder = new Composite(parent, SWT.NONE);
    holder.setLayout(layout);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 80).applyTo(holder);
    return holder;
  }

  /** For screen readers. */
  private static void name(Control control, String name) {
    control
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> {
                  if (event.childID == ACC.CHILDID_SELF) {
                    event.result = name;
                  }
                }));
  }

  /** Gives a table or tree in a dialog a size to start with. */
  static void prefer(Control table, int width, int height) {
    GridDataFactory.fillDefaults().grab(true, true).hint(width, height).applyTo(table.getParent());
  }

  /** A column of controls, as one part of a sash. */
  static Composite pane(Composite parent) {
    var pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 6).spacing(8, 6).applyTo(pane);
    return pane;
  }

  /** Sets a wrapping label's text, and hides it when it has none. */
  static void say(Label label, String text) {
    label.setText(Widgets.literal(text));
    label.setVisible(!text.isEmpty());
    ((GridData) label.getLayoutData()).exclude = text.isEmpty();
    label.requestLayout();
  }
}
