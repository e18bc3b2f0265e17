package org.forebay.ui.reports;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.forebay.engine.cases.CaseBatch;
import org.forebay.engine.cases.CaseResults;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.reports.CasesReport;
import org.forebay.ui.FileNames;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.launch.BackgroundWork;
import org.forebay.ui.launch.Console;

/** Runs a batch of cases in the background. The Comparison view fills in as each is done. */
final class CaseWork {
  private CaseWork() {}

  static void start(CaseBatch.Plan plan) {
    String title = "Cases of " + FileNames.stem(plan.study());
    BackgroundWork.start(
        title,
        monitor -> {
          Console.print(title, "Started");
          var batch =
              new CaseBatch(SolverCatalog.installed(), plan, BackgroundWork.listener(monitor));
          CaseResults results =
              batch.run(
                  sofar -> {
                    Workspace.refresh();
                    Widgets.later(() -> show(sofar));
                  });
          Workspace.refresh();
          Widgets.later(() -> show(results));
          new CasesReport(results).write();
          Console.print(
              title,
              "%d of %d are done"
                  .formatted(
                      results.all().stream().filter(CaseResults.Entry::isDone).count(),
                      results.all().size()));
        });
  }

  /** The view comes forward when a batch begins, and after that is only kept up to date. */
  private static void show(CaseResults results) {
    boolean beginning = results.base().status() == CaseResults.Status.NOT_RUN;
    ComparisonView.fill(beginning, column -> fill(column, new CasesReport(results)));
  }

  private static void fill(Composite column, CasesReport report) {
    Widgets.clear(column);
    Composite top = Widgets.columns(column, 2);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(Widgets.heading(top, report.results().study(), 3));
    Widgets.button(top, "Save as HTML…", () -> Pages.saveAs(report::document, "cases.html"));
    BlockControls.add(column, report.sections(true));
    Widgets.reflow(column);
  }
}
