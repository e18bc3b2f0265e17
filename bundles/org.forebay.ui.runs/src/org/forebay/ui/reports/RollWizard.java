package org.forebay.ui.reports;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.forebay.engine.rolling.Roll;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.Capability;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.studies.Study;
import org.forebay.reports.RollText;
import org.forebay.ui.Editors;
import org.forebay.ui.FileNames;
import org.forebay.ui.Focus;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.launch.BackgroundWork;
import org.forebay.ui.launch.Console;
import org.forebay.ui.launch.StudyFacts;

/** Writes a study that starts later, after showing what that does to its data. */
final class RollWizard extends Wizard {
  private final Path source;
  private final RollPage first;
  private final Review review = new Review();

  /** The run whose cuts the new study can start from. */
  private final Optional<Path> cuts;

  private Optional<Study> rolled = Optional.empty();
  private boolean runs;

  private RollWizard(Path source, StudyFacts facts) {
    this.source = source;
    Optional<RunFolder> latest =
        Workspace.runsOf(source).stream().flatMap(run -> plain(run).stream()).findFirst();
    first =
        new RollPage(
            source, Objects.requireNonNull(facts.input().study()), latest.map(RunFolder::path));
    String solver = RunRequest.of(facts.input()).chosenSolver();
    cuts =
        latest
            .filter(run -> !facts.input().model().periodic())
            .filter(
                run ->
                    startsWarm(facts.catalog(), solver)
                        && startsWarm(facts.catalog(), run.record().solver()))
            .map(RunFolder::path);
    setWindowTitle("Roll Forward");
    addPage(first);
    addPage(review);
  }

  private static boolean startsWarm(SolverCatalog catalog, String solver) {
    return catalog
        .find(solver)
        .filter(known -> known.capabilities().contains(Capability.WARM_START))
        .isPresent();
  }

  /** A finished run of the study as it is, and not of one of its cases. */
  private static Optional<RunFolder> plain(Path folder) {
    try {
      return Optional.of(RunFolder.open(folder))
          .filter(
              run ->
                  run.record().settings().isEmpty()
                      && run.summary().isPresent()
                      && run.hasPolicy());
    } catch (BadInputException damaged) {
      return Optional.empty();
    }
  }

  static void ask(Path study) {
    if (Editors.saveAll(study)) {
      StudyFacts.load(
          study,
          facts -> new WizardDialog(Messages.shell(), new RollWizard(study, facts)).open(),
          fault -> Messages.error("The study cannot be rolled forward", fault));
    }
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == review && rolled.isPresent();
  }

  @Override
  public boolean performFinish() {
    Path target = first.target();
    try {
      StudyFiles.writeDated(rolled.orElseThrow(), source, target);
    } catch (BadInputException e) {
      review.setErrorMessage(e.getMessage());
      return false;
    }
    Workspace.reveal(target);
    Editors.open(target);
    if (runs) {
      run(target, cuts.orElseThrow());
    }
    return true;
  }

  private static void run(Path study, Path earlier) {
    String title = "Running " + FileNames.stem(study);
    BackgroundWork.start(
        title,
        monitor -> {
          RunRequest request = RunRequest.of(StudyInput.load(study)).withWarmStart(earlier);
          RunFolder run =
              new Runner(SolverCatalog.installed()).run(request, BackgroundWork.listener(monitor));
          run.record().notes().forEach(note -> Console.print(title, note));
          run.summary().ifPresent(summary -> Console.print(title, summary.ending()));
          Workspace.refresh();
          Widgets.later(() -> Focus.selectRuns(study, List.of(run.path())));
        });
  }

  /** Says what the roll does, before anything is written. */
  private final class Review extends WizardPage {
    private Optional<Composite> body = Optional.empty();

    Review() {
      super("review", "What the new study holds", null);
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
      Composite column = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().margins(0, 8).applyTo(column);
      setControl(column);
      Composite text = Widgets.scrolling(column);
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(text.getParent());
      body = Optional.of(text);
      cuts.ifPresent(
          run -> {
            Button box = new Button(column, SWT.CHECK);
            GridDataFactory.fillDefaults().indent(10, 0).applyTo(box);
            box.setText(
                "&Run it now, starting from the cuts of "
                    + Widgets.literal(String.valueOf(run.getFileName())));
            box.addListener(SWT.Selection, event -> runs = box.getSelection());
          });
    }

    @Override
    public void setVisible(boolean visible) {
      if (visible) {
        BusyIndicator.showWhile(getShell().getDisplay(), () -> body.ifPresent(this::roll));
      }
      super.setVisible(visible);
    }

    private void roll(Composite column) {
      Widgets.clear(column);
      rolled = Optional.empty();
      setDescription(
          Widgets.literal(
              "Finish writes "
                  + first.target().getFileName()
                  + ", with its own copy of the system."));
      setErrorMessage(null);
      try {
        Study study = StudyFiles.load(source);
        Roll.Report report = first.request().apply(study).apply(study);
        BlockControls.add(column, RollText.sections(report));
        rolled = Optional.of(study);
      } catch (BadInputException e) {
        setErrorMessage("The study cannot be rolled forward like this.");
        Widgets.note(column, String.valueOf(e.getMessage()));
      }
      Widgets.reflow(column);
    }
  }
}
