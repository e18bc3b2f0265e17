package org.forebay.ui.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.swt.widgets.Composite;
import org.forebay.charts.runs.RunText;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.solvers.OptionDeclaration;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.NumberText;
import org.forebay.solver.Solution;
import org.forebay.ui.Widgets;

/**
 * Takes a stopped run further, within new limits if it had reached one, or to a finer gap if it had
 * stalled.
 */
final class ResumeDialog extends FormDialog {
  private static final Set<String> LIMITS = Set.of("iterations", "time-limit");
  private static final String GAP = "gap";
  static final String CLUSTER = "cluster";

  private final Path study;
  private final RunFolder run;
  private final Solution.Status status;
  private final boolean stalled;
  private Optional<OptionForm> form = Optional.empty();

  ResumeDialog(Path study, RunFolder run) {
    super(
        "Resume",
        run.name(),
        "The run goes on from its last checkpoint, with the inputs that it started with. The limits"
            + " count from its first start.");
    this.study = study;
    this.run = run;
    status = status(run);
    stalled =
        status != Solution.Status.CANCELLED
            && run.summary().filter(RunSummary::stalled).isPresent();
  }

  static boolean canResume(RunFolder run) {
    return run.state() != RunFolder.State.RUNNING && status(run) != Solution.Status.CONVERGED;
  }

  private static Solution.Status status(RunFolder run) {
    return run.state() == RunFolder.State.INTERRUPTED
        ? Solution.Status.CANCELLED
        : run.summary().map(RunSummary::status).orElse(Solution.Status.CANCELLED);
  }

  @Override
  protected void fill(Composite column) {
    Widgets.note(column, run.summary().map(RunText::outcome).orElse("Interrupted"));
    if (stalled) {
      Widgets.note(
          column,
          "It stopped before its limits, because its bound no longer moved by the gap. That proves"
              + " no optimum. With a gap of 0 it goes on to its limits.");
    }
    List<OptionDeclaration> limits =
        SolverCatalog.installed().find(run.record().solver()).stream()
            .flatMap(solver -> solver.options().stream())
            .filter(
                option ->
                    LIMITS.contains(option.name())
                        || stalled && option.name().equals(GAP)
                        || option.name().equals(CLUSTER))
            .toList();
    form =
        Optional.of(
            new OptionForm(
                Widgets.columns(column, 3),
                limits,
                run.record().options(),
                stalled ? Map.of(GAP, "0") : doubled(limits),
                this::validate));
  }

  /** Twice the limit at which the run stopped, as a suggestion. */
  private Map<String, String> doubled(List<OptionDeclaration> limits) {
    String reached =
        status == Solution.Status.ITERATION_LIMIT
            ? "iterations"
            : status == Solution.Status.TIME_LIMIT ? "time-limit" : "";
    Map<String, String> doubled = new TreeMap<>();
    limits.stream()
        .filter(
            limit -> limit.name().equals(reached) && limit.type() != OptionDeclaration.Type.TEXT)
        .forEach(
            limit ->
                doubled.put(
                    reached,
                    NumberText.format(
                        2
                            * Double.parseDouble(
                                run.record()
                                    .options()
                                    .getOrDefault(reached, limit.defaultValue())))));
    return doubled;
  }

  private Map<String, String> limits() {
    return form.map(OptionForm::changed).orElse(Map.of());
  }

  @Override
  protected Optional<String> fault() {
    if (stalled) {
      return limits().containsKey(GAP)
          ? form.flatMap(OptionForm::fault)
          : Optional.of("The bound stalled at this gap. Lower it to go on.");
    }
    return status != Solution.Status.CANCELLED
            && limits().keySet().stream().noneMatch(LIMITS::contains)
        ? Optional.of("The run stopped at a limit. Raise it to go on.")
        : form.flatMap(OptionForm::fault);
  }

  @Override
  protected void start() {
    Map<String, String> limits = limits();
    BackgroundWork.start(
        "Resuming " + run.name(),
        monitor ->
            RunProgress.follow(
                study,
                monitor,
                listener ->
                    new Runner(SolverCatalog.installed())
                        .resume(run, limits, LaunchSettings.allThreads(), null, listener)));
  }
}
