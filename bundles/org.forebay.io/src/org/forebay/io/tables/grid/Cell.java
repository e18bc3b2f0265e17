package org.forebay.io.tables.grid;

import java.text.Normalizer;

/**
 * One cell.
 *
 * @param text its content without surrounding spaces; a workbook's date is YYYY-MM-DD
 * @param stored the number that a workbook stores in it; NaN for anything else
 */
public record Cell(String text, double stored) {
  public static final Cell EMPTY = new Cell("", Double.NaN);

  /** No-break spaces become plain ones, and an accent one character with its letter. */
  public static Cell of(String raw) {
    String text = Normalizer.normalize(Words.trim(raw).replace('\u00a0', ' '), Normalizer.Form.NFC);
    return text.isEmpty() ? EMPTY : new Cell(text, Double.NaN);
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public boolean isStored() {
    return !Double.isNaN(stored);
  }
}
