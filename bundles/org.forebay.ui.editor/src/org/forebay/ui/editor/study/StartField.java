package org.forebay.ui.editor.study;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.forebay.model.Days;
import org.forebay.model.Redating;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.StudiesPackage.Literals;
import org.forebay.model.studies.Study;
import org.forebay.ui.DayEntry;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.panes.FormField;
import org.forebay.ui.editor.sheets.SheetCell;

/**
 * The field Start. Moving it leaves dated data on their dates, and one undo takes all of it back.
 */
record StartField(EditContext context) {
  /** The field with this behaviour if it is the start; any other as it is. */
  FormField decorate(FormField field) {
    if (!(field.cell().get().place() instanceof Place place)
        || place.feature() != Literals.STUDY__START) {
      return field;
    }
    return new FormField(
        field.section(),
        field.label(),
        field.help() + " Data by stage stay on their dates when it moves.",
        () -> {
          SheetCell cell = field.cell().get();
          return new SheetCell(cell.kind(), cell.text(), cell.unit(), cell.place(), this::enter);
        });
  }

  /** Without a start the dates would be forgotten, so the field cannot be emptied. */
  private void enter(String text) {
    Study study = context.study();
    LocalDate start = DayEntry.parse(text);
    List<String> lines = new ArrayList<>();
    if (study.getStart() != null && !start.equals(study.getStart()) && isSharedAndDated(study)) {
      copySystem(study);
      lines.add(
          "The study now has its own copy of the system, since other studies count its stages from their own starts.");
    }
    Redating.Moved moved = Redating.move(study, start);
    if (!moved.passed().isEmpty()) {
      lines.add(
          "Values outside the new horizon were removed: " + Redating.listed(moved.passed()) + ".");
    }
    lines.addAll(moved.warnings());
    if (!lines.isEmpty()) {
      Widgets.later(() -> tell(start, lines));
    }
  }

  private boolean isSharedAndDated(Study study) {
    return study.getOwnSystem() == null
        && study.getSharedSystem() instanceof PowerSystem system
        && Redating.isDated(system)
        && ModelFiles.file(system) instanceof Path file
        && Workspace.studiesUsing(file).stream()
            .anyMatch(other -> !other.path().equals(context.document().path()));
  }

  private static void copySystem(Study study) {
    var copier = new EcoreUtil.Copier();
    PowerSystem copy = (PowerSystem) copier.copy(study.getSharedSystem());
    copier.copyReferences();
    study
        .eAllContents()
        .forEachRemaining(
            part -> {
              for (EReference reference : part.eClass().getEAllReferences()) {
                if (copier.get(part.eGet(reference)) instanceof EObject twin) {
                  part.eSet(reference, twin);
                }
              }
            });
    study.setSharedSystem(null);
    study.setOwnSystem(copy);
  }

  /** It does not block, so that the planner can look at the data, or undo, beside it. */
  private static void tell(LocalDate start, List<String> lines) {
    String text =
        "The study now starts in %s, and dated data have stayed on their dates. Undo takes this back.\n\n%s"
            .formatted(Days.text(start), String.join("\n\n", lines));
    MessageDialog dialog =
        new MessageDialog(
            Messages.shell(),
            "Start Moved",
            null,
            Widgets.literal(text),
            MessageDialog.INFORMATION,
            0,
            "OK") {
          {
            setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS);
          }
        };
    dialog.setBlockOnOpen(false);
    dialog.open();
  }
}
