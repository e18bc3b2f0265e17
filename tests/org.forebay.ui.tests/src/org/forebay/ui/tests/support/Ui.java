package org.forebay.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.forebay.ui.Editors;
import org.forebay.ui.Workspace;

/** Drives the workbench from the UI thread, through the widgets that a user would use. */
public final class Ui {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(120);
  private static final int POLL_MS = 20;
  private static final Map<String, Consumer<Shell>> EXPECTED = new LinkedHashMap<>();
  private static final Set<Shell> ANSWERED = new HashSet<>();
  private static final List<Throwable> FAILURES = new ArrayList<>();
  private static final Runnable WATCH = Ui::answerDialogs;

  private Ui() {}

  public static Shell window() {
    return Editors.page().getWorkbenchWindow().getShell();
  }

  /** Handles the events that are waiting. */
  public static void pump() {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);
    while (Display.getCurrent().readAndDispatch() && System.nanoTime() < deadline) {
      Thread.onSpinWait();
    }
  }

  /** Handles events until a condition holds. */
  public static void waitUntil(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    for (pump(); !condition.getAsBoolean(); pump()) {
      if (!FAILURES.isEmpty() || System.nanoTime() > deadline) {
        fail("Gave up waiting until " + what, FAILURES.isEmpty() ? null : FAILURES.getFirst());
      }
      Display.getCurrent().timerExec(POLL_MS, () -> {});
      Display.getCurrent().sleep();
    }
  }

  /** The visible controls of a type, in the order of their creation. */
  public static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite composite) {
      Arrays.stream(composite.getChildren())
          .filter(Control::getVisible)
          .forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  public static <T> T find(Control root, Class<T> type, Predicate<T> which) {
    return all(root, type).stream()
        .filter(which)
        .findFirst()
        .orElseGet(() -> fail("No such " + type.getSimpleName() + " beside: " + text(root)));
  }

  /** The first control of a type after the label with this text. */
  public static <T> T field(Control root, String label, Class<T> type) {
    return all(root, Control.class).stream()
        .dropWhile(
            control ->
                !(control instanceof Label found
                    && plain(found.getText()).replaceFirst(":$", "").equals(label)))
        .skip(1)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseGet(() -> fail("No field " + label + " among: " + text(root)));
  }

  /** The text of every visible label, a line each. */
  public static String text(Control root) {
    return all(root, Label.class).stream()
        .map(label -> plain(label.getText()))
        .collect(Collectors.joining("\n"));
  }

  public static void click(Control root, String label) {
    click(find(root, Button.class, button -> plain(button.getText()).equals(label)));
  }

  public static void click(Button button) {
    assertTrue(button.isEnabled(), button.getText() + " is disabled");
    if ((button.getStyle() & SWT.RADIO) != 0) {
      all(button.getParent(), Button.class).stream()
          .filter(other -> (other.getStyle() & SWT.RADIO) != 0)
          .forEach(other -> other.setSelection(other == button));
    } else {
      button.setSelection(!button.getSelection());
    }
    send(button, SWT.Selection);
  }

  /** Replaces a field's text and presses Enter. */
  public static void type(Text field, String text) {
    field.setText(text);
    send(field, SWT.DefaultSelection);
  }

  public static void choose(Combo combo, String item) {
    assertTrue(combo.indexOf(item) >= 0, item + " is not among " + List.of(combo.getItems()));
    combo.select(combo.indexOf(item));
    send(combo, SWT.Selection);
  }

  /** Turns to the tab of this name, once the window has one. */
  public static void tab(String name) {
    Supplier<Optional<CTabItem>> found =
        () ->
            all(window(), CTabFolder.class).stream()
                .flatMap(folder -> Arrays.stream(folder.getItems()))
                .filter(item -> item.getText().equals(name))
                .findFirst();
    waitUntil("there is a tab " + name, () -> found.get().isPresent());
    CTabItem item = found.get().orElseThrow();
    item.getParent().setSelection(item);
    send(item.getParent(), SWT.Selection);
  }

  public static void send(Widget widget, int eventType) {
    widget.notifyListeners(eventType, new Event());
    pump();
  }

  /** A menu's items as they are when it opens. */
  public static List<MenuItem> items(Menu menu) {
    send(menu, SWT.Show);
    return Arrays.stream(menu.getItems())
        .filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0)
        .toList();
  }

  /** A menu item's text without its mnemonic and its keys. */
  public static String label(MenuItem item) {
    return plain(item.getText()).replaceFirst("\t.*", "");
  }

  /** Picks an item of the menu bar, such as "File", "Save". */
  public static void menu(String... path) {
    menu(window().getMenuBar(), path);
  }

  public static void menu(Menu menu, String... path) {
    List<MenuItem> items = items(menu);
    MenuItem item =
        items.stream()
            .filter(each -> label(each).equals(path[0]))
            .findFirst()
            .orElseGet(
                () -> fail(path[0] + " is not among " + items.stream().map(Ui::label).toList()));
    assertTrue(item.isEnabled(), path[0] + " is disabled");
    if (path.length > 1) {
      menu(item.getMenu(), Arrays.copyOfRange(path, 1, path.length));
    } else {
      item.setSelection(!item.getSelection());
      send(item, SWT.Selection);
    }
    if (!menu.isDisposed()) {
      send(menu, SWT.Hide);
    }
  }

  /**
   * Says what to do in the next dialog with this title; call it before whatever opens the dialog.
   * The test fails if it never opens. A message dialog that nobody expects is closed, and fails the
   * test.
   */
  public static void expectDialog(String title, Consumer<Shell> answer) {
    EXPECTED.put(title, answer);
  }

  /** A new, empty project. */
  public static Path newProject(String name) throws IOException {
    return Files.createDirectories(Workspace.unusedFolder(name));
  }

  /** Puts text on the clipboard, as a spreadsheet would. */
  public static void setClipboard(String text) {
    var clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  static void watchDialogs() {
    EXPECTED.clear();
    FAILURES.clear();
    Display.getCurrent().timerExec(POLL_MS, WATCH);
  }

  static void checkDialogs() {
    Display.getCurrent().timerExec(-1, WATCH);
    if (!FAILURES.isEmpty()) {
      fail(FAILURES.getFirst().getMessage(), FAILURES.getFirst());
    }
    assertEquals(Set.of(), EXPECTED.keySet(), "Dialogs that never opened");
  }

  private static void answerDialogs() {
    Display.getCurrent().timerExec(POLL_MS, WATCH);
    for (Shell shell : Display.getCurrent().getShells()) {
      if (!shell.isDisposed()
          && shell.getData() instanceof org.eclipse.jface.dialogs.Dialog
          && shell.isVisible()
          && !ANSWERED.contains(shell)) {
        Consumer<Shell> answer = EXPECTED.remove(shell.getText());
        if (answer != null || shell.getData() instanceof MessageDialog) {
          ANSWERED.add(shell);
          answer(
              shell,
              answer != null ? answer : dialog -> fail("Unexpected dialog: " + text(dialog)));
        }
      }
    }
  }

  private static void answer(Shell dialog, Consumer<Shell> answer) {
    try {
      answer.accept(dialog);
    } catch (RuntimeException | AssertionError failure) {
      FAILURES.add(failure);
      if (!dialog.isDisposed()) {
        dialog.close();
      }
    }
  }

  private static String plain(String text) {
    return text.replaceAll("&(.)", "$1");
  }
}
