package org.forebay.ui.editor.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.figures.Schematic;
import org.forebay.ui.editor.figures.Schematic.At;
import org.forebay.ui.editor.figures.Schematic.Connector;
import org.forebay.ui.editor.figures.Schematic.Item;
import org.forebay.ui.editor.figures.Schematic.Symbol;

/**
 * Shows a drawing. Dragging moves it and the wheel zooms; the arrow keys go from one symbol to the
 * next. All of it stays in view until the planner zooms.
 */
public final class DiagramCanvas extends Canvas {
  /** One step of zoom. */
  public static final double STEP = 1.3;

  private static final int REACH = 6;

  private final Camera camera = new Camera();
  private final boolean standsAlone;
  private Schematic drawing = Schematic.EMPTY;
  private Optional<Item> selected = Optional.empty();
  private Optional<Point> grip = Optional.empty();
  private Consumer<EObject> onSelect = subject -> {};
  private Consumer<EObject> onOpen = subject -> {};
  private boolean fitted;
  private boolean dragged;

  /**
   * @param standsAlone false under a table, where it starts at its natural size, scrolls by the
   *     wheel and leaves details to the table
   */
  public DiagramCanvas(Composite parent, boolean standsAlone) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.standsAlone = standsAlone;
    fitted = standsAlone;
    Font small = FontDescriptor.createFrom(getFont()).increaseHeight(-1).createFont(getDisplay());
    addListener(SWT.Dispose, event -> small.dispose());
    addListener(
        SWT.Paint,
        event -> {
          event.gc.setFont(small);
          new DiagramPainter(event.gc, camera, picture(), selected).paint(drawing, standsAlone);
        });
    addListener(
        SWT.Resize,
        event -> {
          frame();
          selected.ifPresent(item -> camera.show(item.middle()));
        });
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, this::release);
    addListener(SWT.MouseDoubleClick, event -> itemAt(event).ifPresent(this::open));
    addListener(SWT.MouseVerticalWheel, this::wheel);
    addListener(SWT.MouseHorizontalWheel, event -> pan(12 * event.count, 0));
    addListener(SWT.KeyDown, this::key);
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT
                    || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                    || event.detail == SWT.TRAVERSE_PAGE_NEXT
                    || event.detail == SWT.TRAVERSE_PAGE_PREVIOUS);
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = selected.map(Item::details).orElse(drawing.legend())));
  }

  /** Says what to do when the planner selects an element, and on Enter or a double click. */
  public void listen(Consumer<EObject> select, Consumer<EObject> open) {
    onSelect = select;
    onOpen = open;
  }

  public Schematic drawing() {
    return drawing;
  }

  public Optional<Item> selected() {
    return selected;
  }

  /** Shows another drawing, and keeps the view and the selected element. */
  public void show(Schematic next) {
    drawing = next;
    selected = selected.flatMap(item -> next.find(item.subject()));
    frame();
  }

  /** Marks an element and brings it into view. */
  public void select(Optional<EObject> subject) {
    selected = subject.flatMap(drawing::find);
    selected.ifPresent(item -> camera.show(item.middle()));
    redraw();
  }

  /** Selects an element, and zooms in until all labels around it have room. */
  public void goTo(Item item) {
    fitted = false;
    camera.enlarge(item.middle());
    choose(Optional.of(item));
  }

  /** Shows all of the drawing. */
  public void fit() {
    fitted = true;
    frame();
  }

  /** Zooms about the selection, or else about the middle. */
  public void zoom(double factor) {
    Rectangle area = picture();
    At at =
        selected
            .map(item -> camera.screen(item.middle()))
            .orElse(new At(area.width / 2.0, area.height / 2.0));
    zoom(factor, at.x(), at.y());
  }

  /** Where an item is on the screen. */
  public Point locate(Item item) {
    At at = camera.screen(item.middle());
    return new Point((int) at.x(), (int) at.y());
  }

  private void zoom(double factor, double x, double y) {
    fitted = false;
    camera.zoom(factor, x, y);
    redraw();
  }

  private void pan(double dx, double dy) {
    camera.pan(dx, dy);
    redraw();
  }

  private Rectangle picture() {
    Rectangle area = getClientArea();
    return new Rectangle(0, 0, area.width, Math.max(0, area.height - DiagramPainter.LEGEND));
  }

  private void frame() {
    camera.frame(drawing, picture().width, picture().height);
    if (fitted) {
      camera.fit();
    }
    redraw();
  }

  private void choose(Optional<Item> item) {
    selected = item;
    item.ifPresent(
        chosen -> {
          camera.show(chosen.middle());
          onSelect.accept(chosen.subject());
        });
    redraw();
  }

  private void open(Item item) {
    onOpen.accept(item.subject());
  }

  private void press(Event event) {
    setFocus();
    grip = event.button == 1 ? Optional.of(new Point(event.x, event.y)) : Optional.empty();
    dragged = false;
  }

  private void move(Event event) {
    if (grip.isPresent() && (event.stateMask & SWT.BUTTON1) != 0) {
      Point from = grip.get();
      dragged |= Math.hypot(event.x - from.x, event.y - from.y) > REACH;
      if (dragged) {
        pan(event.x - from.x, event.y - from.y);
        grip = Optional.of(new Point(event.x, event.y));
      }
      return;
    }
    if (event.y > picture().height) {
      // A narrow editor cuts the legend short.
      setToolTipText(drawing.legend());
      return;
    }
    Optional<Item> item = itemAt(event);
    setCursor(item.isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    boolean onCard = standsAlone && item.equals(selected);
    setToolTipText(onCard ? "" : Widgets.literal(item.map(Item::details).orElse("")));
  }

  /** A click does not move the picture, or a double click would miss. */
  private void release(Event event) {
    Optional<Item> item = itemAt(event);
    if (grip.isPresent() && !dragged && (standsAlone || item.isPresent())) {
      selected = item;
      item.map(Item::subject).ifPresent(onSelect);
      redraw();
    }
    grip = Optional.empty();
  }

  private void wheel(Event event) {
    event.doit = false;
    if (standsAlone || (event.stateMask & SWT.MOD1) != 0) {
      zoom(Math.pow(STEP, Math.signum(event.count)), event.x, event.y);
    } else {
      pan(0, 12 * event.count);
    }
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> step(-1, 0);
      case SWT.ARROW_RIGHT -> step(1, 0);
      case SWT.ARROW_UP -> step(0, -1);
      case SWT.ARROW_DOWN -> step(0, 1);
      case SWT.CR, SWT.KEYPAD_CR -> selected.ifPresent(this::open);
      case SWT.ESC -> choose(standsAlone ? Optional.empty() : selected);
      default -> {
        switch (event.character) {
          case '+', '=' -> zoom(STEP);
          case '-' -> zoom(1 / STEP);
          case '0' -> fit();
          default -> {}
        }
      }
    }
  }

  /** Goes to the nearest symbol in a direction; straight ahead counts as nearer. */
  private void step(int right, int down) {
    if (selected.isEmpty()) {
      choose(
          drawing.symbols().stream()
              .max(Comparator.comparingDouble(Symbol::weight))
              .map(Item.class::cast));
      return;
    }
    At from = selected.get().middle();
    ToDoubleFunction<Item> ahead =
        item -> (item.middle().x() - from.x()) * right + (item.middle().y() - from.y()) * down;
    ToDoubleFunction<Item> aside =
        item -> (item.middle().x() - from.x()) * down + (item.middle().y() - from.y()) * right;
    drawing.symbols().stream()
        .filter(symbol -> ahead.applyAsDouble(symbol) > 1)
        .min(
            Comparator.comparingDouble(
                symbol -> ahead.applyAsDouble(symbol) + 2 * Math.abs(aside.applyAsDouble(symbol))))
        .ifPresent(next -> choose(Optional.of(next)));
  }

  /** A symbol under the pointer, or else a connector. */
  private Optional<Item> itemAt(Event event) {
    var pointer = new At(event.x, event.y);
    return nearest(drawing.symbols(), pointer).or(() -> nearest(drawing.connectors(), pointer));
  }

  private Optional<Item> nearest(List<? extends Item> items, At pointer) {
    return items.stream()
        .map(Item.class::cast)
        .filter(item -> distance(item, pointer) <= REACH)
        .min(Comparator.comparingDouble(item -> distance(item, pointer)));
  }

  private double distance(Item item, At pointer) {
    return switch (item) {
      case Symbol symbol -> {
        At at = camera.screen(symbol.middle());
        yield distance(at, at, pointer) - symbol.radius() * camera.size();
      }
      case Connector connector -> {
        List<At> path = connector.path().stream().map(camera::screen).toList();
        yield IntStream.range(1, path.size())
            .mapToDouble(k -> distance(path.get(k - 1), path.get(k), pointer))
            .min()
            .orElseThrow();
      }
    };
  }

  private static double distance(At from, At to, At pointer) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double along = (pointer.x() - from.x()) * dx + (pointer.y() - from.y()) * dy;
    double t = Math.clamp(along / Math.max(1e-9, dx * dx + dy * dy), 0, 1);
    return Math.hypot(from.x() + t * dx - pointer.x(), from.y() + t * dy - pointer.y());
  }
}
