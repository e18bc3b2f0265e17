package org.forebay.ui.plot;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.Job;
import org.forebay.charts.Chart;
import org.forebay.charts.ChartTable;
import org.forebay.charts.Viewport;
import org.forebay.charts.print.ChartFile;
import org.forebay.files.BadInputException;
import org.forebay.ui.FileChooser;
import org.forebay.ui.Focus;
import org.forebay.ui.Messages;
import org.forebay.ui.Workspace;

/**
 * What a chart control shows at one moment, to be saved or copied.
 *
 * @param chart without its hidden series
 * @param view the part of it that is in view
 * @param table all its values
 */
public record ChartExport(Chart chart, Viewport view, ChartTable table) {
  private static final int LONGEST_NAME = 80;

  /** Hands over the label and the action of each item of a menu. Values alone have no picture. */
  public static void offer(
      Supplier<ChartExport> shown, boolean pictures, BiConsumer<String, Runnable> item) {
    item.accept("Copy Values", () -> shown.get().copy());
    for (ChartFile kind : ChartFile.values()) {
      if (pictures || kind == ChartFile.CSV) {
        item.accept("Export as " + kind + "…", () -> shown.get().ask(kind));
      }
    }
  }

  /** Writes the kind of file that the name asks for. For any thread. */
  public void write(Path file) {
    ChartFile.of(file).write(chart, view, table, file);
  }

  /** Puts the values on the clipboard. */
  public void copy() {
    CopiedTable.put(
        table.header(), IntStream.range(0, table.rows().size()).mapToObj(table::cells).toList());
  }

  private void ask(ChartFile kind) {
    String name = chart.title().replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
    Path project = Focus.current().project();
    Path suggestion =
        (project == null ? Workspace.root() : project)
            .resolve(name.substring(0, Math.min(name.length(), LONGEST_NAME)) + kind.extension());
    FileChooser.toSave("Export Chart as " + kind, suggestion).ifPresent(this::writeInBackground);
  }

  private void writeInBackground(Path file) {
    Job.create(
            "Exporting " + file.getFileName(),
            monitor -> {
              try {
                write(file);
              } catch (BadInputException failure) {
                Messages.error("The chart was not exported", failure);
              }
            })
        .schedule();
  }
}
