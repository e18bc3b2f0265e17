package org.forebay.ui.editor.system;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.forebay.files.NumberText;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.Waterway;
import org.forebay.ui.Theme.Ink;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.panes.Master;
import org.forebay.ui.editor.panes.Pane;
import org.forebay.ui.editor.system.CascadeLayout.Spot;

/**
 * The rivers, drawn as planners do: a triangle for a reservoir, a circle for a run-of-river plant.
 */
final class CascadeDiagram implements Pane {
  private static final int WIDTH = 132;
  private static final int HEIGHT = 54;
  private static final int LEGEND = 40;
  private static final int SYMBOL = 9;
  private static final int ARCH_STEPS = 16;

  private final EditContext context;
  private final Master master;
  private final ScrolledComposite scroller;
  private final Canvas canvas;
  private Map<HydroPlant, Spot> spots = Map.of();
  private Optional<HydroPlant> selected = Optional.empty();

  CascadeDiagram(Composite parent, EditContext context, Master master) {
    this.context = context;
    this.master = master;
    scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.setContent(canvas);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.getVerticalBar().setIncrement(HEIGHT / 2);
    scroller.getHorizontalBar().setIncrement(WIDTH / 2);
    canvas.addListener(SWT.Paint, event -> paint(event.gc, event.getBounds()));
    canvas.addListener(SWT.MouseDown, event -> plantAt(event).ifPresent(master::select));
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          Optional<HydroPlant> plant = plantAt(event);
          canvas.setCursor(
              plant.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
          canvas.setToolTipText(Widgets.literal(plant.map(CascadeDiagram::summary).orElse("")));
        });
  }

  @Override
  public Control control() {
    return scroller;
  }

  @Override
  public void refresh() {
    spots = CascadeLayout.of(context.system().getHydroPlants());
    Rectangle all =
        spots.values().stream()
            .map(CascadeDiagram::bounds)
            .reduce(new Rectangle(0, 0, 0, 0), Rectangle::union);
    scroller.setMinSize(all.width, all.height);
    if (!selected.equals(master.selected(HydroPlant.class))) {
      selected = master.selected(HydroPlant.class);
      selected.filter(spots::containsKey).ifPresent(plant -> scrollTo(bounds(spots.get(plant))));
    }
    canvas.redraw();
  }

  private void scrollTo(Rectangle box) {
    Point origin = scroller.getOrigin();
    Rectangle area = scroller.getClientArea();
    var view = new Rectangle(origin.x, origin.y, area.width, area.height);
    if (!area.isEmpty() && !view.intersection(box).equals(box)) {
      scroller.setOrigin(box.x - (area.width - WIDTH) / 2, box.y - (area.height - HEIGHT) / 2);
    }
  }

  private Optional<HydroPlant> plantAt(Event event) {
    return spots.keySet().stream()
        .filter(plant -> bounds(spots.get(plant)).contains(event.x, event.y))
        .findFirst();
  }

  private void paint(GC gc, Rectangle damaged) {
    gc.setAntialias(SWT.ON);
    gc.setForeground(Ink.MUTED.color());
    gc.drawString(
        spots.isEmpty() ? "Add a hydro plant to see the cascades." : legend(), 12, 8, true);
    selected
        .filter(spots::containsKey)
        .map(plant -> bounds(spots.get(plant)))
        .ifPresent(
            box -> {
              gc.setBackground(Ink.SELECTION.color());
              gc.fillRoundRectangle(box.x + 3, box.y + 1, box.width - 6, box.height - 3, 10, 10);
            });
    gc.setLineWidth(2);
    gc.setForeground(Ink.ACCENT.color());
    spots.forEach(
        (plant, spot) -> {
          if (spots.containsKey(plant.getDownstream())) {
            river(gc, centre(spot), centre(spots.get(plant.getDownstream())));
          }
        });
    gc.setLineWidth(1);
    gc.setForeground(Ink.TEXT.color());
    gc.setLineDash(new int[] {2, 4});
    spots.keySet().stream()
        .filter(plant -> spots.containsKey(plant.getSpillTo()))
        .forEach(plant -> bypass(gc, plant, plant.getSpillTo(), SYMBOL));
    gc.setLineDash(new int[] {9, 4});
    for (Waterway way : context.system().getWaterways()) {
      if (spots.containsKey(way.getFrom())) {
        gc.setLineWidth(master.selected().filter(way::equals).isPresent() ? 2 : 1);
        bypass(gc, way.getFrom(), way.getTo(), 2 * SYMBOL);
      }
    }
    spots.forEach(
        (plant, spot) -> {
          if (bounds(spot).intersects(damaged)) {
            plant(gc, plant, centre(spot));
          }
        });
  }

  private String legend() {
    return "▲ reservoir    ● run of river    "
        + (context.system().getWaterways().isEmpty() ? "" : "– – waterway    ")
        + (spots.keySet().stream().anyMatch(plant -> plant.getSpillTo() != null)
            ? "···· spill    "
            : "")
        + "Water flows to the right."
        + (master.selected(Waterway.class).isPresent() ? "" : " Click a plant to select it.");
  }

  /** An arrow that arches over the river, or a short one for water that leaves the system. */
  private void bypass(GC gc, HydroPlant source, @Nullable HydroPlant target, int rise) {
    Point from = centre(spots.get(source));
    Point to =
        target != null && spots.containsKey(target)
            ? centre(spots.get(target))
            : new Point(from.x + WIDTH / 2, from.y - SYMBOL);
    int side = to.x > from.x ? 1 : -1;
    int[] points = new int[2 * (ARCH_STEPS + 1)];
    // Arrows back up the river arch higher, so that a pump does not hide the canal beside it.
    double height = side > 0 ? 0.7 * rise : rise + 2;
    for (int k = 0; k <= ARCH_STEPS; k++) {
      double t = (double) k / ARCH_STEPS;
      double arch = 4 * t * (1 - t);
      points[2 * k] =
          (int)
              (from.x
                  + t * (to.x - from.x - side * SYMBOL)
                  + (to.x == from.x ? arch * WIDTH / 2 : 0));
      points[2 * k + 1] = (int) (from.y - SYMBOL / 2 + t * (to.y - from.y) - arch * height);
    }
    gc.drawPolyline(points);
    int x = points[2 * ARCH_STEPS];
    int y = points[2 * ARCH_STEPS + 1];
    double back = Math.atan2(points[2 * ARCH_STEPS - 3] - y, points[2 * ARCH_STEPS - 4] - x);
    gc.setBackground(Ink.TEXT.color());
    gc.fillPolygon(
        new int[] {
          x,
          y,
          x + (int) (SYMBOL * Math.cos(back - 0.45)),
          y + (int) (SYMBOL * Math.sin(back - 0.45)),
          x + (int) (SYMBOL * Math.cos(back + 0.45)),
          y + (int) (SYMBOL * Math.sin(back + 0.45))
        });
  }

  private static void river(GC gc, Point from, Point to) {
    int bend = to.x - WIDTH / 2;
    int tip = to.x - SYMBOL - 3;
    gc.drawPolyline(new int[] {from.x, from.y, bend, from.y, bend, to.y, tip, to.y});
    gc.drawPolyline(new int[] {tip - 6, to.y - 4, tip, to.y, tip - 6, to.y + 4});
  }

  private void plant(GC gc, HydroPlant plant, Point at) {
    boolean faulty =
        context.findings().stream()
            .anyMatch(
                finding -> finding.isError() && EcoreUtil.isAncestor(plant, finding.element()));
    gc.setBackground((faulty ? Ink.ERROR : Ink.ACCENT).color());
    if (plant.getMaxStorage() > plant.getMinStorage()) {
      gc.fillPolygon(
          new int[] {
            at.x,
            at.y - SYMBOL - 2,
            at.x + SYMBOL + 2,
            at.y + SYMBOL - 1,
            at.x - SYMBOL - 2,
            at.y + SYMBOL - 1
          });
    } else {
      gc.fillOval(at.x - SYMBOL + 2, at.y - SYMBOL + 2, 2 * SYMBOL - 4, 2 * SYMBOL - 4);
    }
    String name = Elements.name(plant);
    while (name.length() > 2 && gc.stringExtent(name).x > WIDTH - 10) {
      name = name.substring(0, name.length() - 2) + "…";
    }
    gc.setForeground((faulty ? Ink.ERROR : Ink.TEXT).color());
    gc.drawString(name, at.x - gc.stringExtent(name).x / 2, at.y + SYMBOL + 3, true);
  }

  private static String summary(HydroPlant plant) {
    return "%s\nStorage %s to %s %s"
        .formatted(
            Elements.name(plant),
            NumberText.format(plant.getMinStorage()),
            NumberText.format(plant.getMaxStorage()),
            Features.unit(plant, PlantsPackage.Literals.HYDRO_PLANT__MAX_STORAGE));
  }

  private static Rectangle bounds(Spot spot) {
    return new Rectangle(6 + spot.column() * WIDTH, LEGEND + spot.row() * HEIGHT, WIDTH, HEIGHT);
  }

  private static Point centre(Spot spot) {
    Rectangle box = bounds(spot);
    return new Point(box.x + WIDTH / 2, box.y + 2 * SYMBOL);
  }
}
