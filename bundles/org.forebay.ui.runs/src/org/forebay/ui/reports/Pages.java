package org.forebay.ui.reports;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.forebay.reports.page.ReportPage;
import org.forebay.ui.FileChooser;
import org.forebay.ui.Focus;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.launch.BackgroundWork;
import org.forebay.ui.launch.Console;

/** Hands written pages to the planner. */
final class Pages {
  private Pages() {}

  /** Says where a page is, and offers to open it. For any thread. */
  static void announce(Path page) {
    Console.print("Reports", "Wrote " + page);
    Widgets.later(
        () -> {
          String text = "The report is one file, which needs no network to read:\n\n" + page;
          int choice =
              MessageDialog.open(
                  MessageDialog.INFORMATION,
                  Messages.shell(),
                  "Report Written",
                  Widgets.literal(text),
                  SWT.NONE,
                  "Open in Browser",
                  "Close");
          if (choice == 0 && !Program.launch(page.toString())) {
            Messages.error("No browser could be started", "Open this file in one: " + page);
          }
        });
  }

  /** Asks where to put a page, and writes it in the background. */
  static void saveAs(Supplier<ReportPage> document, String name) {
    Path folder = Focus.current().project() instanceof Path project ? project : Workspace.root();
    FileChooser.toSave("Save as HTML", folder.resolve(name))
        .ifPresent(
            page ->
                BackgroundWork.start(
                    "Writing " + name,
                    monitor -> {
                      document.get().write(page);
                      announce(page);
                    }));
  }
}
