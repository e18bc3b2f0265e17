package org.forebay.charts.print;

import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * One page of PDF 1.4, in lines and polygons. Text is set in the standard font Helvetica; text that
 * it cannot spell is drawn as outlines. That needs a dozen operators, where a PDF library would add
 * megabytes to every start.
 */
final class PdfPaper implements Paper {
  private static final Charset WIN_ANSI = Charset.forName("windows-1252");
  private static final double FLATNESS = 0.02;

  private final String title;
  private final StringBuilder page = new StringBuilder("1 0 0 -1 0 " + HEIGHT + " cm 1 j\n");
  private final Set<Long> opacities = new TreeSet<>();

  PdfPaper(String title) {
    this.title = title;
  }

  @Override
  public void fill(List<Spot> outline, int rgb, double opacity) {
    long percent = Math.round(100 * opacity);
    opacities.add(percent);
    page.append("q /A").append(percent).append(" gs ").append(colour(rgb)).append(" rg\n");
    path(outline);
    page.append("f Q\n");
  }

  @Override
  public void stroke(List<Spot> line, Pen pen) {
    page.append(colour(pen.rgb())).append(" RG ").append(numbers(pen.width())).append(" w [");
    page.append(pen.dash() > 0 ? numbers(pen.dash(), pen.gap()) : "").append("] 0 d\n");
    path(line);
    page.append("S\n");
  }

  @Override
  public void write(Words words, Spot start, boolean upright, int rgb) {
    page.append("q ").append(colour(rgb)).append(" rg ").append(upright ? "0 -1 1 0 " : "1 0 0 1 ");
    page.append(numbers(start.x(), start.y())).append(" cm\n");
    if (isSpelt(words)) {
      page.append(words.bold() ? "BT /Bold " : "BT /Plain ").append(numbers(words.size()));
      page.append(" Tf 1 0 0 -1 0 0 Tm <")
          .append(hex(words.text(), WIN_ANSI))
          .append("> Tj ET Q\n");
      return;
    }
    double[] point = new double[6];
    PathIterator outline = Fonts.outline(words).getPathIterator(new AffineTransform(), FLATNESS);
    for (; !outline.isDone(); outline.next()) {
      int kind = outline.currentSegment(point);
      page.append(
          kind == PathIterator.SEG_CLOSE
              ? "h\n"
              : numbers(point[0], point[1]) + (kind == PathIterator.SEG_MOVETO ? " m " : " l "));
    }
    page.append("f Q\n");
  }

  @Override
  public double width(Words words) {
    return isSpelt(words) ? Fonts.helveticaWidth(words) : Fonts.systemWidth(words);
  }

  private static boolean isSpelt(Words words) {
    return WIN_ANSI.newEncoder().canEncode(words.text());
  }

  @Override
  public void within(Spot corner, double width, double height, Runnable work) {
    page.append("q ").append(numbers(corner.x(), corner.y(), width, height)).append(" re W n\n");
    work.run();
    page.append("Q\n");
  }

  /** All of it is ASCII, so a place in the text is a place in the file. */
  @Override
  public byte[] bytes() {
    String font = "<< /Type /Font /Subtype /Type1 /Encoding /WinAnsiEncoding /BaseFont /Helvetica";
    String states =
        opacities.stream()
            .map(percent -> "/A" + percent + " << /ca " + numbers(percent / 100.0) + " >>")
            .collect(Collectors.joining(" "));
    List<String> objects =
        List.of(
            "<< /Type /Catalog /Pages 2 0 R >>",
            "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
            ("<< /Type /Page /Parent 2 0 R /MediaBox [0 0 %s %s] /Contents 4 0 R /Resources"
                    + " << /Font << /Plain 5 0 R /Bold 6 0 R >> /ExtGState << %s >> >> >>")
                .formatted(WIDTH, HEIGHT, states),
            "<< /Length " + page.length() + " >>\nstream\n" + page + "\nendstream",
            font + " >>",
            font + "-Bold >>",
            "<< /Producer (Forebay) /Title <" + hex(title, StandardCharsets.UTF_16) + "> >>");
    StringBuilder file = new StringBuilder("%PDF-1.4\n");
    List<Integer> places = new ArrayList<>();
    for (String object : objects) {
      places.add(file.length());
      file.append(places.size()).append(" 0 obj\n").append(object).append("\nendobj\n");
    }
    int table = file.length();
    int size = objects.size() + 1;
    file.append("xref\n0 ").append(size).append("\n0000000000 65535 f \n");
    places.forEach(place -> file.append(String.format(Locale.ROOT, "%010d 00000 n \n", place)));
    file.append("trailer\n<< /Size ").append(size).append(" /Root 1 0 R /Info 7 0 R >>\n");
    file.append("startxref\n").append(table).append("\n%%EOF\n");
    return file.toString().getBytes(StandardCharsets.US_ASCII);
  }

  private void path(List<Spot> spots) {
    for (int k = 0; k < spots.size(); k++) {
      page.append(numbers(spots.get(k).x(), spots.get(k).y())).append(k == 0 ? " m\n" : " l\n");
    }
  }

  private static String hex(String text, Charset charset) {
    return HexFormat.of().formatHex(text.getBytes(charset));
  }

  private static String colour(int rgb) {
    return numbers((rgb >> 16) / 255.0, (rgb >> 8 & 0xFF) / 255.0, (rgb & 0xFF) / 255.0);
  }

  private static String numbers(double... values) {
    return DoubleStream.of(values).mapToObj(SvgPaper::number).collect(Collectors.joining(" "));
  }
}
