package org.forebay.ui.app;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.MessageBox;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.forebay.files.BadInputException;
import org.forebay.ui.Workspace;

/** Opens the workbench on a workspace that no other window is using. */
public final class Application implements IApplication {
  private static final int BAD_WORKSPACE = 2;

  @Override
  @NonNullByDefault({})
  public Object start(IApplicationContext context) {
    // By default a disabled icon turns pale, which on the dark theme looks enabled.
    System.setProperty("org.eclipse.swt.image.disablement", "desaturated");
    Display.setAppName("Forebay");
    Display display = PlatformUI.createDisplay();
    try {
      Optional<String> fault = claimWorkspace();
      if (fault.isPresent()) {
        System.err.println("forebay: " + fault.get());
        var box = new MessageBox(new Shell(display), SWT.ICON_ERROR);
        box.setText("Forebay");
        box.setMessage(fault.get());
        box.open();
        return BAD_WORKSPACE;
      }
      int outcome = PlatformUI.createAndRunWorkbench(display, new Advisor(filesToOpen(context)));
      return outcome == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  private static List<Path> filesToOpen(IApplicationContext context) {
    String[] words = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    // Options, and all that follows them, belong to whatever started the platform.
    return Arrays.stream(words).takeWhile(word -> !word.startsWith("-")).map(Path::of).toList();
  }

  private static Optional<String> claimWorkspace() {
    Location location = Platform.getInstanceLocation();
    try {
      if (!location.isSet()) {
        // Equinox wants a plain path behind "file:", with nothing percent-encoded.
        location.set(plainUrl(DefaultWorkspace.here()), false);
      }
      Files.createDirectories(Workspace.root());
      return location.lock()
          ? Optional.empty()
          : Optional.of(
              "The workspace "
                  + Workspace.root()
                  + " is open in another Forebay window. Use that window, or name another folder: forebay workbench FOLDER");
    } catch (IOException e) {
      return Optional.of(
          "The workspace " + BadInputException.cannotWrite(Workspace.root(), e).getMessage());
    }
  }

  @SuppressWarnings("deprecation")
  private static URL plainUrl(Path folder) throws MalformedURLException {
    return new URL("file", "", folder + "/");
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(() -> PlatformUI.getWorkbench().close());
    }
  }
}
