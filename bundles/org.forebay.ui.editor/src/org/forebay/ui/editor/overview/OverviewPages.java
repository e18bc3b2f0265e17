package org.forebay.ui.editor.overview;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.panes.Pane;
import org.forebay.ui.editor.panes.Tabs;
import org.forebay.ui.editor.panes.Tabs.Tab;

/** A whole system at a glance. Without a study there are no stages, and so only the diagrams. */
public final class OverviewPages implements Pane {
  private final Composite body;
  private final Tabs tabs;

  /**
   * @param reveal shows a field on the page where it is edited
   */
  public OverviewPages(Composite parent, EditContext context, Consumer<Place> reveal) {
    body = new Composite(parent, SWT.NONE);
    body.setLayout(new FillLayout());
    var lens = new Lens(body, context, this::refreshIfShown);
    Consumer<EObject> open =
        element ->
            reveal.accept(new Place(element, element.eClass().getEStructuralFeature("name")));
    List<Tab> pages =
        List.of(
            new Tab("Network", page -> new DiagramPage(page, context, lens, false, open)),
            new Tab("Rivers", page -> new DiagramPage(page, context, lens, true, open)),
            new Tab("Groups", page -> new GroupsPage(page, context, lens, open)),
            new Tab("Supply and demand", page -> new SupplyPage(page, lens)));
    tabs = new Tabs(body, context.asStudy().isPresent() ? pages : pages.subList(0, 2));
    if (context.system().getAreas().size() < 2) {
      tabs.control().setSelection(1);
    }
  }

  @Override
  public Control control() {
    return body;
  }

  @Override
  public void refresh() {
    tabs.refresh();
  }

  private void refreshIfShown() {
    if (body.getVisible()) {
      refresh();
    }
  }
}
