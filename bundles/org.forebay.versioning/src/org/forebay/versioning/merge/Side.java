package org.forebay.versioning.merge;

/** One of the two variants of a merge. */
public enum Side {
  /** The current variant, which receives the changes. */
  MINE,
  /** The variant whose changes are brought in. */
  THEIRS;

  <T> T of(T mine, T theirs) {
    return this == MINE ? mine : theirs;
  }
}
