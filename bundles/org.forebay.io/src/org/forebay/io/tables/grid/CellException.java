package org.forebay.io.tables.grid;

/** A text is not what was expected. The message quotes it; the caller knows where it stands. */
public final class CellException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public CellException(String text, String cause) {
    super(Words.quote(text) + " " + cause);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
