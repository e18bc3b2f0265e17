package org.forebay.ui.reports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.reports.ManagerReport;
import org.forebay.reports.RunReport;
import org.forebay.reports.dissertation.Reproduction;
import org.forebay.reports.export.RunExport.TableFormat;
import org.forebay.ui.Commands;
import org.forebay.ui.Focus;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.launch.ActionMenu;
import org.forebay.ui.launch.BackgroundWork;

/** The report and comparison items; each menu that holds them gets those that suit it. */
public final class ReportsMenu extends ActionMenu {
  @Override
  protected List<Action> actions() {
    Optional<RunFolder> finished = run().filter(run -> run.state() == RunFolder.State.FINISHED);
    List<Action> ofRun =
        List.of(
            action("HTML Rep&ort of the Run", finished, run -> report(run, false)),
            action("HTML Report with Every Chart", finished, run -> report(run, true)),
            action("Results as a Wor&kbook…", finished, run -> Exports.ask(run, TableFormat.XLSX)),
            action("Results and Cuts as CSV…", finished, run -> Exports.ask(run, TableFormat.CSV)),
            action("Results as Par&quet…", finished, run -> Exports.ask(run, TableFormat.PARQUET)));
    if (getId().endsWith("export")) {
      return ofRun;
    }
    List<Action> actions =
        new ArrayList<>(
            List.of(
                action("Run Cas&es…", study(), CasesDialog::ask),
                action("Roll For&ward…", study(), RollWizard::ask),
                action("&Compare Solvers…", study(), CompareDialog::ask),
                action(
                    "Compare Se&lected Runs",
                    Optional.of(Focus.current().runs()).filter(runs -> runs.size() > 1),
                    ReportsMenu::compare)));
    actions.addAll(ofRun);
    if (!getId().endsWith("popup")) {
      actions.add(Commands.action("Reproduce the &Dissertation", ReportsMenu::reproduce));
    }
    return actions;
  }

  private static void report(RunFolder run, boolean full) {
    BackgroundWork.start(
        "Reporting on " + run.name(),
        monitor -> {
          Path page = run.path().resolve(full ? RunReport.FULL_FILE : RunReport.FILE);
          SolverCatalog catalog = SolverCatalog.installed();
          (full
                  ? RunReport.of(run, catalog, BackgroundWork.listener(monitor))
                  : ManagerReport.of(run, run.simulation(), catalog))
              .write(page);
          Pages.announce(page);
        });
  }

  private static void compare(List<Path> runs) {
    ComparisonView.compute(
        "Comparing " + runs.size() + " runs",
        comparer -> runs.stream().map(RunFolder::open).forEach(comparer::add));
  }

  private static void reproduce() {
    Path project = Workspace.unusedFolder("Dissertation reproduced");
    BackgroundWork.start(
        "Reproducing the dissertation",
        monitor -> {
          Reproduction reproduction =
              Reproduction.run(
                  project,
                  SolverCatalog.installed(),
                  Runtime.getRuntime().availableProcessors(),
                  BackgroundWork.listener(monitor));
          Widgets.later(() -> Workspace.reveal(project));
          Pages.announce(reproduction.report());
        });
  }
}
