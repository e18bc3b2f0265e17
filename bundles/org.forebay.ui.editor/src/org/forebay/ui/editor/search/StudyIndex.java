package org.forebay.ui.editor.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.model.Numbers;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Element;
import org.forebay.model.core.Profile;
import org.forebay.model.studies.Study;
import org.forebay.ui.editor.documents.Place;

/**
 * Every field of a study and its system, by its element, its label and its value. Case and accents
 * do not matter.
 */
final class StudyIndex {
  /** Longer lists are flows and outcomes, in which any digits could be found. */
  private static final int LONGEST_LIST = 12;

  /**
   * One field.
   *
   * @param where its element, in words
   */
  record Hit(Place place, String where, String field, String value) {}

  /**
   * @param heads whether it stands for its element, as the name does
   */
  private record Entry(Hit hit, String where, String field, String value, boolean heads) {
    /** A word that only names the element finds it once, and not each of its fields. */
    boolean matches(List<String> words) {
      return words.stream().allMatch(word -> where.contains(word) || isOwn(word))
          && (heads
              || words.stream().anyMatch(word -> value.contains(word) || !where.contains(word)));
    }

    private boolean isOwn(String word) {
      return field.contains(word) || value.contains(word);
    }

    /** Whole names first, then elements, then their fields, then what belongs to them. */
    int rank(String query) {
      boolean element =
          hit.place.element() instanceof Element || hit.place.element() instanceof Study;
      return !element ? heads ? 3 : 4 : !heads ? 2 : value.equals(query) ? 0 : 1;
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  /** Indexes a study with its system, or a system alone. */
  StudyIndex(EObject root) {
    if (root instanceof Study study && study.getSharedSystem() != null) {
      add(study.getSharedSystem());
    }
    add(root);
  }

  /** The fields that hold every word, the likeliest first. */
  List<Hit> find(String query) {
    List<String> words =
        Stream.of(query.split("[\\s\\p{Z}]+"))
            .map(Words::fold)
            .filter(word -> !word.isEmpty())
            .toList();
    String whole = String.join("", words);
    return entries.stream()
        .filter(entry -> !words.isEmpty() && entry.matches(words))
        .sorted(Comparator.comparingInt(entry -> entry.rank(whole)))
        .map(Entry::hit)
        .toList();
  }

  private void add(EObject element) {
    String where = Elements.describe(element);
    String folded = Words.fold(where);
    boolean first = true;
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (isShown(element, feature)) {
        String label = Features.label(feature);
        String value = text(element, feature);
        entries.add(
            new Entry(
                new Hit(new Place(element, feature), where, label, value),
                folded,
                Words.fold(label) + " " + Words.fold(Field.of(feature).column()),
                Words.fold(value),
                element instanceof Element ? heads(element, feature, first) : first));
        first = false;
      }
    }
    element.eContents().forEach(this::add);
  }

  private static boolean heads(EObject element, EStructuralFeature feature, boolean first) {
    EStructuralFeature name = element.eClass().getEStructuralFeature("name");
    return name == null ? first : name == feature;
  }

  /** A field that has its default is found too, where a form shows it. */
  private static boolean isShown(EObject element, EStructuralFeature feature) {
    return !(feature instanceof EReference part && part.isContainment())
        && !feature.isTransient()
        && feature != CorePackage.Literals.ELEMENT__ID
        && (element instanceof Element
            || element instanceof Study
            || element.eIsSet(feature) && !Features.isKey(feature));
  }

  private static String text(EObject element, EStructuralFeature feature) {
    return switch (element.eGet(feature)) {
      case null -> "";
      case Numbers numbers when numbers.size() > LONGEST_LIST && !(element instanceof Profile) ->
          "…";
      case List<?> list ->
          list.stream().map(item -> Features.text(feature, item)).collect(Collectors.joining(", "));
      case Object value -> Features.text(feature, value).replaceAll("\\s+", " ");
    };
  }
}
