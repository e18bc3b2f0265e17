package org.forebay.ui.charts;

import java.util.Optional;
import java.util.UUID;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.ui.Commands;
import org.forebay.ui.Editors;
import org.forebay.ui.Icons;
import org.forebay.ui.Messages;
import org.forebay.ui.charts.Request.Selector;

/** The results of the selected runs: their summary, their standard charts, and the browser. */
public final class ChartsView extends ViewPart {
  private static final String ID = "org.forebay.ui.charts.view";

  private Optional<ResultsPage> page = Optional.empty();

  /** Brings the view to the front on its summary, and leaves the keyboard where it is. */
  public static Optional<ChartsView> open() {
    return open(null);
  }

  private static Optional<ChartsView> open(@Nullable String copy) {
    try {
      ChartsView view = (ChartsView) Editors.page().showView(ID, copy, IWorkbenchPage.VIEW_VISIBLE);
      Editors.page().bringToTop(view);
      view.page.ifPresent(shown -> shown.turnTo(Request.Tab.SUMMARY));
      return Optional.of(view);
    } catch (PartInitException failure) {
      Messages.error("The results could not be opened", failure);
      return Optional.empty();
    }
  }

  /** Shows a later simulation of the selected run. */
  public void show(SimulationFolder simulation) {
    page.ifPresent(shown -> shown.choose(Selector.SCENARIOS, Offer.label(simulation)));
    page.ifPresent(shown -> shown.turnTo(Request.Tab.CHARTS));
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    page = Optional.of(new ResultsPage(parent));
    Action another =
        Commands.action("Open Another Results View", () -> open(UUID.randomUUID().toString()));
    another.setImageDescriptor(Icons.ADD.descriptor());
    getViewSite().getActionBars().getToolBarManager().add(another);
  }

  @Override
  public void setFocus() {
    page.ifPresent(shown -> shown.control().forceFocus());
  }
}
