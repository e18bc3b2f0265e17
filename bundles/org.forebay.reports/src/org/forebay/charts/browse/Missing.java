package org.forebay.charts.browse;

import java.util.Collection;
import java.util.stream.Collectors;
import org.forebay.files.BadInputException;

/** Says what a run lacks, and what it has instead. */
final class Missing {
  private static final int MOST_NAMED = 60;

  private Missing() {}

  static BadInputException among(String what, Collection<String> others) {
    return new BadInputException(
        what
            + (others.isEmpty()
                ? ""
                : others.stream()
                    .limit(MOST_NAMED)
                    .collect(Collectors.joining(", ", ". It has: ", "")))
            + (others.size() > MOST_NAMED ? " and " + (others.size() - MOST_NAMED) + " more" : ""));
  }
}
