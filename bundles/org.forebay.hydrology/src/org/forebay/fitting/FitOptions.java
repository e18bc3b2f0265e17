package org.forebay.fitting;

import java.util.Locale;
import org.forebay.files.BadInputException;
import org.forebay.hydrology.Memory;

/**
 * What to fit. A zero takes the default.
 *
 * @param outcomes outcomes in a month or week, or in a Markov state
 * @param maxOrder the highest order that a PAR season may take
 * @param states the states of a Markov chain
 * @param years the years of the history to use
 * @param seed fixes how the outcomes of different plants are paired
 */
public record FitOptions(
    Model model, int outcomes, int maxOrder, int states, Years years, long seed) {
  public static final int MOST_OUTCOMES = 1000;
  public static final int MOST_ORDER = 12;
  public static final int MOST_STATES = 20;

  /** The inflow models that can be fitted. */
  public enum Model {
    MEANS("Long-term means"),
    HISTORICAL("Historical outcomes"),
    LOGNORMAL("Log-normal"),
    MARKOV("Markov chain"),
    PAR_A("Periodic autoregression with an annual term"),
    PAR("Periodic autoregression");

    private final String label;

    Model(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    /** Whether it has lags, and so takes a highest order and past inflows. */
    public boolean isAutoregressive() {
      return this == PAR || this == PAR_A;
    }

    /** As it is written on the command line. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Refuses numbers out of range. */
  public FitOptions {
    check("the number of outcomes", outcomes, MOST_OUTCOMES);
    check("the highest order", maxOrder, MOST_ORDER);
    check("the number of states", states, MOST_STATES);
  }

  /** A model with every default. */
  public static FitOptions of(Model model) {
    return new FitOptions(model, 0, 0, 0, Years.ALL, 1);
  }

  /** These options with the defaults for a system filled in. */
  public FitOptions resolve(int plants) {
    int usual =
        switch (model) {
          case MEANS -> 1;
          case HISTORICAL -> MOST_OUTCOMES;
          case LOGNORMAL -> 10;
          case MARKOV -> 7;
          case PAR, PAR_A -> 20;
        };
    // Each lag of each plant is a state variable, so a large system gets a short memory.
    // The annual term has twelve lags whatever the order.
    int order = plants <= 12 || model == Model.PAR_A ? 6 : 2;
    return new FitOptions(
        model,
        outcomes == 0 ? usual : outcomes,
        maxOrder == 0 ? order : maxOrder,
        states == 0 ? 3 : states,
        years,
        seed);
  }

  Memory memory() {
    return model == Model.PAR_A ? Memory.withYear(maxOrder) : Memory.plain(maxOrder);
  }

  private static void check(String what, int value, int most) {
    if (value < 0 || value > most) {
      throw new BadInputException(what + " must be from 1 to " + most + ", not " + value);
    }
  }
}
