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
  private static final int WIDTH = 120;

  private final Combo unit;
  private final Combo decimal;
  private final Combo order;
  private final Text gaps;
  private final Text column;
  private final Text firstYear;
  private final List<Control> all;

  ReadingFields(WizardForm above) {
    WizardForm form = above.rowBelow(3);
    unit = choice(form, Setting.UNIT, FlowUnit.USUAL.stream());
    decimal = choice(form, Setting.DECIMAL, Stream.of("Point: 1,234.5", "Comma: 1.234,5"));
    order = choice(form, Setting.DATE_ORDER, Stream.of(DateOrder.values()).map(DateOrder::label));
    gaps = form.text(Setting.GAP.label(), "the usual ones, and these");
    gaps.setToolTipText("Further marks of a missing flow, with spaces between them");
    column = form.text(Setting.COLUMN.label(), "automatic");
    firstYear = form.text(Setting.FIRST_YEAR.label(), "automatic");
    firstYear.setToolTipText("Of a binary file, or of a record with two-digit years");
    all = List.of(unit, decimal, order, gaps, column, firstYear);
    all.forEach(field -> ((GridData) field.getLayoutData()).widthHint = WIDTH);
  }

  private static Combo choice(WizardForm form, Setting setting, Stream<String> items) {
    return form.choice(
        setting.label(), Stream.concat(Stream.of("As the file shows"), items).toList());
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
