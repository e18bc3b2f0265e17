package org.forebay.ui.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.forebay.files.BadInputException;
import org.forebay.ui.Widgets;

/** A row or column of labelled fields, any change to which calls one listener. */
record WizardForm(Composite body, Runnable changed) {
  private static final int FIELD_WIDTH = 200;

  /** A further row below this one, for so many labelled fields. */
  WizardForm rowBelow(int fields) {
    Composite row = Widgets.columns(body.getParent(), 2 * fields);
    row.moveBelow(body);
    return new WizardForm(row, changed);
  }

  Text text(String label, String hint) {
    Widgets.label(body, label);
    Text text = wide(new Text(body, SWT.BORDER));
    text.setMessage(hint);
    text.addListener(SWT.Modify, event -> changed.run());
    return text;
  }

  /** A path that is typed or picked. A button whose label is empty is left out. */
  Text path(String label, String fileButton, String folderButton, int style, String... patterns) {
    Text text = text(label, "");
    Widgets.button(
        body,
        fileButton,
        () -> {
          var dialog = new FileDialog(body.getShell(), style);
          dialog.setFilterExtensions(patterns);
          // GTK does not add the extension to a name typed without it.
          String suffix = style == SWT.SAVE ? patterns[0].substring(1) : "";
          Optional.ofNullable(dialog.open())
              .ifPresent(picked -> pick(text, picked.endsWith(suffix) ? picked : picked + suffix));
        });
    if (!folderButton.isEmpty()) {
      Widgets.button(
          body,
          folderButton,
          () ->
              Optional.ofNullable(new DirectoryDialog(body.getShell()).open())
                  .ifPresent(picked -> pick(text, picked)));
    }
    return text;
  }

  private static void pick(Text text, String path) {
    text.setText(path);
    text.setSelection(path.length());
  }

  Combo choice(String label, List<String> items) {
    Widgets.label(body, label);
    Combo combo = wide(new Combo(body, SWT.READ_ONLY));
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> changed.run());
    return combo;
  }

  Button check(String label, boolean on) {
    var button = new Button(body, SWT.CHECK);
    button.setText(label);
    button.setSelection(on);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
    button.addListener(SWT.Selection, event -> changed.run());
    return button;
  }

  /** A table that takes the height left over. */
  Table table(int style, String... columns) {
    var table = new Table(body, style | SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    for (String title : columns) {
      var column = new TableColumn(table, SWT.LEFT);
      column.setText(title);
      column.setWidth(column == table.getColumn(0) ? 160 : 70);
    }
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(FIELD_WIDTH, 110)
        .applyTo(table);
    return table;
  }

  static <T extends Control> T wide(T control) {
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  /** A field's whole number, or 0 if it is empty. */
  static int count(Text field, String label) {
    String text = field.getText().strip();
    if (!text.isEmpty() && !text.matches("0*[1-9]\\d{0,5}")) {
      throw new BadInputException(label + " must be a whole number above 0, or left empty.");
    }
    return text.isEmpty() ? 0 : Integer.parseInt(text);
  }

  /** A field's path, without the quotation marks that a file manager copies with it. */
  static Path pathOf(Text field) {
    return Path.of(field.getText().strip().replaceAll("^\"|\"$", "")).toAbsolutePath();
  }
}
