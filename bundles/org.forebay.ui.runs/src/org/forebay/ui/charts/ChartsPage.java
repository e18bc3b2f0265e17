package org.forebay.ui.charts;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.forebay.charts.Chart;
import org.forebay.charts.ChartTable;
import org.forebay.ui.Focus;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.charts.Request.Selector;

/** The content of the charts view. */
final class ChartsPage implements ChartJob.Target {
  private static final String HINT =
      "Drag to zoom, double-click to show all, right-click to export.";

  private final ChartJob job = new ChartJob(this);
  private final Composite root;
  private final Composite header;
  private final Label headline;
  private final SelectorBar selectors;
  private final Button overlay;
  private final Button values;
  private final Button stop;
  private final SashForm split;
  private final Board board;
  private final ChartTableControl table;
  private final Label hint;
  private Chart first = Chart.message("");
  private List<Object> headerState = List.of();

  ChartsPage(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    header = Widgets.columns(root, 1);
    GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 6).applyTo(header);
    headline = new Label(header, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(headline);
    selectors = new SelectorBar(header, this::choose);
    overlay = OverlayMenu.button(selectors.control());
    values = new Button(selectors.control(), SWT.CHECK);
    values.setText("Table");
    values.addListener(SWT.Selection, event -> showValues());
    stop = Widgets.button(selectors.control(), "Stop", this::stopRuns);
    stop.setToolTipText("Stop the run, and keep its policy so far");
    Stream.of(overlay, values, stop).forEach(button -> SelectorBar.reveal(button, false));
    split = new SashForm(root, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(split);
    board = new Board(split);
    table = new ChartTableControl(split);
    split.setWeights(3, 2);
    split.setMaximizedControl(board.control());
    hint = Widgets.styled(new Label(root, SWT.CENTER), "muted");
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(hint);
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

  void choose(Selector selector, String item) {
    job.ask(job.request().choosing(selector, item));
    if (selector == Selector.PLANT) {
      Focus.selectPlant(item);
    }
  }

  private void follow(Focus focus) {
    String plant = focus.plant();
    job.ask(
        new Request(focus.runs(), job.request().choices())
            .choosing(Selector.PLANT, plant == null ? "" : plant));
  }

  private void stopRuns() {
    job.request().runs().forEach(run -> LiveRun.of(run).ifPresent(LiveRun::stop));
  }

  @Override
  public void offer(Request request, Offer offer) {
    int height = headline.getSize().y;
    headline.setText(Widgets.literal(offer.headline()));
    boolean finished = offer.items().containsKey(Selector.CHART);
    boolean others = finished && OverlayMenu.candidates().size() > 1;
    // A live run comes by several times a second, with nothing new but its headline.
    List<Object> state = List.of(request, offer.items(), offer.live(), others);
    if (!state.equals(headerState)
        || headline.computeSize(headline.getSize().x, SWT.DEFAULT).y != height) {
      headerState = state;
      selectors.show(request, offer);
      SelectorBar.reveal(overlay, others);
      SelectorBar.reveal(values, finished && offer.charts().size() == 1);
      SelectorBar.reveal(stop, offer.live());
      hint.setText(finished ? HINT : "");
      board.expect(offer.charts().size());
      showValues();
      header.layout(true, true);
      root.layout(true);
    }
  }

  @Override
  public void chart(int index, Chart chart) {
    board.show(index, chart);
    if (index == 0) {
      first = chart;
      showValues();
    }
  }

  private void showValues() {
    boolean shown = values.getVisible() && values.getSelection() && !first.isMessage();
    split.setMaximizedControl(shown ? null : board.control());
    if (shown) {
      ChartTable content = ChartTable.of(first);
      table.show(content.header(), 1, content.rows().size(), content::text);
    }
  }
}
