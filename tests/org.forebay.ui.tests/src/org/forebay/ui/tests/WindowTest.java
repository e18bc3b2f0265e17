package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.forebay.ui.Theme;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class WindowTest {
  @Test
  void isTitledForebayAndHasNoEmptyOrForeignMenu() {
    assertEquals("Forebay", Ui.window().getText());
    for (MenuItem menu : Ui.items(Ui.window().getMenuBar())) {
      assertTrue(
          Set.of("File", "Edit", "Run", "Versions", "Window", "Help").contains(Ui.label(menu)),
          Ui.label(menu));
      List<String> items = Ui.items(menu.getMenu()).stream().map(Ui::label).toList();
      Ui.send(menu.getMenu(), SWT.Hide);
      assertFalse(items.isEmpty(), Ui.label(menu));
      assertFalse(
          items
              .toString()
              .matches(
                  "(?i).*(debug|breakpoint|delimiter|perspective|external|file system|key assist).*"),
          items.toString());
    }
  }

  @Test
  void switchesThemeWithoutRestarting() {
    Tree navigator = Ui.all(Ui.window(), Tree.class).getFirst();
    Ui.menu("Window", "Dark Theme");
    assertTrue(Theme.isDark());
    assertTrue(navigator.getBackground().getRed() < 80);
    Ui.menu("Window", "Dark Theme");
    assertTrue(navigator.getBackground().getRed() > 200);
  }
}
