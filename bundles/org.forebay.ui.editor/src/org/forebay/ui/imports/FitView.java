package org.forebay.ui.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.forebay.fitting.FitCheck;
import org.forebay.fitting.Years;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.forebay.ui.Editors;
import org.forebay.ui.FileNames;
import org.forebay.ui.Focus;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.editor.panes.Background;

/** The fit of the inflow model of the study in focus, as that study was last saved. */
public final class FitView extends ViewPart {
  private static final String ID = "org.forebay.ui.imports.fit";

  private Runnable focus = () -> {};

  static void open() {
    try {
      Editors.page().showView(ID);
    } catch (PartInitException e) {
      Messages.error("The view could not be opened", e);
    }
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    var body = new Body(Objects.requireNonNull(parent));
    focus = body.stack::setFocus;
    Focus.follow(body.stack, now -> body.update());
    Workspace.onRefresh(body.stack, body::update);
    body.stack.addListener(SWT.Paint, event -> body.update());
  }

  @Override
  public void setFocus() {
    focus.run();
  }

  private static final class Body {
    private final StackLayout layout = new StackLayout();
    private final Composite stack;
    private final Composite charts;
    private final Label title;
    private final FitPanel panel;
    private final Label message;
    private final Background background;
    private List<Object> source = List.of("nothing yet");
    private String plant = "";

    Body(Composite parent) {
      stack = new Composite(parent, SWT.NONE);
      stack.setLayout(layout);
      charts = page();
      title = Widgets.heading(charts, "", 1);
      panel = new FitPanel(charts);
      Composite empty = page();
      message = Widgets.note(empty, "");
      Widgets.button(
          empty,
          "Import a Flow History…",
          () -> new WizardDialog(Messages.shell(), new FlowsWizard()).open());
      background = new Background(stack);
    }

    private Composite page() {
      var page = new Composite(stack, SWT.NONE);
      GridLayoutFactory.swtDefaults().margins(10, 8).applyTo(page);
      return page;
    }

    /** Draws a thousand years only when the view can be seen and the study has changed. */
    void update() {
      Path study = Focus.current().study();
      List<Object> now = study == null ? List.of() : List.of(study, study.toFile().lastModified());
      if (!now.equals(source) && stack.isVisible()) {
        source = now;
        background.cancel();
        if (study == null) {
          say("Select a study to see how its inflow model fits its flow history.");
        } else {
          say("Drawing synthetic flows…");
          background.submit(
              () -> check(study), check -> show(study, check), e -> say(e.getMessage()));
        }
      }
      String focused = Objects.toString(Focus.current().plant(), "");
      if (!focused.equals(plant)) {
        plant = focused;
        panel.select(plant);
      }
    }

    private static FitCheck check(Path file) {
      Study study = ModelFiles.loadStudy(file);
      if (study.getHistory() == null) {
        throw new Prompt(
            FileNames.stem(file) + " has no flow history to compare its inflows with.");
      }
      Validation.requireValid(study);
      return FitPanel.check(study, Years.ALL);
    }

    private void show(Path study, FitCheck check) {
      title.setText(Widgets.literal(FileNames.stem(study)));
      panel.show(check);
      layout.topControl = charts;
      stack.layout(true, true);
    }

    private void say(@Nullable String text) {
      message.setText(Widgets.literal(String.valueOf(text)));
      layout.topControl = message.getParent();
      stack.layout(true, true);
    }
  }
}
