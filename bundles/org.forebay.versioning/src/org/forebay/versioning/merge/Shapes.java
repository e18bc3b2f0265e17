package org.forebay.versioning.merge;

import java.util.List;
import java.util.stream.Stream;
import org.forebay.model.Elements;
import org.forebay.model.Numbers;
import org.forebay.model.hydrology.Correlation;
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.MarkovPeriod;
import org.forebay.model.hydrology.Outcomes;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.hydrology.Seasonal;
import org.forebay.model.hydrology.Weighted;
import org.forebay.model.studies.TerminalCuts;
import org.forebay.versioning.diff.Part;

/**
 * What gives the positions in an element's lists their meaning. Once a variant has changed that,
 * the other's edits by position would land on the wrong month, outcome or plant.
 */
final class Shapes {
  private Shapes() {}

  /** Whether two versions of an element can be merged field by field. */
  static boolean same(Part one, Part other) {
    return one.type() == other.type() && of(one).equals(of(other));
  }

  private static Object of(Part part) {
    return switch (part.source()) {
      case Correlation matrix -> matrix.getRows().stream().map(Elements::key).toList();
      case FlowHistory history -> List.of(history.getFirstYear(), history.isWeekly());
      case Seasonal model -> model.isWeekly();
      case MarkovPeriod period -> period.getStates().size();
      case TerminalCuts cuts -> cuts.getIntercepts().size();
      case Weighted set ->
          Stream.concat(
                  set instanceof Outcomes outcomes
                      ? outcomes.getPlants().stream().map(PlantValues::getValues)
                      : Stream.<Numbers>empty(),
                  set.getDrawn().stream().map(DrawnValues::getValues))
              .mapToInt(Numbers::size)
              .max()
              .orElse(0);
      default -> "";
    };
  }
}
