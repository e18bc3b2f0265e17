package org.forebay.ui.charts;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.forebay.reports.brief.BriefBlocks;
import org.forebay.reports.page.Block;
import org.forebay.ui.Widgets;
import org.forebay.ui.plot.ChartControl;

/** The page that a run opens on. */
final class SummaryPane {
  private static final int CHART_HEIGHT = 260;

  private final Composite body;
  private List<Block.Section> shown = List.of();

  SummaryPane(Composite parent) {
    body = Widgets.scrolling(parent);
    // A bar that hides itself would leave no sign of what is below.
    body.getParent().setScrollbarsMode(SWT.NONE);
  }

  Control control() {
    return body.getParent();
  }

  /** Each section is a run, and holds the sections of its brief. */
  void show(List<Block.Section> runs) {
    if (runs.equals(shown)) {
      return;
    }
    shown = runs;
    body.setRedraw(false);
    Widgets.clear(body);
    for (Block.Section run : runs) {
      Widgets.heading(body, run.title(), 3);
      run.blocks().forEach(block -> add(body, block));
    }
    body.setRedraw(true);
    ((ScrolledComposite) control()).setOrigin(0, 0);
    Widgets.reflow(body);
  }

  private static void add(Composite column, Block block) {
    switch (block) {
      case Block.Paragraph paragraph -> text(column, paragraph.text());
      case Block.Facts facts -> {
        Composite pairs = Widgets.columns(column, 2);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 2).applyTo(pairs);
        for (Block.Fact fact : facts.facts()) {
          GridDataFactory.fillDefaults()
              .applyTo(Widgets.styled(Widgets.label(pairs, fact.name()), "muted"));
          text(pairs, fact.value());
        }
      }
      case Block.Grid grid -> {
        ChartTableControl table = new ChartTableControl(column);
        table.show(grid.header(), grid.textColumns(), grid.rows().size(), grid.rows()::get);
        table.fitRows();
      }
      case Block.Figure figure -> {
        ChartControl chart = new ChartControl(column);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, CHART_HEIGHT).applyTo(chart);
        chart.show(figure.chart());
      }
      case Block.Section section -> {
        Composite part = Widgets.columns(column, 1);
        if (section.title().equals(BriefBlocks.WARNINGS)) {
          GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(Widgets.styled(part, "notice"));
        }
        Widgets.heading(part, section.title(), 1);
        section.blocks().forEach(inner -> add(part, inner));
      }
    }
  }

  private static void text(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(Widgets.literal(text));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
  }
}
