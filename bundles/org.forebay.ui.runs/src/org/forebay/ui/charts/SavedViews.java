package org.forebay.ui.charts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.forebay.charts.browse.ResultView;
import org.forebay.charts.browse.ViewFile;
import org.forebay.files.BadInputException;
import org.forebay.ui.FileNames;
import org.forebay.ui.Focus;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;

/** The menu of the views that are saved beside the selected study. */
final class SavedViews {
  private SavedViews() {}

  /**
   * @param shown the view that could be saved
   */
  static void fill(Menu menu, Optional<ResultView> shown, Consumer<ResultView> open) {
    Path study = Focus.current().study();
    if (study == null) {
      return;
    }
    Path folder = ViewFile.folderOf(study);
    attempt(
        "The saved views could not be listed",
        () -> {
          List<Path> files = ViewFile.in(folder);
          for (Path file : files) {
            DropDown.item(
                menu,
                Widgets.literal(FileNames.stem(file)),
                () ->
                    attempt(
                        "The view could not be opened", () -> open.accept(ViewFile.read(file))));
          }
          if (!files.isEmpty()) {
            new Separator().fill(menu, -1);
          }
          DropDown.item(menu, "Save This View…", () -> shown.ifPresent(view -> save(folder, view)))
              .setEnabled(shown.isPresent());
          MenuItem delete = new MenuItem(menu, SWT.CASCADE);
          delete.setText("Delete");
          delete.setEnabled(!files.isEmpty());
          delete.setMenu(new Menu(delete));
          files.forEach(
              file ->
                  DropDown.item(
                      delete.getMenu(), Widgets.literal(FileNames.stem(file)), () -> delete(file)));
        });
  }

  private static void save(Path folder, ResultView view) {
    InputDialog dialog =
        new InputDialog(Messages.shell(), "Save View", "Name:", "", SavedViews::fault);
    if (dialog.open() != Window.OK) {
      return;
    }
    String name = dialog.getValue().strip();
    Path file = folder.resolve(name + ViewFile.EXTENSION);
    if (!Files.exists(file)
        || Messages.confirm("Save View", "The view " + name + " exists. Replace it?", "Replace")) {
      attempt("The view was not saved", () -> ViewFile.write(file, view));
    }
  }

  private static @Nullable String fault(String name) {
    Optional<String> fault = FileNames.fault(name.strip());
    return fault.isPresent() ? fault.get() : null;
  }

  private static void delete(Path file) {
    if (Messages.confirm(
        "Delete View", "Delete the view " + FileNames.stem(file) + "?", "Delete")) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException failure) {
        Messages.error("The view was not deleted", BadInputException.cannotWrite(file, failure));
      }
    }
  }

  private static void attempt(String title, Runnable work) {
    try {
      work.run();
    } catch (BadInputException failure) {
      Messages.error(title, failure);
    }
  }
}
