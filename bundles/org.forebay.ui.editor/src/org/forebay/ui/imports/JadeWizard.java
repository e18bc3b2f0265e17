package org.forebay.ui.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.forebay.fitting.Note;
import org.forebay.io.jade.JadeImport;
import org.forebay.io.jade.JadeOptions;
import org.forebay.ui.FileNames;

/** Makes a study of a JADE input folder. */
public final class JadeWizard extends PreviewWizard {
  public JadeWizard() {
    super(
        "Import a JADE Folder",
        "Choose an input folder, or one of its run files. Fields left empty follow the run file.");
  }

  @Override
  Fields createFields(WizardForm sources, WizardForm options, WizardForm targets) {
    return new FolderFields(sources, options, targets);
  }

  private record Converted(JadeImport made, Summary summary) implements Draft {
    @Override
    public void show(Preview preview) {
      summary.show(preview);
      preview.text("Report", Note.report(made.notes()));
    }

    @Override
    public void write(Path target) {
      made.save(target);
    }
  }

  private static final class FolderFields implements Fields {
    private final Text source;
    private final Text year;
    private final Text week;
    private final Text weeks;
    private final Text sample;
    private final Button terminal;
    private final Button known;
    private final Destination destination;

    FolderFields(WizardForm sources, WizardForm options, WizardForm targets) {
      source = sources.path("From", "Run File…", "Folder…", SWT.OPEN, "*.csv", "*");
      year = options.text("Start year", "the run's own");
      week = options.text("Start week", "the run's own");
      weeks = options.text("Weeks", "the run's own");
      sample = options.text("Sample years", "such as 1990-2019");
      terminal = options.check("Value the water left at the end", false);
      known = options.check("The first week's inflow is known", false);
      destination = new Destination(targets);
    }

    @Override
    public Optional<Supplier<Draft>> plan() {
      if (source.getText().isBlank()) {
        return Optional.empty();
      }
      Path path = WizardForm.pathOf(source);
      boolean isRun = Files.isRegularFile(path);
      Path folder = isRun ? path.getParent() : path;
      destination.suggest(FileNames.stem(folder) + (isRun ? "-" + FileNames.stem(path) : ""));
      var settings =
          new JadeOptions(
              isRun ? path.getFileName().toString() : "",
              terminal.getSelection(),
              known.getSelection(),
              WizardForm.count(year, "Start year"),
              WizardForm.count(week, "Start week"),
              WizardForm.count(weeks, "Weeks"),
              sample.getText().strip());
      return Optional.of(
          () -> {
            JadeImport made = JadeImport.of(folder, settings);
            List<String> remarks =
                List.of(
                    "Starts in "
                        + made.start()
                        + ". Sample years: "
                        + made.sampleYears().getFirst()
                        + " to "
                        + made.sampleYears().getLast()
                        + ".",
                    "The Report tab says what became of each file.");
            return new Converted(made, Summary.of(made.study(), remarks));
          });
    }

    @Override
    public Path target() {
      return destination.file();
    }
  }
}
