package org.forebay.versioning.diff;

/** Where a value is, in a planner's words: the element "Furnas", the field "inflow, May". */
public record Place(String element, String field) {
  /** A narrower place, such as one month of a list. */
  public Place at(String qualifier) {
    return qualifier.isEmpty() ? this : new Place(element, field + ", " + qualifier);
  }
}
