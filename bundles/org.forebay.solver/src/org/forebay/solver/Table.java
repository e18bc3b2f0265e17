package org.forebay.solver;

import java.util.List;
import org.forebay.solver.problem.Values;

/**
 * A table of numbers that shows a policy.
 *
 * @param name a file name without its ending: lower-case letters and hyphens
 * @param columns the header
 * @param rows may be computed as they are read
 */
public record Table(String name, List<String> columns, Iterable<Values> rows) {

  /** Copies the header. */
  public Table {
    columns = List.copyOf(columns);
  }
}
