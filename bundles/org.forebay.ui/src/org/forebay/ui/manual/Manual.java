package org.forebay.ui.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.ui.manual.ManualPage.Face;
import org.forebay.ui.manual.ManualPage.Heading;
import org.forebay.ui.manual.ManualPage.Piece;
import org.forebay.ui.manual.ManualPage.Prose;
import org.forebay.ui.manual.ManualPage.Stretch;
import org.forebay.ui.manual.ManualPage.Wording;

/**
 * The pages that come with the product. A place in them is a path from the root with any #anchor.
 *
 * @param root the folder that holds README.md and docs
 */
record Manual(Path root) {
  /** The README lists the other pages. */
  static final String CONTENTS = "README.md";

  private static final int MOST_FOUND = 40;
  private static final int LONGEST_QUOTE = 200;

  private record Section(String place, String title, List<String> lines) {}

  /** An archive has them in its own folder; a checkout builds its product two folders down. */
  static Manual installed() {
    Path install = Path.of(System.getProperty("forebay.install", "")).toAbsolutePath();
    Path examples = Path.of(System.getProperty("forebay.examples", "")).toAbsolutePath();
    return new Manual(
        Stream.of(install, install.resolve("../.."), examples.resolve(".."))
            .map(Path::normalize)
            .filter(folder -> Files.isRegularFile(folder.resolve(Topics.USUAL)))
            .findFirst()
            .orElse(install));
  }

  static boolean isWeb(String place) {
    return place.startsWith("https://") || place.startsWith("http://");
  }

  static String anchor(String place) {
    return place.contains("#") ? place.substring(place.indexOf('#') + 1) : "";
  }

  /** The page of a place, or one that says why it cannot be read. */
  ManualPage page(String place) {
    Path file = root.resolve(place.replaceFirst("#.*", ""));
    try {
      return MarkdownReader.read(root, file, Files.readString(file));
    } catch (IOException e) {
      return ManualPage.message(
          "This page is missing", BadInputException.cannotRead(file, e).getMessage());
    }
  }

  /** The places of the pages under docs. */
  List<String> places() {
    try (Stream<Path> files = Files.list(root.resolve("docs"))) {
      return files
          .map(file -> "docs/" + file.getFileName())
          .filter(name -> name.endsWith(".md"))
          .sorted()
          .toList();
    } catch (IOException missing) {
      return List.of();
    }
  }

  /** A page of the sections that hold every word. Those with most in their titles come first. */
  ManualPage search(String query) {
    List<String> words = List.of(query.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    List<Section> found =
        places().stream()
            .flatMap(place -> sections(place).stream())
            .filter(one -> count(one.title + " " + one.lines, words) == words.size())
            .sorted(
                Comparator.comparingLong((Section one) -> -count(one.title, words))
                    .thenComparingLong(one -> -count(quote(one, words), words)))
            .toList();
    if (found.isEmpty()) {
      return ManualPage.message(
          "Nothing found", "No section has all the words of “" + query.strip() + "”.");
    }
    String title =
        (found.size() > MOST_FOUND ? "The first " + MOST_FOUND + " of " : "")
            + found.size()
            + " found";
    List<Piece> pieces = new ArrayList<>(List.of(new Heading(1, Wording.of(title), "")));
    for (Section one : found.subList(0, Math.min(MOST_FOUND, found.size()))) {
      var link = new Stretch(0, one.title.length(), Face.LINK, one.place);
      pieces.add(
          new Prose(new Wording(one.title + "\n" + quote(one, words), List.of(link)), 0, ""));
    }
    return new ManualPage(title, pieces);
  }

  private List<Section> sections(String place) {
    ManualPage page = page(place);
    List<Section> sections = new ArrayList<>();
    for (Piece piece : page.pieces()) {
      if (piece instanceof Heading heading) {
        String title = heading.level() == 1 ? page.title() : page.title() + ": " + heading.plain();
        sections.add(new Section(place + "#" + heading.anchor(), title, new ArrayList<>()));
      } else if (!sections.isEmpty()) {
        piece.plain().lines().forEach(sections.getLast().lines::add);
      }
    }
    return sections;
  }

  private static long count(String text, List<String> words) {
    return words.stream().filter(text.toLowerCase(Locale.ROOT)::contains).count();
  }

  private static String quote(Section section, List<String> words) {
    String line =
        section.lines.stream()
            .max(Comparator.comparingLong(each -> count(each, words)))
            .orElse("")
            .replace("\t", " · ");
    return line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line;
  }
}
