package org.forebay.ui.versioning;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.forebay.ui.FileChooser;
import org.forebay.ui.FileNames;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.versioning.Sharing;
import org.forebay.versioning.ZipImport;
import org.forebay.versioning.remote.Address;

/** Makes a new project of the workspace from a zip, or as a clone of a repository. */
final class ImportProjectDialog extends FieldsDialog {
  private final boolean cloning;
  private String source = "";
  private String name = "";
  private String suggested = "";
  private Consumer<String> rename = text -> {};

  private ImportProjectDialog(boolean cloning, String verb, String help) {
    super(verb, "a project", help);
    this.cloning = cloning;
  }

  static void unzip() {
    var dialog =
        new ImportProjectDialog(
            false, "Import", "The zip becomes a new project, with the history that it holds.");
    if (dialog.open() == OK) {
      Waiting.forDisk(
              "Unpacking " + dialog.name,
              "The project could not be imported",
              () -> ZipImport.read(Path.of(dialog.source), dialog.folder()))
          .ifPresent(
              unpacked -> {
                String report = "Imported " + unpacked.text() + ".";
                dialog.show(report);
                if (!unpacked.warnings().isEmpty()) {
                  Dialogs.warn(report, unpacked.warnings());
                }
              });
    }
  }

  static void cloneRemote() {
    var dialog =
        new ImportProjectDialog(
            true,
            "Clone",
            "You get your own copy of a shared project, with its history.\nFetch and Send, in the"
                + " Versions menu, then exchange snapshots with your colleagues.");
    if (dialog.open() == OK) {
      Address address = Address.typed(dialog.source);
      Waiting.forServer(
              "Cloning " + dialog.name,
              "The project could not be cloned",
              access -> Sharing.clone(address, dialog.folder(), access))
          .ifPresent(project -> dialog.show("Cloned " + address + "."));
    }
  }

  private Path folder() {
    return Workspace.root().resolve(name);
  }

  private void show(String report) {
    Workspace.reveal(folder());
    VersionsView.report(report);
  }

  @Override
  protected void fill(Composite column) {
    Composite grid = Widgets.columns(column, 3);
    if (cloning) {
      addressField(grid, "", this::follow);
    } else {
      Path home = Path.of(System.getProperty("user.home", ""));
      browse(
          field(grid, "Zip", SWT.NONE, "", this::follow),
          "Browse…",
          () -> FileChooser.toOpen("Import a Project", home, ".zip").map(Path::toString));
    }
    Text field = field(grid, "Project name", SWT.NONE, "", text -> name = text);
    rename = field::setText;
  }

  /** The name follows the source until the user gives one. */
  private void follow(String text) {
    source = text.strip();
    if (name.equals(suggested) && sourceFault().isEmpty()) {
      String own = cloning ? Address.typed(source).name() : ZipImport.name(Path.of(source));
      suggested = String.valueOf(Workspace.unusedFolder(own).getFileName());
      rename.accept(suggested);
    }
  }

  private Optional<String> sourceFault() {
    if (cloning || source.isEmpty()) {
      return addressFault(source);
    }
    return new File(source).isFile() ? Optional.empty() : Optional.of("There is no such file.");
  }

  @Override
  protected Optional<String> fault() {
    return sourceFault()
        .or(() -> FileNames.fault(name))
        .or(() -> Files.exists(folder()) ? Optional.of("That name is taken.") : Optional.empty());
  }
}
