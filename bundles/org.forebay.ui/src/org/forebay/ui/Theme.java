package org.forebay.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** The light and dark themes, and the colours for what is painted by hand. */
public final class Theme {
  private static final String LIGHT = "org.forebay.ui.theme.light";
  private static final String DARK = "org.forebay.ui.theme.dark";
  private static final String ENGINE = "org.eclipse.e4.ui.css.swt.theme";
  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

  private Theme() {}

  /** A colour's role, with its light and dark values. They match those in the style sheets. */
  public enum Ink {
    PAPER(0xffffff, 0x24272b),
    PANEL(0xf4f6f8, 0x2e3237),
    LINE(0xdde1e6, 0x41464d),
    TEXT(0x1c2128, 0xe3e6ea),
    MUTED(0x5f6b78, 0xa2abb5),
    ACCENT(0x0b6bb5, 0x62b0ee),
    SELECTION(0xdcecfa, 0x24476a),
    ERROR(0xb42318, 0xff8f85),
    ERROR_FILL(0xfde4e1, 0x5a2a28),
    WARNING_FILL(0xfff3d1, 0x54461c);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
      this.light = light;
      this.dark = dark;
    }

    public Color color() {
      int rgb = isDark() ? dark : light;
      return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }
  }

  public static boolean isDark() {
    ITheme theme = engine().getActiveTheme();
    return theme != null && theme.getId().equals(DARK);
  }

  /** Switches at once, and remembers the choice. */
  public static void setDark(boolean dark) {
    NativeLook.set(dark);
    engine().setTheme(dark ? DARK : LIGHT, true);
    LISTENERS.forEach(Runnable::run);
    for (Shell shell : Display.getCurrent().getShells()) {
      Point size = shell.getSize();
      shell.redraw(0, 0, size.x, size.y, true);
    }
  }

  /** Calls a listener after each switch, until its owner is disposed. */
  public static void onChange(Control owner, Runnable listener) {
    LISTENERS.add(listener);
    owner.addDisposeListener(event -> LISTENERS.remove(listener));
  }

  /** Takes the theme that was chosen, or else the desktop's, for native controls as well. */
  public static void restore() {
    if (InstanceScope.INSTANCE.getNode(ENGINE).get("themeid", "").isEmpty()) {
      engine().setTheme(NativeLook.DESKTOP_IS_DARK ? DARK : LIGHT, false);
    }
    NativeLook.set(isDark());
    // The style sheets give check boxes no background, since GTK would paint their marks with it.
    if (!SWT.getPlatform().equals("gtk")) {
      Display.getCurrent()
          .addListener(
              SWT.Skin,
              event -> {
                if (event.widget instanceof Shell shell) {
                  shell.setBackgroundMode(SWT.INHERIT_DEFAULT);
                }
              });
    }
  }

  private static IThemeEngine engine() {
    return PlatformUI.getWorkbench().getService(IThemeEngine.class);
  }
}
