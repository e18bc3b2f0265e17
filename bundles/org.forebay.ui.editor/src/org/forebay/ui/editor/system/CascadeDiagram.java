package org.forebay.ui.editor.system;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.forebay.model.plants.PowerSystem;
import org.forebay.ui.editor.diagram.DiagramCanvas;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.figures.RiverDrawing;
import org.forebay.ui.editor.panes.Master;
import org.forebay.ui.editor.panes.Pane;

/** The rivers under a table of plants or waterways, whose selection they share. */
final class CascadeDiagram implements Pane {
  private final EditContext context;
  private final Master master;
  private final DiagramCanvas canvas;
  private Optional<EObject> selected = Optional.empty();

  CascadeDiagram(Composite parent, EditContext context, Master master) {
    this.context = context;
    this.master = master;
    canvas = new DiagramCanvas(parent, false);
    canvas.listen(master::select, master::select);
  }

  @Override
  public Control control() {
    return canvas;
  }

  @Override
  public void refresh() {
    PowerSystem system = context.system();
    canvas.show(
        RiverDrawing.of(
            system.getHydroPlants(), system.getWaterways(), Optional.empty(), context.findings()));
    if (!selected.equals(master.selected())) {
      selected = master.selected();
      canvas.select(selected);
    }
  }
}
