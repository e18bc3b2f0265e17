package org.forebay.ui.editor.sheets;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.core.CorePackage;
import org.forebay.ui.editor.documents.Place;

/** The columns that say when a row applies: in a stage, a week or a month, or else always. */
final class PeriodCells {
  static final List<EAttribute> KEYS =
      List.of(
          CorePackage.Literals.TIMED__STAGE,
          CorePackage.Literals.TIMED__WEEK,
          CorePackage.Literals.TIMED__MONTH);

  static final List<Sheet.Column> COLUMNS =
      List.of(
          new Sheet.Column(
              "Stage",
              "from 1",
              "The stage of this row. Leave it empty to give a week or a month instead, or all three empty for every stage."),
          new Sheet.Column(
              "Week",
              "1 to 52",
              "The week of every year to which this row belongs. A stage's own rows come first."),
          new Sheet.Column(
              "Month",
              "1 to 12",
              "The month of every year to which this row belongs. A stage's or a week's own rows come first."));

  private PeriodCells() {}

  /**
   * One of the three cells. A number in it empties the other two.
   *
   * @param setter takes a key's index and its value, 0 for none
   */
  static SheetCell of(
      int key, int value, @Nullable Place place, BiConsumer<Integer, Integer> setter) {
    return whole(
        value,
        Integer.MAX_VALUE,
        place,
        number -> {
          for (int each = 0; each < KEYS.size(); each++) {
            if (each == key || number != 0) {
              setter.accept(each, each == key ? number : 0);
            }
          }
        });
  }

  /** A whole number, of which 0 is shown as an empty cell. */
  static SheetCell whole(int value, int most, @Nullable Place place, IntConsumer setter) {
    return new SheetCell(
        SheetCell.Kind.NUMBER,
        value == 0 ? "" : Integer.toString(value),
        SheetCell.OR_ALL,
        place,
        entered -> setter.accept(entered.isEmpty() ? 0 : (int) Cells.whole(entered, most)));
  }
}
