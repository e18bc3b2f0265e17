package org.forebay.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.forebay.files.BadInputException;
import org.forebay.ui.Editors;
import org.forebay.ui.FileNames;
import org.forebay.ui.Focus;
import org.forebay.ui.Workspace;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.nodes.StudyNode;

/** A choice among the workspace's studies, which starts at the one in focus. */
final class StudyChoice {
  private final List<Path> studies = new ArrayList<>();
  private final Combo combo;

  StudyChoice(WizardForm form) {
    List<String> labels = new ArrayList<>();
    for (Path project : Workspace.projects()) {
      Workspace.tree().find(project).ifPresent(node -> collect(node, "", labels));
    }
    combo = form.choice("Study", labels);
    Path focused = Focus.current().study();
    combo.select(focused == null ? 0 : Math.max(0, studies.indexOf(focused)));
  }

  private void collect(Node node, String folders, List<String> labels) {
    if (node instanceof StudyNode) {
      studies.add(node.path());
      labels.add(FileNames.stem(node.path()) + " (" + folders + ")");
    } else {
      String path = folders.isEmpty() ? node.label() : folders + "/" + node.label();
      Workspace.tree().children(node).forEach(child -> collect(child, path, labels));
    }
  }

  Path file() {
    if (studies.isEmpty()) {
      throw new Prompt("The workspace has no study yet. Make or import one first.");
    }
    return studies.get(combo.getSelectionIndex());
  }

  /** The file, after saving its editor so that it holds what the planner sees. */
  Path saved() {
    if (!Editors.saveAll(file())) {
      throw new BadInputException(file(), "has changes that are not saved");
    }
    return file();
  }
}
