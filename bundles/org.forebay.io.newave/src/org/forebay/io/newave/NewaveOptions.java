package org.forebay.io.newave;

import java.util.List;
import org.forebay.files.BadInputException;
import org.forebay.fitting.FitOptions;
import org.forebay.io.flows.NegativeRule;
import org.forebay.io.newave.deck.General;
import org.forebay.io.newave.deck.Switches;

/**
 * What to make of a deck.
 *
 * @param basins plants, by name or code, to keep with everything upstream of them; empty for all
 * @param aggregated energy reservoirs in place of plants
 * @param stages months; 0 for the deck's study and post-study periods
 * @param loadBlocks whether to keep the deck's load blocks; else the load is flat within a month
 * @param detailedStages the months that are solved plant by plant, or {@link #AS_THE_DECK}
 * @param annualAsTheDeck whether a PAR model gains the annual term if the deck has it
 */
public record NewaveOptions(
    List<String> basins,
    boolean aggregated,
    int stages,
    boolean loadBlocks,
    NegativeRule negatives,
    FitOptions fit,
    int detailedStages,
    boolean annualAsTheDeck,
    Planes planes) {
  /** Leaves the number of detailed stages to the deck. */
  public static final int AS_THE_DECK = -1;

  /** Whether plants get production planes. */
  public enum Planes {
    /** In a hybrid study of a deck that asks for them. */
    AUTO,
    ON,
    OFF
  }

  public static final int MOST_STAGES = 720;

  /** The whole system as the deck has it, with PAR inflows. */
  public static final NewaveOptions DEFAULT =
      new NewaveOptions(
          List.of(), false, 0, true, NegativeRule.KEEP, FitOptions.of(FitOptions.Model.PAR));

  /** Leaves all else to the deck. */
  public NewaveOptions(
      List<String> basins,
      boolean aggregated,
      int stages,
      boolean loadBlocks,
      NegativeRule negatives,
      FitOptions fit) {
    this(basins, aggregated, stages, loadBlocks, negatives, fit, AS_THE_DECK, true, Planes.AUTO);
  }

  /** Refuses a horizon out of range, and choices that contradict each other. */
  public NewaveOptions {
    basins = List.copyOf(basins);
    if (planes == Planes.ON && (aggregated || detailedStages == 0)) {
      throw new BadInputException("production planes need months that are solved plant by plant");
    }
    if (aggregated && detailedStages != AS_THE_DECK) {
      throw new BadInputException(
          "an aggregated study has no plants, so it cannot have months plant by plant; ask for one or the other");
    }
    if (stages < 0 || stages > MOST_STAGES) {
      throw new BadInputException(
          "the number of stages must be from 1 to " + MOST_STAGES + ", not " + stages);
    }
  }

  /** The fit, with what was left open taken from the deck. */
  FitOptions fit(Switches switches) {
    boolean annual =
        annualAsTheDeck && fit.model() == FitOptions.Model.PAR && switches.annualTerm();
    int order =
        fit.maxOrder() == 0 && fit.model().isAutoregressive()
            ? switches.maxOrder()
            : fit.maxOrder();
    return new FitOptions(
        annual ? FitOptions.Model.PAR_A : fit.model(),
        fit.outcomes(),
        order,
        fit.states(),
        fit.years(),
        fit.seed());
  }

  int stages(General general) {
    return stages > 0 ? stages : general.months();
  }
}
