package org.forebay.io.tables.grid;

import java.text.Normalizer;

/**
 * One cell.
 *
 * @param text its content without surrounding spaces; a workbook's date is YYYY-MM-DD
 * @param stored the number that a workbook stores in it; NaN for anything else
 * @param from1904 whether its workbook counts dates from 1904
 */
public record Cell(String text, double stored, boolean from1904) {
  public static final Cell EMPTY = new Cell("", Double.NaN);

  /** A lower number may be a year; a higher one, a year and month such as 200305. */
  private static final int FIRST_SERIAL = 2500;

  private static final int LAST_SERIAL = 99_999;

  public Cell(String text, double stored) {
    this(text, stored, false);
  }

  /** No-break spaces become plain ones, and an accent one character with its letter. */
  public static Cell of(String raw) {
    String text = Normalizer.normalize(Words.trim(raw).replace('\u00a0', ' '), Normalizer.Form.NFC);
    return text.isEmpty() ? EMPTY : new Cell(text, Double.NaN);
  }

  /** Its text where a date is expected: a date that has lost its format is a count of days. */
  public String dateText() {
    String whole = text.replaceFirst("^(\\d{5})[.,]\\d+$", "$1");
    double serial = isStored() ? stored : whole.matches("\\d{5}") ? Integer.parseInt(whole) : 0;
    return serial >= FIRST_SERIAL && serial <= LAST_SERIAL
        ? Months.ofSerial(serial, from1904).toString()
        : text;
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public boolean isStored() {
    return !Double.isNaN(stored);
  }
}
