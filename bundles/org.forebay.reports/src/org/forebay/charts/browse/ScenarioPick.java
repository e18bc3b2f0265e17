package org.forebay.charts.browse;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.browse.ResultView.Period;
import org.forebay.engine.simulation.Sampling;
import org.forebay.files.BadInputException;

/**
 * One scenario, which runs that are laid over each other share by its name.
 *
 * @param label its name in a legend
 */
record ScenarioPick(String name, String label) {

  /** The driest has the least inflow energy over the horizon, and the wettest the most. */
  static ScenarioPick of(RunResults results, String asked) {
    String word = asked.toLowerCase(Locale.ROOT);
    if (!word.equals(ResultView.DRIEST) && !word.equals(ResultView.WETTEST)) {
      return new ScenarioPick(asked, label(results, asked));
    }
    if (results.scenarios().isEmpty()) {
      throw new BadInputException(whyNotKept(results));
    }
    if (results.run().problem().hydro().isEmpty()) {
      throw new BadInputException("No scenario is the " + word + ": the study has no hydro plant");
    }
    Measure inflow = results.measure(Measures.INFLOW_ENERGY);
    Signal energy =
        new Signal(
            results,
            inflow,
            new ElementGroup("", inflow.terms()),
            new ViewPeriods(List.of(results), Period.STAGE, false).of(results, ""),
            true);
    double sign = word.equals(ResultView.DRIEST) ? 1 : -1;
    int count = results.scenarios().size();
    double[] totals =
        IntStream.range(0, count)
            .mapToDouble(k -> sign * energy.scenario(k).stream().filter(Double::isFinite).sum())
            .toArray();
    int found =
        IntStream.range(0, count)
            .boxed()
            .min(Comparator.comparingDouble(k -> totals[k]))
            .orElseThrow();
    String name = results.scenarios().get(found);
    String among = results.keepsAll() ? "" : " of the first " + ChartNumbers.text(count);
    return new ScenarioPick(name, label(results, name) + " (" + word + among + ")");
  }

  static String label(RunResults results, String name) {
    return results.summary().sampling() == Sampling.HISTORY ? name : "Scenario " + name;
  }

  /** Its place among a run's kept scenarios; bad input if it is not there. */
  int in(RunResults results) {
    List<String> names = results.scenarios();
    if (names.isEmpty()) {
      throw new BadInputException(whyNotKept(results));
    }
    if (!names.contains(name)) {
      boolean years = results.summary().sampling() == Sampling.HISTORY;
      throw new BadInputException(
          "%s has no %s %s. It %s %s to %s"
              .formatted(
                  results.run().name(),
                  years ? "historical sequence that starts in" : "scenario",
                  name,
                  results.keepsAll() ? "has" : "keeps",
                  names.getFirst(),
                  names.getLast()));
    }
    return names.indexOf(name);
  }

  /** Why a run lacks some scenarios' values, and what to do. */
  static String whyNotKept(RunResults results) {
    return results.scenarios().isEmpty()
        ? "The simulation of "
            + results.run().name()
            + " was stored without its scenarios. Simulate the run again"
        : "%s keeps %s of its %s scenarios. Simulate a sample of the run"
            .formatted(
                results.run().name(),
                ChartNumbers.text(results.scenarios().size()),
                ChartNumbers.text(results.summary().scenarios()));
  }
}
