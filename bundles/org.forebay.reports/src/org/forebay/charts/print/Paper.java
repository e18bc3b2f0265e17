package org.forebay.charts.print;

import java.io.IOException;
import java.util.List;

/** A white page that is measured in points from its top left corner. Colours are 0xRRGGBB. */
interface Paper {
  int WIDTH = 720;
  int HEIGHT = 405;

  /** A place on the page. */
  record Spot(double x, double y) {}

  /**
   * How a line is drawn.
   *
   * @param dash the length of a dash; 0 for a solid line
   * @param gap the length between dashes
   */
  record Pen(int rgb, double width, double dash, double gap) {}

  /** A line of text. */
  record Words(String text, double size, boolean bold) {
    public Words {
      text = text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }
  }

  void fill(List<Spot> outline, int rgb, double opacity);

  void stroke(List<Spot> line, Pen pen);

  /** From the start of the baseline; upright text is read from below. */
  void write(Words words, Spot start, boolean upright, int rgb);

  /** Confines what some work draws to a rectangle. */
  void within(Spot corner, double width, double height, Runnable work);

  /** The length of a line of text. */
  default double width(Words words) {
    return Fonts.helveticaWidth(words);
  }

  /** The finished file. */
  byte[] bytes() throws IOException;
}
