package org.forebay.versioning.diff;

/** Where a value is, in a planner's words: the element "Furnas", the field "inflow, May". */
public record ChangePlace(String element, String field) {
  /** A narrower place, such as one month of a list. */
  public ChangePlace at(String qualifier) {
    return qualifier.isEmpty() ? this : new ChangePlace(element, field + ", " + qualifier);
  }
}
