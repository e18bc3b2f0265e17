package org.forebay.io.tables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Months;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Field;
import org.forebay.model.Numbers;
import org.forebay.model.Redating;
import org.forebay.model.io.Origin;
import org.forebay.model.studies.StudiesPackage.Literals;
import org.forebay.model.studies.Study;

/** What --set does: it changes a study key or NAME.field in memory, never in the file. */
public final class Overrides {
  private static final String START = "start";

  private Overrides() {}

  /**
   * Applies the study keys, then the start, then the elements' fields, each in their order.
   * Validate afterwards: faults then name the setting.
   *
   * @return warnings, each with its setting
   */
  public static List<String> apply(Study study, Map<String, String> settings) {
    return apply(study, settings, Map.of());
  }

  /**
   * @param origins by key, where a setting was written if not on the command line
   */
  public static List<String> apply(
      Study study, Map<String, String> settings, Map<String, Origin> origins) {
    List<String> keys = new ArrayList<>(settings.keySet());
    keys.sort(
        Comparator.comparing(key -> isField(key) ? 2 : Words.fold(key).equals(START) ? 1 : 0));
    List<String> warnings = new ArrayList<>();
    for (String key : keys) {
      String value = settings.getOrDefault(key, "");
      String setting = Words.trim(key) + "=" + value;
      Origin origin = origins.getOrDefault(key, new Origin("--set " + setting, ""));
      try {
        List<String> own =
            isField(key)
                ? new ElementSetting(withSystem(study), Words.trim(key), Cell.of(value), origin)
                    .apply()
                : setKey(study, Words.trim(key), Cell.of(value), origin);
        own.forEach(warning -> warnings.add(setting + ": " + warning));
      } catch (CellException e) {
        throw new BadInputException(origin.file(), origin.place(), e.reason());
      }
    }
    return warnings;
  }

  /** Some settings, and then others. A key that both have is spelt apart, so that both count. */
  public static Map<String, String> inTurn(Map<String, String> first, Map<String, String> then) {
    Map<String, String> all = new LinkedHashMap<>();
    first.forEach((key, value) -> all.put(then.containsKey(key) ? key + " " : key, value));
    all.putAll(then);
    return all;
  }

  /** Throws a {@link CellException} if a key names nothing of the study. */
  static void check(Study study, String key) {
    if (isField(key)) {
      Targets.of(withSystem(study).getSystem(), key);
    } else {
      StudyKeys.canonical(key, List.of());
    }
  }

  private static Study withSystem(Study study) {
    if (study.getSystem() == null) {
      throw new CellException(String.valueOf(study.getName()), "has no system");
    }
    return study;
  }

  private static boolean isField(String key) {
    return key.contains(".")
        && !Words.trim(key).regionMatches(true, 0, StudyKeys.OPTION, 0, StudyKeys.OPTION.length());
  }

  private static List<String> setKey(Study study, String key, Cell value, Origin origin) {
    String known = StudyKeys.canonical(key, List.of());
    if (known.equals(START) && !value.isEmpty()) {
      LocalDate start = Months.day(value.text(), PeriodReader.hasUsualMonths(study));
      origin.mark(study, Literals.STUDY__START);
      return Redating.move(study, start).warnings();
    }
    Field field = StudyKeys.FIELDS.get(known);
    // A seed is a label, whatever its sign.
    Optional<Adjustment> change =
        field != null
                && field.isNumber()
                && field.feature().getEType().getInstanceClass() != long.class
            ? Adjustment.of(value.text(), false)
            : Optional.empty();
    if (field != null && change.isPresent()) {
      change(study, field, change.get(), origin);
    } else {
      StudyKeys.set(study, known, value, NumberStyle.PROBABLY_POINT, origin);
    }
    // So that cvar_weight=0 makes any study risk neutral.
    if (Schema.CALENDAR_LISTS.get(known) instanceof EAttribute byStage) {
      Numbers own = (Numbers) study.eGet(byStage);
      study.eSet(byStage, change.map(each -> each.of(own)).orElse(Numbers.EMPTY));
    }
    return List.of();
  }

  private static void change(Study study, Field field, Adjustment change, Origin origin) {
    EObject holder = StudyKeys.holder(study, field.feature()).orElse(study);
    if (!(field.feature().getEContainingClass().isInstance(holder)
        && holder.eGet(field.feature()) instanceof Number old)) {
      throw new CellException(field.column(), "has no value in this study, so none to change");
    }
    holder.eSet(field.feature(), ElementSetting.changed(old, change));
    origin.mark(holder, field.feature());
  }
}
