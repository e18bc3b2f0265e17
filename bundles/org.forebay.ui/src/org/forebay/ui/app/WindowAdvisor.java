package org.forebay.ui.app;

import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.forebay.ui.Theme;
import org.forebay.ui.manual.ManualWindow;

/** The main window. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final Point LARGEST_FIRST_SIZE = new Point(1600, 1000);

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  @NonNullByDefault({})
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new Menus(configurer);
  }

  @Override
  public void preWindowOpen() {
    Theme.restore();
    ManualWindow.listenForF1(Display.getCurrent());
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    window.setTitle("Forebay");
    window.setInitialSize(
        new Point(
            Math.min(screen.width, LARGEST_FIRST_SIZE.x),
            Math.min(screen.height, LARGEST_FIRST_SIZE.y)));
    window.setShowCoolBar(true);
    window.setShowStatusLine(true);
    window.setShowProgressIndicator(true);
    window.setShowPerspectiveBar(false);
  }

  @Override
  public void postWindowOpen() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();

    window
        .getService(EModelService.class)
        .findElements(window.getService(MApplication.class), "SearchField", MTrimElement.class)
        .forEach(field -> field.setToBeRendered(false));
  }
}
