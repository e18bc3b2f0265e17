package org.forebay.ui.reports;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.forebay.charts.Chart;
import org.forebay.reports.page.Block;
import org.forebay.ui.Widgets;
import org.forebay.ui.charts.ChartTableControl;
import org.forebay.ui.plot.ChartControl;

/** Shows the blocks of a document as widgets in a column. */
final class BlockControls {
  private static final int CHART_HEIGHT = 330;
  private static final int SCROLL_BAR = 20;
  private static final int TWO_COLUMNS_WIDTH = 1000;
  private static final int MOST_ROWS = 12;
  private static final int MOST_TURNED = 4;

  private BlockControls() {}

  static void add(Composite column, List<? extends Block> blocks) {
    for (int k = 0; k < blocks.size(); k++) {
      switch (blocks.get(k)) {
        case Block.Paragraph paragraph -> Widgets.note(column, paragraph.text());
        case Block.Facts facts ->
            facts.facts().forEach(fact -> Widgets.note(column, fact.name() + ": " + fact.value()));
        case Block.Grid grid -> grid(column, upright(grid));
        case Block.Figure figure ->
            figure(
                k > 0 && blocks.get(k - 1) instanceof Block.Figure
                    ? (Composite) column.getChildren()[column.getChildren().length - 1]
                    : gallery(column),
                figure.chart());
        case Block.Section section -> {
          Widgets.heading(column, section.title(), 1);
          add(column, section.blocks());
        }
      }
    }
  }

  /** A place for charts, side by side where there is room. */
  private static Composite gallery(Composite column) {
    Composite gallery = Widgets.columns(column, 1);
    GridLayout layout = (GridLayout) gallery.getLayout();
    layout.makeColumnsEqualWidth = true;
    gallery.addListener(
        SWT.Resize,
        event -> {
          int columns = gallery.getSize().x < TWO_COLUMNS_WIDTH ? 1 : 2;
          if (columns != layout.numColumns) {
            layout.numColumns = columns;
            Widgets.later(
                () ->
                    Optional.of(gallery)
                        .filter(shown -> !shown.isDisposed())
                        .ifPresent(Widgets::reflow));
          }
        });
    return gallery;
  }

  private static void figure(Composite gallery, Chart chart) {
    ChartControl control = new ChartControl(gallery);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, CHART_HEIGHT).applyTo(control);
    control.show(chart);
  }

  /** A few rows of many columns are turned, so that they fit beside an editor. */
  private static Block.Grid upright(Block.Grid grid) {
    if (grid.rows().size() > MOST_TURNED || grid.header().size() <= grid.rows().size() + 1) {
      return grid;
    }
    List<List<String>> columns =
        IntStream.range(0, grid.header().size())
            .mapToObj(
                k ->
                    Stream.concat(Stream.of(grid.header()), grid.rows().stream())
                        .map(row -> row.get(k))
                        .toList())
            .toList();
    return new Block.Grid(columns.getFirst(), 1, columns.subList(1, columns.size()));
  }

  private static void grid(Composite column, Block.Grid grid) {
    ChartTableControl table = new ChartTableControl(column);
    table.show(grid.header(), grid.textColumns(), grid.rows().size(), grid.rows()::get);
    Table control = table.control();
    // A bar that hides itself would leave no sign of the columns to the right.
    control.setScrollbarsMode(SWT.NONE);
    int height =
        control.getHeaderHeight()
            + control.getItemHeight() * Math.min(MOST_ROWS, grid.rows().size())
            + SCROLL_BAR;
    GridDataFactory.fillDefaults().grab(true, false).hint(100, height).applyTo(control);
  }
}
