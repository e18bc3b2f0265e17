package org.forebay.io.newave.deck;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.forebay.files.BadInputException;

/** The lines of a deck's text file, read from the top. Headers are skipped by count. */
final class TextFile {
  /** Stands for each further byte of a UTF-8 letter, where columns count bytes. */
  static final String FILLER = "\uFFFF";

  private final String name;
  private final List<String> lines;
  private int read;

  TextFile(String name, String content) {
    this.name = name;
    // Old editors end a file with Ctrl-Z.
    this.lines =
        content.replace("\u001a", "").replace('\u00a0', ' ').stripTrailing().lines().toList();
  }

  /** The text with each letter as wide as it is in UTF-8. */
  static String byteWide(String content) {
    return Pattern.compile("[^\\p{ASCII}]")
        .matcher(content)
        .replaceAll(
            letter ->
                letter.group()
                    + FILLER.repeat(
                        letter.group().getBytes(StandardCharsets.UTF_8).length
                            - letter.group().length()));
  }

  String name() {
    return name;
  }

  int size() {
    return lines.size();
  }

  /** The line of that number, from 1. */
  Line line(int number) {
    if (number > lines.size()) {
      throw new BadInputException(
          name, "line " + number, "the file ends too soon, after " + lines.size() + " lines");
    }
    return new Line(name, number, lines.get(number - 1));
  }

  boolean hasNext() {
    return read < lines.size();
  }

  Line peek() {
    return line(read + 1);
  }

  Line next() {
    return line(++read);
  }

  TextFile skip(int count) {
    read += count;
    return this;
  }

  /** Skips the lines that a file starts with, which even a file without rows has. */
  TextFile header(int count) {
    line(count);
    return skip(count);
  }

  /** Skips the headings of a later part, which must be there. A row among them would be lost. */
  TextFile section(int headings, String what) {
    if (read + headings > lines.size()) {
      throw new BadInputException(
          name, "line " + (lines.size() + 1), "the file ends too soon, before " + what);
    }
    for (int k = 0; k < headings; k++) {
      if (next().text().matches("\\s*\\d+(\\s+[-\\d.]+)*(\\s.*)?")) {
        throw line(read).fault("expected " + headings + " lines of headings before " + what);
      }
    }
    return this;
  }

  /** Whether the list is at its closing 999, which is then read. */
  boolean closes() {
    while (peek().text().isBlank()) {
      read++;
    }
    boolean end = peek().isEnd();
    read += end ? 1 : 0;
    return end;
  }

  /** The lines that are not blank, up to a 999 or the end of the file. */
  List<Line> rows() {
    List<Line> rows = new ArrayList<>();
    while (hasNext() && !closes()) {
      rows.add(next());
    }
    return rows;
  }
}
