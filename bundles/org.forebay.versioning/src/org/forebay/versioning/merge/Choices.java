package org.forebay.versioning.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.versioning.diff.ChangePlace;

/** Numbers the conflicts as a merge meets them, and answers each with what the user chose. */
final class Choices {
  private final Map<Integer, Side> chosen;
  private final List<Conflict> met = new ArrayList<>();

  Choices(Map<Integer, Side> chosen) {
    this.chosen = chosen;
  }

  /** An open conflict goes to the current variant, so that the search for others can go on. */
  Side ask(String file, ChangePlace place, String original, String mine, String theirs) {
    met.add(
        new Conflict(met.size() + 1, file, place.element(), place.field(), original, mine, theirs));
    return chosen.getOrDefault(met.size(), Side.MINE);
  }

  Side ask(String file, ChangePlace place, Trio<String> shown) {
    return ask(file, place, orNone(shown.base()), orNone(shown.mine()), orNone(shown.theirs()));
  }

  private static String orNone(@Nullable String value) {
    return value == null ? "none" : value;
  }

  List<Conflict> conflicts() {
    return List.copyOf(met);
  }
}
