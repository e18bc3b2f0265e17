package org.forebay.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.forebay.fitting.FitCheck;
import org.forebay.fitting.FitOptions;
import org.forebay.fitting.InflowFit;
import org.forebay.fitting.Note;
import org.forebay.fitting.Years;
import org.forebay.io.flows.FlowFiles;
import org.forebay.io.flows.FlowImport;
import org.forebay.io.flows.FlowTable;
import org.forebay.io.flows.Gauge;
import org.forebay.model.Elements;
import org.forebay.model.Seasons;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.forebay.ui.FileNames;
import org.forebay.ui.Widgets;

/** Gives a study a flow history and fits an inflow model to it, or to the history it has. */
public final class FlowsWizard extends PreviewWizard {
  public FlowsWizard() {
    super(
        "Import a Flow History",
        "Choose a file of monthly, weekly or daily flows, or leave it out to fit the history that the study has.");
  }

  @Override
  Fields createFields(WizardForm sources, WizardForm options, WizardForm targets) {
    return new FlowFields(sources, options, targets);
  }

  @Override
  void written(Path target) {
    super.written(target);
    FitView.open();
  }

  private record Fitted(Study study, FitCheck check, List<Note> notes) implements Draft {
    @Override
    public void show(Preview preview) {
      new FitPanel(preview.tab("Fit")).show(check);
      preview.text("Report", Note.report(notes));
    }

    @Override
    public void write(Path target) {
      ModelFiles.save(study, target);
    }
  }

  private static final class FlowFields implements Fields {
    private final StudyChoice study;
    private final Text file;
    private final Text firstYear;
    private final Button incremental;
    private final SeriesMapping mapping;
    private final FitFields fit;
    private final Button copy;
    private final LastRead<FlowTable> tables = new LastRead<>();
    private List<Object> subject = List.of();

    FlowFields(WizardForm sources, WizardForm options, WizardForm targets) {
      study = new StudyChoice(sources);
      file = sources.path("Flows", "File…", "", SWT.OPEN, "*");
      firstYear = options.text("First year", FlowFiles.USUAL_FIRST_YEAR + " (binary files only)");
      incremental = options.check("The flows are already incremental", false);
      mapping = new SeriesMapping(options);
      fit = new FitFields(options, true);
      copy =
          targets.check(
              "Save a copy, instead of replacing the study's history and inflow model", false);
    }

    @Override
    public Optional<Supplier<Draft>> plan() {
      Path path = study.saved();
      List<Object> now = List.of(path, file.getText());
      if (!now.equals(subject)) {
        subject = now;
        mapping.clear();
      }
      Optional<Path> flows =
          file.getText().isBlank() ? Optional.empty() : Optional.of(WizardForm.pathOf(file));
      int given = WizardForm.count(firstYear, "First year");
      int year = given == 0 ? FlowFiles.USUAL_FIRST_YEAR : given;
      var settings =
          new FlowImport.Options(
              mapping.chosen(), incremental.getSelection(), fit.negatives(), Years.ALL);
      Optional<FitOptions> model = fit.options();
      Years years = fit.years();
      return Optional.of(
          () -> {
            Study loaded = ModelFiles.loadStudy(path);
            List<Note> notes = new ArrayList<>();
            if (flows.isPresent()) {
              Optional<Seasons> seasons = Optional.of(Seasons.toRecord(loaded));
              FlowTable table =
                  tables.get(
                      flows.get(),
                      List.of(year, seasons),
                      () -> FlowFiles.read(flows.get(), year, seasons));
              match(loaded, table, settings.gauges(), now);
              FlowImport imported = FlowImport.of(loaded, table, settings);
              loaded.setHistory(imported.history().element());
              notes.add(Note.read("layout", table.layout()));
              notes.addAll(imported.notes());
            } else if (loaded.getHistory() == null) {
              throw new Prompt("This study has no flow history yet. Choose a file of flows.");
            }
            return fit(loaded, model, years, notes);
          });
    }

    private void match(
        Study loaded, FlowTable table, Map<String, String> chosen, List<Object> asked) {
      Map<String, String> matches = new LinkedHashMap<>();
      for (HydroPlant plant : loaded.getSystem().getHydroPlants()) {
        matches.put(
            Elements.name(plant), FlowImport.match(plant, table).map(Gauge::label).orElse(""));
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
        throw new Prompt("Choose a series for " + Note.list(missing) + ".");
      }
    }

    private static Draft fit(
        Study study, Optional<FitOptions> model, Years years, List<Note> notes) {
      if (model.isPresent()) {
        InflowFit fitted = InflowFit.of(study, model.get());
        study.setInflows(fitted.model());
        notes.addAll(fitted.notes());
      }
      Validation.requireValid(study);
      return new Fitted(study, FitPanel.check(study, years), notes);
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
