package org.forebay.ui.manual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Display;
import org.forebay.ui.Theme.Ink;
import org.forebay.ui.manual.ManualPage.Face;
import org.forebay.ui.manual.ManualPage.Heading;
import org.forebay.ui.manual.ManualPage.Listing;
import org.forebay.ui.manual.ManualPage.Picture;
import org.forebay.ui.manual.ManualPage.Piece;
import org.forebay.ui.manual.ManualPage.Prose;
import org.forebay.ui.manual.ManualPage.Stretch;
import org.forebay.ui.manual.ManualPage.Tabulation;
import org.forebay.ui.manual.ManualPage.Wording;

/** A page laid out at one width. It holds fonts and images, so it must be disposed. */
final class Typesetter {
  private static final int MARGIN = 20;
  private static final int WIDEST = 900;
  private static final int GAP = 10;
  private static final int INDENT = 26;
  private static final int PADDING = 6;

  /** A link, with a rectangle for each line that it lies on. */
  record Anchor(String target, List<Rectangle> boxes) {}

  /** Something to paint, given how far the page is scrolled. */
  private record Stamp(Rectangle box, ObjIntConsumer<GC> paint) {}

  private final Display display;
  private final int width;
  private final List<Resource> resources = new ArrayList<>();
  private final Map<String, Font> fonts = new HashMap<>();
  private final List<Stamp> stamps = new ArrayList<>();
  private final List<Anchor> links = new ArrayList<>();
  private final List<Integer> tops = new ArrayList<>();
  private int bottom = GAP;

  Typesetter(Display display, ManualPage page, int room) {
    this.display = display;
    width = Math.clamp(room - 2 * MARGIN, 8 * INDENT, WIDEST);
    for (Piece piece : page.pieces()) {
      tops.add(bottom);
      switch (piece) {
        case Heading heading -> {
          bottom += heading.level() == 1 ? 0 : GAP;
          int larger = Math.max(1, 10 - 3 * heading.level());
          bottom += write(layout(heading.words(), larger, true), heading.words(), 0, width);
        }
        case Prose prose -> prose(prose);
        case Listing listing -> listing(listing);
        case Tabulation table -> table(table.rows());
        case Picture picture -> picture(picture);
      }
      bottom += GAP;
    }
  }

  int height() {
    return bottom + MARGIN;
  }

  List<Anchor> links() {
    return links;
  }

  /** Where a piece starts, by its index. */
  int top(int piece) {
    return tops.get(piece);
  }

  /** The index of the piece at a height. */
  int pieceAt(int y) {
    return Math.max(0, (int) tops.stream().filter(top -> top <= y).count() - 1);
  }

  void paint(GC gc, Rectangle view) {
    for (Stamp stamp : stamps) {
      if (stamp.box.intersects(view)) {
        stamp.paint.accept(gc, view.y);
      }
    }
  }

  void dispose() {
    resources.forEach(Resource::dispose);
  }

  private void prose(Prose prose) {
    int left = prose.depth() * INDENT;
    if (!prose.bullet().isEmpty()) {
      Wording bullet = Wording.of(prose.bullet());
      write(layout(bullet, 0, false), bullet, left - INDENT + PADDING, INDENT);
    }
    bottom += write(layout(prose.words(), 0, false), prose.words(), left, width - left);
  }

  private void listing(Listing listing) {
    String code = listing.plain();
    var words = new Wording(code, List.of(new Stretch(0, code.length(), Face.CODE, "")));
    int left = listing.depth() * INDENT;
    TextLayout text = layout(words, 0, false);
    text.setWidth(Math.max(1, width - left - 2 * PADDING));
    fill(left, width - left, text.getBounds().height + 2 * PADDING, Ink.PANEL);
    bottom += PADDING;
    bottom += PADDING + write(text, words, left + PADDING, width - left - 2 * PADDING);
  }

  private void table(List<List<Wording>> rows) {
    List<List<TextLayout>> cells =
        IntStream.range(0, rows.size())
            .mapToObj(r -> rows.get(r).stream().map(words -> layout(words, 0, r == 0)).toList())
            .toList();
    int[] widths = widths(cells);
    int whole = Arrays.stream(widths).sum();
    for (int r = 0; r < rows.size(); r++) {
      bottom += PADDING / 2;
      int left = 0;
      int tallest = 0;
      for (int c = 0; c < widths.length; c++) {
        int room = widths[c] - 2 * PADDING;
        tallest = Math.max(tallest, write(cells.get(r).get(c), rows.get(r).get(c), left, room));
        left += widths[c];
      }
      bottom += tallest + PADDING / 2;
      fill(0, whole, r == 0 ? 2 : 1, Ink.LINE);
      bottom += 2;
    }
  }

