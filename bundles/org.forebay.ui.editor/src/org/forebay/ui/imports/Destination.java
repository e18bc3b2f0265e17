package org.forebay.ui.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.forebay.files.BadInputException;
import org.forebay.model.io.ModelFiles;
import org.forebay.ui.FileNames;
import org.forebay.ui.Focus;
import org.forebay.ui.Workspace;

/** The fields that say in which project, and under which name, a new study goes. */
final class Destination {
  private final List<Path> projects = Workspace.projects();
  private final Combo project;
  private final Text name;
  private String suggested = "";

  Destination(WizardForm form) {
    project =
        form.choice(
            "Save in",
            Stream.concat(
                    Stream.of("A new project"),
                    projects.stream().map(p -> p.getFileName().toString()))
                .toList());
    Path focused = Focus.current().project();
    project.select(focused == null ? 0 : projects.indexOf(focused) + 1);
    name = form.text("as", "");
  }

  /** Fills in the name, unless the planner has typed one. */
  void suggest(String text) {
    if (name.getText().equals(suggested) || name.getText().isEmpty()) {
      suggested = FileNames.safe(text);
      name.setText(suggested);
    }
  }

  Path file() {
    Optional<String> fault = FileNames.fault(name.getText());
    if (fault.isPresent()) {
      throw new BadInputException(fault.get());
    }
    int index = project.getSelectionIndex() - 1;
    Path folder = index < 0 ? Workspace.unusedFolder(name.getText()) : projects.get(index);
    Path file = folder.resolve(name.getText() + ModelFiles.STUDY_SUFFIX);
    if (Files.exists(file)) {
      throw new BadInputException("That project already has a study of this name. Enter another.");
    }
    return file;
  }
}
