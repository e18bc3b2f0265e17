package org.forebay.reports.page;

import org.forebay.files.NumberText;

/** Builds HTML or SVG from literal templates. Every value put into one is escaped. */
final class Markup {
  private final StringBuilder out = new StringBuilder();

  /** Appends a template, with a value in the place of each {@code {}}; pixels get one decimal. */
  void add(String template, Object... values) {
    int from = 0;
    for (Object value : values) {
      int hole = template.indexOf("{}", from);
      out.append(template, from, hole);
      escape(value instanceof Double pixels ? pixels(pixels) : value.toString());
      from = hole + 2;
    }
    out.append(template, from, template.length());
  }

  static String pixels(double value) {
    return NumberText.format(Math.rint(10 * Math.clamp(value, -1e7, 1e7)) / 10 + 0.0);
  }

  private void escape(String text) {
    for (char letter : text.toCharArray()) {
      switch (letter) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        case '"' -> out.append("&quot;");
        default -> out.append(letter < ' ' && letter != '\n' ? ' ' : letter);
      }
    }
  }

  String text() {
    return out.toString();
  }
}
