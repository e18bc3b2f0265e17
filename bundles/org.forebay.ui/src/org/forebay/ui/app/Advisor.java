package org.forebay.ui.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.forebay.ui.Editors;
import org.forebay.ui.Workspace;
import org.forebay.ui.welcome.WelcomePage;

/** Sets the workbench up as one application, rather than as a development environment. */
final class Advisor extends WorkbenchAdvisor {
  private final List<Path> toOpen;

  Advisor(List<Path> toOpen) {
    this.toOpen = toOpen;
  }

  @Override
  public void postStartup() {
    toOpen.forEach(OpenHandler::open);
    if (Editors.page().getEditorReferences().length == 0) {
      WelcomePage.open();
    }
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  @NonNullByDefault({})
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    Workspace.startWatching();
  }

  @Override
  @NonNullByDefault({})
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(configurer);
  }
}
