package org.forebay.ui.editor.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.formulation.SystemModel;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.panes.Form;
import org.forebay.ui.editor.panes.Group;
import org.forebay.ui.editor.panes.Pane;

/** The installed solvers, each with the reason if it cannot take the study, and the options. */
final class SolverPage implements Pane {
  private final EditContext context;
  private final Composite body;
  private final Analysis<Map<String, String>> refusals;
  private final Map<String, Button> buttons = new LinkedHashMap<>();
  private final Map<String, Label> verdicts = new HashMap<>();
  private List<Entry> shown = List.of();

  private record Entry(String id, String label, String description) {}

  private SolverPage(Composite parent, EditContext context) {
    this.context = context;
    body = Widgets.columns(parent, 1);
    ((GridLayout) body.getLayout()).verticalSpacing = 2;
    refusals = new Analysis<>(body, context, SolverPage::refusals, this::refresh);
  }

  static Pane create(Composite parent, EditContext context) {
    return Group.scrolling(
        parent,
        body ->
            List.of(
                new SolverPage(body, context),
                new Form(
                    body,
                    context,
                    true,
                    () -> SolverOptions.fields(context.study(), SolverCatalog.installed()))));
  }

  @Override
  public Control control() {
    return body;
  }

  @Override
  public void refresh() {
    String chosen = SolverOptions.solverId(context.study());
    List<Entry> entries = new ArrayList<>();
    SolverCatalog.installed()
        .descriptors()
        .forEach(
            solver -> entries.add(new Entry(solver.id(), solver.label(), solver.description())));
    if (!chosen.isEmpty() && entries.stream().noneMatch(entry -> entry.id().equals(chosen))) {
      entries.add(
          new Entry(
              chosen,
              chosen + " (not installed)",
              "The study keeps this solver and its options until you choose another."));
    }
    boolean moved = !entries.equals(shown);
    if (moved) {
      shown = entries;
      build();
      refusals.forget();
    }
    refusals.update();
    buttons.forEach((id, button) -> button.setSelection(id.equals(chosen)));
    for (Map.Entry<String, Label> verdict : verdicts.entrySet()) {
      moved |= show(verdict.getValue(), verdict.getKey(), verdict.getKey().equals(chosen));
    }
    if (moved) {
      Widgets.reflow(body);
    }
  }

  /** Says whether the layout must be redone. A refusal is an error only for the chosen solver. */
  private boolean show(Label verdict, String solver, boolean chosen) {
    String reason = refusals.result().map(all -> all.getOrDefault(solver, "")).orElse("");
    String text = Widgets.literal(reason.isEmpty() ? "" : "Cannot take this study. " + reason);
    Widgets.restyle(verdict, chosen ? "error" : "plain");
    verdict.setVisible(!text.isEmpty());
    ((GridData) verdict.getLayoutData()).exclude = text.isEmpty();
    boolean changed = !text.equals(verdict.getText());
    if (changed) {
      verdict.setText(text);
    }
    return changed;
  }

  @Override
  public boolean reveal(Place place) {
    boolean here = place.feature() == StudiesPackage.Literals.STUDY__SOLVER;
    if (here) {
      body.setFocus();
    }
    return here;
  }

  private void build() {
    Widgets.clear(body);
    buttons.clear();
    verdicts.clear();
    Widgets.heading(body, "Method", 1);
    for (Entry entry : shown) {
      var button = new Button(body, SWT.RADIO);
      button.setText(Widgets.literal(entry.label()));
      GridDataFactory.swtDefaults().indent(0, 5).applyTo(button);
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection() && !entry.id().equals(context.study().getSolver())) {
              context.edit("Set Solver", () -> context.study().setSolver(entry.id()));
            }
          });
      buttons.put(entry.id(), button);
      indented(entry.description());
      verdicts.put(entry.id(), indented(""));
    }
  }

  private Label indented(String text) {
    Label label = Widgets.note(body, text);
    ((GridData) label.getLayoutData()).horizontalIndent = 24;
    return label;
  }

  private static Map<String, String> refusals(Study study) {
    Validation.requireValid(study);
    SystemModel model = StudyInput.of(study).model();
    SolverCatalog catalog = SolverCatalog.installed();
    return catalog.descriptors().stream()
        .collect(
            Collectors.toMap(
                SolverDescriptor::id,
                solver ->
                    catalog.refusal(solver.id(), model, SolverOptions.given(study)).orElse("")));
  }
}
