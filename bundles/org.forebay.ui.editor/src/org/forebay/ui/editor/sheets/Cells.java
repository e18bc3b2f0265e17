package org.forebay.ui.editor.sheets;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.BadInputException;
import org.forebay.files.NumberText;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Months;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Numbers;
import org.forebay.model.core.Element;
import org.forebay.model.hydrology.InflowModel;
import org.forebay.model.hydrology.MarkovState;
import org.forebay.model.plants.ConstraintTerm;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.ui.DayEntry;
import org.forebay.ui.editor.documents.Place;

/** Makes the cell for any feature of the metamodels. */
public final class Cells {
  static final String NO_LIMIT = "no limit";
  private static final String NONE = "None";

  private Cells() {}

  /** An attribute, a reference, or the type of a contained part. */
  public static SheetCell of(Slot slot, EStructuralFeature feature) {
    if (feature instanceof EReference reference) {
      return reference.isContainment() ? part(slot, reference) : reference(slot, reference);
    }
    Object value = slot.get(feature);
    Place place = slot.place(feature);
    String text = value == null ? "" : Features.text(feature, value);
    if (feature.getEType() instanceof EEnum type) {
      return SheetCell.choice(
          text,
          place,
          () -> type.getELiterals().stream().map(EEnumLiteral::getInstance).toList(),
          literal -> Features.text(feature, literal),
          literal -> slot.ensure().eSet(feature, literal));
    }
    Class<?> type = feature.getEType().getInstanceClass();
    if (type == boolean.class) {
      return SheetCell.flag(
          Boolean.TRUE.equals(value), place, on -> slot.ensure().eSet(feature, on));
    }
    SheetCell.Kind kind =
        type == Numbers.class
            ? SheetCell.Kind.NUMBERS
            : type.isPrimitive() || type == Double.class || type == Integer.class
                ? SheetCell.Kind.NUMBER
                : SheetCell.Kind.TEXT;
    return new SheetCell(
        kind,
        text,
        type == YearMonth.class
            ? "YYYY-MM"
            : type == LocalDate.class ? "YYYY-MM-DD" : slot.unit(feature),
        place,
        entered -> {
          if (entered.isEmpty()) {
            slot.ensure().eUnset(feature);
          } else {
            Object parsed = parse(type, entered);
            slot.ensure().eSet(feature, parsed);
          }
        });
  }

  /** One value of a list of numbers. Clearing the last one removes the row that held the list. */
  public static SheetCell at(Slot slot, EAttribute list, int index) {
    return number(
        slot.numbers(list).get(index),
        slot.unit(list),
        slot.place(list),
        value -> {
          EObject holder = slot.ensure();
          holder.eSet(list, trimmed(((Numbers) holder.eGet(list)).with(index, value)));
          if (Double.isNaN(value)) {
            removeIfBare(holder);
          }
        });
  }

  /** A number, with NaN for an empty cell. */
  public static SheetCell number(
      double value, String unit, @Nullable Place place, DoubleConsumer setter) {
    String text =
        Double.isNaN(value)
            ? ""
            : value == Double.POSITIVE_INFINITY ? NO_LIMIT : NumberText.format(value);
    return new SheetCell(
        SheetCell.Kind.NUMBER,
        text,
        unit,
        place,
        entered -> setter.accept(entered.isEmpty() ? Double.NaN : Double.parseDouble(entered)));
  }

  /** The list without the gaps at its end. */
  static Numbers trimmed(Numbers values) {
    int size = values.size();
    while (size > 0 && !values.has(size - 1)) {
      size--;
    }
    return size == values.size() ? values : Numbers.of(Arrays.copyOf(values.toArray(), size));
  }

  static long whole(String entered, long most) {
    try {
      long value = new BigDecimal(entered).longValueExact();
      if (value > most || value < -most) {
        throw new BadInputException(entered + " is too large");
      }
      return value;
    } catch (ArithmeticException | NumberFormatException e) {
      throw new BadInputException(entered + " is not a whole number");
    }
  }

  private static Object parse(Class<?> type, String entered) {
    if (type == int.class || type == Integer.class) {
      return Integer.valueOf((int) whole(entered, Integer.MAX_VALUE));
    }
    if (type == long.class) {
      return Long.valueOf(whole(entered, Long.MAX_VALUE));
    }
    if (type == LocalDate.class) {
      return day(entered);
    }
    if (type == YearMonth.class) {
      return Months.yearMonth(entered);
    }
    if (type == Numbers.class) {
      return Numbers.parse(entered);
    }
    return type == String.class ? entered : Double.valueOf(entered);
  }

  /** As the tables spell it, but a date that could be read two ways is refused. */
  private static LocalDate day(String entered) {
    try {
      return Months.day(entered, false);
    } catch (CellException unclear) {
      return DayEntry.parse(entered);
    }
  }

  private static SheetCell reference(Slot slot, EReference reference) {
    if (reference == PlantsPackage.Literals.CONSTRAINT_TERM__ELEMENT) {
      return TermTargets.cell((ConstraintTerm) slot.ensure());
    }
    Supplier<List<Optional<EObject>>> targets =
        () ->
            withNone(
                slot.about().eContainer().eContents().stream()
                    .filter(reference.getEType()::isInstance));
    return SheetCell.choice(
        slot.get(reference) instanceof EObject target ? Elements.name(target) : "",
        slot.place(reference),
        targets,
        target -> target.map(Elements::name).orElse(""),
        target -> slot.ensure().eSet(reference, target.isPresent() ? target.get() : null));
  }

  private static SheetCell part(Slot slot, EReference reference) {
    List<EClass> types = Features.types(reference);
    Optional<EClass> current =
        slot.get(reference) instanceof EObject part ? Optional.of(part.eClass()) : Optional.empty();
    Consumer<Optional<EClass>> setter =
        type -> {
          if (!type.equals(current)) {
            type.ifPresentOrElse(
                chosen -> slot.replacePart(reference, chosen),
                () -> slot.ensure().eUnset(reference));
          }
        };
    if (types.size() == 1) {
      return SheetCell.flag(
          current.isPresent(),
          slot.place(reference),
          on -> setter.accept(on ? Optional.of(types.getFirst()) : Optional.empty()));
    }
    Function<Optional<EClass>, String> label = type -> type.map(Features::label).orElse(NONE);
    return SheetCell.choice(
        label.apply(current), slot.place(reference), () -> withNone(types.stream()), label, setter);
  }

  static <T> List<Optional<T>> withNone(Stream<T> values) {
    List<Optional<T>> all = new ArrayList<>();
    all.add(Optional.empty());
    values.forEach(value -> all.add(Optional.of(value)));
    return all;
  }

  private static void removeIfBare(EObject element) {
    boolean bare =
        element.eClass().getEAllStructuralFeatures().stream()
            .allMatch(feature -> Features.isKey(feature) || !element.eIsSet(feature));
    if (bare
        && !(element instanceof InflowModel
            || element instanceof Element
            || element instanceof MarkovState)) {
      EObject owner = element.eContainer();
      EcoreUtil.remove(element);
      removeIfBare(owner);
    }
  }
}
