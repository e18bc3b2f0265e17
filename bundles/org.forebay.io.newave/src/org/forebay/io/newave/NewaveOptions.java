package org.forebay.io.newave;

import java.util.List;
import org.forebay.files.BadInputException;
import org.forebay.fitting.FitOptions;
import org.forebay.io.flows.NegativeRule;

/**
 * What to make of a deck.
 *
 * @param basins plants, by name or code, to keep with everything upstream of them; empty for all
 * @param aggregated energy reservoirs in place of plants
 * @param stages months; 0 for the deck's study and post-study periods
 * @param loadBlocks whether to keep the deck's load blocks; else the load is flat within a month
 */
public record NewaveOptions(
    List<String> basins,
    boolean aggregated,
    int stages,
    boolean loadBlocks,
    NegativeRule negatives,
    FitOptions fit) {
  public static final int MOST_STAGES = 720;

  /** The whole system, plant by plant, with PAR inflows. */
  public static final NewaveOptions DEFAULT =
      new NewaveOptions(
          List.of(), false, 0, true, NegativeRule.KEEP, FitOptions.of(FitOptions.Model.PAR));

  /** Refuses a horizon out of range. */
  public NewaveOptions {
    basins = List.copyOf(basins);
    if (stages < 0 || stages > MOST_STAGES) {
      throw new BadInputException(
          "the number of stages must be from 1 to " + MOST_STAGES + ", not " + stages);
    }
  }
}
