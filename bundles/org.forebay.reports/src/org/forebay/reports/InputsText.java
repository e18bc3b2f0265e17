package org.forebay.reports;

import java.util.ArrayList;
import java.util.List;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.runs.RunText;
import org.forebay.engine.compare.Comparison;
import org.forebay.engine.compare.Costing;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.reports.page.Block;

/** What leads a comparison of runs with different inputs: the differences, and each one's cost. */
public final class InputsText {
  private static final int MOST_CHANGES = 12;

  private InputsText() {}

  /** None if all runs have the same inputs. */
  public static List<Block.Section> sections(Comparison comparison) {
    List<List<String>> rows = new ArrayList<>();
    for (Comparison.InputDifference difference : comparison.differingInputs()) {
      List<String> changes = difference.changes();
      changes.stream()
          .limit(MOST_CHANGES)
          .forEach(change -> rows.add(List.of(difference.label(), change)));
      if (changes.size() > MOST_CHANGES) {
        rows.add(List.of(difference.label(), "and " + (changes.size() - MOST_CHANGES) + " more"));
      }
    }
    if (rows.isEmpty()) {
      return List.of();
    }
    String first = comparison.entries().getFirst().label();
    List<Block> blocks =
        new ArrayList<>(
            List.of(new Block.Grid(List.of("Run", "Differs from " + first + " in"), 2, rows)));
    if (!comparison.onOwnInputs()) {
      blocks.add(ownCosts(comparison));
    }
    comparison.entries().stream()
        .filter(
            entry ->
                entry.versusBest() instanceof Comparison.Excess excess
                    && excess.pairing() == Costing.Pairing.UNPAIRED)
        .forEach(
            entry ->
                blocks.add(
                    new Block.Paragraph(
                        "The scenarios of "
                            + entry.label()
                            + " do not pair with the best run's, so its interval is wider.")));
    return List.of(new Block.Section("The inputs differ", blocks));
  }

  private static Block.Grid ownCosts(Comparison comparison) {
    List<List<String>> rows = new ArrayList<>();
    for (Comparison.Entry entry : comparison.entries()) {
      if (entry.ownSimulation() instanceof SimulationSummary own) {
        rows.add(List.of(entry.label(), RunText.scenarios(own), ChartNumbers.text(own.meanCost())));
      }
    }
    return new Block.Grid(List.of("Run", "On its own inputs, and", "Mean cost"), 2, rows);
  }
}
