package org.forebay.charts.print;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.text.Normalizer;
import java.util.function.Function;
import org.forebay.charts.print.Paper.Words;

/** The sizes of Helvetica, which every reader of PDF and SVG has, and the system's own letters. */
final class Fonts {
  /** From the space to the tilde, in thousandths of the size, as in Adobe's font metrics. */
  private static final int[] WIDTHS = {
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
    611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667,
    667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500,
    222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584
  };

  private static final int OTHER = 650;
  private static final int IDEOGRAPH = 1000;
  private static final double BOLD = 1.09;

  /** Java has no fonts, as on a bare server. */
  static final class Absent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Absent(Throwable cause) {
      super(cause);
    }
  }

  private Fonts() {}

  /** Java2D then opens no display, which may be absent or belong to SWT. */
  static void goHeadless() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  static double helveticaWidth(Words words) {
    int sum =
        Normalizer.normalize(words.text(), Normalizer.Form.NFD)
            .codePoints()
            .filter(letter -> Character.getType(letter) != Character.NON_SPACING_MARK)
            .map(
                letter ->
                    letter <= '~'
                        ? WIDTHS[letter - ' ']
                        : Character.isIdeographic(letter) ? IDEOGRAPH : OTHER)
            .sum();
    return sum * words.size() * (words.bold() ? BOLD : 1) / 1000;
  }

  /** The outline of some text in the system's font, with its baseline starting at the origin. */
  static Shape outline(Words words) {
    return laidOut(words, layout -> layout.getOutline(null));
  }

  static double systemWidth(Words words) {
    return laidOut(words, layout -> (double) layout.getAdvance());
  }

  private static <T> T laidOut(Words words, Function<TextLayout, T> part) {
    goHeadless();
    try {
      Font font =
          new Font(Font.SANS_SERIF, words.bold() ? Font.BOLD : Font.PLAIN, 1)
              .deriveFont((float) words.size());
      String text = words.text().isEmpty() ? " " : words.text();
      return part.apply(new TextLayout(text, font, new FontRenderContext(null, true, true)));
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new Absent(e);
    }
  }
}
