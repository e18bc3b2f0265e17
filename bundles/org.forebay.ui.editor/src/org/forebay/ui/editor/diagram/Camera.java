package org.forebay.ui.editor.diagram;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.forebay.ui.editor.figures.Schematic;
import org.forebay.ui.editor.figures.Schematic.At;

/**
 * The part of a drawing that is in view. Each direction has a zoom of its own, so that a tall river
 * system fills a wide window; text and symbols are not stretched.
 */
final class Camera {
  private static final double MOST_ZOOM = 2.5;
  private static final double READABLE = 0.85;
  private static final double MOST_WHEN_FITTED = 1.6;

  private final Direction across = new Direction(70, 70);
  private final Direction down = new Direction(24, 44);

  /** One direction: a place in the drawing is at offset + zoom x place on the screen. */
  private static final class Direction {
    private final int before;
    private final int after;
    private double low;
    private double high;
    private double pixels = 1;
    private double zoom = 1;
    private double offset;

    Direction(int before, int after) {
      this.before = before;
      this.after = after;
    }

    double fitted() {
      double room = Math.max(1, pixels - before - after);
      return Math.min(MOST_WHEN_FITTED, room / Math.max(1, high - low));
    }

    void zoom(double wanted, double pixel) {
      double place = (pixel - offset) / zoom;
      zoom = Math.clamp(wanted, Math.min(1, fitted()), MOST_ZOOM);
      move(pixel - zoom * place);
    }

    /** A drawing that has room to spare stays in the middle, and a larger one in view. */
    void move(double wanted) {
      double first = before - zoom * low;
      double last = pixels - after - zoom * high;
      offset = last >= first ? (first + last) / 2 : Math.clamp(wanted, last, first);
    }

    void show(double place) {
      double pixel = offset + zoom * place;
      if (pixel < before || pixel > pixels - after) {
        move(pixels / 2 - zoom * place);
      }
    }

    void frame(List<At> places, ToDoubleFunction<At> coordinate, int size) {
      DoubleSummaryStatistics range = places.stream().mapToDouble(coordinate).summaryStatistics();
      low = places.isEmpty() ? 0 : range.getMin();
      high = places.isEmpty() ? 0 : range.getMax();
      pixels = size;
      move(offset);
    }
  }

  /** Takes note of what there is to see, and of the window's size. */
  void frame(Schematic drawing, int width, int height) {
    List<At> places =
        Stream.concat(
                drawing.symbols().stream().map(Schematic.Symbol::middle),
                drawing.connectors().stream().flatMap(connector -> connector.path().stream()))
            .toList();
    across.frame(places, At::x, width);
    down.frame(places, At::y, height);
  }

  void fit() {
    across.zoom(across.fitted(), 0);
    down.zoom(down.fitted(), 0);
  }

  /** Zooms, and keeps what is at a point of the screen there. */
  void zoom(double factor, double x, double y) {
    // On the way in, the direction that is squeezed more catches up.
    double even = Math.max(across.zoom, down.zoom);
    across.zoom(across.zoom * step(factor, across.zoom / even), x);
    down.zoom(down.zoom * step(factor, down.zoom / even), y);
  }

  private static double step(double factor, double share) {
    return factor > 1 ? factor * Math.min(1 / share, Math.sqrt(factor)) : factor;
  }

  /** Zooms in as far as shows every label, if it is not there yet. */
  void enlarge(At place) {
    At pixel = screen(place);
    across.zoom(Math.max(READABLE, across.zoom), pixel.x());
    down.zoom(Math.max(READABLE, down.zoom), pixel.y());
  }

  void pan(double dx, double dy) {
    across.move(across.offset + dx);
    down.move(down.offset + dy);
  }

  /** Moves only if the place is out of view. */
  void show(At place) {
    across.show(place.x());
    down.show(place.y());
  }

  At screen(At place) {
    return new At(across.offset + across.zoom * place.x(), down.offset + down.zoom * place.y());
  }

  /** How large symbols and lines are, as a share of their natural size. */
  double size() {
    return Math.clamp(1.3 * Math.sqrt(Math.min(across.zoom, down.zoom)), 0.35, 1);
  }
}
