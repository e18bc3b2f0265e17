package org.forebay.ui.plot;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.forebay.charts.Colour;

/** The colours of a chart on a light or a dark background. */
record PlotTheme(boolean dark) {
  /** The workbench's style sheets leave alone a widget that carries this key. */
  private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";

  static PlotTheme on(Color background) {
    return new PlotTheme(background.getRGB().getHSB()[2] < 0.5);
  }

  static void keepUnstyled(Control control) {
    control.setData(UNSTYLED, Boolean.TRUE);
  }

  Color paper() {
    return color(dark ? 0x24272B : 0xFFFFFF);
  }

  Color grid() {
    return color(dark ? 0x41464D : 0xE4E7EB);
  }

  Color ink() {
    return of(Colour.INK);
  }

  Color of(Colour colour) {
    return color(colour.rgb(dark));
  }

  private static Color color(int rgb) {
    return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
