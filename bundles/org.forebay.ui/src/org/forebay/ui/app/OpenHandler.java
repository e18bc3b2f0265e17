package org.forebay.ui.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.forebay.ui.Commands;
import org.forebay.ui.Editors;
import org.forebay.ui.FileChooser;
import org.forebay.ui.Messages;
import org.forebay.ui.Workspace;
import org.forebay.ui.nodes.StudyNode;
import org.forebay.ui.nodes.SystemNode;

/** Opens a file or a folder from anywhere on disk, where it stays; its folder becomes a project. */
public final class OpenHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public @Nullable Object execute(ExecutionEvent event) {
    boolean folder = event.getCommand().getId().equals(Commands.OPEN_FOLDER);
    (folder
            ? chooseFolder()
            : FileChooser.toOpen(
                "Open a Study or System",
                Workspace.root(),
                StudyNode.EXTENSION,
                SystemNode.EXTENSION))
        .ifPresent(OpenHandler::open);
    return null;
  }

  static void open(Path path) {
    if (!Files.exists(path)) {
      Messages.error("Nothing was opened", path + ": no such file or folder");
      return;
    }
    boolean folder = Files.isDirectory(path);
    Workspace.link(folder ? path : path.toAbsolutePath().getParent());
    Workspace.reveal(path);
    if (!folder) {
      Editors.open(path);
    }
  }

  private static Optional<Path> chooseFolder() {
    var dialog = new DirectoryDialog(Messages.shell());
    dialog.setText("Open a Folder of Studies");
    String chosen = dialog.open();
    return chosen == null ? Optional.empty() : Optional.of(Path.of(chosen));
  }
}
