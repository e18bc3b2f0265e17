package org.forebay.ui.editor.sheets;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Words;
import org.forebay.ui.editor.documents.Deletion;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.documents.Replacements;

/**
 * One value as text, with the way to change it. A cell is made when it is needed, and not kept.
 *
 * @param text in full, with a decimal point
 * @param place the field that it shows, if that exists
 * @param choices what it can hold; for free text, suggestions
 * @param setter takes numbers with a decimal point; throws {@link BadInputException}
 */
public record SheetCell(
    Kind kind,
    String text,
    String unit,
    @Nullable Place place,
    Supplier<List<String>> choices,
    Consumer<String> setter) {
  public static final String YES = "yes";
  public static final String NO = "no";

  /** In a title, what follows this is painted more faintly. */
  public static final String ASIDE = " · ";

  /** In place of a unit: the tables' word "all" empties the cell. */
  static final String OR_ALL = "or all";

  /** How a cell is shown and edited. */
  public enum Kind {
    FIXED,
    TEXT,
    NUMBER,
    /** A list of numbers with spaces between them. */
    NUMBERS,
    CHOICE,
    FLAG;

    public boolean numeric() {
      return this == NUMBER || this == NUMBERS;
    }
  }

  public SheetCell(
      Kind kind, String text, String unit, @Nullable Place place, Consumer<String> setter) {
    this(kind, text, unit, place, List::of, setter);
  }

  /**
   * A title. Clearing it does nothing; pasting another over it means that the block is misplaced.
   */
  public static SheetCell fixed(String text) {
    return new SheetCell(
        Kind.FIXED,
        text,
        "",
        null,
        pasted -> {
          if (!pasted.isEmpty()
              && !pasted.equalsIgnoreCase(text)
              && !text.startsWith(pasted + ASIDE)) {
            throw new BadInputException(
                "\""
                    + pasted
                    + "\" does not match this row's title; paste the values without titles");
          }
        });
  }

  /** A choice among values. Empty text picks the first. */
  public static <T> SheetCell choice(
      String text,
      @Nullable Place place,
      Supplier<List<T>> values,
      Function<T, String> label,
      Consumer<T> setter) {
    Supplier<List<String>> labels = () -> values.get().stream().map(label).toList();
    return new SheetCell(
        Kind.CHOICE,
        text,
        "",
        place,
        labels,
        entered -> {
          List<String> all = labels.get();
          int index = all.indexOf(entered);
          for (int k = 0; k < all.size() && index < 0; k++) {
            boolean literal =
                values.get().get(k) instanceof Enumerator value
                    && Words.fold(value.getLiteral()).equals(Words.fold(entered));
            index =
                entered.isEmpty() || literal || Words.fold(all.get(k)).equals(Words.fold(entered))
                    ? k
                    : -1;
          }
          if (index < 0) {
            throw new BadInputException(
                "\""
                    + entered
                    + "\" is not one of: "
                    + Deletion.listed(all.stream().filter(each -> !each.isEmpty()).toList()));
          }
          setter.accept(values.get().get(index));
        });
  }

  public static SheetCell flag(boolean on, @Nullable Place place, Consumer<Boolean> setter) {
    SheetCell choice =
        choice(on ? YES : NO, place, () -> List.of(false, true), value -> value ? YES : NO, setter);
    return new SheetCell(
        Kind.FLAG,
        choice.text,
        "",
        place,
        choice.choices,
        entered ->
            choice.setter.accept(
                switch (Words.fold(entered)) {
                  case "true", "1", "sim", "verdadeiro" -> YES;
                  case "false", "0", "nao", "falso" -> NO;
                  default -> entered;
                }));
  }

  /** Its number; NaN if it is empty, or of another kind. */
  public double value() {
    if (kind != Kind.NUMBER || text.isEmpty()) {
      return Double.NaN;
    }
    return text.equals(Cells.NO_LIMIT) ? Double.POSITIVE_INFINITY : Double.parseDouble(text);
  }

  public SheetCell suggesting(Supplier<List<String>> suggestions) {
    return new SheetCell(kind, text, unit, place, suggestions, setter);
  }

  /**
   * What is solved in place of this cell's number, if anything.
   *
   * @param row its index, if it is one of a list
   */
  public Optional<Replacements.Replacement> replacement(EditContext context, int row) {
    return kind == Kind.NUMBER ? context.replacements().at(place, row) : Optional.empty();
  }

  /** Takes what a person typed. */
  public void enter(String typed) {
    enter(typed, NumberEntry.TYPED);
  }

  void enter(String entered, NumberEntry numbers) {
    String trimmed = Words.trim(entered);
    String stripped = unit.equals(OR_ALL) && trimmed.equalsIgnoreCase("all") ? "" : trimmed;
    if (stripped.equals(text)) {
      return;
    }
    try {
      setter.accept(
          switch (kind) {
            // In a field of percentages, 5% is 5.
            case NUMBER ->
                numbers.number(
                    unit.startsWith("%") ? stripped.replaceFirst("\\s*%$", "") : stripped);
            case NUMBERS -> NumberEntry.list(stripped);
            default -> stripped;
          });
    } catch (CellException e) {
      throw new BadInputException(e.reason());
    }
  }
}
