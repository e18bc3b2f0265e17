package org.forebay.ui.plot;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.MessageBox;
import org.forebay.charts.ChartTable;
import org.forebay.files.AtomicFiles;
import org.forebay.files.BadInputException;

/** Saves what a chart control shows. */
public enum ChartExport {
  /** The picture, as on screen. */
  PNG,
  /** The values. */
  CSV;

  /** Writes the file atomically. */
  public void write(ChartControl control, Path file) throws IOException {
    if (this == CSV) {
      ChartTable.of(control.chart()).write(file);
      return;
    }
    Point size = control.getSize();
    Image image = new Image(control.getDisplay(), Math.max(1, size.x), Math.max(1, size.y));
    try {
      GC gc = new GC(image);
      control.paint(gc);
      gc.dispose();
      ImageLoader loader = new ImageLoader();
      loader.data = new ImageData[] {image.getImageData(control.getMonitor().getZoom())};
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      loader.save(bytes, SWT.IMAGE_PNG);
      AtomicFiles.write(file, bytes.toByteArray());
    } finally {
      image.dispose();
    }
  }

  /** Asks for a file and writes it, or says why that failed. */
  public void ask(ChartControl control) {
    String ending = "." + name().toLowerCase(Locale.ROOT);
    FileDialog dialog = new FileDialog(control.getShell(), SWT.SAVE);
    dialog.setText("Export Chart as " + name());
    dialog.setFilterExtensions(new String[] {"*" + ending});
    dialog.setFileName(
        control.chart().title().replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "")
            + ending);
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    try {
      write(control, Path.of(chosen));
    } catch (IOException failure) {
      MessageBox box = new MessageBox(control.getShell(), SWT.ICON_ERROR);
      box.setText("The chart was not exported");
      box.setMessage(BadInputException.cannotWrite(Path.of(chosen), failure).getMessage());
      box.open();
    }
  }
}
