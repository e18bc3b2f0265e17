package org.forebay.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Combo;
import org.forebay.model.Studies;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;
import org.forebay.ui.Editors;
import org.forebay.ui.FileNames;
import org.forebay.ui.Focus;
import org.forebay.ui.Workspace;
import org.forebay.ui.editor.ModelEditor;
import org.forebay.ui.editor.documents.EditContext;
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

  /** Whether an editor has changes that may bear on the study and are not in its files. */
  boolean hasUnsavedEdits() {
    return !edited().isEmpty();
  }

  /** Makes, on any thread, a copy of the study as the planner sees it now. It saves nothing. */
  Supplier<Study> asShown() {
    Path file = file();
    ResourceSet files = ModelFiles.newResourceSet();
    for (EditContext context : edited()) {
      context.commitTyping();
      if (context.document().path().equals(file)) {
        Study copy = Studies.selfContained(context.study());
        return () -> copy;
      }
      Resource system = context.system().eResource();
      if (files.getResource(system.getURI(), false) == null) {
        files.createResource(system.getURI()).getContents().add(EcoreUtil.copy(context.system()));
      }
    }
    return files.getResources().isEmpty()
        ? () -> ModelFiles.loadStudy(file)
        : () -> (Study) ModelFiles.load(files, file);
  }

  /** Its own editor first, then those of systems. */
  private List<EditContext> edited() {
    Path file = file();
    return Stream.of(Editors.page().getDirtyEditors())
        .flatMap(
            part -> part instanceof ModelEditor editor ? editor.context().stream() : Stream.empty())
        .filter(
            context ->
                context.document().path().equals(file) || context.system().eContainer() == null)
        .sorted(Comparator.comparing(context -> !context.document().path().equals(file)))
        .toList();
  }
}
