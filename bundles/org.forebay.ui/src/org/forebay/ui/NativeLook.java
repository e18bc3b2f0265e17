package org.forebay.ui;

import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/**
 * The colours of menus, buttons and scroll bars, which the style sheets do not reach. SWT offers
 * what is needed only in each platform's own classes.
 */
final class NativeLook {
  private static final boolean GTK = SWT.getPlatform().equals("gtk");
  private static final String FORCED = System.getenv().getOrDefault("GTK_THEME", "");

  /** As the desktop was at the start, before anything here changed the look. */
  static final boolean DESKTOP_IS_DARK =
      Display.isSystemDarkTheme()
          || Display.getCurrent().getSystemColor(SWT.COLOR_WIDGET_FOREGROUND).getRGB().getHSB()[2]
              > 0.5;

  private NativeLook() {}

  static void set(boolean dark) {
    try {
      // A GTK theme such as Yaru-dark, or any named in GTK_THEME, has one look whatever is
      // preferred. GTK's own theme stands in for it, and is read when the preference is set.
      if (GTK && (DESKTOP_IS_DARK || !FORCED.isEmpty())) {
        String theme = dark == DESKTOP_IS_DARK ? FORCED : dark ? "Adwaita:dark" : "Adwaita";
        internal("C")
            .getMethod("setenv", byte[].class, byte[].class, int.class)
            .invoke(null, bytes("GTK_THEME"), bytes(theme), 1);
      }
      internal(SWT.getPlatform() + ".OS").getMethod("setTheme", boolean.class).invoke(null, dark);
    } catch (ReflectiveOperationException e) {
      ILog.of(NativeLook.class).warn("Menus and scroll bars keep the desktop's colours", e);
    }
  }

  private static Class<?> internal(String name) throws ClassNotFoundException {
    return Class.forName("org.eclipse.swt.internal." + name, true, SWT.class.getClassLoader());
  }

  private static byte[] bytes(String text) {
    return (text + "\0").getBytes(StandardCharsets.UTF_8);
  }
}
