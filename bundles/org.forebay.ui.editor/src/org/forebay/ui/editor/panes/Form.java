package org.forebay.ui.editor.panes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;

/**
 * Fields with their labels, units and problems. Controls are kept while the fields stay the same.
 */
public final class Form implements Pane {
  /** In a narrower form, help beside the fields would have room for a word or two on a line. */
  private static final int HELP_BESIDE_WIDTH = 750;

  private final Composite body;
  private final EditContext context;
  private final boolean showsHelp;
  private final Supplier<List<FormField>> source;
  private final List<FormLine> lines = new ArrayList<>();
  private boolean helpBeside;

  /**
   * @param showsHelp whether help stands beside each field, or only in its tool tip
   */
  public Form(
      Composite parent, EditContext context, boolean showsHelp, Supplier<List<FormField>> source) {
    body = Widgets.columns(parent, showsHelp ? 4 : 3);
    ((GridLayout) body.getLayout()).verticalSpacing = 4;
    this.context = context;
    this.showsHelp = showsHelp;
    this.source = source;
    helpBeside = hasRoom();
    body.addListener(SWT.Resize, event -> placeHelp());
  }

  /** A form that fills a page, and scrolls. */
  public static Pane page(
      Composite parent, EditContext context, boolean showsHelp, Supplier<List<FormField>> source) {
    return Group.scrolling(parent, body -> List.of(new Form(body, context, showsHelp, source)));
  }

  /** A short form over the rest of a page. */
  public static Pane strip(
      Composite parent, EditContext context, Supplier<List<FormField>> source) {
    var form = new Form(parent, context, true, source);
    GridLayout layout = (GridLayout) form.body.getLayout();
    layout.marginWidth = 8;
    layout.marginTop = 8;
    return form;
  }

  @Override
  public Control control() {
    return body;
  }

  @Override
  public void refresh() {
    List<FormField> fields = source.get();
    int kept = 0;
    while (kept < Math.min(lines.size(), fields.size()) && lines.get(kept).fits(fields.get(kept))) {
      kept++;
    }
    boolean moved = kept < Math.max(lines.size(), fields.size());
    while (lines.size() > kept) {
      lines.removeLast().dispose();
    }
    for (int k = 0; k < fields.size(); k++) {
      FormField field = fields.get(k);
      if (k >= kept) {
        boolean opensSection =
            !field.section().isEmpty()
                && (k == 0 || !fields.get(k - 1).section().equals(field.section()));
        lines.add(new FormLine(body, context, field, opensSection, showsHelp));
        lines.getLast().placeHelp(helpBeside);
      }
      moved |= lines.get(k).show(field);
    }
    if (moved) {
      Widgets.reflow(body);
    }
  }

  @Override
  public boolean reveal(Place place) {
    return lines.stream().anyMatch(line -> line.reveal(place));
  }

  private void placeHelp() {
    boolean beside = hasRoom();
    if (showsHelp && beside != helpBeside) {
      helpBeside = beside;
      lines.forEach(line -> line.placeHelp(beside));
      Widgets.later(
          () -> {
            if (!body.isDisposed()) {
              Widgets.reflow(body);
            }
          });
    }
  }

  /** A strip, which does not scroll, has no height to spare. A new page is as wide as its tabs. */
  private boolean hasRoom() {
    if (!(body.getParent().getParent() instanceof ScrolledComposite page)) {
      return true;
    }
    int width = page.getSize().x > 0 ? page.getSize().x : page.getParent().getSize().x;
    return width == 0 || width >= HELP_BESIDE_WIDTH;
  }
}
