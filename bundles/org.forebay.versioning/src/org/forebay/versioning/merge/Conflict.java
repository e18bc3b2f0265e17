package org.forebay.versioning.merge;

/**
 * Something that both variants changed, each in its own way. Values carry their units.
 *
 * @param number from 1; the same for the same two versions, whatever is chosen
 * @param original what both started from
 */
public record Conflict(
    int number,
    String file,
    String element,
    String field,
    String original,
    String mine,
    String theirs) {}
