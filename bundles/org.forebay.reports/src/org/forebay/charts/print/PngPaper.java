package org.forebay.charts.print;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture that is large enough for print and for slides. */
final class PngPaper implements Paper {
  private static final int PIXELS_ACROSS = 3200;

  private final BufferedImage image;
  private final Graphics2D graphics;

  PngPaper() {
    // A Java without its desktop libraries fails here first, and is reported as such.
    Fonts.systemWidth(new Words("", 1, false));
    image =
        new BufferedImage(
            PIXELS_ACROSS, PIXELS_ACROSS * HEIGHT / WIDTH, BufferedImage.TYPE_3BYTE_BGR);
    graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.scale((double) PIXELS_ACROSS / WIDTH, (double) PIXELS_ACROSS / WIDTH);
  }

  @Override
  public void fill(List<Spot> outline, int rgb, double opacity) {
    graphics.setColor(new Color((int) Math.round(255 * opacity) << 24 | rgb, true));
    graphics.fill(path(outline));
  }

  @Override
  public void stroke(List<Spot> line, Pen pen) {
    graphics.setColor(new Color(pen.rgb()));
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            pen.dash() > 0 ? new float[] {(float) pen.dash(), (float) pen.gap()} : null,
            0));
    graphics.draw(path(line));
  }

  @Override
  public void write(Words words, Spot start, boolean upright, int rgb) {
    AffineTransform place = AffineTransform.getTranslateInstance(start.x(), start.y());
    place.quadrantRotate(upright ? -1 : 0);
    graphics.setColor(new Color(rgb));
    graphics.fill(place.createTransformedShape(Fonts.outline(words)));
  }

  @Override
  public double width(Words words) {
    return Fonts.systemWidth(words);
  }

  @Override
  public void within(Spot corner, double width, double height, Runnable work) {
    graphics.setClip(new Rectangle2D.Double(corner.x(), corner.y(), width, height));
    work.run();
    graphics.setClip(null);
  }

  @Override
  public byte[] bytes() throws IOException {
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  private static Path2D path(List<Spot> spots) {
    Path2D path = new Path2D.Double();
    path.moveTo(spots.getFirst().x(), spots.getFirst().y());
    spots.stream().skip(1).forEach(spot -> path.lineTo(spot.x(), spot.y()));
    return path;
  }
}
