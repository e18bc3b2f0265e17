package org.forebay.ui.imports;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.forebay.fitting.FitOptions;
import org.forebay.fitting.Note;
import org.forebay.fitting.Years;
import org.forebay.io.flows.FlowFiles;
import org.forebay.io.flows.FlowImport;
import org.forebay.io.flows.FlowOptions;
import org.forebay.io.flows.FlowTable;
import org.forebay.io.flows.Gauge;
import org.forebay.model.Elements;
import org.forebay.model.Seasons;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;
import org.forebay.ui.Editors;
import org.forebay.ui.FileNames;
import org.forebay.ui.Widgets;

/** Gives a study a flow history and fits an inflow model to it, or to the history it has. */
public final class FlowsWizard extends PreviewWizard {
  private Optional<StudyChoice> choice = Optional.empty();

  public FlowsWizard() {
    super(
        "Import a Flow History",
        "Choose a file of monthly, weekly or daily flows, or leave it out to fit the history that the study has.");
  }

  @Override
  Fields createFields(WizardForm sources, WizardForm options, WizardForm targets) {
    choice = Optional.of(new StudyChoice(sources));
    return new FlowFields(choice.get(), sources, options, targets);
  }

  @Override
  boolean confirm(Path target) {
    return Editors.saveAll(choice.orElseThrow().file());
  }

  @Override
  void written(Path target) {
    super.written(target);
    FitView.open();
  }

  private static final class FlowFields implements Fields {
    private final StudyChoice study;
    private final Text file;
    private final ReadingFields reading;
    private final Button incremental;
    private final Button natural;
    private final SeriesMapping mapping;
    private final FitFields fit;
    private final Button copy;
    private final LastRead<FlowTable> tables = new LastRead<>();
    private List<Object> subject = List.of();

    FlowFields(StudyChoice study, WizardForm sources, WizardForm options, WizardForm targets) {
      this.study = study;
      file = sources.path("Flows", "File…", "", SWT.OPEN, "*");
      reading = new ReadingFields(sources);
      incremental = options.check("The flows are already incremental", false);
      incremental.setToolTipText(
          "Ticked, each series is its plant's own inflow. Otherwise it is a natural flow, from which those upstream are taken.");
      natural = options.check("The study's history holds natural flows", false);
      natural.setToolTipText(
          "Make it incremental, by taking from each plant the flows of those upstream");
      mapping = new SeriesMapping(options);
      fit = new FitFields(options, true);
      copy =
          targets.check(
              "Save a copy, instead of replacing the study's history and inflow model", false);
    }

    @Override
    public Optional<Supplier<Draft>> plan() {
      Path path = study.file();
      List<Object> now = List.of(path, file.getText());
      if (!now.equals(subject)) {
        subject = now;
        mapping.clear();
      }
      Optional<Path> flows =
          file.getText().isBlank() ? Optional.empty() : Optional.of(WizardForm.pathOf(file));
      reading.setEnabled(flows.isPresent());
      incremental.setEnabled(flows.isPresent());
      natural.setEnabled(flows.isEmpty());
      var faults = new WizardFaults();
      FlowOptions how = faults.attempt(reading::options).orElse(FlowOptions.NONE);
      Optional<FitOptions> model = faults.attempt(fit::options).flatMap(chosen -> chosen);
      Years years = faults.isEmpty() ? fit.years() : Years.ALL;
      var settings =
          new FlowImport.Options(
              mapping.chosen(),
              flows.isPresent() ? incremental.getSelection() : !natural.getSelection(),
              fit.negatives(),
              Years.ALL);
      Supplier<Study> shown = study.asShown();
      Optional<Path> unsaved = Optional.of(path).filter(any -> study.hasUnsavedEdits());
      return Optional.of(
          () -> {
            Study loaded = shown.get();
            FlowOptions asked = how.by(Seasons.toRecord(loaded));
            Optional<FlowTable> table =
                flows.flatMap(
                    source ->
                        faults.attempt(
                            () -> tables.get(source, asked, () -> FlowFiles.read(source, asked))));
            table.ifPresent(read -> match(loaded, read, settings.gauges(), now, faults));
            if (flows.isEmpty() && loaded.getHistory() == null) {
              faults.add(new Prompt("This study has no flow history yet. Choose a file of flows."));
            }
            return new FlowsDraft(
                loaded, new FlowsDraft.Request(table, settings, model, years), faults, unsaved);
          });
    }

    private void match(
        Study loaded,
        FlowTable table,
        Map<String, String> chosen,
        List<Object> asked,
        WizardFaults faults) {
      Map<String, String> matches = new LinkedHashMap<>();
      for (HydroPlant plant : loaded.getSystem().getHydroPlants()) {
        matches.put(
            Elements.name(plant),
            chosen.containsKey(Elements.name(plant))
                ? chosen.getOrDefault(Elements.name(plant), "")
                : faults
                    .attempt(() -> FlowImport.match(plant, table).map(Gauge::label).orElse(""))
                    .orElse(""));
      }
      Widgets.later(
          () -> {
            if (asked.equals(subject)) {
              mapping.show(matches, table.gauges().stream().map(Gauge::label).toList());
            }
          });
      List<String> missing =
          matches.keySet().stream()
              .filter(plant -> "".equals(matches.get(plant)) && !chosen.containsKey(plant))
              .toList();
      if (!missing.isEmpty()) {
        faults.add(new Prompt("Choose a series for " + Note.list(missing) + "."));
      }
    }

    @Override
    public Path target() {
      Path path = study.file();
      return copy.getSelection()
          ? FileNames.unused(path.getParent(), FileNames.stem(path), ModelFiles.STUDY_SUFFIX)
          : path;
    }
  }
}
