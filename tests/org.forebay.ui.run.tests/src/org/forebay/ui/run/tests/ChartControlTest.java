package org.forebay.ui.run.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.Colour;
import org.forebay.charts.Reading;
import org.forebay.charts.Series;
import org.forebay.charts.Viewport;
import org.forebay.solver.problem.Values;
import org.forebay.ui.plot.ChartControl;
import org.forebay.ui.plot.CopiedTable;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class ChartControlTest {
  private static final Values MONTHS = Axis.positions(YearMonth.of(2003, 5), 3);
  private static final double[] FLOWS = {743, 1e4, 0.5};

  private final Shell shell = new Shell(Ui.window());
  private final ChartControl control = new ChartControl(shell);

  @BeforeEach
  void show() {
    shell.setLayout(new FillLayout());
    shell.setSize(600, 400);
    shell.open();
    control.show(
        new Chart(
            "Title",
            Axis.months(),
            Axis.of("Power", "MW"),
            Optional.of(Axis.of("Flow", "m³/s")),
            List.of(
                Series.of("Hydro", Series.Mark.AREA, MONTHS, Values.of(5, 5, 5), Colour.BLUE),
                Series.line("Inflow", MONTHS, Values.of(FLOWS), Colour.VERMILION).right())));
    Ui.pump();
  }

  @AfterEach
  void close() {
    shell.dispose();
  }

  private void mouse(int type, double across) {
    Control area =
        Ui.all(control, Control.class).stream()
            .filter(part -> part.isListening(SWT.MouseDoubleClick))
            .toList()
            .getLast();
    Event event = new Event();
    event.button = 1;
    event.x = (int) (across * area.getSize().x);
    area.notifyListeners(type, event);
  }

  @Test
  void draggingZoomsAndADoubleClickShowsAll() {
    Viewport all = control.viewport();
    mouse(SWT.MouseDown, 0.5);
    mouse(SWT.MouseUp, 1);
    assertEquals(MONTHS.get(1), control.viewport().x().low(), 0.01);
    assertEquals(all.y(), control.viewport().y());
    assertEquals("Jun 2003", control.read(0, 0).orElseThrow().heading());
    assertArrayEquals(FLOWS, control.plotted("Inflow"), 1e-9);
    mouse(SWT.MouseDoubleClick, 0.5);
    assertEquals(all, control.viewport());
  }

  @Test
  void aHiddenSeriesIsNeitherDrawnNorRead() {
    control.toggle("Inflow");
    assertEquals(0, control.plotted("Inflow").length);
    assertEquals(
        List.of("Hydro: 5 MW"),
        control.read(0, 0).orElseThrow().entries().stream().map(Reading.Entry::text).toList());
  }

  @Test
  void theExportedPictureIsLargeAndOnWhiteWithoutHiddenSeries(@TempDir Path folder)
      throws IOException {
    control.setBackground(new Color(30, 30, 30));
    control.toggle("Inflow");
    control.export().write(folder.resolve("chart.png"));
    ImageData image = new ImageData(folder.resolve("chart.png").toString());
    assertEquals(3200, image.width);
    assertEquals(new RGB(255, 255, 255), image.palette.getRGB(image.getPixel(1, 1)));
    RGB area = image.palette.getRGB(image.getPixel(image.width * 11 / 20, image.height * 3 / 5));
    assertEquals(203, area.getHSB()[0], 6, "the hue of the blue area");
    control.export().write(folder.resolve("chart.svg"));
    assertFalse(Files.readString(folder.resolve("chart.svg")).contains("Inflow"));
  }

  @Test
  void copiedCellsAreNumbersOrPlainTextToASpreadsheet() {
    assertEquals(
        "'=1+1\ta b\n-1234,5\t0,0000001\n44,1%\t\n",
        CopiedTable.text(
            List.of("=1+1", "a\tb"),
            List.of(List.of("-1,234.5", 1e-7), List.of("44.1%", Double.NaN)),
            ','));
  }
}
