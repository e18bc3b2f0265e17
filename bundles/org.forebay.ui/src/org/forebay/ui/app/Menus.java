package org.forebay.ui.app;

import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.IViewDescriptor;
import org.forebay.ui.Commands;
import org.forebay.ui.Imports;
import org.forebay.ui.Messages;
import org.forebay.ui.Theme;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.manual.ManualWindow;
import org.forebay.ui.welcome.WelcomePage;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/**
 * The menu bar and the toolbar. Other bundles add to both; a menu that stays empty is not shown.
 */
final class Menus extends ActionBarAdvisor {
  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  @Override
  @NonNullByDefault({})
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(fileMenu());
    bar.add(
        menu(
            "&Edit",
            "edit",
            item(IWorkbenchCommandConstants.EDIT_UNDO),
            item(IWorkbenchCommandConstants.EDIT_REDO),
            new Separator(),
            item(IWorkbenchCommandConstants.EDIT_CUT),
            item(IWorkbenchCommandConstants.EDIT_COPY),
            item(IWorkbenchCommandConstants.EDIT_PASTE),
            item(IWorkbenchCommandConstants.EDIT_SELECT_ALL)));
    bar.add(menu("&Run", "org.forebay.ui.run"));
    bar.add(menu("&Versions", "org.forebay.ui.versions"));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(windowMenu());
    MenuManager help =
        menu(
            "&Help",
            "help",
            item(Commands.action("&Manual\tF1", ManualWindow::open)),
            item(Commands.action("&Tutorial", ManualWindow::openTutorial)),
            item(Commands.action("&Welcome", WelcomePage::open)));
    help.add(new Separator());
    help.add(item(Commands.action("&About Forebay", Menus::about)));
    bar.add(help);
  }

  @Override
  @NonNullByDefault({})
  protected void fillCoolBar(ICoolBarManager bar) {
    bar.add(
        toolbar(
            "file",
            item(Commands.NEW_STUDY),
            item(IWorkbenchCommandConstants.FILE_SAVE),
            item(IWorkbenchCommandConstants.EDIT_UNDO),
            item(IWorkbenchCommandConstants.EDIT_REDO)));
    bar.add(toolbar("run"));
    bar.add(toolbar("versions"));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  private MenuManager fileMenu() {
    var imports = new MenuManager("&Import", "org.forebay.ui.import");
    Imports.wizards()
        .forEach(
            wizard ->
                imports.add(Commands.action(wizard.getLabel() + "…", () -> Imports.open(wizard))));
    imports.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    MenuManager file =
        menu(
            "&File",
            "file",
            item(Commands.NEW_STUDY),
            item(Commands.OPEN_FILE),
            item(Commands.OPEN_FOLDER),
            new Separator(),
            item(IWorkbenchCommandConstants.FILE_CLOSE),
            item(IWorkbenchCommandConstants.FILE_CLOSE_ALL),
            new Separator(),
            item(IWorkbenchCommandConstants.FILE_SAVE),
            item(IWorkbenchCommandConstants.FILE_SAVE_AS, "Save &As…"),
            item(IWorkbenchCommandConstants.FILE_SAVE_ALL),
            item(IWorkbenchCommandConstants.FILE_REVERT),
            new Separator(),
            imports,
            menu("&Export", "org.forebay.ui.export"));
    file.add(new Separator());
    file.add(item(IWorkbenchCommandConstants.FILE_EXIT));
    return file;
  }

  private MenuManager windowMenu() {
    var show = new MenuManager("&Show", "org.forebay.ui.show");
    Arrays.stream(window.getWorkbench().getViewRegistry().getCategories())
        .filter(category -> category.getId().equals("org.forebay.ui.views"))
        .flatMap(category -> Arrays.stream(category.getViews()))
        .sorted(Comparator.comparing(IViewDescriptor::getLabel))
        .forEach(view -> show.add(showing(view)));
    Action dark =
        new Action("&Dark Theme", IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            Theme.setDark(isChecked());
          }
        };
    dark.setChecked(Theme.isDark());
    return menu(
        "&Window",
        "window",
        show,
        item(
            IWorkbenchCommandConstants.WINDOW_MAXIMIZE_ACTIVE_VIEW_OR_EDITOR,
            "&Maximise or Restore Tab"),
        item(Commands.action("&Reset Layout", () -> window.getActivePage().resetPerspective())),
        new Separator(),
        item(dark));
  }

  private Action showing(IViewDescriptor view) {
    Action action =
        Commands.action(
            view.getLabel(),
            () -> {
              try {
                window.getActivePage().showView(view.getId());
              } catch (PartInitException e) {
                Messages.error(view.getLabel() + " could not be opened", e);
              }
            });
    action.setImageDescriptor(view.getImageDescriptor());
    return action;
  }

  private static void about() {
    Version version = FrameworkUtil.getBundle(Menus.class).getVersion();
    String text =
        "Forebay %d.%d.%d\nA modelling environment for hydrothermal operation planning.\n\nWorkspace: %s\nJava %s"
            .formatted(
                version.getMajor(),
                version.getMinor(),
                version.getMicro(),
                Workspace.root(),
                Runtime.version());
    MessageDialog.openInformation(Messages.shell(), "About Forebay", Widgets.literal(text));
  }

  private static MenuManager menu(String label, String id, IContributionItem... items) {
    var menu = new MenuManager(label, id);
    Arrays.stream(items).forEach(menu::add);
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    return menu;
  }

  private static IContributionItem toolbar(String name, IContributionItem... items) {
    var toolbar = new ToolBarManager(SWT.FLAT | SWT.RIGHT);

    Arrays.stream(items).forEach(toolbar::add);
    toolbar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    return new ToolBarContributionItem(toolbar, "org.forebay.ui.toolbar." + name);
  }

  private static IContributionItem item(Action action) {
    return new ActionContributionItem(action);
  }

  private IContributionItem item(String command) {
    return item(command, null);
  }

  private IContributionItem item(String command, @Nullable String label) {
    var parameter =
        new CommandContributionItemParameter(
            window, command + ".item", command, CommandContributionItem.STYLE_PUSH);
    parameter.label = label;
    return new CommandContributionItem(parameter);
  }
}
