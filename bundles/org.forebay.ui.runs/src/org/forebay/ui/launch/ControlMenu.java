package org.forebay.ui.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.forebay.engine.runs.Rerun;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.ui.Commands;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;

/** What can be done with the selected run, and stopping what is under way. */
public final class ControlMenu extends ActionMenu {
  private static final String CERTIFY = "certify";

  @Override
  protected List<Action> actions() {
    Optional<RunFolder> run = run().filter(folder -> folder.state() != RunFolder.State.RUNNING);
    List<Action> actions =
        new ArrayList<>(
            List.of(
                action(
                    "Resu&me…",
                    run.filter(ResumeDialog::canResume),
                    folder -> study().ifPresent(study -> new ResumeDialog(study, folder).open())),
                action(
                    "S&imulate…",
                    run.filter(RunFolder::hasPolicy),
                    folder -> study().ifPresent(study -> SimulateDialog.ask(study, folder))),
                action(
                    "Re&peat and Check",
                    run.filter(folder -> folder.state() == RunFolder.State.FINISHED),
                    folder -> study().ifPresent(study -> repeat(study, folder))),
                action(
                    "Run and Certi&fy",
                    study().flatMap(ControlMenu::certifying),
                    Launches::start)));
    List<Job> jobs = BackgroundWork.underWay();
    jobs.forEach(
        job ->
            actions.add(Commands.action("&Stop " + Widgets.literal(job.getName()), job::cancel)));
    if (jobs.isEmpty()) {
      actions.add(remark("&Stop"));
    }
    return actions;
  }

  /** Runs again from the stored input, and says whether every bit came out the same. */
  private static void repeat(Path study, RunFolder first) {
    BackgroundWork.start(
        "Repeating " + first.name(),
        monitor ->
            RunProgress.follow(
                study,
                monitor,
                listener -> {
                  Rerun rerun =
                      new Runner(SolverCatalog.installed())
                          .rerun(first, null, LaunchSettings.allThreads(), listener);
                  if (!listener.cancelled()) {
                    String verdict =
                        rerun.second().name()
                            + (rerun.identical()
                                ? " is identical to " + first.name() + ", bit for bit."
                                : " differs from "
                                    + first.name()
                                    + " in: "
                                    + String.join(", ", rerun.differences())
                                    + ".");
                    Console.print(RunProgress.name(rerun.second()), verdict);
                    Widgets.later(
                        () ->
                            MessageDialog.openInformation(
                                Messages.shell(), "Run Repeated", Widgets.literal(verdict)));
                  }
                  return rerun.second();
                }));
  }

  /** The selected run's solver if it can certify, else the general method, else any that can. */
  private static Optional<LaunchSettings> certifying(Path study) {
    List<String> able =
        SolverCatalog.installed().descriptors().stream()
            .filter(solver -> solver.option(CERTIFY).isPresent())
            .map(SolverDescriptor::id)
            .toList();
    return run()
        .map(run -> run.record().solver())
        .filter(able::contains)
        .or(() -> able.stream().filter("sddp"::equals).findFirst())
        .or(() -> able.stream().findFirst())
        .map(solver -> new LaunchSettings(study, solver, Map.of(CERTIFY, "true"), 0));
  }
}
