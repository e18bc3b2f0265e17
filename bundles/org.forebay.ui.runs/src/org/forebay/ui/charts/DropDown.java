package org.forebay.ui.charts;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Buttons that open a menu. */
final class DropDown {
  private DropDown() {}

  /** The menu is filled anew each time that it opens. */
  static Button button(Composite parent, String text, Consumer<Menu> fill) {
    Button button = new Button(parent, SWT.PUSH | SWT.FLAT);
    button.setText(text + " ▾");
    Menu menu = new Menu(button);
    button.setMenu(menu);
    menu.addListener(
        SWT.Show,
        event -> {
          Stream.of(menu.getItems()).forEach(MenuItem::dispose);
          fill.accept(menu);
        });
    button.addListener(
        SWT.Selection,
        event -> {
          menu.setLocation(button.toDisplay(0, button.getSize().y));
          menu.setVisible(true);
        });
    return button;
  }

  static MenuItem item(Menu menu, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }
}
