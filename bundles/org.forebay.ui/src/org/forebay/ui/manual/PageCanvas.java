package org.forebay.ui.manual;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.forebay.ui.Theme;
import org.forebay.ui.Theme.Ink;
import org.forebay.ui.manual.ManualPage.Heading;
import org.forebay.ui.manual.Typesetter.Anchor;

/** Shows a page. The up and down keys scroll; left and right go through the links in view. */
final class PageCanvas extends Canvas {
  private static final int LINE = 40;

  private final Consumer<String> follow;
  private ManualPage page = ManualPage.message("", "");
  private Typesetter type = new Typesetter(getDisplay(), page, 0);
  private int setWidth;
  private int scrolled;
  private int link = -1;
  private int pointed;

  /**
   * @param follow is given the target of a link that the reader picks
   */
  PageCanvas(Composite parent, Consumer<String> follow) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL);
    this.follow = follow;
    addListener(SWT.Dispose, event -> type.dispose());
    addListener(SWT.Paint, this::paint);
    addListener(SWT.Resize, event -> resize());
    addListener(
        SWT.MouseMove,
        event ->
            setCursor(
                linkAt(event).isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
    addListener(SWT.MouseDown, event -> setFocus());
    addListener(
        SWT.MouseUp, event -> linkAt(event).filter(any -> event.button == 1).ifPresent(follow));
    addListener(SWT.KeyDown, this::key);
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT
                    || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                    || event.detail == SWT.TRAVERSE_ESCAPE);
    addListener(
        SWT.MenuDetect, event -> pointed = type.pieceAt(toControl(event.x, event.y).y + scrolled));
    getVerticalBar().addListener(SWT.Selection, event -> scrollTo(getVerticalBar().getSelection()));
    Theme.onChange(this, this::typeset);
    var menu = new Menu(this);
    var copy = new MenuItem(menu, SWT.PUSH);
    copy.setText("&Copy This Passage");
    copy.addListener(SWT.Selection, event -> copy());
    setMenu(menu);
  }

  /** Shows a page from a heading, or from its top if it has no such anchor. */
  void show(ManualPage next, String anchor) {
    page = next;
    typeset();
    scrollTo(
        IntStream.range(1, page.pieces().size())
            .filter(k -> page.pieces().get(k) instanceof Heading at && at.anchor().equals(anchor))
            .map(type::top)
            .findFirst()
            .orElse(0));
  }

  int scrolled() {
    return scrolled;
  }

  void scrollTo(int y) {
    int view = Math.max(1, getClientArea().height);
    scrolled = Math.clamp(y, 0, Math.max(0, type.height() - view));
    getVerticalBar().setValues(scrolled, 0, type.height(), view, LINE, Math.max(LINE, view - LINE));
    redraw();
  }

  private void typeset() {
    type.dispose();
    setWidth = getClientArea().width;
    type = new Typesetter(getDisplay(), page, setWidth);
    link = -1;
  }

  private void resize() {
    if (getClientArea().width == setWidth) {
      scrollTo(scrolled);
    } else {
      int piece = type.pieceAt(scrolled);
      typeset();
      scrollTo(piece == 0 ? 0 : type.top(piece));
    }
  }

  private Rectangle view() {
    return new Rectangle(0, scrolled, getClientArea().width, getClientArea().height);
  }

  private void paint(Event event) {
    event.gc.setBackground(Ink.PAPER.color());
    event.gc.fillRectangle(getClientArea());
    event.gc.setBackground(Ink.SELECTION.color());
    for (Rectangle box : link < 0 ? List.<Rectangle>of() : type.links().get(link).boxes()) {
      event.gc.fillRectangle(box.x - 2, box.y - scrolled, box.width + 4, box.height);
    }
    type.paint(event.gc, view());
  }

  private Optional<String> linkAt(Event event) {
    return type.links().stream()
        .filter(
            one -> one.boxes().stream().anyMatch(box -> box.contains(event.x, event.y + scrolled)))
        .map(Anchor::target)
        .findFirst();
  }

  private void key(Event event) {
    int screen = getVerticalBar().getPageIncrement();
    switch (event.stateMask == 0 ? event.keyCode : 0) {
      case SWT.ARROW_DOWN -> scrollTo(scrolled + LINE);
      case SWT.ARROW_UP -> scrollTo(scrolled - LINE);
      case SWT.PAGE_DOWN, ' ' -> scrollTo(scrolled + screen);
      case SWT.PAGE_UP -> scrollTo(scrolled - screen);
      case SWT.HOME -> scrollTo(0);
      case SWT.END -> scrollTo(type.height());
      case SWT.ARROW_RIGHT -> nextLink(1);
      case SWT.ARROW_LEFT -> nextLink(-1);
      case SWT.CR, SWT.KEYPAD_CR -> {
        if (link >= 0) {
          follow.accept(type.links().get(link).target());
        }
      }
      default -> {}
    }
  }

  private void nextLink(int step) {
    List<Integer> inView =
        IntStream.range(0, type.links().size())
            .filter(k -> type.links().get(k).boxes().getFirst().intersects(view()))
            .boxed()
            .toList();
    if (!inView.isEmpty()) {
      int at = inView.indexOf(link);
      link = inView.get(at < 0 ? 0 : Math.floorMod(at + step, inView.size()));
      redraw();
    }
  }

  private void copy() {
    String text = page.pieces().get(pointed).plain();
    if (!text.isEmpty()) {
      var clipboard = new Clipboard(getDisplay());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }
}
