package org.forebay.ui.editor.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.forebay.charts.Colour;
import org.forebay.model.Elements;
import org.forebay.ui.Theme;
import org.forebay.ui.Theme.Ink;
import org.forebay.ui.editor.figures.Schematic;
import org.forebay.ui.editor.figures.Schematic.At;
import org.forebay.ui.editor.figures.Schematic.Connector;
import org.forebay.ui.editor.figures.Schematic.Item;
import org.forebay.ui.editor.figures.Schematic.Shape;
import org.forebay.ui.editor.figures.Schematic.Symbol;
import org.forebay.ui.editor.figures.Schematic.Tone;

/** Paints a drawing once. As on a map, a label is left out where it would cover something. */
final class DiagramPainter {
  /** The height of the strip at the bottom that holds the legend. */
  static final int LEGEND = 24;

  private static final int LONGEST_NAME = 20;
  private static final List<Side> ANY = List.of(Side.values());
  private static final int SCALE_WIDTH = 80;

  /** From cheap to dear. The colours differ in lightness too, so they read without hue. */
  private static final int[] HEAT = {0x2c5fb0, 0x7fbfe0, 0xf5e39a, 0xf09a3e, 0xb8231f};

  private final GC gc;
  private final Camera camera;
  private final Rectangle area;
  private final Optional<Item> selected;
  private final List<Rectangle> taken = new ArrayList<>();

  private enum Side {
    UNDER,
    OVER,
    RIGHT,
    LEFT
  }

  DiagramPainter(GC gc, Camera camera, Rectangle area, Optional<Item> selected) {
    this.gc = gc;
    this.camera = camera;
    this.area = area;
    this.selected = selected;
  }

  void paint(Schematic drawing, boolean withDetails) {
    gc.setAntialias(SWT.ON);
    gc.setBackground(Ink.PAPER.color());
    gc.fillRectangle(area);
    selected.ifPresent(this::halo);
    drawing.connectors().stream()
        .sorted(Comparator.comparing(Connector::tone))
        .forEach(this::connector);
    List<Symbol> shown =
        drawing.symbols().stream()
            .filter(symbol -> area.intersects(box(symbol)))
            .sorted(
                Comparator.comparing((Symbol symbol) -> !isSelected(symbol))
                    .thenComparingDouble(symbol -> -symbol.weight()))
            .toList();
    shown.reversed().forEach(this::symbol);
    shown.forEach(symbol -> label(symbol, drawing.inRows() ? List.of(Side.UNDER) : ANY));
    drawing.connectors().stream()
        .filter(connector -> !connector.label().isEmpty())
        .sorted(Comparator.comparing(Connector::tone).thenComparing(Connector::width).reversed())
        .forEach(connector -> label(connector, drawing.inRows() ? List.of(Side.OVER) : ANY));
    legend(drawing);
    if (withDetails) {
      selected.ifPresent(this::card);
    }
  }

  private boolean isSelected(Item item) {
    return selected.filter(item::equals).isPresent();
  }

  private Point pixel(At place) {
    At at = camera.screen(place);
    return new Point((int) Math.round(at.x()), (int) Math.round(at.y()));
  }

