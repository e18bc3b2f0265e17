package org.forebay.ui.versioning;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.forebay.ui.Widgets;
import org.forebay.ui.launch.FormDialog;
import org.forebay.versioning.Merge;
import org.forebay.versioning.merge.Conflict;
import org.forebay.versioning.merge.Side;

/** Shows what a merge brings in, and has a value chosen for each conflict. */
final class MergeDialog extends FormDialog {
  private static final int FIRST_SIDE_COLUMN = 2;

  private final Merge merge;
  private final Map<Integer, Side> choices = new HashMap<>();
  private final Map<Side, Button> radios = new EnumMap<>(Side.class);

  MergeDialog(Merge merge) {
    super("Merge", merge.theirs() + " into " + merge.mine(), help(merge));
    this.merge = merge;
  }

  private static String help(Merge merge) {
    return merge.mine()
        + " gains the changes below and keeps its own; "
        + merge.theirs()
        + " stays as it is.\nThe state before the merge stays in the history.";
  }

  Map<Integer, Side> choices() {
    return choices;
  }

  private String name(Side side) {
    return side == Side.MINE ? merge.mine() : merge.theirs();
  }

  private static String value(Conflict conflict, Side side) {
    return (side == Side.MINE ? conflict.mine() : conflict.theirs()).replaceAll("\\R", " ");
  }

  @Override
  protected void fill(Composite column) {
    GridDataFactory.fillDefaults().grab(true, true).applyTo(column);
    if (!merge.conflicts().isEmpty()) {
      fillConflicts(column);
    }
    Widgets.heading(column, "Changed in " + merge.theirs(), 0);
    var incoming = new ChangesTree(column);
    Tables.prefer(incoming.control(), 820, 160);
    incoming.show(merge.incoming());
  }

  private void fillConflicts(Composite column) {
    Widgets.heading(column, "Changed in both: click the value to keep", 0);
    Table table =
        Tables.table(
            column,
            SWT.SINGLE,
            "Conflicts",
            new Tables.Column("What", 36),
            new Tables.Column("Originally", 16),
            new Tables.Column("In " + merge.mine(), 24),
            new Tables.Column("In " + merge.theirs(), 24));
    Tables.prefer(table, 820, 140);
    for (Conflict conflict : merge.conflicts()) {
      var item = new TableItem(table, SWT.NONE);
      item.setText(
          new String[] {conflict.element() + ": " + conflict.field(), conflict.original()});
    }
    Label where = Widgets.note(column, "");
    // The same choice again, for the keyboard and for values too long for a cell.
    Composite sides = Widgets.columns(column, 1);
    for (Side side : Side.values()) {
      var radio = new Button(sides, SWT.RADIO | SWT.WRAP);
      GridDataFactory.fillDefaults().grab(true, false).hint(600, SWT.DEFAULT).applyTo(radio);
      radio.addListener(
          SWT.Selection,
          event -> {
            if (radio.getSelection()) {
              choose(table, List.of(selected(table)), side);
            }
          });
      radios.put(side, radio);
    }
    Composite all = Widgets.columns(column, 2);
    for (Side side : Side.values()) {
      Widgets.button(all, "All from " + name(side), () -> choose(table, merge.conflicts(), side));
    }
    Runnable follow =
        () -> {
          where.setText(
              Widgets.literal(
                  table.getItem(selected(table).number() - 1).getText()
                      + ", in "
                      + selected(table).file()));
          paint(table);
        };
    table.addListener(SWT.Selection, event -> follow.run());
    table.addListener(SWT.MouseUp, event -> click(table, new Point(event.x, event.y)));
    table.select(0);
    follow.run();
  }

  private Conflict selected(Table table) {
    return merge.conflicts().get(Math.max(0, table.getSelectionIndex()));
  }

  private void click(Table table, Point point) {
    for (Side side : Side.values()) {
      if (table.getItem(point) instanceof TableItem item
          && item.getBounds(FIRST_SIDE_COLUMN + side.ordinal()).contains(point)) {
        choose(table, List.of(merge.conflicts().get(table.indexOf(item))), side);
      }
    }
  }

  private void choose(Table table, List<Conflict> conflicts, Side side) {
    conflicts.forEach(conflict -> choices.put(conflict.number(), side));
    paint(table);
    validate();
  }

  private void paint(Table table) {
    for (Side side : Side.values()) {
      for (Conflict conflict : merge.conflicts()) {
        String mark = choices.get(conflict.number()) == side ? "● " : "○ ";
        table
            .getItem(conflict.number() - 1)
            .setText(FIRST_SIDE_COLUMN + side.ordinal(), mark + value(conflict, side));
      }
      Button radio = Objects.requireNonNull(radios.get(side));
      radio.setText(Widgets.literal("From " + name(side) + ": " + value(selected(table), side)));
      radio.setSelection(choices.get(selected(table).number()) == side);
      radio.requestLayout();
    }
  }

  @Override
  protected Optional<String> fault() {
    int open = merge.conflicts().size() - choices.size();
    return open == 0
        ? Optional.empty()
        : Optional.of(
            "Both variants changed the same thing. Choose the value to keep: " + open + " left.");
  }

  /** An open conflict is a question, not an error. */
  @Override
  public void setErrorMessage(@Nullable String open) {
    setMessage(
        open == null ? help(merge) : open,
        open == null ? IMessageProvider.NONE : IMessageProvider.INFORMATION);
  }

  @Override
  protected void start() {
    // The caller merges when the dialog has closed, with the choices that were made.
  }
}
