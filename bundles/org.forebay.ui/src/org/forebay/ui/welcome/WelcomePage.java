package org.forebay.ui.welcome;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.forebay.files.BadInputException;
import org.forebay.ui.Commands;
import org.forebay.ui.Editors;
import org.forebay.ui.Icons;
import org.forebay.ui.Imports;
import org.forebay.ui.Messages;
import org.forebay.ui.StudyOutline;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.manual.ManualWindow;

/** Offers the examples, a new study and import. */
public final class WelcomePage extends EditorPart {
  private static final String ID = "org.forebay.ui.welcome";

  private Optional<Composite> body = Optional.empty();

  /** Shows the page, or brings it to the front. */
  public static void open() {
    try {
      Editors.page().openEditor(new WelcomeInput(), ID);
    } catch (PartInitException e) {
      Messages.error("The Welcome page could not be opened", e);
    }
  }

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    Composite page = Widgets.scrolling(parent);
    GridLayoutFactory.fillDefaults().margins(28, 18).spacing(8, 8).applyTo(page);
    body = Optional.of(page);
    Composite title = Widgets.columns(page, 2);
    var logo = new Label(title, SWT.NONE);
    logo.setImage(Icons.FOREBAY.image());
    GridDataFactory.swtDefaults().span(1, 2).hint(68, SWT.DEFAULT).applyTo(logo);
    Widgets.heading(title, "Forebay", 9);
    Widgets.note(
        title,
        "Plan how reservoirs and thermal plants share the load, month by month, when inflows are uncertain.");
    section(page, "Start");
    var starts = new Composite(page, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(8).applyTo(starts);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(starts);
    Widgets.button(starts, "Tutorial", ManualWindow::openTutorial);
    Widgets.button(starts, "New Study…", () -> Commands.execute(Commands.NEW_STUDY));
    Widgets.button(starts, "Open File…", () -> Commands.execute(Commands.OPEN_FILE));
    Widgets.button(starts, "Open Folder…", () -> Commands.execute(Commands.OPEN_FOLDER));
    Imports.wizards()
        .forEach(
            wizard ->
                Widgets.button(
                        starts, "Import " + wizard.getLabel() + "…", () -> Imports.open(wizard))
                    .setToolTipText(wizard.getDescription()));
    List<List<StudyOutline>> examples = Examples.groups();
    if (!examples.isEmpty()) {
      section(page, "Examples");
      examples.forEach(group -> card(page, group));
    }
  }

  private static void section(Composite page, String title) {
    GridDataFactory.swtDefaults().indent(0, 10).applyTo(Widgets.heading(page, title, 2));
  }

  /** One example, or a family of them with a list to choose from. */
  private static void card(Composite page, List<StudyOutline> studies) {
    Composite card = Widgets.styled(Widgets.columns(page, 3), "card");
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 8).applyTo(card);
    Composite text = Widgets.columns(card, 2);
    ((GridLayout) text.getLayout()).verticalSpacing = 2;
    StudyOutline first = studies.getFirst();
    boolean family = studies.size() > 1;
    String folder = first.path().getParent().getFileName().toString().replace('-', ' ');
    Widgets.heading(
        text,
        family
            ? folder.substring(0, 1).toUpperCase(Locale.ROOT) + folder.substring(1)
            : first.name(),
        0);
    Optional<Combo> list = family ? Optional.of(new Combo(text, SWT.READ_ONLY)) : Optional.empty();
    Label description = Widgets.note(text, first.description());
    ((GridData) description.getLayoutData()).horizontalSpan = 2;
    Supplier<StudyOutline> chosen = () -> studies.get(list.map(Combo::getSelectionIndex).orElse(0));
    list.ifPresent(
        combo -> {
          combo.setItems(studies.stream().map(StudyOutline::name).toArray(String[]::new));
          combo.select(0);
          combo.addListener(
              SWT.Selection,
              event -> {
                description.setText(Widgets.literal(chosen.get().description()));
                Widgets.reflow(page);
              });
        });
    Widgets.button(card, "Open", () -> open(chosen.get(), false));
    Widgets.button(card, "Open and Run", () -> open(chosen.get(), true));
  }

  private static void open(StudyOutline example, boolean run) {
    try {
      Path study = Examples.install(example.path());
      Workspace.reveal(study);
      if (Editors.open(study).isPresent() && run) {
        Commands.run(study);
      }
    } catch (BadInputException e) {
      Messages.error("The example could not be copied to the workspace", e);
    }
  }

  @Override
  public void setFocus() {
    body.ifPresent(Composite::setFocus);
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  @NonNullByDefault({})
  public void doSave(IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}
}
