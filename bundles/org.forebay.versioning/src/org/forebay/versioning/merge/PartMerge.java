package org.forebay.versioning.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Numbers;
import org.forebay.model.core.Profile;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.studies.Study;
import org.forebay.versioning.diff.Change;
import org.forebay.versioning.diff.ChangePlace;
import org.forebay.versioning.diff.ComparedCells;
import org.forebay.versioning.diff.ModelDiff;
import org.forebay.versioning.diff.Part;
import org.forebay.versioning.diff.Wording;

/** The three-way merge of one study or system. */
final class PartMerge {
  private static final int MOST_TOLD = 3;

  private final String file;
  private final Choices choices;
  private final Removals removals;

  PartMerge(String file, Choices choices, Removals removals) {
    this.file = file;
    this.choices = choices;
    this.removals = removals;
  }

  @Nullable
  Part merge(Trio<Part> parts) {
    Part base = parts.base();
    Part mine = parts.mine();
    Part theirs = parts.theirs();
    if (Objects.equals(mine, theirs)) {
      return mine;
    }
    if (mine == null || theirs == null) {
      return base != null && removals.decides(base)
          ? removals.keeps(base) ? parts.any() : null
          : parts.settle(() -> askWhole(parts));
    }
    boolean divisible =
        Shapes.same(mine, theirs)
            && (base == null || Shapes.same(base, mine))
            && !DatedData.clash(parts);
    if (parts.evident().isPresent() && base != null && removals.keepsColumnOf(base)) {
      return divisible ? parts.of(parts.evident().get()) : base;
    }
    // Where an element is kept after all, the variant that removed it cannot be taken whole.
    if (!divisible || parts.evident().isPresent() && removals.keepsNothing()) {
      return parts.settle(() -> askWhole(parts));
    }
    Map<EStructuralFeature, Object> values = new HashMap<>();
    for (EStructuralFeature feature : mine.type().getEAllStructuralFeatures()) {
      if (field(parts, feature) instanceof Object value && !value.equals(List.of())) {
        values.put(feature, value);
      }
    }
    return new Part(mine.source(), mine.key(), values);
  }

  private @Nullable Object field(Trio<Part> parts, EStructuralFeature feature) {
    if (feature.isMany()) {
      return list(parts.map(part -> part.list(feature)));
    }
    if (feature instanceof EReference reference && reference.isContainment()) {
      return merge(parts.map(part -> part.part(feature)));
    }
    Trio<Object> values = parts.map(part -> part.value(feature));
    if (values.evident().isPresent()
        && values.base() instanceof Part.Link link
        && removals.keeps(link.id())
        && (link.equals(values.mine()) || link.equals(values.theirs()))) {
      return link;
    }
    EObject element = parts.any().source();
    if (values.evident().isEmpty() && Wording.hasCells(element, feature)) {
      Trio<Numbers> lists = values.map(Numbers.class::cast);
      if (element instanceof Profile
          || element instanceof Study
          || element.eContainer() instanceof FlowHistory
          || lists.present().stream().map(Numbers::size).distinct().count() == 1) {
        return cells(element, feature, lists);
      }
    }
    return values.settle(
        () ->
            choices.ask(
                file,
                Wording.place(element, feature),
                parts.map(
                    part ->
                        Wording.withUnit(
                            Wording.value(part.source(), feature),
                            Wording.unit(part.source(), feature)))));
  }

  private Numbers cells(EObject element, EStructuralFeature feature, Trio<Numbers> lists) {
    Numbers base = Objects.requireNonNullElse(lists.base(), Numbers.EMPTY);
    Numbers mine = Objects.requireNonNull(lists.mine());
    Numbers theirs = Objects.requireNonNull(lists.theirs());
    double[] merged =
        IntStream.range(0, Math.max(mine.size(), theirs.size())).mapToDouble(mine::get).toArray();
    List<Integer> contested = new ArrayList<>();
    for (int i : ComparedCells.differing(mine, theirs)) {
      Optional<Side> side = new Trio<>(base.get(i), mine.get(i), theirs.get(i)).evident();
      if (side.isEmpty()) {
        contested.add(i);
      } else if (side.get() == Side.THEIRS) {
        merged[i] = theirs.get(i);
      }
    }
    for (ComparedCells group : new ComparedCells(element, feature, contested).groups()) {
      Trio<String> shown = lists.map(list -> Wording.withUnit(group.value(list), group.unit()));
      if (choices.ask(file, group.place(), shown) == Side.THEIRS) {
        group.positions().forEach(i -> merged[i] = theirs.get(i));
      }
    }
    int shorter = Math.min(mine.size(), theirs.size());
    boolean tailEmpty = Arrays.stream(merged).skip(shorter).allMatch(Double::isNaN);
    return Numbers.of(tailEmpty ? Arrays.copyOf(merged, shorter) : merged);
  }

  private List<Part> list(Trio<Map<String, Part>> lists) {
    List<Part> merged = new ArrayList<>();
    for (String key : order(lists.map(Map::keySet))) {
      if (merge(lists.map(list -> list.get(key))) instanceof Part part) {
        merged.add(part);
      }
    }
    return merged;
  }

  /** The order of the variant that changed it, with the other's additions where it put them. */
  private static List<String> order(Trio<Set<String>> keys) {
    Set<String> base = keys.base() instanceof Set<String> known ? known : Set.of();
    Set<String> mine = Objects.requireNonNull(keys.mine());
    Set<String> theirs = Objects.requireNonNull(keys.theirs());
    boolean theirOrder = ModelDiff.sameOrder(base, mine) && !ModelDiff.sameOrder(base, theirs);
    Set<String> leader = theirOrder ? theirs : mine;
    Set<String> follower = theirOrder ? mine : theirs;
    List<String> order = new ArrayList<>(leader);
    String previous = null;
    for (String key : follower) {
      if (!leader.contains(key)) {
        int at = order.indexOf(previous) + 1;
        while (!base.contains(key) && at < order.size() && !follower.contains(order.get(at))) {
          at++;
        }
        order.add(at, key);
      }
      previous = key;
    }
    return order;
  }

  private Side askWhole(Trio<Part> parts) {
    Part base = parts.base();
    EObject element = parts.any().source();
    return choices.ask(
        file,
        element.eContainer() == null
            ? new ChangePlace(file, Wording.kind(element))
            : Wording.place(element),
        base == null ? "none" : Wording.summary(base.source()),
        fate(base, parts.mine()),
        fate(base, parts.theirs()));
  }

  /** What a variant did to a part, in a line. */
  static String fate(@Nullable Part base, @Nullable Part part) {
    if (part == null) {
      return "removed";
    }
    if (base == null || base.type() != part.type()) {
      return Wording.summary(part.source());
    }
    return tell(ModelDiff.between("", base, part).stream().map(Change::text).toList());
  }

  static String tell(List<String> changes) {
    int more = changes.size() - MOST_TOLD;
    return changes.isEmpty()
        ? "changed"
        : changes.stream().limit(MOST_TOLD).collect(Collectors.joining("; "))
            + (more > 0 ? "; and " + more + " more" : "");
  }
}
