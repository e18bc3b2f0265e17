package org.forebay.ui.editor.panes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.forebay.model.Elements;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HydroPlant;
import org.forebay.ui.Messages;
import org.forebay.ui.Workspace;
import org.forebay.ui.editor.documents.Deletion;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.nodes.StudyNode;

/** Says what refers to the elements about to be deleted, and asks whether to go on. */
final class DeleteQuestion {
  private DeleteQuestion() {}

  /** True at once if nothing refers to them: undo is then question enough. */
  static boolean confirm(EditContext context, List<EObject> elements) {
    List<String> lines = new ArrayList<>(new Deletion(elements).consequences());
    if (elements.getFirst() instanceof HydroPlant
        && ModelFiles.file(context.system()) instanceof Path file) {
      Set<Path> open =
          context.system().eResource().getResourceSet().getResources().stream()
              .map(resource -> Path.of(resource.getURI().toFileString()))
              .collect(Collectors.toSet());
      List<String> closed =
          Workspace.studiesUsing(file).stream()
              .filter(study -> !open.contains(study.path()))
              .map(StudyNode::label)
              .toList();
      if (!closed.isEmpty()) {
        lines.add(
            "Studies that are not open will offer to drop its data when next opened: "
                + Deletion.listed(closed));
      }
    }
    String names = Deletion.listed(elements.stream().map(Elements::name).toList());
    return lines.isEmpty()
        || Messages.confirm(
            "Delete",
            "Delete " + names + "? This refers to it:\n\n• " + String.join("\n• ", lines),
            "Delete");
  }
}
