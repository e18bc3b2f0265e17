package org.forebay.ui.manual;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A page of the manual, as what is to be shown and without widgets. */
record ManualPage(String title, List<Piece> pieces) {
  /** What stands under something else on the page. */
  sealed interface Piece {
    /** Its words, for searching and copying. */
    String plain();
  }

  /** How some characters are set. */
  enum Face {
    BOLD,
    ITALIC,
    CODE,
    LINK
  }

  /**
   * Characters from start up to end.
   *
   * @param target of a link: a web address, or a path from the manual's folder with any #anchor
   */
  record Stretch(int start, int end, Face face, String target) {}

  /** Text, of which stretches are set differently. */
  record Wording(String text, List<Stretch> stretches) {
    static Wording of(String text) {
      return new Wording(text, List.of());
    }
  }

  /**
   * @param level from 1, for the page's title
   */
  record Heading(int level, Wording words, String anchor) implements Piece {
    @Override
    public String plain() {
      return words.text();
    }
  }

  /**
   * @param depth in how many lists it lies
   * @param bullet empty unless it starts an item
   */
  record Prose(Wording words, int depth, String bullet) implements Piece {
    @Override
    public String plain() {
      return words.text();
    }
  }

  /** Commands or source code. */
  record Listing(String plain, int depth) implements Piece {}

  /** A table. Its first row holds the headings. */
  record Tabulation(List<List<Wording>> rows) implements Piece {
    @Override
    public String plain() {
      return rows.stream()
          .map(row -> row.stream().map(Wording::text).collect(Collectors.joining("\t")))
          .collect(Collectors.joining("\n"));
    }
  }

  /**
   * @param plain what it shows, in words
   */
  record Picture(Path file, String plain) implements Piece {}

  /** A page that says one thing. */
  static ManualPage message(String title, String text) {
    return new ManualPage(
        title, List.of(new Heading(1, Wording.of(title), ""), new Prose(Wording.of(text), 0, "")));
  }

  boolean has(String anchor) {
    return pieces.stream()
        .anyMatch(piece -> piece instanceof Heading at && at.anchor.equals(anchor));
  }
}
