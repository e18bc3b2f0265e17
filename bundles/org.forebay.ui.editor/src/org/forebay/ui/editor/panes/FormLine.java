package org.forebay.ui.editor.panes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.forebay.files.BadInputException;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.sheets.Fills;
import org.forebay.ui.editor.sheets.SheetCell;

/** One field of a form: its label, its control, its unit and, when there is one, its problem. */
final class FormLine {
  private static final int LINES = 4;
  private static final int FIELD_WIDTH = 190;
  private static final int NARROW_LABEL_WIDTH = 128;

  private final Composite body;
  private final EditContext context;
  private final List<Control> controls = new ArrayList<>();
  private final String shape;
  private final Control input;
  private final Label unit;
  private final List<Control> line;
  private final Optional<Label> help;
  private final List<Control> remarks = new ArrayList<>();
  private CellRemark remark = CellRemark.NONE;
  private FormField field;
  private boolean showing;
  private boolean typed;

  /** Why the text in the box was not taken. It stands until the box or the model changes. */
  private String refusal = "";

  private int refusedAt;
  private Optional<Place> shownPlace = Optional.empty();

  FormLine(
      Composite body,
      EditContext context,
      FormField field,
      boolean opensSection,
      boolean showsHelp) {
    this.body = body;
    this.context = context;
    this.field = field;
    SheetCell cell = field.cell().get();
    shape = shape(field);
    int columns = ((GridLayout) body.getLayout()).numColumns;
    if (opensSection) {
      int above = body.getChildren().length == 0 ? 0 : 12;
      GridDataFactory.swtDefaults()
          .span(columns, 1)
          .indent(0, above)
          .applyTo(add(Widgets.heading(body, field.section(), 1)));
    }
    Label label = add(new Label(body, SWT.WRAP));
    label.setText(Widgets.literal(field.label()));
    GridDataFactory.swtDefaults()
        .hint(showsHelp ? SWT.DEFAULT : NARROW_LABEL_WIDTH, SWT.DEFAULT)
        .applyTo(label);
    label.setToolTipText(Widgets.literal(field.help()));
    boolean notes = isFor(cell, "description");
    boolean fullWidth =
        notes
            || isFor(cell, "name")
            || isFor(cell, "path")
            || !showsHelp && cell.kind() == SheetCell.Kind.CHOICE;
    input = add(createInput(cell, notes));
    input.setToolTipText(label.getToolTipText());
    int height =
        input instanceof Text text && (text.getStyle() & SWT.MULTI) != 0
            ? LINES * text.getLineHeight()
            : SWT.DEFAULT;
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(!showsHelp, false)
        .span(fullWidth ? columns - 1 : 1, 1)
        .hint(showsHelp ? FIELD_WIDTH : FIELD_WIDTH / 2, height)
        .applyTo(input);
    unit = add(Widgets.styled(new Label(body, SWT.WRAP), "muted"));
    GridDataFactory.swtDefaults()
        .exclude(fullWidth)
        .hint(showsHelp ? SWT.DEFAULT : 62, SWT.DEFAULT)
        .applyTo(unit);
    line = List.of(label, input, unit);
    help =
        showsHelp && !fullWidth
            ? Optional.of(add(Widgets.note(body, field.help())))
            : Optional.empty();
  }

  /** Puts the help beside the field, or on a line of its own under it. */
  void placeHelp(boolean beside) {
    line.forEach(control -> ((GridData) control.getLayoutData()).verticalIndent = beside ? 0 : 6);
    help.ifPresent(
        note -> {
          ((GridData) unit.getLayoutData()).horizontalSpan = beside ? 1 : 2;
          ((GridData) note.getLayoutData()).horizontalSpan =
              beside ? 1 : ((GridLayout) body.getLayout()).numColumns;
          ((GridData) unit.getLayoutData()).grabExcessHorizontalSpace = !beside;
          ((GridData) note.getLayoutData()).verticalIndent = beside ? 0 : -2;
        });
  }

  boolean fits(FormField other) {
    return shape.equals(shape(other));
  }

  void dispose() {
    if (typed) {
      typed = false;
      context.stopTyping();
    }
    controls.forEach(Control::dispose);
    remarks.forEach(Control::dispose);
  }

  /** Shows the field's value and problem, and says whether the layout must be redone. */
  boolean show(FormField current) {
    field = current;
    SheetCell cell = field.cell().get();
    Optional<Place> place =
        cell.place() instanceof Place known ? Optional.of(known) : Optional.empty();
    typed &= context.isTyping();
    if (refusedAt != context.revision() || !place.equals(shownPlace)) {
      refusal = "";
    }
    shownPlace = place;
    if (!typed && refusal.isEmpty()) {
      showValue(cell);
    }
    String unitText = Widgets.literal(context.unit(cell.unit()));
    boolean moved = !unit.getText().equals(unitText);
    if (moved) {
      unit.setText(unitText);
    }
    return showRemark(
            refusal.isEmpty()
                ? CellRemark.of(
                    context,
                    cell,
                    -1,
                    finding -> (finding.isError() ? "" : "Warning: ") + sentence(finding.cause()))
                : CellRemark.refusal(refusal))
        || moved;
  }

