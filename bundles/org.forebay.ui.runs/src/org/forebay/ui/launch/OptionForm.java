package org.forebay.ui.launch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.forebay.engine.solvers.OptionDeclaration;
import org.forebay.ui.Widgets;

/** Fields for the options that a solver's extension declares. */
final class OptionForm {
  private final Map<OptionDeclaration, Supplier<String>> fields = new LinkedHashMap<>();
  private final Map<String, String> base;

  /**
   * Fills a grid of three columns: label, field and description.
   *
   * @param base the values that hold unless they are changed here
   */
  OptionForm(
      Composite grid,
      List<OptionDeclaration> options,
      Map<String, String> base,
      Map<String, String> changed,
      Runnable edited) {
    this.base = base;
    for (OptionDeclaration option : options) {
      Widgets.label(
          grid, option.label() + (option.unit().isEmpty() ? "" : " (" + option.unit() + ")"));
      Control field =
          field(grid, option, changed.getOrDefault(option.name(), baseOf(option)), edited);
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .hint(170, SWT.DEFAULT)
          .applyTo(field);
      ((GridData) Widgets.note(grid, option.description()).getLayoutData()).widthHint = 280;
    }
  }

  /** The values that differ from the base. */
  Map<String, String> changed() {
    Map<String, String> changed = new TreeMap<>();
    fields.forEach(
        (option, field) -> {
          if (!field.get().equals(baseOf(option))) {
            changed.put(option.name(), field.get());
          }
        });
    return changed;
  }

  /** What is wrong with the first field that holds no valid value. */
  Optional<String> fault() {
    return fields.entrySet().stream()
        .flatMap(
            field ->
                field
                    .getKey()
                    .fault(field.getValue().get())
                    .map(fault -> field.getKey().label() + " " + fault + ".")
                    .stream())
        .findFirst();
  }

  private String baseOf(OptionDeclaration option) {
    return base.getOrDefault(option.name(), option.defaultValue());
  }

  private Control field(Composite grid, OptionDeclaration option, String value, Runnable edited) {
    if (option.type() == OptionDeclaration.Type.FLAG) {
      Button flag = new Button(grid, SWT.CHECK);
      flag.setSelection(Boolean.parseBoolean(value));
      flag.addListener(SWT.Selection, event -> edited.run());
      fields.put(option, () -> String.valueOf(flag.getSelection()));
      return flag;
    }
    if (option.type() == OptionDeclaration.Type.CHOICE) {
      List<String> values = option.choices().stream().map(OptionDeclaration.Choice::value).toList();
      Combo list = new Combo(grid, SWT.READ_ONLY);
      option.choices().forEach(choice -> list.add(choice.label()));
      list.select(values.indexOf(value));
      list.addListener(SWT.Selection, event -> edited.run());
      fields.put(
          option,
          () -> list.getSelectionIndex() < 0 ? value : values.get(list.getSelectionIndex()));
      return list;
    }
    Text text = new Text(grid, SWT.BORDER);
    text.setText(value);
    text.addListener(SWT.Modify, event -> edited.run());
    boolean decimal = option.type() == OptionDeclaration.Type.NUMBER;
    fields.put(option, () -> decimal ? text.getText().strip().replace(',', '.') : text.getText());
    return text;
  }
}
