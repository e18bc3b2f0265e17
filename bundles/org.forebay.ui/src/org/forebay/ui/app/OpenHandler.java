package org.forebay.ui.app;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.forebay.ui.Commands;
import org.forebay.ui.Editors;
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
    String chosen = folder ? chooseFolder() : chooseFile();
    if (chosen != null) {
      open(Path.of(chosen));
    }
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

  private static @Nullable String chooseFolder() {
    var dialog = new DirectoryDialog(Messages.shell());
    dialog.setText("Open a Folder of Studies");
    return dialog.open();
  }

  private static @Nullable String chooseFile() {
    var dialog = new FileDialog(Messages.shell(), SWT.OPEN);
    dialog.setText("Open a Study or System");
    dialog.setFilterNames(new String[] {"Studies and systems"});
    dialog.setFilterExtensions(
        new String[] {"*" + StudyNode.EXTENSION + ";*" + SystemNode.EXTENSION});
    return dialog.open();
  }
}
