package org.forebay.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.forebay.files.BadInputException;
import org.forebay.ui.Commands;
import org.forebay.ui.Editors;
import org.forebay.ui.FileChooser;
import org.forebay.ui.Focus;
import org.forebay.ui.Messages;
import org.forebay.ui.NodeInput;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.editor.documents.Document;
import org.forebay.ui.editor.documents.Documents;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.nodes.StudyNode;

/** The editor of a study or a system. A file that cannot be read opens to the reason. */
public final class ModelEditor extends EditorPart implements IEditingDomainProvider {
  static final Documents DOCUMENTS = new Documents();

  private final List<IHandler> handlers = new ArrayList<>();
  private Optional<Composite> area = Optional.empty();
  private Optional<EditorPages> pages = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    area = Optional.of(parent);
    parent.setLayout(new FillLayout());
    Workspace.onRefresh(parent, this::followDisk);
    handle(
        IWorkbenchCommandConstants.EDIT_UNDO,
        context -> context.undoLabel().isPresent(),
        context -> replay("Undone: ", context.undoLabel(), context::undo));
    handle(
        IWorkbenchCommandConstants.EDIT_REDO,
        context -> context.redoLabel().isPresent(),
        context -> replay("Redone: ", context.redoLabel(), context::redo));
    handle(IWorkbenchCommandConstants.FILE_REVERT, EditContext::isDirty, ModelEditor::revert);
    parent.addListener(SWT.Activate, event -> publishFocus());
    load();
  }

  /** Empty if the file could not be read. */
  public Optional<EditContext> context() {
    return pages.map(EditorPages::context);
  }

  @Override
  public EditingDomain getEditingDomain() {
    return DOCUMENTS.domain();
  }

  /** Shows the page with a field, and says whether the field itself was found there. */
  public boolean reveal(Place place) {
    return pages.map(open -> open.reveal(place)).orElse(false);
  }

  @Override
  public boolean isDirty() {
    return context().filter(EditContext::isDirty).isPresent();
  }

  @Override
  public boolean isSaveOnCloseNeeded() {
    return context().filter(EditContext::closingLosesEdits).isPresent();
  }

  @Override
  @NonNullByDefault({})
  public void doSave(IProgressMonitor monitor) {
    context()
        .ifPresent(
            context -> {
              context.commitTyping();
              DOCUMENTS.checkDisk();
              try {
                if (context.unsaved().stream().allMatch(ModelEditor::mayOverwrite)) {
                  context.save();
                  Job.createSystem(
                          "Refreshing the workspace",
                          job -> {
                            Workspace.refresh();
                          })
                      .schedule();
                }
              } catch (BadInputException e) {
                Messages.error("The file was not saved", e);
              }
            });
    // Being cancelled keeps the editor open when the save was part of closing it.
    monitor.setCanceled(isDirty());
  }

  @Override
  public boolean isSaveAsAllowed() {
    return pages.isPresent();
  }

  @Override
  public void doSaveAs() {
    FileChooser.toSave("Save As", node().path()).ifPresent(this::saveAs);
  }

  /** Writes the file under another name and goes on with that one. */
  public void saveAs(Path target) {
    if (target.equals(node().path())) {
      doSave(new NullProgressMonitor());
      return;
    }
    context()
        .ifPresent(
            context -> {
              try {
                if (Editors.closeAll(target, true)) {
                  context.saveCopy(target);
                  context.revert(context.document());
                  setInputWithNotify(new NodeInput(Node.ofFile(target).orElseThrow()));
                  setPartName(node().label());
                  load();
                  Workspace.link(target.getParent());
                  Workspace.reveal(target);
                }
              } catch (BadInputException e) {
                Messages.error("The file was not saved", e);
              }
            });
  }

  @Override
  public void setFocus() {
    area.ifPresent(Composite::setFocus);
    publishFocus();
  }

  @Override
  public void dispose() {
    unload();
    super.dispose();
  }

  private Node node() {
    return ((NodeInput) getEditorInput()).node();
  }

  private void followDisk() {
    DOCUMENTS.checkDisk();
    if (!isDirty() && !Files.exists(node().path())) {
      getSite().getPage().closeEditor(this, false);
    }
  }

  private void publishFocus() {
    ProblemsView.putFirst(context());
    if (node() instanceof StudyNode(Path study)) {
      Focus.selectStudy(study);
    } else {
      Workspace.projectOf(node().path()).ifPresent(Focus::selectProject);
    }
  }

  private void load() {
    unload();
    Composite parent = area.orElseThrow();
    Widgets.clear(parent);
    try {
      // The file may be open already, for a study, and have changed in the last moment.
      DOCUMENTS.checkDisk();
      EditContext context = DOCUMENTS.open(node().path());
      var open = new EditorPages(parent, context);
      pages = Optional.of(open);
      context.listen(
          () -> {
            open.refresh();
            stateChanged();
          },
          this::stateChanged);
    } catch (BadInputException e) {
      Composite page = Widgets.scrolling(parent);
      Widgets.heading(page, node().label() + " cannot be opened", 3);
      Widgets.styled(Widgets.note(page, e.getMessage()), "error");
      Widgets.note(page, "The file has not been changed.");
      Widgets.button(page, "Try Again", this::load);
    }
    parent.layout();
    stateChanged();
  }

  private void unload() {
    context().ifPresent(EditContext::close);
    pages = Optional.empty();
    ProblemsView.update();
  }

  private void stateChanged() {
    handlers.forEach(handler -> ((AbstractHandler) handler).setEnabled(null));
    firePropertyChange(PROP_DIRTY);
    getEditorSite().getActionBars().getStatusLineManager().setMessage("");
  }

  private void handle(String command, Predicate<EditContext> enabled, Consumer<EditContext> work) {
    IHandler handler =
        Commands.handler(
            () -> context().filter(enabled).isPresent(), () -> context().ifPresent(work));
    handlers.add(handler);
    getSite().getService(IHandlerService.class).activateHandler(command, handler);
  }

  /** The edit may be on a page that is not in front, so the status line names it. */
  private void replay(String verb, Optional<String> label, Runnable step) {
    step.run();
    getEditorSite()
        .getActionBars()
        .getStatusLineManager()
        .setMessage(Widgets.literal(verb + label.orElse("")));
  }

  private static void revert(EditContext context) {
    if (Messages.confirm("Revert", "Drop all edits since the last save?", "Revert")) {
      Stream.concat(context.unsaved().stream(), Stream.of(context.document()))
          .distinct()
          .toList()
          .forEach(context::revert);
    }
  }

  private static boolean mayOverwrite(Document file) {
    return file.conflict().isEmpty()
        || !Files.exists(file.path())
        || Messages.confirm(
            "Overwrite",
            file.path().getFileName()
                + " was changed by another program. Replace those changes with yours?",
            "Overwrite");
  }
}
