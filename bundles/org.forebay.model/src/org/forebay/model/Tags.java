package org.forebay.model;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.core.Element;

/** The words by which a planner groups elements, such as a fuel or a basin. Case is ignored. */
public final class Tags {
  private static final Pattern BETWEEN = Pattern.compile("[\\s\\p{Z},;|]+");

  private Tags() {}

  /** An element's tags, as written and in their order. */
  public static List<String> of(Element element) {
    return words(element.getTags());
  }

  /** Whether the element has this tag, or all of these tags. */
  public static boolean has(Element element, String tags) {
    List<String> own = of(element);
    List<String> wanted = words(tags);
    return !wanted.isEmpty()
        && wanted.stream().allMatch(tag -> own.stream().anyMatch(tag::equalsIgnoreCase));
  }

  private static List<String> words(@Nullable String text) {
    return text == null
        ? List.of()
        : BETWEEN.splitAsStream(text).filter(word -> !word.isEmpty()).distinct().toList();
  }
}
