package org.forebay.ui.editor.study;

import java.nio.file.Path;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.forebay.files.BadInputException;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.studies.Study;
import org.forebay.ui.FileChooser;
import org.forebay.ui.FileNames;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.documents.SystemChoice;
import org.forebay.ui.editor.panes.Pane;
import org.forebay.ui.nodes.SystemNode;

/** Says where a study's system is stored, and lets the planner change that. */
final class SystemSource implements Pane {
  private final EditContext context;
  private final Link line;
  private final boolean onlyIfShared;

  /**
   * @param onlyIfShared whether the line gives up its room while edits affect no other study
   */
  SystemSource(Composite parent, EditContext context, boolean onlyIfShared) {
    this.context = context;
    this.onlyIfShared = onlyIfShared;
    Composite body = Widgets.columns(parent, 1);
    GridLayoutFactory.fillDefaults()
        .margins(onlyIfShared ? 8 : 14, onlyIfShared ? 3 : 6)
        .applyTo(body);
    line = new Link(body, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(line);
    line.addListener(SWT.Selection, event -> change(event.text));
  }

  @Override
  public Control control() {
    return line.getParent();
  }

  @Override
  public void refresh() {
    String text =
        context.study().getOwnSystem() == null
                && ModelFiles.file(context.system()) instanceof Path file
            ? (onlyIfShared ? "Edits here change " : "Edits to the system change ")
                + Widgets.literal(file.getFileName().toString().replace("<", "‹"))
                + " for every study that uses it.   <a href=\"copy\">Use a private copy</a>"
            : "The system belongs to this study alone.   <a href=\"move\">Move it to a shared file</a>";
    text += "   <a href=\"use\">Use another system</a>";
    if (!text.equals(line.getText())) {
      boolean shown = !onlyIfShared || context.study().getOwnSystem() == null;
      control().setVisible(shown);
      ((GridData) control().getLayoutData()).exclude = !shown;
      line.setText(text);
      line.requestLayout();
    }
  }

  @Override
  public boolean reveal(Place place) {
    boolean here =
        place.element() instanceof Study
            && place.feature().getEType() == PlantsPackage.Literals.POWER_SYSTEM;
    if (here) {
      line.setFocus();
    }
    return here;
  }

  private void change(String how) {
    Path study = context.document().path();
    try {
      switch (how) {
        case "copy" -> SystemChoice.copyIntoStudy(context);
        case "move" ->
            FileChooser.toSave(
                    "Move the System to a File",
                    FileNames.unused(
                        study.getParent(), FileNames.stem(study), SystemNode.EXTENSION))
                .ifPresent(file -> SystemChoice.moveToFile(context, file));
        default ->
            FileChooser.toOpen("Use Another System", study.getParent(), SystemNode.EXTENSION)
                .ifPresent(file -> SystemChoice.useFile(context, file));
      }
      Workspace.refresh();
    } catch (BadInputException e) {
      Messages.error("The study keeps its system", e);
    }
  }
}
