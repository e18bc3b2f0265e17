package org.forebay.versioning.diff;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.model.Numbers;

/** Some positions of a list of numbers, named one by one if they are few and together if not. */
public record Cells(EObject element, EStructuralFeature feature, List<Integer> positions) {
  private static final int MOST_LISTED = 3;

  /** The positions at which two lists differ. */
  public static List<Integer> differing(Numbers one, Numbers other) {
    return IntStream.range(0, Math.max(one.size(), other.size()))
        .filter(i -> Double.compare(one.get(i), other.get(i)) != 0)
        .boxed()
        .toList();
  }

  public List<Cells> singles() {
    return positions.stream().map(i -> new Cells(element, feature, List.of(i))).toList();
  }

  /** What to show a line each for. */
  public List<Cells> groups() {
    return positions.size() > MOST_LISTED ? List.of(this) : singles();
  }

  public Place place() {
    String first = Wording.cell(element, feature, positions.getFirst());
    String last = Wording.cell(element, feature, positions.getLast());
    return Wording.place(element, feature)
        .at(
            positions.size() == 1
                ? first
                : "mean of %s values (%s to %s)".formatted(positions.size(), first, last));
  }

  /** The one value, or the mean of the several. */
  public String value(Numbers list) {
    return positions.size() == 1
        ? Wording.number(list.get(positions.getFirst()))
        : Wording.mean(positions.stream().mapToDouble(list::get));
  }

  public String unit() {
    return Wording.unit(element, feature);
  }
}
