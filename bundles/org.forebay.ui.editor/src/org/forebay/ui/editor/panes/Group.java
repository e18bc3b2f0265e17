package org.forebay.ui.editor.panes;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;

/** Panes shown together. A field is looked for in each, in order. */
public record Group(Control control, List<Pane> panes) implements Pane {
  /** In a narrower editor, panes that would stand side by side are stacked or hidden. */
  static final int WIDE = 900;

  /** A sheet with its chart: beside it where there is room, else below. */
  public static Group charted(
      Composite parent,
      EditContext context,
      Supplier<List<SheetPane.View>> views,
      BiFunction<Composite, SheetPane, Pane> chart) {
    var sash = new SashForm(parent, SWT.VERTICAL);
    sash.addListener(
        SWT.Resize,
        event -> sash.setOrientation(sash.getSize().x >= WIDE ? SWT.HORIZONTAL : SWT.VERTICAL));
    var table = new SheetPane(sash, context, views);
    Pane plot = chart.apply(sash, table);
    sash.setWeights(62, 38);
    table.grid().onMove(plot::refresh);
    return new Group(sash, List.of(table, plot));
  }

  /** A pane of its natural height, over one that takes the rest. */
  public static Group headed(
      Composite parent, Function<Composite, Pane> head, Function<Composite, Pane> body) {
    var column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
    List<Pane> panes = List.of(head.apply(column), body.apply(column));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(panes.getFirst().control());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(panes.getLast().control());
    return new Group(column, panes);
  }

  /** Panes in a column that scrolls. */
  public static Group scrolling(Composite parent, Function<Composite, List<Pane>> content) {
    Composite body = Widgets.scrolling(parent);
    return new Group(body.getParent(), content.apply(body));
  }

  @Override
  public void refresh() {
    panes.forEach(Pane::refresh);
  }

  @Override
  public boolean reveal(Place place) {
    return panes.stream().anyMatch(pane -> pane.reveal(place));
  }
}