  /** A column has room for its longest word; what is left goes to those that would use it. */
  private int[] widths(List<List<TextLayout>> cells) {
    int columns = cells.getFirst().size();
    double[] least = new double[columns];
    double[] most = new double[columns];
    double[] bulk = new double[columns];
    for (List<TextLayout> row : cells) {
      for (int c = 0; c < columns; c++) {
        String text = row.get(c).getText();
        int natural = row.get(c).getBounds().width;
        int word = Stream.of(text.split(" ")).mapToInt(String::length).max().orElse(0);
        double share = Math.min(1, 1.15 * word / Math.max(1, text.length()));
        bulk[c] += (double) natural * natural;
        most[c] = Math.max(most[c], natural + 2 * PADDING + 2);
        least[c] = Math.max(least[c], natural * share + 2 * PADDING + 2);
      }
    }
    double[] given = least.clone();
    // Some pixels at a time, to the column with the most text for its width.
    for (double left = width - Arrays.stream(least).sum(); left > 0; left -= PADDING) {
      IntStream.range(0, columns)
          .filter(c -> given[c] < most[c])
          .boxed()
          .max(Comparator.comparingDouble(c -> bulk[c] / given[c] / given[c]))
          .ifPresent(c -> given[c] += PADDING);
    }
    double squeeze = Math.min(1, (width + PADDING) / Arrays.stream(given).sum());
    return Arrays.stream(given).mapToInt(one -> (int) (one * squeeze)).toArray();
  }

  private void picture(Picture picture) {
    load(picture)
        .ifPresentOrElse(
            image -> {
              Rectangle size = image.getBounds();
              int across = Math.min(width, size.width);
              var box = new Rectangle(MARGIN, bottom, across, size.height * across / size.width);
              stamps.add(
                  new Stamp(
                      box,
                      (gc, scrolled) -> {
                        int y = box.y - scrolled;
                        gc.setInterpolation(SWT.HIGH);
                        gc.drawImage(
                            image, 0, 0, size.width, size.height, box.x, y, box.width, box.height);
                        gc.setForeground(Ink.LINE.color());
                        gc.drawRectangle(box.x, y, box.width, box.height);
                      }));
              bottom += box.height;
            },
            () -> prose(new Prose(Wording.of("[" + picture.plain() + "]"), 0, "")));
  }

  private Optional<Image> load(Picture picture) {
    try {
      var image = new Image(display, picture.file().toString());
      resources.add(image);
      return Optional.of(image);
    } catch (SWTException unreadable) {
      return Optional.empty();
    }
  }

  private void fill(int left, int across, int height, Ink ink) {
    var box = new Rectangle(MARGIN + left, bottom, across, height);
    stamps.add(
        new Stamp(
            box,
            (gc, scrolled) -> {
              gc.setBackground(ink.color());
              gc.fillRectangle(box.x, box.y - scrolled, box.width, box.height);
            }));
  }

  /** Puts text at the bottom of what is there, and gives its height. */
  private int write(TextLayout text, Wording words, int left, int room) {
    text.setWidth(Math.max(1, room));
    var box = new Rectangle(MARGIN + left, bottom, Math.max(1, room), text.getBounds().height);
    stamps.add(
        new Stamp(
            box,
            (gc, scrolled) -> {
              gc.setForeground(Ink.TEXT.color());
              text.draw(gc, box.x, box.y - scrolled);
            }));
    for (Stretch link : words.stretches()) {
      if (link.face() == Face.LINK) {
        int[] starts = text.getLineOffsets();
        List<Rectangle> boxes = new ArrayList<>();
        for (int line = 0; line + 1 < starts.length; line++) {
          int from = Math.max(link.start(), starts[line]);
          int to = Math.min(link.end(), starts[line + 1]);
          if (from < to) {
            Rectangle part = text.getBounds(from, to - 1);
            boxes.add(new Rectangle(box.x + part.x, box.y + part.y, part.width, part.height));
          }
        }
        if (!boxes.isEmpty()) {
          links.add(new Anchor(link.target(), boxes));
        }
      }
    }
    return box.height;
  }

  private TextLayout layout(Wording words, int larger, boolean bold) {
    var text = new TextLayout(display);
    resources.add(text);
    text.setFont(font(bold ? Set.of(Face.BOLD) : Set.of(), larger));
    text.setSpacing(2);
    text.setText(words.text());
    // Stretches may lie in each other, so each part between two of their ends is styled apart.
    var ends = new TreeSet<Integer>();
    words.stretches().forEach(one -> ends.addAll(List.of(one.start(), one.end())));
    int from = 0;
    for (int to : ends) {
      int start = from;
      Set<Face> faces =
          Stream.concat(
                  words.stretches().stream()
                      .filter(one -> one.start() <= start && to <= one.end())
                      .map(Stretch::face),
                  bold ? Stream.of(Face.BOLD) : Stream.<Face>empty())
              .collect(Collectors.toSet());
      if (start < to && !faces.isEmpty()) {
        boolean link = faces.contains(Face.LINK);
        var style =
            new TextStyle(font(faces, larger), (link ? Ink.ACCENT : Ink.TEXT).color(), null);
        style.underline = link;
        text.setStyle(style, start, to - 1);
      }
      from = to;
    }
    return text;
  }

  private Font font(Set<Face> faces, int larger) {
    boolean code = faces.contains(Face.CODE);
    int style =
        (faces.contains(Face.BOLD) ? SWT.BOLD : 0) | (faces.contains(Face.ITALIC) ? SWT.ITALIC : 0);
    return fonts.computeIfAbsent(
        code + " " + style + " " + larger,
        key -> {
          Font usual = JFaceResources.getDialogFont();
          Font font =
              FontDescriptor.createFrom(code ? JFaceResources.getTextFont() : usual)
                  .setHeight(usual.getFontData()[0].getHeight() + larger - (code ? 1 : 0))
                  .setStyle(style)
                  .createFont(display);
          resources.add(font);
          return font;
        });
  }
}
