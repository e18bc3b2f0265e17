package org.forebay.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.forebay.files.BadInputException;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.nodes.ReportNode;
import org.forebay.ui.nodes.StudyNode;
import org.forebay.ui.nodes.SystemNode;

/** Opens, saves and closes editors by path. For the UI thread. */
public final class Editors {
  private static final String STUDY_EDITOR = "org.forebay.ui.editor.study";
  private static final String SYSTEM_EDITOR = "org.forebay.ui.editor.system";
  private static final String REPORT_VIEWER = "org.forebay.ui.report";

  private Editors() {}

  /** The page of the workbench's one window. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Opens a study, a system or an import report, or tells the user why not. */
  public static Optional<IEditorPart> open(Path file) {
    try {
      Node node =
          Node.ofFile(file)
              .or(() -> ReportNode.ofFile(file))
              .orElseThrow(
                  () -> new BadInputException(file, "is neither a .study nor a .system file"));
      String editor =
          node instanceof StudyNode
              ? STUDY_EDITOR
              : node instanceof SystemNode ? SYSTEM_EDITOR : REPORT_VIEWER;
      return Optional.ofNullable(page().openEditor(new NodeInput(node), editor));
    } catch (PartInitException | BadInputException e) {
      Messages.error("The file could not be opened", e);
      return Optional.empty();
    }
  }

  /**
   * Saves, without asking, the editors of a file or of the files in a folder. A study's editor
   * saves its system too.
   *
   * @return false if something stays unsaved, because saving failed or the user called it off
   */
  public static boolean saveAll(Path under) {
    Path scope = under.toAbsolutePath().normalize();
    // A closed study may use a system with unsaved edits, so all open systems count for a study.
    boolean study = Node.ofFile(scope).filter(StudyNode.class::isInstance).isPresent();
    for (IEditorPart editor : page().getDirtyEditors()) {
      if (editor.getEditorInput() instanceof NodeInput(Node node)
          && (node.path().startsWith(scope) || study && node instanceof SystemNode)) {
        page().saveEditor(editor, false);
        if (editor.isDirty()) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Closes the editors of a file or of the files in a folder.
   *
   * @param askToSave false to drop unsaved edits
   * @return false if the user called it off
   */
  public static boolean closeAll(Path under, boolean askToSave) {
    IEditorReference[] editors =
        Arrays.stream(page().getEditorReferences())
            .filter(editor -> isUnder(editor, under))
            .toArray(IEditorReference[]::new);
    return editors.length == 0 || page().closeEditors(editors, askToSave);
  }

  private static boolean isUnder(IEditorReference editor, Path scope) {
    try {
      return editor.getEditorInput() instanceof NodeInput(Node node)
          && node.path().startsWith(scope);
    } catch (PartInitException unrestorable) {
      return false;
    }
  }
}
