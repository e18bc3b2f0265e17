package org.forebay.versioning.diff;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.model.Numbers;

/** Some positions of a list of numbers, named one by one if they are few and together if not. */
public record ComparedCells(
    ChangePlace list, IntFunction<String> names, String unit, List<Integer> positions) {
  private static final int MOST_LISTED = 3;

  public ComparedCells(EObject element, EStructuralFeature feature, List<Integer> positions) {
    this(
        Wording.place(element, feature),
        i -> Wording.cell(element, feature, i),
        Wording.unit(element, feature),
        positions);
  }

  /** The positions at which two lists differ. */
  public static List<Integer> differing(Numbers one, Numbers other) {
    return IntStream.range(0, Math.max(one.size(), other.size()))
        .filter(i -> Double.compare(one.get(i), other.get(i)) != 0)
        .boxed()
        .toList();
  }

  public List<ComparedCells> singles() {
    return positions.stream().map(i -> new ComparedCells(list, names, unit, List.of(i))).toList();
  }

  /** What to show a line each for. */
  public List<ComparedCells> groups() {
    return positions.size() > MOST_LISTED ? List.of(this) : singles();
  }

  public ChangePlace place() {
    String first = names.apply(positions.getFirst());
    String last = names.apply(positions.getLast());
    return list.at(
        positions.size() == 1
            ? first
            : "mean of %s values (%s to %s)".formatted(positions.size(), first, last));
  }

  /** The one value, or the mean of the several. */
  public String value(Numbers values) {
    return positions.size() == 1
        ? Wording.number(values.get(positions.getFirst()))
        : Wording.mean(positions.stream().mapToDouble(values::get));
  }
}
