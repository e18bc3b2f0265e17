package org.forebay.ui.launch;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.forebay.ui.Editors;
import org.forebay.ui.Focus;
import org.forebay.ui.Messages;
import org.forebay.ui.Workspace;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.nodes.StudyNode;

/** Opens the run configurations. */
public final class ConfigureHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    List<Path> studies =
        Workspace.tree()
            .nodes()
            .filter(StudyNode.class::isInstance)
            .map(Node::path)
            .sorted()
            .toList();
    Path selected = Focus.current().study();
    if (studies.isEmpty()) {
      MessageDialog.openInformation(
          Messages.shell(),
          "Run Configurations",
          "There is no study to run yet. Make one, or open an example.");
    } else if (selected == null || Editors.saveAll(selected)) {
      new ConfigurationsDialog(studies, selected == null ? studies.getFirst() : selected).open();
    }
    return null;
  }
}
