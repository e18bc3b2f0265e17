package org.forebay.ui.charts;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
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
import org.forebay.ui.Widgets;
import org.forebay.ui.charts.Request.Selector;

/** The standard charts, or the progress of a run that is under way. */
final class ChartsPane {
  private static final String HINT =
      "Drag to zoom, double-click to show all, right-click to export.";

  private final Composite root;
  private final Composite header;
  private final Label headline;
  private final SelectorBar selectors;
  private final Button values;
  private final Button stop;
  private final SashForm split;
  private final Board board;
  private final ChartTableControl table;
  private final Label hint;
  private Map<Selector, List<String>> items = Map.of();
  private Chart first = Chart.message("");
  private List<Object> headerState = List.of();

  ChartsPane(Composite parent, BiConsumer<Selector, String> choose, Runnable stopRuns) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    header = Widgets.columns(root, 1);
    GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 6).applyTo(header);
    headline = new Label(header, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(headline);
    selectors =
        new SelectorBar(
            header,
            (selector, index) ->
                choose.accept(selector, items.getOrDefault(selector, List.of()).get(index)));
    values = new Button(selectors.control(), SWT.CHECK);
    values.setText("Table");
    values.addListener(SWT.Selection, event -> showValues());
    stop = Widgets.button(selectors.control(), "Stop", stopRuns);
    stop.setToolTipText("Stop the run, and keep its policy so far");
    Stream.of(values, stop).forEach(button -> SelectorBar.reveal(button, false));
    split = new SashForm(root, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(split);
    board = new Board(split);
    table = new ChartTableControl(split);
    split.setWeights(3, 2);
    split.setMaximizedControl(board.control());
    hint = Widgets.styled(new Label(root, SWT.CENTER), "muted");
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(hint);
  }

  Control control() {
    return root;
  }

  void offer(Request request, Offer offer) {
    int height = headline.getSize().y;
    headline.setText(Widgets.literal(offer.headline()));
    boolean finished = offer.items().containsKey(Selector.CHART);
    // A live run comes by several times a second, with nothing new but its headline.
    List<Object> state = List.of(request, offer.items(), offer.live());
    if (!state.equals(headerState)
        || headline.computeSize(headline.getSize().x, SWT.DEFAULT).y != height) {
      headerState = state;
      items = offer.items();
      selectors.show(
          items, selector -> request.chosen(selector, items.getOrDefault(selector, List.of())));
      SelectorBar.reveal(values, finished && offer.charts().size() == 1);
      SelectorBar.reveal(stop, offer.live());
      hint.setText(finished ? HINT : "");
      board.expect(offer.charts().size());
      showValues();
      header.layout(true, true);
      root.layout(true);
    }
  }

  void chart(int index, Chart chart) {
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
      table.show(ChartTable.of(first));
    }
  }
}
