package org.forebay.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.forebay.ui.Editors;
import org.forebay.ui.Workspace;
import org.forebay.ui.editor.ModelEditor;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.grid.GridControl;
import org.forebay.ui.editor.sheets.Sheet;
import org.forebay.ui.plot.ChartControl;
import org.forebay.ui.tests.support.Ui;

/** Works an editor as a planner does. */
record Editing(ModelEditor editor, Control root) {
  /** The editor in front. */
  static Editing active() {
    ModelEditor editor = (ModelEditor) Editors.page().getActiveEditor();
    Ui.pump();
    return new Editing(
        editor,
        Ui.find(
                Ui.window(),
                CTabFolder.class,
                folder ->
                    folder.getSelection() != null
                        && folder.getSelection().getText().endsWith(editor.getTitle()))
            .getSelection()
            .getControl());
  }

  static Editing open(Path file) {
    Workspace.refresh();
    Editors.open(file).orElseThrow();
    return active();
  }

  /** A project with a copy of the four-plant examples. */
  static Path fourPlants() throws IOException {
    Path project = Ui.newProject("Four plants");
    try (Stream<Path> files =
        Files.list(Path.of(System.getProperty("forebay.examples"), "four-plants"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, project.resolve(file.getFileName()));
      }
    }
    return project;
  }

  EditContext context() {
    return editor.context().orElseThrow();
  }

  Editing page(String... titles) {
    for (String title : titles) {
      CTabItem tab =
          Ui.all(root, CTabFolder.class).stream()
              .flatMap(folder -> Arrays.stream(folder.getItems()))
              .filter(item -> item.getText().strip().equals(title))
              .findFirst()
              .orElseThrow();
      tab.getParent().setSelection(tab);
      Ui.send(tab.getParent(), SWT.Selection);
    }
    return this;
  }

  Text field(String label) {
    return Ui.field(root, label, Text.class);
  }

  GridControl grid() {
    return Ui.all(root, GridControl.class).getFirst();
  }

  /** Puts the cursor of the first grid in a row, under a heading. */
  GridControl at(int row, String heading) {
    grid().forceFocus();
    grid()
        .moveTo(
            row,
            grid().selection().sheet().columns().stream()
                .map(Sheet.Column::label)
                .toList()
                .indexOf(heading),
            false);
    return grid();
  }

  /** Types into a cell and presses Enter. */
  void type(int row, String heading, String text) {
    GridControl grid = at(row, heading);
    var key = new Event();
    key.keyCode = SWT.F2;
    grid.notifyListeners(SWT.KeyDown, key);
    Text box = Ui.all(grid, Text.class).getFirst();
    box.setText(text);
    box.traverse(SWT.TRAVERSE_RETURN);
    Ui.pump();
  }

  void tool(String label) {
    Ui.send(
        Ui.all(root, ToolBar.class).stream()
            .flatMap(bar -> Arrays.stream(bar.getItems()))
            .filter(item -> item.getText().equals(label))
            .findFirst()
            .orElseThrow(),
        SWT.Selection);
  }

  /** The values of a series in any chart under a control, once they satisfy a test. */
  static double[] plotted(Control root, String series, Predicate<double[]> ready) {
    Supplier<Optional<double[]>> values =
        () ->
            Ui.all(root, ChartControl.class).stream()
                .map(chart -> chart.plotted(series))
                .filter(found -> found.length > 0 && ready.test(found))
                .findFirst();
    Ui.waitUntil(series + " is plotted", () -> values.get().isPresent());
    return values.get().orElseThrow();
  }
}