  boolean reveal(Place place) {
    boolean here = place.equals(field.cell().get().place());
    if (here) {
      input.setFocus();
      if (input instanceof Text text) {
        text.selectAll();
      }
    }
    return here;
  }

  /** Some causes continue the field's name: "is not given". */
  private String sentence(String cause) {
    return cause.matches("(is|are|has|have|must|needs) .*") ? field.label() + " " + cause : cause;
  }

  private Control createInput(SheetCell cell, boolean notes) {
    if (cell.kind() == SheetCell.Kind.FLAG) {
      var box = new Button(body, SWT.CHECK);
      box.addListener(
          SWT.Selection, event -> enter(box.getSelection() ? SheetCell.YES : SheetCell.NO));
      return box;
    }
    if (cell.kind() == SheetCell.Kind.CHOICE || !cell.choices().get().isEmpty()) {
      var combo =
          new Combo(body, cell.kind() == SheetCell.Kind.CHOICE ? SWT.READ_ONLY : SWT.DROP_DOWN);
      combo.addListener(SWT.Selection, event -> enter(combo.getText()));
      // Scrolling a form must not change the values that pass under the pointer.
      combo.addListener(SWT.MouseWheel, event -> event.doit = false);
      return cell.kind() == SheetCell.Kind.CHOICE ? combo : typing(combo, combo::getText);
    }
    var text =
        new Text(
            body,
            SWT.BORDER
                | (notes || cell.kind() == SheetCell.Kind.NUMBERS
                    ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL
                    : SWT.SINGLE));
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            event.doit = true;
          } else if (event.detail == SWT.TRAVERSE_RETURN && cell.kind() == SheetCell.Kind.NUMBERS) {
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            context.commitTyping();
          }
        });
    return typing(text, text::getText);
  }

  private Control typing(Control box, Supplier<String> text) {
    box.addListener(
        SWT.Modify,
        event -> {
          if (!showing) {
            typed = true;
            context.typing(() -> enter(text.get()));
          }
        });
    Listener commit =
        event -> {
          if (typed) {
            enter(text.get());
          }
        };
    box.addListener(SWT.FocusOut, commit);
    box.addListener(SWT.DefaultSelection, commit);
    return box;
  }

  private void enter(String text) {
    if (typed) {
      typed = false;
      context.stopTyping();
    }
    refusal = "";
    try {
      context.edit("Set " + field.label(), () -> Fills.enter(field.cell().get(), text));
    } catch (BadInputException e) {
      refusal = "Not changed: " + e.getMessage();
      refusedAt = context.revision();
    }
    if (!input.isDisposed() && show(field)) {
      Widgets.reflow(body);
    }
  }

  private void showValue(SheetCell cell) {
    showing = true;
    if (input instanceof Button box) {
      box.setSelection(cell.text().equals(SheetCell.YES));
    } else if (input instanceof Combo combo) {
      String[] choices = cell.choices().get().toArray(String[]::new);
      if (!Arrays.equals(choices, combo.getItems())) {
        combo.setItems(choices);
      }
      if (!combo.getText().equals(cell.text())) {
        combo.deselectAll();
        combo.setText(cell.text());
      }
    } else if (input instanceof Text text && !text.getText().equals(cell.text())) {
      text.setText(cell.text());
    }
    showing = false;
  }

  private boolean showRemark(CellRemark now) {
    boolean same = now.text().equals(remark.text()) && now.links().equals(remark.links());
    remark = now;
    if (same) {
      return false;
    }
    remarks.forEach(Control::dispose);
    remarks.clear();
    if (!now.text().isEmpty()) {
      addRemark(
          Widgets.styled(Widgets.note(body, now.text()), now.isProblem() ? "error" : "accent"));
    }
    if (!now.actions().isEmpty()) {
      var links = new Link(body, SWT.NONE);
      links.setText(now.links());
      // The link is disposed by what it does, which must wait until its click is over.
      links.addListener(
          SWT.Selection,
          event -> {
            CellRemark clicked = remark;
            Widgets.later(() -> clicked.follow(event.text));
          });
      addRemark(links);
    }
    return true;
  }

  private void addRemark(Control control) {
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .span(((GridLayout) body.getLayout()).numColumns, 1)
        .applyTo(control);
    control.moveBelow(remarks.isEmpty() ? controls.getLast() : remarks.getLast());
    remarks.add(control);
  }

  private <T extends Control> T add(T control) {
    controls.add(control);
    return control;
  }

  private static boolean isFor(SheetCell cell, String feature) {
    return cell.place() instanceof Place place && place.feature().getName().equals(feature);
  }

  private static String shape(FormField field) {
    return String.join(
        "\n", field.section(), field.label(), field.help(), field.cell().get().kind().name());
  }
}
