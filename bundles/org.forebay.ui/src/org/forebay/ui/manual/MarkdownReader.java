package org.forebay.ui.manual;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.forebay.ui.manual.ManualPage.Face;
import org.forebay.ui.manual.ManualPage.Heading;
import org.forebay.ui.manual.ManualPage.Listing;
import org.forebay.ui.manual.ManualPage.Picture;
import org.forebay.ui.manual.ManualPage.Piece;
import org.forebay.ui.manual.ManualPage.Prose;
import org.forebay.ui.manual.ManualPage.Stretch;
import org.forebay.ui.manual.ManualPage.Tabulation;
import org.forebay.ui.manual.ManualPage.Wording;

/** Turns Markdown into a page. Headings get the anchors that GitHub gives them. */
final class MarkdownReader {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  private final Path root;
  private final Path file;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();

  private MarkdownReader(Path root, Path file) {
    this.root = root;
    this.file = file;
  }

  /**
   * @param root the folder from which links are given
   */
  static ManualPage read(Path root, Path file, String markdown) {
    var reader = new MarkdownReader(root, file);
    reader.block(PARSER.parse(markdown), 0, "");
    String title =
        reader.pieces.stream()
            .filter(Heading.class::isInstance)
            .map(Piece::plain)
            .findFirst()
            .orElse(file.getFileName().toString());
    return new ManualPage(title, List.copyOf(reader.pieces));
  }

  private static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  private void block(Node node, int depth, String bullet) {
    switch (node) {
      case org.commonmark.node.Heading heading -> {
        Wording words = wording(heading);
        pieces.add(new Heading(heading.getLevel(), words, anchor(words.text())));
      }
      case Paragraph alone
          when alone.getFirstChild() instanceof Image image && image.getNext() == null ->
          pieces.add(
              new Picture(file.resolveSibling(image.getDestination()), wording(image).text()));
      case Paragraph paragraph -> pieces.add(new Prose(wording(paragraph), depth, bullet));
      case FencedCodeBlock code ->
          pieces.add(new Listing(code.getLiteral().stripTrailing(), depth));
      case IndentedCodeBlock code ->
          pieces.add(new Listing(code.getLiteral().stripTrailing(), depth));
      case TableBlock table ->
          pieces.add(
              new Tabulation(
                  children(table).stream()
                      .flatMap(part -> children(part).stream())
                      .map(row -> children(row).stream().map(this::wording).toList())
                      .toList()));
      case ListBlock list -> {
        int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
        for (Node item : children(list)) {
          block(item, depth + 1, list instanceof OrderedList ? number++ + "." : "•");
        }
      }
      default ->
          children(node)
              .forEach(child -> block(child, depth, child.getPrevious() == null ? bullet : ""));
    }
  }

  private String anchor(String heading) {
    String plain =
        heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
    int repeats = anchors.merge(plain, 1, Integer::sum) - 1;
    return repeats == 0 ? plain : plain + "-" + repeats;
  }

  private Wording wording(Node parent) {
    var text = new StringBuilder();
    List<Stretch> stretches = new ArrayList<>();
    inline(parent, text, stretches);
    return new Wording(text.toString(), List.copyOf(stretches));
  }

  private void inline(Node node, StringBuilder text, List<Stretch> stretches) {
    int start = text.length();
    switch (node) {
      case Text words -> text.append(words.getLiteral());
      case Code code -> text.append(code.getLiteral());
      case HtmlInline html -> text.append(html.getLiteral());
      case SoftLineBreak space -> text.append(' ');
      case HardLineBreak end -> text.append('\n');
      default -> children(node).forEach(child -> inline(child, text, stretches));
    }
    int end = text.length();
    switch (node) {
      case Code code -> stretches.add(new Stretch(start, end, Face.CODE, ""));
      case StrongEmphasis bold -> stretches.add(new Stretch(start, end, Face.BOLD, ""));
      case Emphasis italic -> stretches.add(new Stretch(start, end, Face.ITALIC, ""));
      case Link link when !target(link).isEmpty() ->
          stretches.add(new Stretch(start, end, Face.LINK, target(link)));
      default -> {}
    }
  }

  /** Empty for what is neither a page of the manual nor on the web, such as an example's file. */
  private String target(Link link) {
    String to = link.getDestination();
    if (Manual.isWeb(to)) {
      return to;
    }
    String[] parts = to.split("#", 2);
    if (!parts[0].isEmpty() && !parts[0].matches("[\\w./-]+\\.md")) {
      return "";
    }
    Path page = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]).normalize();
    return page.startsWith(root)
        ? root.relativize(page).toString().replace(File.separatorChar, '/')
            + (parts.length > 1 ? "#" + parts[1] : "")
        : "";
  }
}
