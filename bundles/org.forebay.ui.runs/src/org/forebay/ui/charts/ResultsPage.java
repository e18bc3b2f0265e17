package org.forebay.ui.charts;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.forebay.charts.Chart;
import org.forebay.charts.browse.ResultView;
import org.forebay.reports.page.Block;
import org.forebay.ui.Focus;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.charts.Request.Selector;
import org.forebay.ui.charts.Request.Tab;
import org.forebay.ui.plot.ChartExport;

/** The content of the results view: its tabs, and the pane that the last answer was for. */
final class ResultsPage implements ChartJob.Target {
  private static final int PATIENCE_MS = 400;

  private final ChartJob job = new ChartJob(this);
  private final Composite root;
  private final Composite top;
  private final CTabFolder tabs;
  private final Button overlay;
  private final Button export;
  private final Composite panes;
  private final StackLayout stack = new StackLayout();
  private final SummaryPane summary;
  private final ChartsPane charts;
  private final BrowsePane browser;
  private final Composite waiting;
  private boolean outdated;

  ResultsPage(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    top = Widgets.columns(root, 2);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(0, 4, 2, 0)
        .spacing(4, 0)
        .applyTo(top);
    tabs = new CTabFolder(top, SWT.FLAT);
    for (Tab tab : Tab.values()) {
      new CTabItem(tabs, SWT.NONE).setText(tab.label());
    }
    tabs.setSelection(0);
    tabs.addListener(SWT.Selection, event -> turnTo(Tab.values()[tabs.getSelectionIndex()]));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.END)
        .grab(true, false)
        .hint(100, 0)
        .applyTo(tabs);
    Composite tools = new Composite(top, SWT.NONE);
    RowLayoutFactory.fillDefaults().wrap(false).spacing(4).applyTo(tools);
    overlay = DropDown.button(tools, "Overlay", OverlayMenu::fill);
    DropDown.button(tools, "Views", this::fillViews);
    export = DropDown.button(tools, "Export", this::fillExports);
    panes = new Composite(root, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(panes);
    panes.setLayout(stack);
    summary = new SummaryPane(panes);
    charts = new ChartsPane(panes, this::choose, this::stopRuns);
    browser = new BrowsePane(panes, this::change);
    waiting = new Composite(panes, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(14, 10).applyTo(waiting);
    Widgets.note(waiting, "Reading the results…");
    bring(charts.control(), false);
    Focus.follow(root, this::follow);
    Workspace.onRefresh(root, this::reload);
    root.addListener(SWT.Dispose, event -> job.close());
  }

  Control control() {
    return root;
  }

  void reload() {
    job.ask(job.request());
  }

  void turnTo(Tab tab) {
    ask(job.request().on(tab));
  }

  void choose(Selector selector, String item) {
    ask(job.request().choosing(selector, item));
    if (selector == Selector.PLANT) {
      Focus.selectPlant(item);
    }
  }

  private void change(UnaryOperator<ResultView> change) {
    ask(job.request().browsing(change.apply(job.request().view()), false));
  }

  private void follow(Focus focus) {
    String plant = focus.plant();
    ask(job.request().of(focus.runs()).choosing(Selector.PLANT, plant == null ? "" : plant));
  }

  private void ask(Request request) {
    tabs.setSelection(request.tab().ordinal());
    Request before = job.request();
    if (!request.runs().equals(before.runs()) || request.tab() != before.tab()) {
      outdated = true;
      root.getDisplay().timerExec(PATIENCE_MS, this::admitWaiting);
    }
    if (!request.equals(before)) {
      root.setCursor(root.getDisplay().getSystemCursor(SWT.CURSOR_APPSTARTING));
    }
    job.ask(request);
  }

  /** What is on show is of another run or tab, and must not be taken for this one. */
  private void admitWaiting() {
    if (outdated && !root.isDisposed()) {
      stack.topControl = waiting;
      panes.layout();
    }
  }

  private void stopRuns() {
    job.request().runs().forEach(run -> LiveRun.of(run).ifPresent(LiveRun::stop));
  }

  private void fillViews(Menu menu) {
    SavedViews.fill(
        menu,
        stack.topControl == browser.control() ? browser.view() : Optional.empty(),
        view -> ask(job.request().browsing(view, true)));
  }

  private void fillExports(Menu menu) {
    ChartExport.offer(
        browser::export,
        browser.view().filter(view -> view.shape() == ResultView.Shape.TABLE).isEmpty(),
        (label, action) ->
            DropDown.item(menu, label, action).setEnabled(browser.view().isPresent()));
  }

  /** A run that has no results yet has no tabs. */
  private void bring(Control pane, boolean finished) {
    root.setCursor(null);
    outdated = false;
    boolean others = OverlayMenu.candidates().size() > 1;
    if (stack.topControl == pane
        && top.getVisible() == finished
        && overlay.getVisible() == others) {
      return;
    }
    stack.topControl = pane;
    SelectorBar.reveal(overlay, others);
    SelectorBar.reveal(export, pane == browser.control());
    top.setVisible(finished);
    GridDataFactory.fillDefaults().grab(true, false).exclude(!finished).applyTo(top);
    top.layout(true, true);
    root.layout(true);
    panes.layout();
  }

  @Override
  public void summary(List<Block.Section> runs) {
    bring(summary.control(), true);
    summary.show(runs);
  }

  @Override
  public void offer(Request request, Offer offer) {
    bring(charts.control(), offer.items().containsKey(Selector.CHART));
    charts.offer(request, offer);
  }

  @Override
  public void chart(int index, Chart chart) {
    charts.chart(index, chart);
  }

  @Override
  public void browsing(Browsing browsing) {
    bring(browser.control(), true);
    browser.show(browsing);
  }
}
