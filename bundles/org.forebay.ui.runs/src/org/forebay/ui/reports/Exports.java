package org.forebay.ui.reports;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.reports.export.RunExport;
import org.forebay.reports.export.RunExport.TableFormat;
import org.forebay.ui.FileChooser;
import org.forebay.ui.FileNames;
import org.forebay.ui.Focus;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.launch.BackgroundWork;
import org.forebay.ui.launch.Console;

/** Asks where to put a run's tables, and writes them in the background. */
final class Exports {
  private Exports() {}

  static void ask(RunFolder run, TableFormat format) {
    Path near = Focus.current().project() instanceof Path project ? project : Workspace.root();
    String name = run.source().map(study -> FileNames.stem(study) + "-").orElse("") + run.name();
    Optional<Path> chosen =
        format == TableFormat.XLSX
            ? FileChooser.toSave("Export Results", near.resolve(name + ".xlsx"))
            : folder(near).map(parent -> parent.resolve(name));
    chosen.ifPresent(
        out ->
            BackgroundWork.start(
                "Exporting " + run.name(),
                monitor ->
                    announce(
                        new RunExport(
                                run,
                                run.simulation(),
                                null,
                                SolverCatalog.installed(),
                                BackgroundWork.listener(monitor))
                            .write(format, out))));
  }

  private static Optional<Path> folder(Path near) {
    DirectoryDialog dialog = new DirectoryDialog(Messages.shell());
    dialog.setText("Export Results into a New Folder in");
    dialog.setFilterPath(near.toString());
    String chosen = dialog.open();
    return chosen == null ? Optional.empty() : Optional.of(Path.of(chosen));
  }

  private static void announce(RunExport.Written written) {
    Console.print("Reports", "Wrote " + written.file());
    String text =
        "%s\n\nIt has the tables %s.\n\n%s"
            .formatted(
                written.file(),
                String.join(", ", written.tables()),
                String.join("\n", written.notes()));
    Widgets.later(
        () ->
            MessageDialog.openInformation(
                Messages.shell(), "Results Exported", Widgets.literal(text.strip())));
  }
}
