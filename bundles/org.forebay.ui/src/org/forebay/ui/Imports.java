package org.forebay.ui;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardCategory;
import org.eclipse.ui.wizards.IWizardDescriptor;

/** The import wizards that bundles declare in the category {@code org.forebay.ui.imports}. */
public final class Imports {
  private Imports() {}

  public static List<IWizardDescriptor> wizards() {
    IWizardCategory category =
        PlatformUI.getWorkbench().getImportWizardRegistry().findCategory("org.forebay.ui.imports");
    return category == null
        ? List.of()
        : Arrays.stream(category.getWizards())
            .sorted(Comparator.comparing(IWizardDescriptor::getLabel))
            .toList();
  }

  /** Opens a wizard on the current selection. */
  public static void open(IWizardDescriptor descriptor) {
    try {
      IWorkbenchWizard wizard = descriptor.createWizard();
      wizard.init(
          PlatformUI.getWorkbench(),
          Editors.page().getSelection(Workspace.NAVIGATOR) instanceof IStructuredSelection nodes
              ? nodes
              : StructuredSelection.EMPTY);
      new WizardDialog(Messages.shell(), wizard).open();
    } catch (CoreException e) {
      Messages.error("The wizard could not be opened", e);
    }
  }
}
