package org.forebay.ui.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.studies.Study;
import org.forebay.ui.FileNames;
import org.forebay.ui.Messages;
import org.forebay.ui.Workspace;

/** Writes a study as a workbook or a folder of CSV tables. */
public final class ExportWizard extends PreviewWizard {
  private ExportWizard() {
    super(
        "Export to a Spreadsheet",
        "A name that ends in .xlsx makes a workbook; any other, a folder of CSV tables.");
  }

  /** Opens the wizard. */
  public static final class Handler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
      new WizardDialog(Messages.shell(), new ExportWizard()).open();
      return null;
    }
  }

  @Override
  Fields createFields(WizardForm sources, WizardForm options, WizardForm targets) {
    var study = new StudyChoice(sources);
    Text target = targets.path("To", "Workbook…", "Folder…", SWT.SAVE, "*.xlsx");
    return new Fields() {
      private String suggested = "";

      @Override
      public Optional<Supplier<Draft>> plan() {
        Path file = study.file();
        if (target.getText().equals(suggested)) {
          suggested = file.resolveSibling(FileNames.stem(file) + ".xlsx").toString();
          target.setText(suggested);
          target.setSelection(suggested.length());
        }
        Supplier<Study> shown = study.asShown();
        return Optional.of(() -> Conversion.of(shown.get(), file));
      }

      @Override
      public Path target() {
        if (target.getText().isBlank()
            || StudyFiles.Form.named(WizardForm.pathOf(target)) == StudyFiles.Form.STUDY) {
          throw new BadInputException("Enter a workbook or a folder to write.");
        }
        return WizardForm.pathOf(target);
      }
    };
  }

  @Override
  boolean confirm(Path target) {
    String what = Files.isDirectory(target) ? "any study tables in " + target : target.toString();
    return !Files.exists(target) || Messages.confirm("Replace", "Replace " + what + "?", "Replace");
  }

  @Override
  void written(Path target) {
    Workspace.refresh();
  }
}
