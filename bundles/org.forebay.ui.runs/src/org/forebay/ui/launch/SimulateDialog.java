package org.forebay.ui.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.forebay.charts.runs.RunText;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.simulation.Sampling;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.solvers.OptionDeclaration;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.ui.Focus;
import org.forebay.ui.Widgets;
import org.forebay.ui.charts.ChartsView;

/** Evaluates a run's policy on other scenarios, and shows the charts of that. */
final class SimulateDialog extends FormDialog {
  private static final List<OptionDeclaration> SAMPLE =
      List.of(
          new OptionDeclaration(
              "scenarios",
              "Scenarios",
              OptionDeclaration.Type.INTEGER,
              "2000",
              1.0,
              1e9,
              "",
              "How many to draw.",
              List.of()),
          new OptionDeclaration(
              "seed",
              "Seed",
              OptionDeclaration.Type.INTEGER,
              "1",
              null,
              null,
              "",
              "The same seed draws the same scenarios.",
              List.of()));

  private final Path study;
  private final RunFolder run;
  private final Map<Sampling, String> obstacles;
  private final Map<String, String> defaults;
  private Sampling sampling = Sampling.SAMPLE;
  private Optional<OptionForm> form = Optional.empty();
  private Optional<OptionForm> place = Optional.empty();

  private SimulateDialog(Path study, RunFolder run, Map<Sampling, String> obstacles) {
    super(
        "Simulate",
        run.name(),
        "The stored policy is operated under the true physics. Its results are kept beside the run's own.");
    this.study = study;
    this.run = run;
    this.obstacles = obstacles;
    // Another seed than the run's own, so that the sample is a fresh one.
    defaults =
        Map.of(
            "scenarios",
            String.valueOf(Scenarios.defaultCount(run.model())),
            "seed",
            String.valueOf(run.record().seed() + 1 + run.laterSimulations().size()));
  }

  /** Finds out in the background what the run can be simulated on, then asks. */
  static void ask(Path study, RunFolder run) {
    BackgroundWork.start(
        "Reading " + run.name(),
        monitor -> {
          Map<Sampling, String> obstacles = new TreeMap<>();
          for (Sampling sampling : Sampling.values()) {
            try {
              scenarios(run, sampling, 1, 1);
            } catch (BadInputException impossible) {
              obstacles.put(sampling, impossible.reason());
            }
          }
          Widgets.later(() -> new SimulateDialog(study, run, obstacles).open());
        });
  }

  private static Scenarios scenarios(RunFolder run, Sampling sampling, long count, long seed) {
    return switch (sampling) {
      case SAMPLE -> Scenarios.sample(run.model(), count, seed);
      case OUT_OF_SAMPLE -> run.outOfSample(count, seed);
      case TREE -> Scenarios.tree(run.model());
      case HISTORY -> Scenarios.history(run.input());
    };
  }

  @Override
  protected void fill(Composite column) {
    choice(column, Sampling.SAMPLE, "New paths through the solver's outcomes");
    choice(column, Sampling.OUT_OF_SAMPLE, "Out of sample: fresh draws of the fitted model");
    Composite fields = Widgets.columns(column, 3);
    GridDataFactory.fillDefaults().indent(24, 0).applyTo(fields);
    form = Optional.of(new OptionForm(fields, SAMPLE, defaults, Map.of(), this::validate));
    choice(column, Sampling.TREE, "The whole scenario tree");
    choice(column, Sampling.HISTORY, "Each historical sequence");
    place =
        SolverCatalog.installed()
            .find(run.record().solver())
            .flatMap(solver -> solver.option(ResumeDialog.CLUSTER))
            .map(
                option ->
                    new OptionForm(
                        Widgets.columns(column, 3),
                        List.of(option),
                        Map.of(),
                        Map.of(),
                        this::validate));
  }

  private void choice(Composite column, Sampling kind, String label) {
    Button button = new Button(column, SWT.RADIO);
    button.setText(label);
    button.setSelection(kind == sampling);
    button.addListener(
        SWT.Selection,
        event -> {
          sampling = button.getSelection() ? kind : sampling;
          validate();
        });
    if (obstacles.get(kind) instanceof String obstacle) {
      button.setEnabled(false);
      explain(column, obstacle);
    }
  }

  @Override
  protected Optional<String> fault() {
    return form.filter(fields -> sampling.isDrawn()).flatMap(OptionForm::fault);
  }

  private long number(OptionDeclaration option) {
    Map<String, String> values = new TreeMap<>(defaults);
    form.filter(fields -> sampling.isDrawn()).ifPresent(fields -> values.putAll(fields.changed()));
    return Long.parseLong(
        option.canonical(values.getOrDefault(option.name(), option.defaultValue())));
  }

  @Override
  protected void start() {
    long count = number(SAMPLE.getFirst());
    long seed = number(SAMPLE.getLast());
    String master =
        place.map(OptionForm::changed).orElse(Map.of()).getOrDefault(ResumeDialog.CLUSTER, "");
    BackgroundWork.start(
        "Simulating " + run.name(),
        monitor -> {
          SimulationFolder simulation =
              new Runner(SolverCatalog.installed())
                  .onCluster(master)
                  .simulate(
                      run,
                      scenarios(run, sampling, count, seed),
                      null,
                      null,
                      LaunchSettings.allThreads(),
                      BackgroundWork.listener(monitor));
          Console.print(RunProgress.name(run), RunText.cost(simulation.summary()));
          Widgets.later(
              () -> {
                ConsoleView.open();
                Focus.selectRuns(study, List.of(run.path()));
                ChartsView.open().ifPresent(view -> view.show(simulation));
              });
        });
  }
}
