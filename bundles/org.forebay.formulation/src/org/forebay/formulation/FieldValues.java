package org.forebay.formulation;

import java.util.List;
import org.forebay.solver.problem.Values;

/**
 * An element's numbers in one stage, outcome and load block.
 *
 * @param element the element
 * @param step the stage
 * @param random the outcome's random entries
 * @param block the block's index, or {@link #WHOLE_STAGE}
 */
public record FieldValues(ResolvedElement element, int step, Values random, int block) {
  /** In place of a block: no factor applies. */
  public static final int WHOLE_STAGE = -1;

  /** The same in a block. */
  public FieldValues in(int otherBlock) {
    return new FieldValues(element, step, random, otherBlock);
  }

  /** A number that the element holds. */
  public double number(String field) {
    return number(field, element.number(field, step));
  }

  /** A number, given its value where the element says nothing of it. */
  public double number(String field, double otherwise) {
    Integer entry = element.drawn().get(field);
    double value =
        entry != null
            ? ResolvedElement.fromEntry(random.get(entry))
            : element.numbers().containsKey(field) ? element.number(field, step) : otherwise;
    List<Values> factors = element.factors().get(field);
    if (factors == null || block == WHOLE_STAGE) {
      return value;
    }
    double factor = factors.get(block).get(step % factors.get(block).size());
    // A factor of zero closes even what has no limit.
    return factor == 0 && Double.isInfinite(value) ? 0 : value * factor;
  }

  /** An optional number, or a stand-in where it is not given. */
  public double numberOr(String field, double standIn) {
    double value = number(field, Double.NaN);
    return Double.isNaN(value) ? standIn : value;
  }
}
