package org.forebay.charts;

/** The colour-blind-safe palette of Okabe and Ito, with lighter tones for dark backgrounds. */
public enum Colour {
  BLUE(0x0072B2, 0x4FA8E8),
  ORANGE(0xE69F00, 0xF0B030),
  GREEN(0x009E73, 0x2CC49A),
  VERMILION(0xD55E00, 0xF2803A),
  PURPLE(0xCC79A7, 0xDE96BE),
  SKY(0x56B4E9, 0xA0D8F8),
  /** Darkened on light backgrounds, where the palette's own yellow cannot be seen. */
  YELLOW(0xA89B00, 0xF0E442),
  GREY(0x8A8F98, 0x9AA0A8),
  /** The colour of text. */
  INK(0x24292F, 0xE6E8EB);

  private final int onLight;
  private final int onDark;

  Colour(int onLight, int onDark) {
    this.onLight = onLight;
    this.onDark = onDark;
  }

  /** The colour of the item at an index; the colours before {@link #INK} repeat. */
  public static Colour of(int index) {
    return values()[index % INK.ordinal()];
  }

  /** Red, green and blue as 0xRRGGBB. */
  public int rgb(boolean darkBackground) {
    return darkBackground ? onDark : onLight;
  }
}
