package org.forebay.io.tables;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.ElementTable;
import org.forebay.model.Features;
import org.forebay.model.plants.HydroKind;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsFactory;

/** The units in which a study's tables are read, and whether a stated unit is one of them. */
final class ColumnUnits {
  private static final String MONEY =
      "(?:r|us|u|nz|a|au|c|ca)?\\p{Sc}|usd|eur|brl|nok|sek|nzd|gbp|chf|cad|aud|clp|cop|kr";
  private static final Set<String> NONE =
      Set.of(
          " – — pu p.u. share fraction unit units unidade text name date yyyymm yyyymmdd"
              .split(" "));
  private static final Pattern UNIT =
      Pattern.compile(
          "%|h|hours|days|m|ft|cfs|cumecs?|mcm|acreft|units?/.+|([km]?("
              + MONEY
              + ")|[kmgt]w|(h|k|m|da)?m3|(l|ft3)/)(\\D.*)?");

  private ColumnUnits() {}

  /** Whether a text is a unit of some kind, or says that there is none. */
  static boolean isUnit(String text) {
    return isNone(text) || UNIT.matcher(folded(text)).matches();
  }

  static boolean isNone(String text) {
    return NONE.contains(folded(text));
  }

  /** Any currency stands for the study's own. */
  static boolean same(String stated, String unit) {
    return canonical(stated).equals(canonical(unit));
  }

  private static String folded(String text) {
    return Words.fold(text.replaceAll("(?i) per ", "/")).replaceAll("[()\\[\\]^]", "");
  }

  private static String canonical(String text) {
    return folded(text)
        .replaceFirst("^(" + MONEY + ")", "\\$")
        .replaceAll("mm3|mcm", "hm3")
        .replaceAll("m3s|cumecs?", "m3/s")
        .replaceAll("mw(med(io)?|avg)", "mw")
        .replaceAll("mw(stages|months?|mes)", "mwstage")
        .replaceAll("^hours$", "h");
  }

  /** The unit of a plant's inflow. */
  static String ofInflow(HydroPlant plant) {
    return plant.getKind() == HydroKind.RESERVOIR ? "m³/s" : "MW";
  }

  /**
   * Those that a fixed column can have; none if it has no one unit.
   *
   * @param kind the text of a hydro plant's kind; empty for another element
   */
  static List<String> of(Schema schema, String column, String kind) {
    if (schema == Schema.CALENDAR && List.of("days", "hours").contains(column)) {
      return List.of(column.equals("days") ? "days" : "h");
    }
    HydroKind known = HydroKind.get(kind.toLowerCase(Locale.ROOT));
    List<HydroKind> kinds =
        schema.equals(Schema.HYDRO)
            ? List.of(known == null ? HydroKind.RESERVOIR : known)
            : HydroKind.VALUES;
    return ElementTable.ALL.stream()
        .filter(table -> table.name().equals(schema.title()))
        .flatMap(table -> Stream.ofNullable(table.columns().get(column)))
        .flatMap(field -> kinds.stream().map(own -> unit(own, field.feature())))
        .filter(unit -> !unit.isEmpty())
        .distinct()
        .toList();
  }

  private static String unit(HydroKind kind, EStructuralFeature feature) {
    HydroPlant plant = PlantsFactory.eINSTANCE.createHydroPlant();
    plant.setKind(kind);
    return Features.unit(plant, feature);
  }
}
