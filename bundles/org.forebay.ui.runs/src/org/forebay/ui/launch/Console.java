package org.forebay.ui.launch;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The log of this session's runs. For any thread. */
public final class Console {
  private static final int KEPT_LINES = 2000;
  private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss");
  private static final Deque<String> LINES = new ArrayDeque<>();
  private static long printed;
  private static String lastSource = "";

  /** The lines after some point, and the point after them. */
  record Tail(List<String> lines, long end) {}

  private Console() {}

  /** Adds a line, under the name of its source where that has changed. */
  public static synchronized void print(String source, String text) {
    if (!source.equals(lastSource)) {
      lastSource = source;
      add(source);
    }
    add("  " + CLOCK.format(LocalTime.now()) + "  " + text);
  }

  static synchronized Tail since(long start) {
    return new Tail(
        LINES.stream().skip(Math.max(0, LINES.size() - (printed - start))).toList(), printed);
  }

  static synchronized void clear() {
    LINES.clear();
    lastSource = "";
  }

  static int capacity() {
    return KEPT_LINES;
  }

  private static void add(String line) {
    LINES.addLast(line);
    printed++;
    if (LINES.size() > KEPT_LINES) {
      LINES.removeFirst();
    }
  }
}
