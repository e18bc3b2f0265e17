package org.forebay.io.tables;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.io.Origin;
import org.forebay.model.studies.Study;

/** What --set KEY=VALUE does: it changes a study key in memory, never in the file. */
public final class Overrides {
  private Overrides() {}

  /** Applies the settings in order. Validate afterwards: faults then name the setting. */
  public static void apply(Study study, Map<String, String> settings) {
    settings.forEach(
        (key, value) -> {
          var origin = new Origin("--set " + key + "=" + value, "");
          try {
            String known = StudyKeys.canonical(Words.trim(key), List.of());
            StudyKeys.set(study, known, Cell.of(value), NumberStyle.PROBABLY_POINT, origin);
            // So that cvar_weight=0 makes any study risk neutral.
            if (Schema.CALENDAR_LISTS.get(known) instanceof EAttribute byStage) {
              study.eUnset(byStage);
            }
          } catch (CellException e) {
            throw new BadInputException(origin.file(), "", e.reason());
          }
        });
  }
}
