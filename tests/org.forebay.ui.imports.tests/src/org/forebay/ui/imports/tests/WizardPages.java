package org.forebay.ui.imports.tests;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.forebay.ui.tests.support.Ui;

/** Works the page of a wizard that has a preview. */
final class WizardPages {
  private WizardPages() {}

  // Not Ui.type, whose Enter would press Finish.
  static void type(Shell dialog, String label, String text) {
    Ui.field(dialog, label, Text.class).setText(text);
  }

  static Control tab(Shell dialog, String title) {
    CTabFolder tabs = Ui.all(dialog, CTabFolder.class).getFirst();
    Supplier<Optional<CTabItem>> item =
        () -> Stream.of(tabs.getItems()).filter(tab -> tab.getText().equals(title)).findAny();
    Ui.waitUntil("the tab " + title, () -> item.get().isPresent());
    tabs.setSelection(item.get().orElseThrow());
    return tabs.getSelection().getControl();
  }

  static String tabText(Shell dialog, String title) {
    return Ui.all(tab(dialog, title), Text.class).getFirst().getText();
  }

  static Button finishButton(Shell dialog) {
    return Ui.find(dialog, Button.class, button -> button.getText().contains("Finish"));
  }

  static void finish(Shell dialog) {
    Ui.waitUntil("the preview", () -> finishButton(dialog).isEnabled());
    Ui.click(finishButton(dialog));
  }
}
