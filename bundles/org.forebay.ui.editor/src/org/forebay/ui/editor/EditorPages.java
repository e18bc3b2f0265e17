package org.forebay.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.model.validation.Finding;
import org.forebay.ui.Commands;
import org.forebay.ui.Icons;
import org.forebay.ui.Workspace;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.overview.OverviewPages;
import org.forebay.ui.editor.panes.Tabs;
import org.forebay.ui.editor.study.DeepFindings;
import org.forebay.ui.editor.study.StudyPages;
import org.forebay.ui.editor.system.SystemPages;

/** All that an editor shows of a file that it could read. */
final class EditorPages {
  private static final int VALIDATION_PAUSE_MS = 100;

  private final EditContext context;
  private final Composite body;
  private final Banner banner;
  private final Tabs tabs;
  private final Optional<DeepFindings> deep;
  private final Runnable validation = this::validate;
  private List<SolverDescriptor> solvers = SolverCatalog.installed().descriptors();

  EditorPages(Composite parent, EditContext context) {
    this.context = context;
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    context.showWith(this::reveal);
    deep = context.asStudy().map(study -> new DeepFindings(body, context, this::validate));
    banner = new Banner(body, context);
    tabs = new Tabs(body, pages());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs.control());
    if (context.asStudy().isPresent()) {
      addRunButton();
      Workspace.onRefresh(body, this::noticeNewSolvers);
    }
    refresh();
  }

  EditContext context() {
    return context;
  }

  /** Shows a change at once, and its problems when changes pause. */
  void refresh() {
    banner.refresh();
    tabs.refresh();
    deep.ifPresent(DeepFindings::update);
    body.getDisplay().timerExec(VALIDATION_PAUSE_MS, validation);
  }

  boolean reveal(Place place) {
    context.commitTyping();
    return tabs.reveal(place);
  }

  private List<Tabs.Tab> pages() {
    boolean study = context.asStudy().isPresent();
    List<Tabs.Tab> pages =
        new ArrayList<>(study ? new StudyPages(context).tabs() : new SystemPages(context).tabs());
    pages.add(
        study ? 1 : pages.size(),
        new Tabs.Tab("Overview", parent -> new OverviewPages(parent, context, this::reveal)));
    return pages;
  }

  private void validate() {
    if (!body.isDisposed()) {
      List<Finding> before = context.findings();
      context.validate(
          Stream.concat(
                  context.asStudy().map(StudyPages::solverFindings).stream(),
                  deep.map(DeepFindings::current).stream())
              .flatMap(List::stream)
              .toList());
      if (!before.equals(context.findings())) {
        tabs.refresh();
        ProblemsView.update();
      }
    }
  }

  private void noticeNewSolvers() {
    List<SolverDescriptor> installed = SolverCatalog.installed().descriptors();
    if (!installed.equals(solvers)) {
      solvers = installed;
      refresh();
    }
  }

  private void addRunButton() {
    var bar = new ToolBar(tabs.control(), SWT.FLAT | SWT.RIGHT);
    var run = new ToolItem(bar, SWT.PUSH);
    run.setText("Run");
    run.setToolTipText("Save the study and solve it");
    run.setImage(Icons.START.image());
    run.addListener(SWT.Selection, event -> Commands.run(context.document().path()));
    tabs.control().setTopRight(bar);
  }
}
