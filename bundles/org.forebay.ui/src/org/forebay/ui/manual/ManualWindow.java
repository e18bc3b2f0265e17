package org.forebay.ui.manual;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPart;
import org.forebay.ui.Editors;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;

/** The manual, in a window that belongs to the one it explains, and so works beside a dialog. */
public final class ManualWindow {
  private static final int WIDTH = 820;
  private static final int HEIGHT = 900;

  private final Manual manual = Manual.installed();
  private final Deque<Visit> visits = new ArrayDeque<>();
  private final Shell shell;
  private final Button back;
  private final PageCanvas canvas;
  private ManualPage page = ManualPage.message("", "");

  private record Visit(ManualPage page, int scrolled) {}

  private ManualWindow(Shell parent) {
    shell = new Shell(parent, SWT.SHELL_TRIM);
    shell.setData(this);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(shell);
    Composite bar = Widgets.styled(Widgets.columns(shell, 4), "card");
    GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 4).applyTo(bar);
    back = Widgets.button(bar, "Back", this::goBack);
    Widgets.button(bar, "Contents", () -> go(Manual.CONTENTS + "#documentation"));
    var search = new Text(bar, SWT.BORDER);
    search.setMessage("Search the manual");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(search);
    search.addListener(
        SWT.DefaultSelection,
        event -> {
          if (!search.getText().isBlank()) {
            show(manual.search(search.getText()), "");
          }
        });
    Widgets.button(bar, "Close", shell::close);
    canvas = new PageCanvas(shell, this::go);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    Rectangle screen = parent.getMonitor().getClientArea();
    int width = Math.min(WIDTH, screen.width);
    shell.setBounds(
        screen.x + screen.width - width, screen.y, width, Math.min(HEIGHT, screen.height));
    shell.open();
  }

  /** Makes F1 open the manual everywhere. Key bindings do not reach dialogs. */
  public static void listenForF1(Display display) {
    display.addFilter(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.F1 && event.stateMask == 0) {
            event.doit = false;
            open();
          }
        });
  }

  /** Opens the manual at the page for the screen in view. */
  public static void open() {
    Shell front = front();
    if (!(front.getData() instanceof ManualWindow)) {
      open(front, Topics.of(screen(front)));
    }
  }

  /** Opens the tutorial. */
  public static void openTutorial() {
    open(Editors.page().getWorkbenchWindow().getShell(), "docs/tutorial.md");
  }

  private static Shell front() {
    Shell active = Display.getCurrent().getActiveShell();
    return active != null ? active : Messages.shell();
  }

  /** A dialog's title; or the workbench's active part, and the tabs that are in front in it. */
  private static List<String> screen(Shell shell) {
    List<String> path = new ArrayList<>();
    if (shell != Editors.page().getWorkbenchWindow().getShell()) {
      path.add(shell.getText());
    } else if (Editors.page().getActivePart() instanceof IWorkbenchPart part) {
      path.add(part.getSite().getId());
      if (part.getSite().getService(MPart.class).getWidget() instanceof Control control) {
        addTabs(control, path);
      }
    }
    return path;
  }

  private static void addTabs(Control control, List<String> path) {
    if (control instanceof CTabFolder folder && folder.getSelection() != null) {
      path.add(folder.getSelection().getText().strip());
    }
    if (control instanceof Composite parent) {
      for (Control child : parent.getChildren()) {
        if (child.getVisible()) {
          addTabs(child, path);
        }
      }
    }
  }

  private static void open(Shell parent, String place) {
    ManualWindow window =
        Stream.of(parent.getShells())
            .filter(child -> child.getParent() == parent)
            .map(Shell::getData)
            .filter(ManualWindow.class::isInstance)
            .map(ManualWindow.class::cast)
            .findFirst()
            .orElseGet(() -> new ManualWindow(parent));
    window.go(place);
    window.shell.setActive();
  }

  private void go(String place) {
    if (!Manual.isWeb(place)) {
      show(manual.page(place), Manual.anchor(place));
    } else if (!Program.launch(place)) {
      Messages.error("No web browser was found", "The address is " + place);
    }
  }

  private void show(ManualPage next, String anchor) {
    if (!page.title().isEmpty()) {
      visits.push(new Visit(page, canvas.scrolled()));
    }
    present(next, anchor);
  }

  private void goBack() {
    Visit last = visits.pop();
    present(last.page, "");
    canvas.scrollTo(last.scrolled);
  }

  private void present(ManualPage next, String anchor) {
    page = next;
    shell.setText(page.title() + " - Forebay Manual");
    back.setEnabled(!visits.isEmpty());
    canvas.show(page, anchor);
    canvas.setFocus();
  }
}
