package org.forebay.ui.editor.study;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PartInitException;
import org.forebay.ui.Editors;
import org.forebay.ui.Imports;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.panes.Pane;

/** Leads from a study's flows to the wizard that fits a model to them, and to the fit's view. */
final class FitLinks implements Pane {
  private static final String WIZARD = "org.forebay.ui.imports.flows";
  private static final String VIEW = "org.forebay.ui.imports.fit";

  private final EditContext context;
  private final Link line;

  FitLinks(Composite parent, EditContext context) {
    this.context = context;
    Composite body = Widgets.columns(parent, 1);
    GridLayoutFactory.fillDefaults().extendedMargins(8, 8, 6, 0).applyTo(body);
    line = new Link(body, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
    line.addListener(SWT.Selection, event -> follow(event.text));
  }

  @Override
  public Control control() {
    return line.getParent();
  }

  @Override
  public void refresh() {
    String text =
        context.study().getHistory() == null
            ? "<a href=\"fit\">Fit a model to a file of observed flows</a>"
            : "<a href=\"fit\">Import flows, or fit another model</a>   <a href=\"show\">Show the fit</a>";
    if (!text.equals(line.getText())) {
      line.setText(text);
      line.requestLayout();
    }
  }

  @Override
  public boolean reveal(Place place) {
    return false;
  }

  /** Both read the study from its file. */
  private void follow(String link) {
    if (!Editors.saveAll(context.document().path())) {
      return;
    }
    if (link.equals("fit")) {
      Imports.wizards().stream()
          .filter(wizard -> wizard.getId().equals(WIZARD))
          .forEach(Imports::open);
      return;
    }
    try {
      Editors.page().showView(VIEW);
    } catch (PartInitException failure) {
      Messages.error("The fit could not be shown", failure);
    }
  }
}
