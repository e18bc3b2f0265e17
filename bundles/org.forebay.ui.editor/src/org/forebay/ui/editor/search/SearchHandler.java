package org.forebay.ui.editor.search;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.ui.Editors;
import org.forebay.ui.Messages;
import org.forebay.ui.editor.ModelEditor;

/** Searches the study or system in front, and goes to the field that the planner picks. */
public final class SearchHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public @Nullable Object execute(ExecutionEvent event) {
    if (Editors.page().getActiveEditor() instanceof ModelEditor editor) {
      editor
          .context()
          .flatMap(
              context -> {
                context.commitTyping();
                return new SearchDialog(Messages.shell(), new StudyIndex(context.document().root()))
                    .ask();
              })
          .ifPresent(
              place -> {
                Editors.page().activate(editor);
                editor.reveal(place);
              });
    }
    return null;
  }
}
