package org.forebay.ui.plugins;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.plugins.Plugin;
import org.forebay.plugins.Plugins;
import org.forebay.plugins.conformance.ConformanceKit;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;

/** The installed solvers, with the means to add, check and remove one. */
final class SolversPanel {
  /** Slow work, which ends in a text for the user. */
  private interface Work {
    String run(BooleanSupplier cancelled) throws Exception;
  }

  private final Table table;
  private final Button check;
  private final Button remove;
  private final Text source;
  private final Button install;
  private final Text message;
  private List<SolverRow> rows = List.of();

  SolversPanel(Composite parent) {
    table = new Table(parent, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 120).applyTo(table);
    for (String title : List.of("Solver", "Id", "Plug-in")) {
      new TableColumn(table, SWT.LEFT).setText(title);
    }
    table.addListener(SWT.Selection, event -> showSelection());
    Composite actions = Widgets.columns(parent, 2);
    check = Widgets.button(actions, "Check", this::check);
    check.setToolTipText("Run the conformance kit on this solver");
    remove = Widgets.button(actions, "Uninstall", this::uninstall);

    Composite adding = Widgets.columns(parent, 5);
    Widgets.label(adding, "Jar or repository");
    source = new Text(adding, SWT.BORDER);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(source);
    source.addListener(SWT.Modify, event -> enableButtons());
    Widgets.button(adding, "File...", this::browseFile);
    Widgets.button(
        adding, "Folder...", () -> choose(new DirectoryDialog(parent.getShell()).open()));
    install = Widgets.button(adding, "Install", this::install);
    Widgets.note(parent, "A plug-in runs with your rights. Install only what you trust.");

    message = new Text(parent, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    message.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 120).applyTo(message);
  }

  void refresh() {
    rows = SolverRow.all();
    table.removeAll();
    for (SolverRow row : rows) {
      new TableItem(table, SWT.NONE).setText(new String[] {row.label(), row.id(), row.origin()});
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + 24);
    }
    enableButtons();
  }

  private Optional<SolverRow> selected() {
    int index = table.getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(rows.get(index));
  }

  private void showSelection() {
    selected().ifPresent(row -> message.setText(row.description()));
    enableButtons();
  }

  private void enableButtons() {
    check.setEnabled(selected().filter(row -> !row.id().isEmpty()).isPresent());
    remove.setEnabled(selected().flatMap(SolverRow::plugin).isPresent());
    install.setEnabled(!source.getText().isBlank());
  }

  private void browseFile() {
    FileDialog dialog = new FileDialog(table.getShell(), SWT.OPEN);
    dialog.setFilterNames(new String[] {"Plug-ins and repositories"});
    dialog.setFilterExtensions(new String[] {"*.jar;*.zip"});
    choose(dialog.open());
  }

  private void choose(@Nullable String path) {
    if (path != null) {
      source.setText(path);
    }
  }

  private void install() {
    String path = source.getText().strip();
    change(
        "Installing",
        cancelled -> "Installed " + names(Plugins.ofUser().install(List.of(Path.of(path)))));
  }

  private void uninstall() {
    String name = selected().flatMap(SolverRow::plugin).orElseThrow().name();
    String question =
        "Uninstall " + name + "? Studies keep its options, and its runs keep their results.";
    if (Messages.confirm("Uninstall", question, "Uninstall")) {
      change("Uninstalling", cancelled -> "Removed " + names(Plugins.ofUser().uninstall(name)));
    }
  }

  private void check() {
    String id = selected().orElseThrow().id();
    ConformanceKit kit =
        new ConformanceKit(SolverCatalog.installed(), id, Map.of(), ConformanceKit.PATIENCE);
    perform("Checking " + id, true, cancelled -> kit.run(cancelled).text());
  }

  private void change(String task, Work work) {
    perform(task, false, work);
    refresh();
    Workspace.refresh();
  }

  private void perform(String task, boolean cancellable, Work work) {
    AtomicReference<String> outcome = new AtomicReference<>("Cancelled.");
    try {
      new ProgressMonitorDialog(table.getShell())
          .run(
              true,
              cancellable,
              monitor -> {
                monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                try {
                  outcome.set(work.run(monitor::isCanceled));
                } catch (CancellationException e) {
                  throw new InterruptedException();
                } catch (Exception e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException e) {
      outcome.set(String.valueOf(e.getCause().getMessage()));
    } catch (InterruptedException cancelled) {
      // The outcome says so already.
    }
    message.setText(outcome.get());
  }

  private static String names(List<Plugin> plugins) {
    return plugins.stream()
        .map(plugin -> (plugin.name() + " " + plugin.version()).strip())
        .collect(Collectors.joining(", ", "", "."));
  }
}