  private Rectangle box(Symbol symbol) {
    Point at = pixel(symbol.middle());
    int radius = (int) Math.max(3, Math.round(symbol.radius() * camera.size()));
    return new Rectangle(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
  }

  private int[] points(Connector connector) {
    return connector.path().stream()
        .map(this::pixel)
        .flatMapToInt(at -> IntStream.of(at.x, at.y))
        .toArray();
  }

  private void halo(Item item) {
    gc.setBackground(Ink.SELECTION.color());
    gc.setForeground(Ink.SELECTION.color());
    switch (item) {
      case Symbol symbol -> {
        Rectangle box = box(symbol);
        gc.fillOval(box.x - 9, box.y - 9, box.width + 18, box.height + 18);
        gc.setForeground(Ink.ACCENT.color());
        gc.drawOval(box.x - 9, box.y - 9, box.width + 17, box.height + 17);
      }
      case Connector connector -> {
        gc.setLineWidth(13);
        gc.drawPolyline(points(connector));
      }
    }
  }

  private void connector(Connector connector) {
    Color colour = colour(connector.tone());
    double least = connector.tone().compareTo(Tone.PLAIN) > 0 ? 2 : 1;
    int width = (int) Math.round(Math.max(least, connector.width() * camera.size()));
    gc.setForeground(colour);
    gc.setLineWidth(width);
    switch (connector.stroke()) {
      case SOLID -> gc.setLineStyle(SWT.LINE_SOLID);
      case DASHED -> gc.setLineDash(new int[] {7, 4});
      case DOTTED -> gc.setLineDash(new int[] {2, 3});
    }
    gc.drawPolyline(points(connector));
    gc.setLineStyle(SWT.LINE_SOLID);
    if (connector.arrow()) {
      At from = camera.screen(connector.path().get(connector.marked()));
      At to = camera.screen(connector.path().get(connector.marked() + 1));
      double angle = Math.atan2(to.y() - from.y(), to.x() - from.x());
      double reach = 2 + 4 * camera.size() + width * 1.1;
      Point at = pixel(connector.middle());
      int[] corners = new int[6];
      for (int k = 0; k < 3; k++) {
        double turn = angle + (k - 1) * 2.3;
        corners[2 * k] = (int) Math.round(at.x + reach * Math.cos(turn));
        corners[2 * k + 1] = (int) Math.round(at.y + reach * Math.sin(turn));
      }
      gc.setBackground(colour);
      gc.fillPolygon(corners);
    }
  }

  private void symbol(Symbol symbol) {
    Rectangle box = box(symbol);
    taken.add(box);
    boolean ringed = symbol.tone().compareTo(Tone.PLAIN) > 0;
    Color fill =
        Double.isNaN(symbol.heat())
            ? colour(ringed ? Tone.PLAIN : symbol.tone())
            : heat(symbol.heat());
    gc.setLineWidth(1);
    if (symbol.shape() == Shape.CIRCLE) {
      gc.setBackground(fill);
      gc.fillOval(box.x, box.y, box.width, box.height);
      gc.setForeground(Double.isNaN(symbol.heat()) ? fill : Ink.MUTED.color());
      gc.drawOval(box.x, box.y, box.width - 1, box.height - 1);
    } else {
      int bottom = box.y + box.height;
      int right = box.x + box.width;
      int[] corners = {box.x + box.width / 2, box.y, right, bottom, box.x, bottom};
      // The share of the area that is filled is the share of the storage.
      double dry =
          Double.isNaN(symbol.level()) ? 0 : Math.sqrt(1 - Math.clamp(symbol.level(), 0, 1));
      int half = (int) Math.round(dry * box.width / 2);
      int surface = box.y + (int) Math.round(dry * box.height);
      gc.setBackground(fill);
      gc.fillPolygon(corners);
      gc.setBackground(Ink.PAPER.color());
      gc.fillPolygon(
          new int[] {corners[0], box.y, corners[0] + half, surface, corners[0] - half, surface});
      gc.setForeground(fill);
      gc.drawPolygon(corners);
    }
    if (ringed) {
      gc.setLineWidth(2);
      gc.setForeground(colour(symbol.tone()));
      gc.drawOval(box.x - 3, box.y - 3, box.width + 6, box.height + 6);
    }
  }

  /** The name with the value if there is room for both, else the name alone. */
  private void label(Symbol symbol, List<Side> sides) {
    String whole = Elements.name(symbol.subject());
    String name =
        whole.length() > LONGEST_NAME ? whole.substring(0, LONGEST_NAME - 1) + "…" : whole;
    Color ink = (symbol.tone() == Tone.ALARM ? Ink.ERROR : Ink.TEXT).color();
    if (symbol.value().isEmpty() || !write(box(symbol), sides, ink, name, symbol.value())) {
      write(box(symbol), sides, ink, name);
    }
  }

  private void label(Connector connector, List<Side> sides) {
    Point at = pixel(connector.middle());
    At from = camera.screen(connector.path().getFirst());
    At to = camera.screen(connector.path().getLast());
    if (Math.hypot(to.x() - from.x(), to.y() - from.y()) > 60) {
      Color ink = connector.tone() == Tone.PLAIN ? Ink.ACCENT.color() : colour(connector.tone());
      write(new Rectangle(at.x - 5, at.y - 4, 10, 8), sides, ink, connector.label());
    }
  }

  /** Writes lines on the first side of something that has room. */
  private boolean write(Rectangle by, List<Side> sides, Color ink, String... lines) {
    int width = Stream.of(lines).mapToInt(line -> gc.stringExtent(line).x).max().orElse(0);
    int each = gc.getFontMetrics().getHeight() - 1;
    int height = each * lines.length;
    int left = by.x + (by.width - width) / 2;
    int top = by.y + (by.height - height) / 2;
    Optional<Rectangle> free =
        sides.stream()
            .map(
                side ->
                    switch (side) {
                      case UNDER -> new Rectangle(left, by.y + by.height + 1, width, height);
                      case OVER -> new Rectangle(left, by.y - height - 1, width, height);
                      case RIGHT -> new Rectangle(by.x + by.width + 4, top, width, height);
                      case LEFT -> new Rectangle(by.x - width - 4, top, width, height);
                    })
            .filter(box -> area.intersection(box).equals(box))
            .filter(box -> taken.stream().noneMatch(box::intersects))
            .findFirst();
    free.ifPresent(
        box -> {
          taken.add(new Rectangle(box.x - 3, box.y, box.width + 6, box.height));
          gc.setBackground(Ink.PAPER.color());
          gc.setAlpha(190);
          gc.fillRectangle(box.x, box.y + 1, box.width, box.height - 1);
          gc.setAlpha(255);
          for (int k = 0; k < lines.length; k++) {
            gc.setForeground(k == 0 ? ink : Ink.MUTED.color());
            int x = box.x + (box.width - gc.stringExtent(lines[k]).x) / 2;
            gc.drawString(lines[k], x, box.y + k * each, true);
          }
        });
    return free.isPresent();
  }

  private void legend(Schematic drawing) {
    int y = area.height + (LEGEND - gc.getFontMetrics().getHeight()) / 2;
    int x = 10;
    gc.setBackground(Ink.PANEL.color());
    gc.fillRectangle(0, area.height, area.width, LEGEND);
    gc.setForeground(Ink.MUTED.color());
    if (drawing.scale().isPresent()) {
      String low = "Marginal cost " + drawing.scale().get().low();
      String high = drawing.scale().get().high() + " " + drawing.scale().get().unit();
      gc.drawString(low, x, y, true);
      x += gc.stringExtent(low).x + 6;
      for (int k = 0; k < SCALE_WIDTH; k += 2) {
        gc.setBackground(heat((double) k / SCALE_WIDTH));
        gc.fillRectangle(x + k, area.height + 7, 2, LEGEND - 14);
      }
      gc.drawString(high, x + SCALE_WIDTH + 6, y, true);
      x += SCALE_WIDTH + gc.stringExtent(high).x + 30;
    }
    gc.drawString(drawing.legend(), x, y, true);
  }

  /** The selection's figures, in the top corner away from it. */
  private void card(Item item) {
    Point size = gc.textExtent(item.details(), SWT.DRAW_DELIMITER);
    int x = pixel(item.middle()).x > area.width / 2 ? 8 : area.width - size.x - 24;
    gc.setBackground(Ink.PANEL.color());
    gc.fillRoundRectangle(x, 8, size.x + 16, size.y + 12, 8, 8);
    gc.setLineWidth(1);
    gc.setForeground(Ink.LINE.color());
    gc.drawRoundRectangle(x, 8, size.x + 16, size.y + 12, 8, 8);
    gc.setForeground(Ink.TEXT.color());
    gc.drawText(item.details(), x + 8, 14, SWT.DRAW_DELIMITER | SWT.DRAW_TRANSPARENT);
  }

  private static Color colour(Tone tone) {
    return switch (tone) {
      case QUIET -> Ink.MUTED.color();
      case PLAIN -> Ink.ACCENT.color();
      case WARNING -> mix(Colour.ORANGE.rgb(Theme.isDark()), 0, Theme.isDark() ? 0 : 0.1);
      case ALARM -> mix(Theme.isDark() ? 0xff5c50 : 0xc81e14, 0, 0);
    };
  }

  private static Color heat(double share) {
    double at = Math.clamp(share, 0, 1) * (HEAT.length - 1);
    int below = Math.min((int) at, HEAT.length - 2);
    return mix(HEAT[below], HEAT[below + 1], at - below);
  }

  private static Color mix(int first, int second, double share) {
    int[] parts = new int[3];
    for (int k = 0; k < 3; k++) {
      int shift = 16 - 8 * k;
      parts[k] = (int) ((first >> shift & 0xff) * (1 - share) + (second >> shift & 0xff) * share);
    }
    return new Color(parts[0], parts[1], parts[2]);
  }
}
