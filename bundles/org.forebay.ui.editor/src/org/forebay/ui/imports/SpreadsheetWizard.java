package org.forebay.ui.imports;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.forebay.ui.FileNames;

/** Makes a study of a workbook or a folder of CSV tables. */
public final class SpreadsheetWizard extends PreviewWizard {
  public SpreadsheetWizard() {
    super(
        "Import a Spreadsheet",
        "Choose a workbook with a sheet for each table, or a folder with a CSV file for each.");
  }

  @Override
  Fields createFields(WizardForm sources, WizardForm options, WizardForm targets) {
    Text source = sources.path("From", "Workbook…", "Folder…", SWT.OPEN, "*.xlsx;*.XLSX", "*");
    var destination = new Destination(targets);
    return new Fields() {
      @Override
      public Optional<Supplier<Draft>> plan() {
        if (source.getText().isBlank()) {
          return Optional.empty();
        }
        Path path = WizardForm.pathOf(source);
        destination.suggest(FileNames.stem(path));
        return Optional.of(() -> Conversion.of(path));
      }

      @Override
      public Path target() {
        return destination.file();
      }
    };
  }
}
