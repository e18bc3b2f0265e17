package org.forebay.io.flows;

import java.time.Year;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.grid.Words;

/**
 * An amount of water or of energy in some time. Flows are kept in m³/s, and energy in MW.
 *
 * @param amount in m³, or in MWh
 */
public record FlowUnit(boolean isEnergy, double amount, Per per) {
  /** Those to offer. */
  public static final List<String> USUAL =
      List.of("m3/s", "l/s", "cfs", "kcfs", "ML/day", "hm3", "m3", "acre-ft", "MW", "GWh", "MWh");

  private static final double HOUR = 3600;
  private static final double DAY = 24 * HOUR;
  private static final double CUBIC_FOOT = 0.3048 * 0.3048 * 0.3048;
  private static final double ACRE_FOOT = 43_560 * CUBIC_FOOT;

  /** The time in which the amount passes. */
  public enum Per {
    SECOND("s|secs?|seconds?|seg|segundos?|seconde|sek|sekunde?"),
    MINUTE("min|minute"),
    HOUR("h|hr|hour|hora"),
    DAY("d|day|dia|jour|tag|dag|døgn"),
    WEEK("wk|week|semana|semaine|woche|uke"),
    MONTH("mo|month|mes|mois|monat|mnd|maned"),
    YEAR("yr|year|ano"),
    /** The month, week or day that the number is for. */
    PERIOD("");

    private final Pattern ending;

    Per(String words) {
      ending = Pattern.compile("/?(" + words + ")1?$");
    }
  }

  /** By a pattern of their folded spellings. */
  private static final Map<String, FlowUnit> BASES = new LinkedHashMap<>();

  static {
    water("m3|cum|cubicmet(?:er|re)s?|metroscubicos|metrescubes|kubikk?meter", 1, Per.PERIOD);
    water("l|lt|lit(?:er|re|ro)s?", 1e-3, Per.PERIOD);
    water("dam3|ml|megalit(?:er|re)s?", 1e3, Per.PERIOD);
    water("hm3|mm3|mcm|gl|gigalit(?:er|re)s?|hectometroscubicos", 1e6, Per.PERIOD);
    water("km3", 1e9, Per.PERIOD);
    water("ft3|cuft|cubicf(?:ee|oo)?t", CUBIC_FOOT, Per.PERIOD);
    water("af|ac(?:re)?f(?:ee|oo)?t", ACRE_FOOT, Per.PERIOD);
    water("[kt]af", 1e3 * ACRE_FOOT, Per.PERIOD);
    water("cms|cumecs?", 1, Per.SECOND);
    water("lps", 1e-3, Per.SECOND);
    water("cfs|cusecs?", CUBIC_FOOT, Per.SECOND);
    water("kcfs", 1e3 * CUBIC_FOOT, Per.SECOND);
    water("mgd", 3785.411784, Per.DAY);
    double size = 1e-3;
    for (String prefix : List.of("k", "m", "g", "t")) {
      BASES.put(prefix + "wh", new FlowUnit(true, size, Per.PERIOD));
      BASES.put(prefix + "w(?:med|medios?|avg)?", new FlowUnit(true, size, Per.HOUR));
      BASES.put(prefix + "w(?:mes|months?)", new FlowUnit(true, size, Per.HOUR));
      size = Math.rint(size * 1000);
    }
  }

  private static final Pattern UNIT =
      Pattern.compile(
          "(?:(1000|thousands?(?:of)?)|(1e6|mio|mill|milh?[il]?o(?:n|nes|es|ner|nen)s?(?:of|de)?))?("
              + String.join("|", BASES.keySet())
              + ")");
  private static final Pattern OTHER_RATE =
      Pattern.compile("(mm|cm|inch(es)?|gal|gallons?|" + String.join("|", BASES.keySet()) + ")/.+");

