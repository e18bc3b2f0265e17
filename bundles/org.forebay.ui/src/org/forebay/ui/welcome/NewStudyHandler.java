package org.forebay.ui.welcome;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.forebay.files.BadInputException;
import org.forebay.ui.Editors;
import org.forebay.ui.Messages;
import org.forebay.ui.Workspace;

/** Opens the new-study wizard, then the study that it made. */
public final class NewStudyHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    var page = new NewStudyPage();
    List<Path> created = new ArrayList<>();
    Wizard wizard =
        new Wizard() {
          @Override
          public boolean performFinish() {
            try {
              return created.add(page.create());
            } catch (BadInputException e) {
              page.setErrorMessage(e.getMessage());
              return false;
            }
          }
        };
    wizard.setWindowTitle("New Study");
    wizard.addPage(page);
    new WizardDialog(Messages.shell(), wizard).open();
    for (Path study : created) {
      Workspace.reveal(study);
      Editors.open(study);
    }
    return null;
  }
}
