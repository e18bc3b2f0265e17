package org.forebay.ui.imports;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.forebay.io.flows.FlowOptions;
import org.forebay.io.flows.FlowOptions.DateOrder;
import org.forebay.io.flows.FlowOptions.DecimalMark;
import org.forebay.io.flows.FlowOptions.Setting;
import org.forebay.io.flows.FlowUnit;

/** The fields that settle what a flow file leaves open. */
final class ReadingFields {
  private static final int CHOICE_WIDTH = 125;
  private static final int TEXT_WIDTH = 45;

  private final Combo unit;
  private final Combo decimal;
  private final Combo order;
  private final Text gaps;
  private final Text column;
  private final Text firstYear;
  private final List<Control> all;

  ReadingFields(WizardForm above) {
    WizardForm form = above.rowBelow(Setting.values().length);
    unit = choice(form, Setting.UNIT, FlowUnit.USUAL.stream());
    decimal = choice(form, Setting.DECIMAL, Stream.of("Point", "Comma"));
    order = choice(form, Setting.DATE_ORDER, Stream.of("dd/mm/yy", "mm/dd/yy", "yy/mm/dd"));
    gaps = form.text(Setting.GAP.label(), "usual");
    gaps.setToolTipText("Further marks of a missing flow, with spaces between them");
    column = form.text(Setting.COLUMN.label(), "auto");
    column.setToolTipText("The heading of the one column to read, where several have numbers");
    firstYear = form.text(Setting.FIRST_YEAR.label(), "auto");
    firstYear.setToolTipText("Of a binary file, or of a record with two-digit years");
    all = List.of(unit, decimal, order, gaps, column, firstYear);
    all.forEach(
        field ->
            ((GridData) field.getLayoutData()).widthHint =
                field instanceof Combo ? CHOICE_WIDTH : TEXT_WIDTH);
  }

  private static Combo choice(WizardForm form, Setting setting, Stream<String> items) {
    return form.choice(setting.label(), Stream.concat(Stream.of("Automatic"), items).toList());
  }

  void setEnabled(boolean enabled) {
    all.forEach(field -> field.setEnabled(enabled));
  }

  FlowOptions options() {
    return new FlowOptions(
        WizardForm.count(firstYear, Setting.FIRST_YEAR.label()),
        Optional.empty(),
        chosen(unit, FlowUnit.USUAL).map(FlowUnit::require),
        chosen(decimal, List.of(DecimalMark.values())),
        chosen(order, List.of(DateOrder.values())),
        Stream.of(gaps.getText().split("\\s+")).filter(mark -> !mark.isEmpty()).toList(),
        column.getText().strip());
  }

  private static <T> Optional<T> chosen(Combo combo, List<T> values) {
    int index = combo.getSelectionIndex();
    return index < 1 ? Optional.empty() : Optional.of(values.get(index - 1));
  }
}
