package org.forebay.ui.editor.system;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.forebay.engine.input.Problems;
import org.forebay.files.BadInputException;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.forebay.planes.HeadPlants;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.panes.Pane;

/** Offers to put production planes in place of a study's head models. */
final class PlanesLink implements Pane {

  private final EditContext context;
  private final Link line;

  PlanesLink(Composite parent, EditContext context) {
    this.context = context;
    Composite body = Widgets.columns(parent, 1);
    GridLayoutFactory.fillDefaults().extendedMargins(8, 8, 6, 2).applyTo(body);
    line = new Link(body, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
    line.addListener(SWT.Selection, event -> offer());
  }

  @Override
  public Control control() {
    return line.getParent();
  }

  @Override
  public void refresh() {
    String text =
        context.system().getHydroPlants().stream().allMatch(plant -> plant.getHead() == null)
            ? "No plant has a head model to make planes from."
            : context.asStudy().isEmpty()
                ? "To make planes from the head models, open a study that uses this system."
                : "<a>Replace head models by planes…</a>";
    if (!text.equals(line.getText())) {
      line.setText(text);
      line.requestLayout();
    }
  }

  private void offer() {
    context.commitTyping();
    try {
      Study study = context.study();
      Validation.requireValid(study);
      int revision = context.revision();
      var dialog =
          new PlanesDialog(
              line.getShell(),
              HeadPlants.of(study, Problems.inflows(study)),
              study.getSharedSystem() != null);
      if (dialog.open() != Window.OK) {
        return;
      }
      if (context.revision() != revision) {
        throw new BadInputException("The study has changed on disk since they were fitted.");
      }
      context.edit("Replace Head Models", dialog::replaceHeads);
    } catch (BadInputException fault) {
      Messages.error("The planes could not be made", fault);
    }
  }
}
