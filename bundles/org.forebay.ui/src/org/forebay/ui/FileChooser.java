package org.forebay.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;

/** The desktop's file dialogs, for one kind of file. */
public final class FileChooser {
  private FileChooser() {}

  /** An existing file with one of these extensions. */
  public static Optional<Path> toOpen(String title, Path folder, String... extensions) {
    return show(dialog(SWT.OPEN, title, folder, extensions));
  }

  /** Where to write, with the suggestion's extension. Replacing a file has been agreed to. */
  public static Optional<Path> toSave(String title, Path suggestion) {
    String name = suggestion.getFileName().toString();
    String extension = name.substring(FileNames.stem(suggestion).length());
    FileDialog dialog = dialog(SWT.SAVE, title, suggestion.getParent(), extension);
    dialog.setFileName(name);
    dialog.setOverwrite(true);
    return show(dialog)
        .flatMap(
            file -> {
              if (file.toString().endsWith(extension)) {
                return Optional.of(file);
              }
              Path named = file.resolveSibling(file.getFileName() + extension);
              return !Files.exists(named)
                      || Messages.confirm(
                          title, named.getFileName() + " exists. Replace it?", "Replace")
                  ? Optional.of(named)
                  : Optional.empty();
            });
  }

  private static FileDialog dialog(int style, String title, Path folder, String... extensions) {
    var dialog = new FileDialog(Messages.shell(), style);
    dialog.setText(title);
    dialog.setFilterPath(folder.toString());
    dialog.setFilterExtensions(
        new String[] {
          Arrays.stream(extensions)
              .map(extension -> "*" + extension)
              .collect(Collectors.joining(";"))
        });
    return dialog;
  }

  private static Optional<Path> show(FileDialog dialog) {
    String chosen = dialog.open();
    return chosen == null
        ? Optional.empty()
        : Optional.of(Path.of(chosen).toAbsolutePath().normalize());
  }
}
