package org.forebay.ui.editor.figures;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/**
 * A diagram, ready to be painted. Places are in pixels at its natural size. Zooming moves them, and
 * leaves text as large as it was.
 *
 * @param legend what the marks mean; if there are no symbols, why not
 * @param inRows whether symbols stand in rows, where a name must be under its own to be read
 *     rightly
 * @param scale what the symbols' heat stands for
 */
public record Schematic(
    List<Symbol> symbols,
    List<Connector> connectors,
    String legend,
    Optional<HeatScale> scale,
    boolean inRows) {
  public static final Schematic EMPTY =
      new Schematic(List.of(), List.of(), "", Optional.empty(), false);

  private static final int ARC_SEGMENTS = 9;

  /** A place in the diagram. */
  public record At(double x, double y) {}

  /** The marginal costs at the two ends of the range of colours. */
  public record HeatScale(String low, String high, String unit) {}

  /** A triangle is a reservoir, and a circle is a run-of-river plant or an area. */
  public enum Shape {
    TRIANGLE,
    CIRCLE
  }

  /** How much something asks for attention. */
  public enum Tone {
    QUIET,
    PLAIN,
    WARNING,
    ALARM
  }

  /** The kind of line. */
  public enum Stroke {
    SOLID,
    DASHED,
    DOTTED
  }

  /** What can be selected. */
  public sealed interface Item {
    EObject subject();

    /** Its name, and then a line for each figure. */
    String details();

    At middle();
  }

  /**
   * An area or a plant.
   *
   * @param level how full it is, from 0 to 1; NaN paints it whole
   * @param heat its place on the scale, from 0 to 1; NaN if it has none
   * @param weight the heavier symbols get their labels first
   * @param value shown under its name
   */
  public record Symbol(
      EObject subject,
      At middle,
      Shape shape,
      double radius,
      double level,
      double heat,
      Tone tone,
      double weight,
      String value,
      String details)
      implements Item {}

  /**
   * A link, a line or a way of water.
   *
   * @param marked the segment of the path that carries the arrow and the label
   * @param arrow whether something goes from the start of the path to its end
   */
  public record Connector(
      EObject subject,
      List<At> path,
      int marked,
      boolean arrow,
      Stroke stroke,
      double width,
      Tone tone,
      String label,
      String details)
      implements Item {
    @Override
    public At middle() {
      At from = path.get(marked);
      At to = path.get(marked + 1);
      return new At((from.x + to.x) / 2, (from.y + to.y) / 2);
    }
  }

  /** The symbol of an element, or else its connector. */
  public Optional<Item> find(EObject subject) {
    return items().stream().filter(item -> item.subject() == subject).findFirst();
  }

  public List<Item> items() {
    return Stream.<Item>concat(symbols.stream(), connectors.stream()).toList();
  }

  /** A curve that bows to the left of its direction. Its middle segment is {@link #arcMiddle}. */
  static List<At> arc(At from, At to, double bow) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double length = Math.max(1, Math.hypot(dx, dy));
    return IntStream.rangeClosed(0, ARC_SEGMENTS)
        .mapToObj(
            k -> {
              double t = (double) k / ARC_SEGMENTS;
              double aside = 4 * t * (1 - t) * bow / length;
              return new At(from.x + t * dx + aside * dy, from.y + t * dy - aside * dx);
            })
        .toList();
  }

  static int arcMiddle() {
    return ARC_SEGMENTS / 2;
  }

  /** A line's width in pixels, which grows as the root of what it carries. */
  static double width(double amount, double largest) {
    return amount > 0 && largest > 0 ? 1 + 4 * Math.sqrt(Math.min(1, amount / largest)) : 1;
  }
}
