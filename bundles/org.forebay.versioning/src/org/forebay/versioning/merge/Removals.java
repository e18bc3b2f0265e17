package org.forebay.versioning.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.core.Element;
import org.forebay.model.core.Named;
import org.forebay.model.hydrology.Correlation;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.versioning.diff.Part;
import org.forebay.versioning.diff.Wording;

/**
 * The elements of one system that a variant removed while the other changed them or began to use
 * them. Each is one conflict, whose answer holds for the element's rows in every study.
 */
final class Removals {
  private final Set<String> kept = new HashSet<>();
  private final Set<String> dropped = new HashSet<>();

  /** A place that mentions an element; {@code whole} if the part there is all about it. */
  private record Use(Part part, boolean whole) {}

  /** The elements of a version, and the places that mention each, all by id. */
  private record Survey(Map<String, Part> elements, Map<String, Map<String, Use>> uses) {
    static Survey of(List<Trio<Part>> family, Function<Trio<Part>, @Nullable Part> version) {
      var survey = new Survey(new LinkedHashMap<>(), new HashMap<>());
      for (int i = 0; i < family.size(); i++) {
        if (version.apply(family.get(i)) instanceof Part root) {
          survey.visit(root, Integer.toString(i));
        }
      }
      return survey;
    }

    private void visit(Part part, String where) {
      if (part.source() instanceof Element) {
        elements.put(part.key(), part);
        add(part.key(), where, new Use(part, true));
      }
      for (EReference reference : part.type().getEAllReferences()) {
        String inside = where + "/" + reference.getName();
        if (part.value(reference) instanceof Part.Link link) {
          add(
              link.id(),
              inside,
              new Use(part, Features.isKey(reference) || owners(part).contains(link.id())));
        } else if (part.value(reference) instanceof Part child) {
          visit(child, inside);
        }
        part.list(reference).forEach((key, child) -> visit(child, inside + "/" + key));
      }
    }

    private void add(String id, String where, Use use) {
      uses.computeIfAbsent(id, any -> new LinkedHashMap<>()).put(where, use);
    }

    /** What this version did with an element since the base. */
    List<String> edits(String id, Survey base) {
      List<String> edits = new ArrayList<>();
      uses.getOrDefault(id, Map.of())
          .forEach(
              (where, use) -> {
                Use old = base.uses.getOrDefault(id, Map.of()).get(where);
                if (old == null) {
                  edits.add("now used by " + Elements.describe(use.part.source()));
                } else if (use.whole && !use.part.equals(old.part)) {
                  edits.add(PartMerge.fate(old.part, use.part));
                } else if (use.whole
                    && use.part.source() instanceof Element
                    && !use.part.key().equals(id)) {
                  edits.addAll(
                      edits(use.part.key(), base)); // Such as a new factor on the plant's term.
                }
              });
      return edits;
    }
  }

  /**
   * @param file the one that holds the system
   * @param family the files that hold or use the system, where either variant changed them
   */
  Removals(String file, List<Trio<Part>> family, Choices choices) {
    Survey base = Survey.of(family, Trio::base);
    Survey mine = Survey.of(family, Trio::mine);
    Survey theirs = Survey.of(family, Trio::theirs);
    // With the whole system gone from a variant, the question is about the file.
    if (family.stream().noneMatch(trio -> trio.map(Removals::system).present().size() == 3)) {
      return;
    }
    Map<String, Part> survivors = new HashMap<>();
    base.elements.forEach(
        (id, element) -> {
          Side keeper = mine.elements.containsKey(id) ? Side.MINE : Side.THEIRS;
          Survey keeping = keeper.of(mine, theirs);
          Survey removing = keeper.of(theirs, mine);
          if (removing.elements.containsKey(id)
              || !(keeping.elements.get(id) instanceof Part survivor)) {
            return;
          }
          survivors.put(id, survivor);
          List<String> edits = keeping.edits(id, base);
          // What went with its owner is asked about together with that owner.
          if (!edits.isEmpty()
              && owners(element).stream().allMatch(removing.elements::containsKey)) {
            String keep = "kept (" + PartMerge.tell(edits) + ")";
            Side side =
                choices.ask(
                    file,
                    Wording.place(element.source()),
                    "present",
                    keeper.of(keep, "removed"),
                    keeper.of("removed", keep));
            (side == keeper ? kept : dropped).add(id);
          }
        });
    List.copyOf(kept).forEach(id -> keepNeeded(id, survivors));
    followOwners(List.of(mine, theirs), survivors);
  }

  /** What has no name of its own, such as a plane, a draw or a term, shares its owners' fate. */
  private void followOwners(List<Survey> variants, Map<String, Part> survivors) {
    for (Survey variant : variants) {
      variant.elements.forEach(
          (id, part) -> {
            List<String> owners = owners(part);
            if (owners.stream().anyMatch(dropped::contains)) {
              kept.remove(id);
              dropped.add(id);
            } else if (survivors.containsKey(id)
                && !dropped.contains(id)
                && owners.stream().anyMatch(kept::contains)
                && owners.stream()
                    .allMatch(
                        owner ->
                            kept.contains(owner)
                                || variants.stream()
                                    .allMatch(v -> v.elements.containsKey(owner)))) {
              kept.add(id);
            }
          });
    }
  }

  /** The ids of the elements without which a part has no meaning, if it has no name of its own. */
  private static List<String> owners(Part part) {
    return part.source() instanceof Named
        ? List.of()
        : part.values().values().stream()
            .filter(Part.Link.class::isInstance)
            .map(link -> ((Part.Link) link).id())
            .toList();
  }

  private static @Nullable Part system(Part root) {
    return root.source() instanceof PowerSystem
        ? root
        : root.part(StudiesPackage.Literals.STUDY__OWN_SYSTEM);
  }

  /** A plant that stays needs its area, and the plant that its water goes to. */
  private void keepNeeded(String id, Map<String, Part> survivors) {
    for (Object value : Objects.requireNonNull(survivors.get(id)).values().values()) {
      if (value instanceof Part.Link(String needed)
          && survivors.containsKey(needed)
          && !dropped.contains(needed)
          && kept.add(needed)) {
        keepNeeded(needed, survivors);
      }
    }
  }

  private static String subject(Part part) {
    return part.source() instanceof Element ? part.key() : part.about();
  }

  /** Whether a part is such an element, or a row about one. */
  boolean decides(Part part) {
    return keeps(part) || dropped.contains(subject(part));
  }

  boolean keeps(Part part) {
    return keeps(subject(part));
  }

  boolean keeps(String id) {
    return kept.contains(id);
  }

  boolean keepsNothing() {
    return kept.isEmpty();
  }

  /** Whether a part is a correlation matrix with a plant that stays after all. */
  boolean keepsColumnOf(Part part) {
    return part.source() instanceof Correlation matrix
        && matrix.getRows().stream().map(Elements::key).anyMatch(kept::contains);
  }

  /** The ids to which nothing may refer any more. */
  Set<String> dropped() {
    return dropped;
  }
}
