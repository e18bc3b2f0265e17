package org.forebay.cli.data;

import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.BadInputException;
import org.forebay.fitting.FitOptions;
import org.forebay.fitting.Years;
import picocli.CommandLine.Option;

/** The flags that shape a fit. */
final class FitFlags {
  @Option(
      names = "--outcomes",
      paramLabel = "N",
      description =
          "Outcomes in a stage: 20 for par and par-a, 10 for lognormal, every year for historical, 7 in each Markov state.")
  private @Nullable Integer outcomes;

  @Option(
      names = "--max-order",
      paramLabel = "P",
      description = "The highest PAR order: 6, but 2 for par on more than 12 plants.")
  private @Nullable Integer maxOrder;

  @Option(names = "--states", paramLabel = "N", description = "The states of a Markov chain (3).")
  private @Nullable Integer states;

  @Option(
      names = "--years",
      paramLabel = "FROM-TO",
      description = "The years of the history to fit (all).")
  private @Nullable String years;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Fixes how the outcomes of different plants are paired (1).")
  private long seed = 1;

  Years years() {
    String given = years;
    return given == null ? Years.ALL : Years.parse(given);
  }

  boolean shapesModel() {
    return outcomes != null || maxOrder != null || states != null;
  }

  FitOptions options(FitOptions.Model model) {
    if (maxOrder != null && !model.isAutoregressive()
        || states != null && model != FitOptions.Model.MARKOV) {
      throw new BadInputException(
          "--max-order is only for the models par and par-a, and --states only for markov");
    }
    return new FitOptions(
        model,
        positive("--outcomes", outcomes),
        positive("--max-order", maxOrder),
        positive("--states", states),
        years(),
        seed);
  }

  /** The value of a flag; 0, which the library takes as the default, if it was not given. */
  static int positive(String flag, @Nullable Integer value) {
    if (value != null && value < 1) {
      throw new BadInputException(flag, "", "must be at least 1, not " + value);
    }
    return value == null ? 0 : value;
  }
}
