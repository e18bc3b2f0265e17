package org.forebay.ui.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.ui.Widgets;

/**
 * Edits one launch configuration: its study, its solver with that solver's options, and threads.
 */
final class SolverTab {
  private static final int MOST_THREADS = 1024;

  private final List<Path> studies;
  private final Runnable edited;
  private final Composite body;
  private final Text name;
  private final Combo study;
  private final Spinner threads;
  private final Composite solvers;
  private final Composite options;
  private LaunchSettings given;
  private Optional<StudyFacts> facts = Optional.empty();
  private Optional<OptionForm> form = Optional.empty();
  private String waiting = "";

  SolverTab(Composite parent, List<Path> known, Runnable edited) {
    this.studies = new ArrayList<>(known);
    this.edited = edited;
    given = LaunchSettings.plain(known.getFirst(), "");
    body = Widgets.scrolling(parent);
    Composite top = Widgets.columns(body, 2);
    Widgets.label(top, "Name");
    name = new Text(top, SWT.BORDER);
    Widgets.label(top, "Study");
    study = new Combo(top, SWT.READ_ONLY);
    studies.forEach(file -> study.add(LaunchSettings.shortPath(file)));
    Stream.of(name, study)
        .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT)::applyTo);
    Widgets.label(top, "Threads");
    Composite row = Widgets.columns(top, 2);
    threads = new Spinner(row, SWT.BORDER);
    threads.setMaximum(MOST_THREADS);
    Widgets.note(row, "0 uses all " + LaunchSettings.allThreads() + " processors.");
    Widgets.heading(body, "Solver", 0);
    solvers = Widgets.columns(body, 1);
    Widgets.heading(body, "Options", 0);
    options = Widgets.columns(body, 3);
    name.addListener(SWT.Modify, event -> edited.run());
    study.addListener(
        SWT.Selection,
        event ->
            show(
                name(),
                new LaunchSettings(
                    studies.get(study.getSelectionIndex()),
                    given.solver(),
                    Map.of(),
                    threads.getSelection())));
  }

  Control control() {
    return body.getParent();
  }

  void show(String title, LaunchSettings settings) {
    given = settings;
    facts = Optional.empty();
    form = Optional.empty();
    waiting = "";
    if (!studies.contains(settings.study())) {
      studies.add(settings.study());
      study.add(LaunchSettings.shortPath(settings.study()));
    }
    study.select(studies.indexOf(settings.study()));
    threads.setSelection(settings.threads());
    Widgets.clear(solvers);
    Widgets.clear(options);
    Widgets.note(solvers, "Reading the study…");
    Widgets.reflow(solvers);
    name.setText(title);
    StudyFacts.load(
        settings.study(),
        loaded -> ifCurrent(settings, () -> offerSolvers(loaded)),
        fault ->
            ifCurrent(
                settings,
                () -> {
                  waiting = fault;
                  Widgets.clear(solvers);
                }));
  }

  String name() {
    return name.getText().strip();
  }

  LaunchSettings settings() {
    return new LaunchSettings(
        given.study(),
        given.solver(),
        form.map(OptionForm::changed).orElse(given.options()),
        threads.getSelection());
  }

  /** Whether the study has been read. */
  boolean ready() {
    return facts.isPresent();
  }

  /** Why these settings cannot be run, if that is known. */
  Optional<String> fault() {
    return Optional.of(waiting)
        .filter(text -> !text.isEmpty())
        .or(() -> form.flatMap(OptionForm::fault))
        .or(
            () ->
                facts.flatMap(
                    known -> known.refusal(known.solver(given.solver()), settings().options())));
  }

  private void ifCurrent(LaunchSettings settings, Runnable work) {
    if (!body.isDisposed() && settings.equals(given)) {
      work.run();
      edited.run();
    }
  }

  private void offerSolvers(StudyFacts loaded) {
    facts = Optional.of(loaded);
    Widgets.clear(solvers);
    String own = loaded.solver("");
    for (SolverDescriptor solver : loaded.catalog().descriptors()) {
      Button choice = new Button(solvers, SWT.RADIO);
      choice.setText(
          Widgets.literal(
              solver.label() + (solver.id().equals(own) ? " – the study's choice" : "")));
      choice.setToolTipText(Widgets.literal(solver.description()));
      choice.setSelection(solver.id().equals(loaded.solver(given.solver())));
      choice.addListener(
          SWT.Selection,
          event -> {
            if (choice.getSelection() && !solver.id().equals(loaded.solver(given.solver()))) {
              given =
                  new LaunchSettings(given.study(), solver.id(), Map.of(), threads.getSelection());
              offerOptions(loaded);
              edited.run();
            }
          });
      loaded
          .refusal(solver.id(), Map.of())
          .ifPresent(
              reason ->
                  ((GridData) Widgets.note(solvers, reason).getLayoutData()).horizontalIndent = 24);
    }
    offerOptions(loaded);
  }

  private void offerOptions(StudyFacts loaded) {
    Widgets.clear(options);
    form =
        loaded
            .catalog()
            .find(loaded.solver(given.solver()))
            .map(
                solver ->
                    new OptionForm(
                        options,
                        solver.options(),
                        loaded.options(solver),
                        given.options(),
                        edited));
    if (options.getChildren().length == 0) {
      Widgets.note(options, "This solver has no options.");
    }
    Widgets.reflow(body);
  }
}
