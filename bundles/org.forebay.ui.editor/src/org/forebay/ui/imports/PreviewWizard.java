package org.forebay.ui.imports;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.forebay.files.BadInputException;
import org.forebay.ui.Editors;
import org.forebay.ui.Focus;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.editor.panes.Background;

/** A wizard of one page: fields around a preview that follows them. */
abstract class PreviewWizard extends Wizard implements IImportWizard {
  private final Page page;
  private @Nullable Draft draft;

  /** The fields of a wizard. Both methods run on the UI thread. */
  interface Fields {
    /** Reads the fields and gives the slow work; nothing while there is no source yet. */
    Optional<Supplier<Draft>> plan();

    /**
     * Where finishing would write. A change here needs no new preview.
     *
     * @throws BadInputException if the fields name no such place
     */
    Path target();
  }

  /** What the slow work made. */
  interface Draft {
    /** Adds its tabs, on the UI thread. */
    void show(Preview preview);

    /** Writes it, off the UI thread. */
    void write(Path target);

    /** Why it cannot be written yet, though it has something to show. */
    default Optional<BadInputException> obstacle() {
      return Optional.empty();
    }
  }

  PreviewWizard(String title, String description) {
    page = new Page(title, description);
    setWindowTitle(title);
    addPage(page);
  }

  /**
   * @param sources the row above the preview
   * @param options the column beside it
   * @param targets the row below it, whose fields only change where the result is written
   */
  abstract Fields createFields(WizardForm sources, WizardForm options, WizardForm targets);

  /** The last chance to call it off. */
  boolean confirm(Path target) {
    return true;
  }

  void written(Path target) {
    Workspace.reveal(target);
    Focus.selectStudy(target);
    Editors.open(target);
  }

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    // The fields start from the focus, which the navigator's selection has already set.
  }

  @Override
  public boolean performFinish() {
    Draft ready = draft;
    Fields fields = page.fields;
    if (ready == null || fields == null) {
      return false;
    }
    try {
      Path target = fields.target();
      if (!confirm(target)) {
        return false;
      }
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(monitor -> ready.write(target));
      written(target);
      return true;
    } catch (InvocationTargetException | BadInputException e) {
      Messages.error("Nothing was written", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  private final class Page extends WizardPage {
    private final String description;
    private @Nullable Fields fields;
    private Runnable refresh = () -> {};
    private @Nullable String fault;

    Page(String title, String description) {
      super(title, title, null);
      this.description = description;
      setDescription(description);
    }

    @Override
    public void createControl(@Nullable Composite parent) {
      var body = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().spacing(0, 10).applyTo(body);
      Composite top = Widgets.columns(body, 1);
      Composite middle = Widgets.columns(body, 2);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(middle);
      Composite left = Widgets.columns(middle, 2);
      GridDataFactory.fillDefaults().grab(false, true).applyTo(left);
      var preview = new Preview(middle);
      Composite bottom = Widgets.columns(body, 1);
      var background = new Background(body);
      Runnable changed = () -> refresh.run();
      Fields made =
          createFields(
              new WizardForm(top, changed),
              new WizardForm(left, changed),
              new WizardForm(bottom, this::check));
      if (left.getChildren().length == 0) {
        left.dispose();
      }
      for (Composite row : List.of(top, middle, bottom)) {
        ((GridLayout) row.getLayout()).numColumns = row.getChildren().length;
      }
      fields = made;
      refresh = () -> prepare(made, background, preview);
      refresh.run();
      setControl(body);
    }

    private void prepare(Fields made, Background background, Preview preview) {
      background.cancel();
      settle(null, null);
      Consumer<RuntimeException> failed = e -> refuse(e, preview, () -> {});
      try {
        Optional<Supplier<Draft>> work = made.plan();
        if (work.isEmpty()) {
          preview.replace(() -> preview.text("Preview", "The preview appears here."));
          return;
        }
        setDescription("Preparing the preview…");
        background.submit(
            work.get(),
            ready -> {
              if (ready.obstacle().isPresent()) {
                refuse(ready.obstacle().get(), preview, () -> ready.show(preview));
              } else {
                preview.replace(() -> ready.show(preview));
                settle(ready, null);
              }
            },
            failed);
      } catch (BadInputException | InvalidPathException e) {
        failed.accept(e);
      }
    }

    private void refuse(RuntimeException cause, Preview preview, Runnable moreTabs) {
      boolean fine = cause instanceof Prompt;
      String message = Objects.toString(cause.getMessage(), cause.toString());
      preview.replace(
          () -> {
            preview.text(fine ? "Preview" : "Problem", message);
            moreTabs.run();
          });
      settle(null, fine ? null : "This cannot be used as it is: see the tab Problem.");
    }

    private void settle(@Nullable Draft ready, @Nullable String message) {
      draft = ready;
      fault = message;
      setDescription(description);
      check();
    }

    private void check() {
      String message = fault;
      Fields made = fields;
      if (draft != null && made != null) {
        try {
          made.target();
        } catch (BadInputException | InvalidPathException e) {
          message = e.getMessage();
        }
      }
      setErrorMessage(message);
      setPageComplete(draft != null && message == null);
    }
  }
}
