package org.forebay.charts.print;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.forebay.charts.Chart;
import org.forebay.charts.ChartTable;
import org.forebay.charts.Viewport;
import org.forebay.files.AtomicFiles;
import org.forebay.files.BadInputException;

/** The kinds of file that a chart can be saved as. Pictures are on white, in 16 by 9. */
public enum ChartFile {
  SVG,
  PDF,
  /** 3200 by 1800 pixels. */
  PNG,
  /** The values. */
  CSV;

  /** The kind that a file's name asks for; bad input if there is none. */
  public static ChartFile of(Path file) {
    return Stream.of(values())
        .filter(kind -> file.toString().toLowerCase(Locale.ROOT).endsWith(kind.extension()))
        .findFirst()
        .orElseThrow(
            () -> new BadInputException(file, "a chart's file ends in .svg, .pdf, .png or .csv"));
  }

  /** With its dot. */
  public String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /** Writes a part of the chart, or the whole table, atomically. A failure is bad input. */
  public void write(Chart chart, Viewport view, ChartTable table, Path file) {
    try {
      if (this == CSV) {
        table.write(file);
        return;
      }
      Paper paper =
          this == SVG
              ? new SvgPaper(chart.title())
              : this == PDF ? new PdfPaper(chart.title()) : new PngPaper();
      ChartPainter.paint(chart, view, paper);
      AtomicFiles.write(file, paper.bytes());
    } catch (IOException e) {
      throw BadInputException.cannotWrite(file, e);
    } catch (Fonts.Absent e) {
      throw new BadInputException(
          file,
          "cannot be drawn, since Java finds no fonts. Install fontconfig and a font, or write SVG");
    }
  }
}
