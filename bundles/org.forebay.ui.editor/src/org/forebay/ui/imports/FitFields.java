package org.forebay.ui.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.forebay.fitting.FitOptions;
import org.forebay.fitting.FitOptions.Model;
import org.forebay.fitting.Years;
import org.forebay.io.flows.NegativeRule;

/** The fields that choose an inflow model to fit. */
final class FitFields {
  private static final List<Model> MODELS = List.of(Model.values()).reversed();

  private final Combo model;
  private final Text outcomes;
  private final Text order;
  private final Text states;
  private final Text years;
  private final Button repair;

  /**
   * @param optional whether the study's present model may be kept
   */
  FitFields(WizardForm form, boolean optional) {
    List<String> labels = new ArrayList<>(MODELS.stream().map(Model::label).toList());
    if (optional) {
      labels.add("Keep the study's model");
    }
    repair = form.check("Repair negative incremental flows", false);
    repair.setToolTipText("Raise them to zero, and take that water from the months that follow");
    model = form.choice("Inflow model", labels);
    years = form.text("Years", "all, or such as 1931-2001");
    outcomes = form.text("Outcomes", "automatic");
    order = form.text("Highest order", "automatic");
    states = form.text("States", "automatic");
    model.addListener(SWT.Selection, event -> enable());
    enable();
  }

  private Optional<Model> model() {
    return MODELS.stream().skip(model.getSelectionIndex()).findFirst();
  }

  private void enable() {
    outcomes.setEnabled(model().filter(chosen -> chosen != Model.MEANS).isPresent());
    order.setEnabled(model().filter(Model::isAutoregressive).isPresent());
    states.setEnabled(model().equals(Optional.of(Model.MARKOV)));
  }

  NegativeRule negatives() {
    return repair.getSelection() ? NegativeRule.REPAIR : NegativeRule.KEEP;
  }

  Years years() {
    return years.getText().isBlank() ? Years.ALL : Years.parse(years.getText());
  }

  /** Its error names every field that is wrong. */
  Optional<FitOptions> options() {
    enable();
    var faults = new WizardFaults();
    int many = faults.attempt(() -> count(outcomes, "Outcomes")).orElse(0);
    int highest = faults.attempt(() -> count(order, "Highest order")).orElse(0);
    int classes = faults.attempt(() -> count(states, "States")).orElse(0);
    Years span = faults.attempt(this::years).orElse(Years.ALL);
    faults.requireNone();
    return model()
        .map(
            chosen ->
                new FitOptions(chosen, many, highest, classes, span, FitOptions.of(chosen).seed()));
  }

  private static int count(Text field, String label) {
    return field.getEnabled() ? WizardForm.count(field, label) : 0;
  }
}
