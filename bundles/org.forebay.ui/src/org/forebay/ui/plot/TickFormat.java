package org.forebay.ui.plot;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forebay.charts.Ticks;

/** Labels an SWTChart axis whose unit is the distance between two ticks. */
final class TickFormat extends Format {
  private static final long serialVersionUID = 1;
  private static final String COMMA_SPACE = Character.toString(0x2008);

  private final transient Ticks ticks;

  private final int paddedWidth;

  /** SWTChart aligns labels on the left, so those of a left-hand axis are padded to one width. */
  TickFormat(Ticks ticks, boolean padded) {
    this.ticks = ticks;
    paddedWidth =
        padded
            ? ticks.values().stream().mapToInt(tick -> width(ticks.label(tick))).max().orElse(0)
            : 0;
  }

  /** In widths of a comma, which is half that of a digit. */
  private static int width(String label) {
    return label.chars().map(letter -> Character.isLetterOrDigit(letter) ? 2 : 1).sum();
  }

  @Override
  @NonNullByDefault({})
  public StringBuffer format(Object value, StringBuffer out, FieldPosition position) {
    double tick = ((Number) value).doubleValue();
    boolean whole = Math.abs(tick - Math.rint(tick)) < 0.01;
    String label = whole ? ticks.label(Math.rint(tick) * ticks.step()) : "";
    return out.append(COMMA_SPACE.repeat(Math.max(0, paddedWidth - width(label)))).append(label);
  }

  /** Always fails: SWTChart hides a label that parses to another number than its tick. */
  @Override
  @NonNullByDefault({})
  public Object parseObject(String text, ParsePosition position) {
    position.setErrorIndex(0);
    return null;
  }
}
