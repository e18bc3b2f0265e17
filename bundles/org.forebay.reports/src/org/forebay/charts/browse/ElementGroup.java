package org.forebay.charts.browse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.forebay.charts.browse.Measure.Term;
import org.forebay.charts.browse.ResultView.Grouping;
import org.forebay.files.BadInputException;

/**
 * Elements that are taken together.
 *
 * @param name empty for all elements
 */
record ElementGroup(String name, List<Term> terms) {
  /** Power that moves between areas, whose total says nothing. */
  private static final Set<String> TRANSFERS = Set.of("exchange", "line_flow", "net_import");

  /** The sort of groups that a view asks for. */
  static Grouping sort(ResultView view, Measure measure) {
    if (view.group() != Grouping.USUAL) {
      return view.group();
    }
    String unit = measure.terms().getFirst().unit();
    boolean total =
        view.name().isEmpty()
            && measure.terms().size() > 1
            && measure.overElements() != Measure.Joined.ANY
            && (measure.isPower() || measure.id().contains("stored_energy") || unit.equals("$"))
            && !TRANSFERS.contains(measure.id());
    if (measure.id().equals(Measures.BALANCE)) {
      return view.name().isEmpty() ? Grouping.TOTAL : Grouping.AREA;
    }
    return total ? Grouping.TOTAL : Grouping.ELEMENT;
  }

  /** All groups of a sort, in the order of their first elements. Tags ignore case. */
  static List<ElementGroup> all(RunResults results, Measure measure, Grouping sort) {
    Map<Object, ElementGroup> groups = new LinkedHashMap<>();
    for (Term term : measure.terms()) {
      for (String name : results.roster().groupsOf(term, sort)) {
        String own = sort == Grouping.ELEMENT && isShared(measure, term) ? withKind(term) : name;
        List<Term> terms =
            groups
                .computeIfAbsent(
                    sort == Grouping.TAG ? own.toLowerCase(Locale.ROOT) : own,
                    unused -> new ElementGroup(own, new ArrayList<>()))
                .terms();
        if (terms.isEmpty() || terms.getLast() != term) {
          terms.add(term);
        }
      }
    }
    return List.copyOf(groups.values());
  }

  /** A hydro plant and a thermal plant may have one name. */
  private static boolean isShared(Measure measure, Term term) {
    return measure.terms().stream().filter(one -> one.element().equals(term.element())).count() > 1;
  }

  private static String withKind(Term term) {
    return term.element() + " (" + Roster.kind(term.source()) + ")";
  }

  /** The groups that a view asks for; bad input if there are none. */
  static List<ElementGroup> of(RunResults results, Measure measure, ResultView view) {
    Grouping sort = sort(view, measure);
    if (sort == Grouping.TOTAL && !view.name().isEmpty()) {
      throw new BadInputException("The total takes no name, but " + view.name() + " is given");
    }
    List<ElementGroup> all = all(results, measure, sort);
    List<ElementGroup> found = named(all, view.name());
    if (found.isEmpty()) {
      throw Missing.among(
          "%s of %s has no %s %s"
              .formatted(
                  measure.title(),
                  results.run().name(),
                  sort.name().toLowerCase(Locale.ROOT),
                  view.name())
              .strip(),
          all.stream().map(ElementGroup::name).toList());
    }
    for (ElementGroup group : found) {
      List<String> units = group.terms().stream().map(Term::unit).distinct().toList();
      if (units.size() > 1) {
        throw new BadInputException(
            "%s is in %s, which cannot be taken together. Choose single elements"
                .formatted(measure.title(), String.join(" and ", units)));
      }
    }
    return found;
  }

  /** The one of a name, in any case unless that is ambiguous; all for an empty name. */
  static List<ElementGroup> named(List<ElementGroup> all, String name) {
    if (name.isEmpty()) {
      return all;
    }
    List<ElementGroup> exact = all.stream().filter(one -> one.name().equals(name)).toList();
    List<ElementGroup> like =
        all.stream().filter(one -> one.name().equalsIgnoreCase(name)).toList();
    return exact.isEmpty() && like.size() == 1 ? like : exact;
  }

  String unit() {
    return terms.getFirst().unit();
  }
}
