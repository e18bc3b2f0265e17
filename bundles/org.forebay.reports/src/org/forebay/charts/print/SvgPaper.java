package org.forebay.charts.print;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** An SVG file that stands alone: it has no style sheet, no script and no link. */
final class SvgPaper implements Paper {
  private final StringBuilder out = new StringBuilder();

  SvgPaper(String title) {
    add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$spt\" height=\"%2$spt\" viewBox=\"0 0 %1$s %2$s\""
            + " font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\">",
        WIDTH, HEIGHT);
    add("<title>%s</title>", escaped(new Words(title, 0, false)));
    add("<rect width=\"%s\" height=\"%s\" fill=\"#fff\"/>", WIDTH, HEIGHT);
  }

  @Override
  public void fill(List<Spot> outline, int rgb, double opacity) {
    add(
        "<polygon points=\"%s\" fill=\"#%06x\" fill-opacity=\"%s\"/>",
        points(outline), rgb, opacity);
  }

  @Override
  public void stroke(List<Spot> line, Pen pen) {
    add(
        "<polyline points=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%s\" stroke-linejoin=\"round\"%s/>",
        points(line),
        pen.rgb(),
        pen.width(),
        pen.dash() > 0 ? " stroke-dasharray=\"" + pen.dash() + " " + pen.gap() + "\"" : "");
  }

  @Override
  public void write(Words words, Spot start, boolean upright, int rgb) {
    add(
        "<text transform=\"translate(%s)%s\" font-size=\"%s\" fill=\"#%06x\"%s>%s</text>",
        points(List.of(start)),
        upright ? " rotate(-90)" : "",
        words.size(),
        rgb,
        words.bold() ? " font-weight=\"bold\"" : "",
        escaped(words));
  }

  @Override
  public void within(Spot corner, double width, double height, Runnable work) {
    String id = "clip" + out.length();
    add(
        "<clipPath id=\"%s\"><rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"/></clipPath>",
        id, number(corner.x()), number(corner.y()), number(width), number(height));
    add("<g clip-path=\"url(#%s)\">", id);
    work.run();
    add("</g>");
  }

  @Override
  public byte[] bytes() {
    return (out + "</svg>\n").getBytes(StandardCharsets.UTF_8);
  }

  private void add(String template, Object... values) {
    out.append(template.formatted(values)).append('\n');
  }

  private static String points(List<Spot> spots) {
    return spots.stream()
        .map(spot -> number(spot.x()) + "," + number(spot.y()))
        .collect(Collectors.joining(" "));
  }

  /** Two decimals and no exponent, as both SVG and PDF take it. */
  static String number(double value) {
    return Double.toString(Math.rint(100 * Math.clamp(value, -1e6, 1e6)) / 100 + 0.0);
  }

  private static String escaped(Words words) {
    return words.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
