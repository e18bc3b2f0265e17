package org.forebay.ui.imports;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Shows which series of a flow file each plant takes, and lets the planner choose another. */
final class SeriesMapping {
  private static final String NONE = "(choose one)";

  private final Table table;
  private final Combo series;
  private final Map<String, String> chosen = new HashMap<>();

  SeriesMapping(WizardForm form) {
    table = form.table(SWT.SINGLE, "Plant", "Series");
    table.getColumn(1).setWidth(150);
    series =
        new WizardForm(form.body(), () -> choose(form.changed())).choice("Its series", List.of());
    series.setToolTipText("The series of the plant selected above");
    series.setEnabled(false);
    table.addListener(SWT.Selection, event -> followTable());
  }

  /** By plant name, the labels that the planner chose. */
  Map<String, String> chosen() {
    return Map.copyOf(chosen);
  }

  /** For another study or file. */
  void clear() {
    chosen.clear();
    table.removeAll();
    series.setEnabled(false);
  }

  /**
   * @param matches by plant name, the label of the series it takes unasked; empty for none
   */
  void show(Map<String, String> matches, List<String> labels) {
    if (table.isDisposed()
        || table.getItemCount() > 0 && List.of(series.getItems()).equals(labels)) {
      return;
    }
    table.removeAll();
    matches.forEach(
        (plant, label) ->
            new TableItem(table, SWT.NONE)
                .setText(new String[] {plant, label.isEmpty() ? NONE : label}));
    series.setItems(labels.toArray(String[]::new));
    table.setSelection(Math.max(0, List.copyOf(matches.values()).indexOf("")));
    followTable();
  }

  private void followTable() {
    series.setEnabled(table.getSelectionCount() > 0);
    series.deselectAll();
    for (TableItem item : table.getSelection()) {
      series.select(series.indexOf(item.getText(1)));
    }
  }

  private void choose(Runnable changed) {
    for (TableItem item : table.getSelection()) {
      chosen.put(item.getText(0), series.getText());
      item.setText(1, series.getText());
      changed.run();
    }
  }
}
