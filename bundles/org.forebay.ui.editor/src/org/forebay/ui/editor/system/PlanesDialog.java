package org.forebay.ui.editor.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.forebay.charts.Chart;
import org.forebay.fitting.Note;
import org.forebay.planes.HeadPlant;
import org.forebay.planes.HeadPlants;
import org.forebay.planes.PlaneErrors;
import org.forebay.planes.PlaneFit;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.panes.Background;
import org.forebay.ui.plot.ChartControl;

/** Shows the errors of each plant's planes, and asks which plants are to take them. */
@NonNullByDefault({})
final class PlanesDialog extends TitleAreaDialog {

  private static final String TITLE = "Replace Head Models by Planes";
  private static final int MOST_PLANES = 50;

  /** The spinner counts in thousandths of a per cent. */
  private static final double TOLERANCE_STEPS = 1000;

  private final HeadPlants found;
  private final boolean shared;
  private final List<Integer> ticked = new ArrayList<>();

  /** By plant; empty while they are being fitted. */
  private List<PlaneFit> fits = List.of();

  private Spinner most;
  private Spinner tolerance;
  private Table table;
  private ChartControl chart;
  private Background background;

  /**
   * @param shared whether other studies may use the system
   */
  PlanesDialog(Shell parent, HeadPlants found, boolean shared) {
    super(parent);
    this.found = found;
    this.shared = shared;
    setHelpAvailable(false);
  }

  /** Changes the plants that were ticked when the dialog closed. */
  void replaceHeads() {
    ticked.forEach(row -> found.plants().get(row).replaceHead(fits.get(row)));
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return new Point(convertWidthInCharsToPixels(115), convertHeightInCharsToPixels(42));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    getShell().setText(TITLE);
    setTitle(TITLE);
    setMessage(
        "Planes keep a study convex, so its runs give bounds. Errors are shares of each plant's peak power."
            + (shared ? " Every study that shares this system will have the planes." : ""));
    var body = new Composite(area, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).margins(10, 8).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    background = new Background(body);
    PlaneFit.Detail usual = PlaneFit.Detail.USUAL;
    most = spinner(body, "Most planes", "Each plane is a row in each block of each stage.");
    most.setValues(usual.mostPlanes(), 1, MOST_PLANES, 0, 1, 5);
    tolerance =
        spinner(
            body,
            "Tolerance, %",
            "A plane that lowers the root mean square error by less is left out.");
    tolerance.setValues(
        (int) Math.round(usual.tolerancePercent() * TOLERANCE_STEPS),
        0,
        (int) (100 * TOLERANCE_STEPS),
        3,
        10,
        100);
    createTable(body);
    chart = new ChartControl(body);
    GridDataFactory.fillDefaults()
        .span(4, 1)
        .grab(true, true)
        .hint(SWT.DEFAULT, 260)
        .applyTo(chart);
    if (!found.notes().isEmpty()) {
      var notes = new Text(body, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
      notes.setText(Note.report(found.notes()));
      GridDataFactory.fillDefaults().span(4, 1).hint(400, 4 * notes.getLineHeight()).applyTo(notes);
    }
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Replace", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    most.addListener(SWT.Modify, event -> refit());
    tolerance.addListener(SWT.Modify, event -> refit());
    refit();
  }

  private static Spinner spinner(Composite parent, String label, String help) {
    Widgets.label(parent, label);
    var spinner = new Spinner(parent, SWT.BORDER);
    spinner.setToolTipText(help);
    return spinner;
  }

  private void createTable(Composite parent) {
    table = new Table(parent, SWT.BORDER | SWT.CHECK | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults()
        .span(4, 1)
        .grab(true, true)
        .hint(SWT.DEFAULT, 120)
        .applyTo(table);
    for (String title :
        List.of(
            "Plant",
            "Planes",
            "Peak, MW",
            "Mean error",
            "Largest",
            "Mean when spilling",
            "Largest")) {
      boolean first = table.getColumnCount() == 0;
      var column = new TableColumn(table, first ? SWT.LEFT : SWT.RIGHT);
      column.setText(title);
      column.setWidth(convertWidthInCharsToPixels(first ? 24 : title.length() + 5));
    }
    for (HeadPlant plant : found.plants()) {
      var item = new TableItem(table, SWT.NONE);
      item.setText(plant.name());
      item.setChecked(true);
    }
    table.select(0);
    table.addListener(SWT.Selection, event -> follow());
  }

  private void refit() {
    var detail =
        new PlaneFit.Detail(
            Math.max(1, most.getSelection()), tolerance.getSelection() / TOLERANCE_STEPS);
    fits = List.of();
    follow();
    background.submit(
        () -> found.plants().stream().map(plant -> plant.fit(detail)).toList(),
        this::show,
        failure -> setErrorMessage(failure.getMessage()));
  }

  private void show(List<PlaneFit> fitted) {
    fits = fitted;
    for (int row = 0; row < fits.size(); row++) {
      PlaneErrors errors = fits.get(row).errors();
      table
          .getItem(row)
          .setText(
              new String[] {
                found.plants().get(row).name(),
                String.valueOf(fits.get(row).planes().size()),
                String.format(Locale.ROOT, "%,.1f", errors.peakMw()),
                percent(errors, errors.meanMw()),
                percent(errors, errors.largestMw()),
                percent(errors, errors.meanSpillingMw()),
                percent(errors, errors.largestSpillingMw())
              });
    }
    follow();
  }

  private static String percent(PlaneErrors errors, double megawatts) {
    return String.format(Locale.ROOT, "%.2f%%", errors.percent(megawatts));
  }

  private void follow() {
    ticked.clear();
    IntStream.range(0, fits.size())
        .filter(row -> table.getItem(row).getChecked())
        .forEach(ticked::add);
    getButton(IDialogConstants.OK_ID).setEnabled(!ticked.isEmpty());
    int row = Math.max(0, table.getSelectionIndex());
    chart.show(
        row < fits.size()
            ? PlantPreviews.fitted(found.plants().get(row), fits.get(row))
            : Chart.message(found.plants().isEmpty() ? "No plant can take planes." : "Fitting…"));
  }
}
