package org.forebay.ui.editor.panes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.forebay.files.BadInputException;
import org.forebay.model.Elements;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HydroPlant;
import org.forebay.ui.Messages;
import org.forebay.ui.Workspace;
import org.forebay.ui.editor.documents.Deletion;
import org.forebay.ui.editor.documents.Document;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.nodes.StudyNode;

/** Says what refers to the elements about to be deleted, and asks whether to go on. */
final class DeleteQuestion {
  private DeleteQuestion() {}

  /**
   * The deletion that was chosen, if any. Nothing is asked if nothing refers to the elements: undo
   * is then question enough.
   */
  static Optional<Runnable> ask(EditContext context, List<EObject> elements) {
    Set<Document> before = Set.copyOf(context.held());
    List<String> unread =
        elements.getFirst() instanceof HydroPlant ? openOtherStudies(context) : List.of();
    var deletion = new Deletion(elements);
    List<String> lines = new ArrayList<>(deletion.inflows());
    boolean passesWater = !lines.isEmpty();
    lines.addAll(deletion.consequences());
    if (!unread.isEmpty()) {
      lines.add(
          "These studies cannot be read, and will lose its inflow: " + Deletion.listed(unread));
    }
    String question =
        "Delete "
            + Deletion.listed(elements.stream().map(Elements::name).toList())
            + "?\n\n• "
            + String.join("\n• ", lines);
    int answer =
        lines.isEmpty()
            ? 0
            : passesWater
                ? Messages.choose("Delete", question, "Delete", "Delete with Its Inflow", "Cancel")
                : Messages.confirm("Delete", question, "Delete") ? 0 : -1;
    // The studies may have been read again while the question was open.
    Runnable keepingWater = () -> new Deletion(elements).apply();
    Runnable losingWater = () -> new Deletion(elements).applyWithInflows();
    if (answer == 0 || answer == 1) {
      return Optional.of(answer == 0 ? keepingWater : losingWater);
    }
    context.holdOnly(before);
    return Optional.empty();
  }

  /** Returns the names of those that cannot be read. */
  private static List<String> openOtherStudies(EditContext context) {
    List<String> unread = new ArrayList<>();
    if (ModelFiles.file(context.system()) instanceof Path file) {
      Set<Path> open =
          context.system().eResource().getResourceSet().getResources().stream()
              .map(resource -> Path.of(resource.getURI().toFileString()))
              .collect(Collectors.toSet());
      for (StudyNode study : Workspace.studiesUsing(file)) {
        try {
          if (!open.contains(study.path())) {
            context.holdStudy(study.path());
          }
        } catch (BadInputException broken) {
          unread.add(study.label());
        }
      }
    }
    return unread;
  }
}
