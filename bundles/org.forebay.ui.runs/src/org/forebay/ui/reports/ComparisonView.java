package org.forebay.ui.reports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.engine.StageSpan;
import org.forebay.engine.compare.Comparer;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.reports.CompareReport;
import org.forebay.reports.InputsText;
import org.forebay.reports.page.Block;
import org.forebay.ui.Editors;
import org.forebay.ui.Focus;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.launch.BackgroundWork;
import org.forebay.ui.launch.Console;

/** The latest comparison: policies, curves with cuts, and distances by month and cause. */
public final class ComparisonView extends ViewPart {
  private static final String ID = "org.forebay.ui.reports.comparison";

  private Optional<Composite> body = Optional.empty();

  /** Compares in the background whatever the setup adds, then shows the result. */
  static void compute(String title, Consumer<Comparer> setup) {
    BackgroundWork.start(
        title,
        monitor -> {
          SolverCatalog catalog = SolverCatalog.installed();
          Console.print(title, "Started");
          Comparer comparer =
              new Comparer(
                  catalog,
                  Runtime.getRuntime().availableProcessors(),
                  BackgroundWork.listener(monitor));
          setup.accept(comparer);
          CompareReport report = CompareReport.of(comparer.compare(), catalog);
          Console.print(title, "Done");
          List<Chart> first =
              report.stages().isEmpty() ? List.of() : report.curves(report.stages().getFirst());
          Workspace.refresh();
          Widgets.later(
              () -> {
                List<Path> runs =
                    report.comparison().entries().stream().map(entry -> entry.run()).toList();
                if (Focus.current().study() instanceof Path study
                    && Workspace.runsOf(study).containsAll(runs)) {
                  Focus.selectRuns(study, runs);
                }
                fill(true, column -> show(column, report, first));
              });
        });
  }

  /** Hands over the view's column, to be filled anew. */
  static void fill(boolean forward, Consumer<Composite> content) {
    try {
      int mode = forward ? IWorkbenchPage.VIEW_ACTIVATE : IWorkbenchPage.VIEW_CREATE;
      ((ComparisonView) Editors.page().showView(ID, null, mode)).body.ifPresent(content);
    } catch (PartInitException failure) {
      Messages.error("The comparison could not be opened", failure);
    }
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    Composite column = Widgets.scrolling(parent);
    Widgets.note(
        column,
        "Select a study and choose Run > Compare Solvers or Run > Run Cases, or select several runs and choose Run > Compare Selected Runs.");
    body = Optional.of(column);
  }

  private static void show(Composite column, CompareReport report, List<Chart> firstCurves) {
    Widgets.clear(column);
    Composite top = Widgets.columns(column, 2);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(Widgets.heading(top, report.title(), 3));
    Widgets.button(top, "Save as HTML…", () -> Pages.saveAs(report::document, "comparison.html"));
    BlockControls.add(column, InputsText.sections(report.comparison()));
    BlockControls.add(column, List.of(report.policies()));
    if (!firstCurves.isEmpty()) {
      Composite row = Widgets.columns(column, 2);
      Widgets.heading(row, "Future cost at the end of", 1);
      Combo month = new Combo(row, SWT.READ_ONLY);
      report.stages().forEach(each -> month.add(Axis.end(each)));
      month.select(0);
      Composite curves = Widgets.columns(column, 1);
      showCurves(curves, firstCurves);
      month.addListener(
          SWT.Selection,
          event -> {
            StageSpan chosen = report.stages().get(month.getSelectionIndex());
            Job.createSystem(
                    "Drawing cuts",
                    monitor -> {
                      List<Chart> charts = report.curves(chosen);
                      Widgets.later(
                          () -> {
                            if (!month.isDisposed() && month.getText().equals(Axis.end(chosen))) {
                              showCurves(curves, charts);
                            }
                          });
                    })
                .schedule();
          });
    }
    BlockControls.add(column, report.distances());
    Widgets.reflow(column);
  }

  private static void showCurves(Composite place, List<Chart> charts) {
    Widgets.clear(place);
    BlockControls.add(place, charts.stream().map(Block.Figure::new).toList());
    Widgets.reflow(place);
  }

  @Override
  public void setFocus() {
    body.ifPresent(Control::forceFocus);
  }
}
