package org.forebay.ui.editor.overview;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.StudyInput;
import org.forebay.files.BadInputException;
import org.forebay.formulation.FieldValues;
import org.forebay.ui.Focus;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.figures.Figures;
import org.forebay.ui.editor.figures.StageFigures;
import org.forebay.ui.editor.study.Analysis;
import org.forebay.ui.nodes.RunNode;

/** What the overview's pages share: the run, stage and block in view, and their figures. */
final class Lens {
  private final Control owner;
  private final EditContext context;
  private final Runnable changed;
  private final Analysis<Figures> study;
  private List<Path> runs = List.of();
  private List<Path> focused = List.of();
  private Optional<Path> run = Optional.empty();
  private Optional<Reading> reading = Optional.empty();
  private Optional<Figures> results = Optional.empty();
  private String runObstacle = "";
  private int step;
  private String block = "";

  /** A run as it was at one time; a resume changes its folder. */
  private record Reading(Path run, long modified) {}

  /**
   * @param changed called when there is something new to show
   */
  Lens(Control owner, EditContext context, Runnable changed) {
    this.owner = owner;
    this.context = context;
    this.changed = changed;
    study =
        new Analysis<>(
            owner,
            context,
            copy -> {
              StudyInput input = StudyInput.of(copy);
              return Figures.of(input.model(), input.hash());
            },
            changed);
    Workspace.onRefresh(owner, this::notice);
    Focus.follow(owner, focus -> Widgets.later(this::notice));
  }

  /** Starts on whatever is out of date. Pages call it when they are in view. */
  void update() {
    if (context.asStudy().isPresent()) {
      followRuns();
      study.update();
      read();
    }
  }

  /** The study's runs that are not under way, newest first. */
  List<Path> runs() {
    return runs;
  }

  Optional<Path> run() {
    return run;
  }

  void choose(Optional<Path> other) {
    run = other;
    changed.run();
  }

  void moveTo(int otherStep) {
    step = otherStep;
    changed.run();
  }

  /** Goes to a load block by its name, or for any other name to the whole stage. */
  void chooseBlock(String name) {
    block = name;
    changed.run();
  }

  /** The figures of the study as it is now, whichever run is chosen. */
  Optional<Figures> ofStudy() {
    return study.result();
  }

  /** Why there are none. */
  String studyObstacle() {
    return study.obstacle();
  }

  /** The stage in view: of the run once it has been read, or with no run of the study. */
  Optional<StageFigures> moment() {
    return (run.isPresent() ? results : study.result())
        .map(
            figures ->
                figures
                    .at(Math.min(step, figures.stages().size() - 1))
                    .in(
                        block.isEmpty()
                            ? FieldValues.WHOLE_STAGE
                            : figures.blocks().indexOf(block)));
  }

  /** What the planner must know to read the figures rightly; mostly nothing. */
  String remark() {
    if (context.asStudy().isEmpty()) {
      return "";
    }
    if (run.isEmpty()) {
      return study.result().isPresent() ? "" : study.obstacle();
    }
    if (results.isEmpty()) {
      return runObstacle;
    }
    boolean same =
        study
            .result()
            .map(now -> now.inputHash().equals(results.get().inputHash()))
            .orElse(study.obstacle().equals(Analysis.WORKING));
    boolean aggregated = moment().filter(at -> at.figures().isAggregated(at.step())).isPresent();
    return ((same
                ? ""
                : "This run solved other inputs than the study has now; the figures are the run's. ")
            + (aggregated
                ? "This stage has energy reservoirs, which are shared out among their plants."
                : ""))
        .strip();
  }

  private void notice() {
    if (!owner.isDisposed() && owner.isVisible() && context.asStudy().isPresent()) {
      if (followRuns() || !reading.equals(run.map(Lens::stamp))) {
        changed.run();
      }
    }
  }

  /** Goes to a run that has just ended, or that was selected elsewhere. Says if anything is new. */
  private boolean followRuns() {
    Path file = context.document().path();
    List<Path> ended =
        Workspace.runsOf(file).stream()
            .filter(path -> !Workspace.tree().isRunning(new RunNode(path, file)))
            .toList();
    List<Path> selected = Focus.current().runs().stream().filter(ended::contains).toList();
    Optional<Path> wanted =
        (selected.equals(focused) ? Optional.<Path>empty() : selected.stream().findFirst())
            .or(() -> ended.stream().filter(path -> !runs.contains(path)).findFirst())
            .or(() -> run.filter(ended::contains));
    boolean news = !ended.equals(runs) || !wanted.equals(run);
    runs = ended;
    focused = selected;
    run = wanted;
    return news;
  }

  private static Reading stamp(Path run) {
    return new Reading(run, run.toFile().lastModified());
  }

  private void read() {
    Optional<Reading> wanted = run.map(Lens::stamp);
    if (wanted.equals(reading)) {
      return;
    }
    reading = wanted;
    results = Optional.empty();
    runObstacle = "Reading the run…";
    run.ifPresent(
        path ->
            Job.createSystem(
                    "Reading a run",
                    monitor -> {
                      try {
                        publish(wanted, Optional.of(Figures.of(RunFolder.open(path))), "");
                      } catch (BadInputException e) {
                        publish(
                            wanted, Optional.empty(), "The run cannot be shown: " + e.getMessage());
                      }
                    })
                .schedule());
  }

  private void publish(Optional<Reading> of, Optional<Figures> found, String why) {
    Widgets.later(
        () -> {
          if (!owner.isDisposed() && of.equals(reading)) {
            results = found;
            runObstacle = why;
            changed.run();
          }
        });
  }
}