  private static final Pattern PER_WORD =
      Pattern.compile("(?i)[\\s_](per|por|par|pro|pr\\.?)[\\s_]");
  private static final Pattern GARBLED = Pattern.compile("m(a3|[\\ufffd?])");
  private static final Pattern SIGNS = Pattern.compile("[.^*·\\u2212]");

  private static void water(String spellings, double cubicMetres, Per per) {
    BASES.put(spellings, new FlowUnit(false, cubicMetres, per));
  }

  /** Reads m³/s, m3 s-1, cubic feet per second, 10^6 m3, hm3/month, MWmed and the like. */
  public static Optional<FlowUnit> parse(String text) {
    String key = key(text);
    for (Per per : Per.values()) {
      String rest = per == Per.PERIOD ? key : per.ending.matcher(key).replaceFirst("");
      if (per == Per.PERIOD || !rest.equals(key)) {
        Optional<FlowUnit> unit =
            plain(rest)
                .filter(base -> per == Per.PERIOD ? !rest.matches("lt?") : base.per == Per.PERIOD)
                .map(base -> per == Per.PERIOD ? base : base.in(per));
        // No river has millions of m³/s, and many have a mill.
        if (unit.filter(found -> !rest.startsWith("mil") || found.isVolume()).isPresent()) {
          return unit;
        }
      }
    }
    return Optional.empty();
  }

  /** As {@link #parse}, but an unknown unit is an error. */
  public static FlowUnit require(String text) {
    return parse(text)
        .orElseThrow(
            () ->
                new BadInputException(
                    Words.quote(text)
                        + " is not a unit of flow, such as "
                        + String.join(", ", USUAL)));
  }

  /** Whether it is a rate that is no flow, such as mm/day or l/s/km². */
  static boolean isOtherRate(String text) {
    return OTHER_RATE.matcher(key(text)).matches() && parse(text).isEmpty();
  }

  private static Optional<FlowUnit> plain(String key) {
    Matcher parts = UNIT.matcher(key);
    if (!parts.matches()) {
      return Optional.empty();
    }
    double times = parts.group(1) != null ? 1e3 : parts.group(2) != null ? 1e6 : 1;
    return BASES.entrySet().stream()
        .filter(base -> parts.group(3).matches(base.getKey()))
        .map(Map.Entry::getValue)
        .map(base -> new FlowUnit(base.isEnergy, times * base.amount, base.per))
        .findFirst();
  }

  /** A wrong encoding turns the ³ of m³ into Â³, or into a mark for an unknown letter. */
  private static String key(String text) {
    String plain =
        text.replace("10^3", "1000")
            .replace("10³", "1000")
            .replace("10^6", "1e6")
            .replace("10⁶", "1e6");
    String folded = Words.fold(PER_WORD.matcher(plain).replaceAll("/"));
    return SIGNS.matcher(GARBLED.matcher(folded).replaceAll("m3")).replaceAll("");
  }

  private FlowUnit in(Per time) {
    return new FlowUnit(isEnergy, amount, time);
  }

  /** Whether flows in it stay as they are. */
  public boolean isKept() {
    return amount == 1 && per == (isEnergy ? Per.HOUR : Per.SECOND);
  }

  /** Whether it is of water and names its time, so that it can be nothing but a flow. */
  boolean isWaterRate() {
    return !isEnergy && per != Per.PERIOD;
  }

  private boolean isVolume() {
    return !isEnergy && per != Per.SECOND;
  }

  /** The mean flow in m³/s, or the mean power in MW. */
  double convert(double value, Moment moment) {
    double seconds =
        switch (per) {
          case SECOND -> 1;
          case MINUTE -> 60;
          case HOUR -> HOUR;
          case DAY -> DAY;
          case WEEK -> 7 * DAY;
          case MONTH -> DAY * YearMonth.from(moment.start()).lengthOfMonth();
          case YEAR -> DAY * Year.of(moment.year()).length();
          case PERIOD -> DAY * moment.days();
        };
    return value * amount / (isEnergy ? seconds / HOUR : seconds);
  }
}
