package org.forebay.ui.charts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.forebay.charts.browse.Browsed;
import org.forebay.charts.browse.ResultView;
import org.forebay.charts.browse.ViewChoices.Options;
import org.forebay.engine.runs.RunFolder;
import org.forebay.ui.Widgets;
import org.forebay.ui.charts.Request.Selector;
import org.forebay.ui.plot.ChartControl;
import org.forebay.ui.plot.ChartExport;

/** The results browser: lists that make a question, and its answer as a chart or a table. */
final class BrowsePane {
  private final Composite root;
  private final Composite header;
  private final SelectorBar selectors;
  private final Button simulate;
  private final StackLayout stack = new StackLayout();
  private final ChartControl chart;
  private final ChartTableControl table;
  private final Label notes;
  private Optional<Browsing> shown = Optional.empty();

  BrowsePane(Composite parent, Consumer<UnaryOperator<ResultView>> change) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    header = Widgets.columns(root, 1);
    GridLayoutFactory.fillDefaults().margins(8, 4).applyTo(header);
    selectors =
        new SelectorBar(
            header,
            (selector, index) ->
                shown
                    .map(now -> now.lists().get(selector))
                    .ifPresent(list -> change.accept(list.all().get(index).change())));
    simulate = Widgets.button(selectors.control(), "Simulate the History", this::simulateHistory);
    SelectorBar.reveal(simulate, false);
    Composite body = new Composite(root, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(body);
    body.setLayout(stack);
    chart = new ChartControl(body);
    table = new ChartTableControl(body);
    stack.topControl = chart;
    notes = Widgets.note(root, "");
    notes.setAlignment(SWT.CENTER);
  }

  Control control() {
    return root;
  }

  /** The view that has been answered. */
  Optional<ResultView> view() {
    return shown.filter(now -> !now.answer().chart().isMessage()).map(Browsing::view);
  }

  ChartExport export() {
    return chart.export();
  }

  void show(Browsing next) {
    shown = Optional.of(next);
    Map<Selector, Options> lists = next.lists();
    selectors.show(
        lists.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, one -> one.getValue().labels())),
        selector -> lists.get(selector) instanceof Options list ? list.chosen() : 0);
    SelectorBar.reveal(simulate, !next.unplayed().isEmpty());
    Browsed answer = next.answer();
    boolean tabular = next.view().shape() == ResultView.Shape.TABLE && !answer.chart().isMessage();
    if (tabular) {
      table.show(answer.table());
    }
    chart.show(tabular ? answer.chart().with(List.of()) : answer.chart(), answer.table());
    stack.topControl = tabular ? table.control() : chart;
    notes.setText(
        Widgets.literal(
            (tabular ? answer.chart().title() + ". " : "") + String.join(" ", answer.notes())));
    header.layout(true, true);
    root.layout(true, true);
  }

  private void simulateHistory() {
    List<RunFolder> runs = shown.map(Browsing::unplayed).orElse(List.of());
    simulate.setEnabled(false);
    new HistoryJob(runs, this::allowAgain).schedule();
  }

  private void allowAgain() {
    if (!simulate.isDisposed()) {
      simulate.setEnabled(true);
    }
  }
}
