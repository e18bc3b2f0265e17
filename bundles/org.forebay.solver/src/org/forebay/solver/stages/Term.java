package org.forebay.solver.stages;

/**
 * A coefficient times one number of a stage.
 *
 * @param source which kind of number
 * @param index its place among those of its kind
 * @param coefficient its factor
 */
public record Term(Source source, int index, double coefficient) {
  /** The numbers of a stage. */
  public enum Source {
    /** A variable. */
    VARIABLE,
    /** A state, at the start of the stage. */
    START,
    /** A random entry, with the part that its past values explain. */
    RANDOM,
    /** The dual of an equation. */
    DUAL
  }
}
