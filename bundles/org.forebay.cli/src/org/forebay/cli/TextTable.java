package org.forebay.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/** A table for a terminal. Columns of numbers are aligned to the right. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final BitSet numeric = new BitSet();

  public TextTable(String... header) {
    rows.add(List.of(header));
  }

  /** Adds a row. Null and NaN show as a dash, other numbers as {@link #number} writes them. */
  public TextTable row(@Nullable Object... cells) {
    List<String> row = new ArrayList<>();
    for (Object cell : cells) {
      if (cell instanceof Number) {
        numeric.set(row.size());
      }
      row.add(
          cell instanceof Number value
              ? number(value.doubleValue())
              : cell == null ? "-" : cell.toString().replaceAll("\\p{Cc}", " "));
    }
    rows.add(row);
    return this;
  }

  public void print(PrintWriter out) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int c = 0; c < row.size(); c++) {
        widths[c] = Math.max(widths[c], row.get(c).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < row.size(); c++) {
        String padding = " ".repeat(widths[c] - row.get(c).length());
        line.append("  ").append(numeric.get(c) ? padding + row.get(c) : row.get(c) + padding);
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** A number for people: thousands grouped, two decimals, or four digits if it is below 1. */
  public static String number(double value) {
    double size = Math.abs(value);
    if (Double.isNaN(value)) {
      return "-";
    }
    if (size < 1e-9) {
      return "0";
    }
    if (size < 1) {
      return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toString();
    }
    String pattern =
        size >= 1e15 ? "%.4g" : value == Math.rint(value) || size >= 1e6 ? "%,.0f" : "%,.2f";
    return String.format(Locale.ROOT, pattern, value);
  }

  /** A share as a percentage with three digits. */
  public static String percent(double share) {
    return Double.isNaN(share)
        ? "-"
        : Math.abs(share) < 1e-12
            ? "0%"
            : String.format(Locale.ROOT, Math.abs(share) < 1 ? "%.3g%%" : "%,.0f%%", 100 * share);
  }
}
