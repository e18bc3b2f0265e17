package org.forebay.ui.versioning;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.forebay.ui.FileChooser;
import org.forebay.ui.FileNames;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.versioning.ZipExport;

/** Writes a project as a zip. */
final class ExportProjectDialog extends FieldsDialog {
  private final Path suggestion;
  private String file = "";
  private String agreed = "";
  private boolean history = true;
  private boolean runs;

  private ExportProjectDialog(String project) {
    super(
        "Export",
        project,
        "The zip holds the project's files as they are now. Open editors are saved first.\nA"
            + " colleague opens it with File > Import > Project from a Zip.");
    suggestion = FileNames.unused(Path.of(System.getProperty("user.home", "")), project, ".zip");
  }

  static void export(Operations project) {
    var dialog = new ExportProjectDialog(project.name());
    if (dialog.open() != OK) {
      return;
    }
    Path zip = Path.of(dialog.file);
    if (Files.exists(zip)
        && !dialog.file.equals(dialog.agreed)
        && !Messages.confirm("Replace", zip.getFileName() + " exists. Replace it?", "Replace")) {
      return;
    }
    project
        .attempt(
            "The project could not be exported",
            () -> ZipExport.write(project.project(), zip, dialog.history, dialog.runs))
        .ifPresent(
            packed -> {
              String report = "Packed " + packed.text() + " into " + zip + ".";
              project.finish(report);
              if (!packed.warnings().isEmpty()) {
                Dialogs.warn(report, packed.warnings());
              }
            });
  }

  @Override
  protected void fill(Composite column) {
    browse(
        field(
            Widgets.columns(column, 3),
            "Zip",
            SWT.NONE,
            suggestion.toString(),
            text -> file = text.strip()),
        "Browse…",
        () -> {
          Optional<String> chosen =
              FileChooser.toSave("Export a Project", suggestion).map(Path::toString);
          agreed = chosen.orElse(agreed);
          return chosen;
        });
    check(column, "With the history: every snapshot and variant", history, on -> history = on);
    check(column, "With the runs, which can be large", runs, on -> runs = on);
  }

  private static void check(Composite column, String label, boolean first, Consumer<Boolean> set) {
    var box = new Button(column, SWT.CHECK);
    box.setText(label);
    box.setSelection(first);
    box.addListener(SWT.Selection, event -> set.accept(box.getSelection()));
  }

  @Override
  protected Optional<String> fault() {
    try {
      return Path.of(file).isAbsolute() && !new File(file).isDirectory()
          ? Optional.empty()
          : Optional.of("Give the zip's folder and name.");
    } catch (InvalidPathException e) {
      return Optional.of("No file can have that name.");
    }
  }
}
