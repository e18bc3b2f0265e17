package org.forebay.versioning.diff;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One difference, as a planner reads it.
 *
 * @param file the file or tables folder, from the project's folder
 * @param element what it is about: "Furnas", "Study", or a file
 * @param field "maximum storage", "demand, May"; for what was added or removed, its kind
 * @param before the old value; for what was removed, a summary of it
 * @param after the new value; for what was added, a summary of it
 * @param text all of it as one line, with units in ASCII
 * @param details the single values, when this sums up many
 */
public record Change(
    Kind kind,
    String file,
    String element,
    String field,
    String before,
    String after,
    String unit,
    String text,
    List<Change> details) {

  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}+");

  /** What happened. */
  public enum Kind {
    CHANGED,
    ADDED,
    REMOVED,
    RENAMED,
    /** Something changed that has no old and new value to show; the field says what. */
    OTHER
  }

  public static Change changed(
      String file, ChangePlace place, String before, String after, String unit) {

    boolean unitLast = Wording.takesUnit(after);
    String values =
        Wording.withUnit(before, unitLast ? "" : unit) + " -> " + Wording.withUnit(after, unit);
    return of(Kind.CHANGED, file, place, before, after, unit, values);
  }

  static Change added(String file, ChangePlace place, String summary) {
    return of(Kind.ADDED, file, place, "", summary, "", "added" + aside(summary));
  }

  static Change removed(String file, ChangePlace place, String summary) {
    return of(Kind.REMOVED, file, place, summary, "", "", "removed");
  }

  static Change renamed(String file, String kind, String before, String after) {
    return of(
        Kind.RENAMED,
        file,
        new ChangePlace(before, kind),
        before,
        after,
        "",
        "renamed to " + after);
  }

  public static Change other(String file, ChangePlace place) {
    return of(Kind.OTHER, file, place, "", "", "", "");
  }

  private static String aside(String summary) {
    return summary.isEmpty() ? "" : " (" + summary + ")";
  }

  private static Change of(
      Kind kind,
      String file,
      ChangePlace place,
      String before,
      String after,
      String unit,
      String end) {
    String text = (place.element() + ": " + place.field() + " " + end).strip();
    return new Change(
        kind, file, place.element(), place.field(), before, after, unit, plain(text), List.of());
  }

  /** One line that any terminal can show: hm3 for hm³. */
  public static String plain(String text) {
    return CONTROLS.matcher(text).replaceAll(" ").replace('³', '3').replace('²', '2');
  }

  /** Whether a list of changes should name the file above this one. */
  public boolean needsHeading() {
    return !file.isEmpty() && !file.equals(element) && !file.equals(ComparedFile.HERE);
  }

  Change with(List<Change> singles) {
    return new Change(kind, file, element, field, before, after, unit, text, List.copyOf(singles));
  }
}
