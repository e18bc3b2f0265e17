package org.forebay.versioning.diff;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Numbers;
import org.forebay.model.Schedules;
import org.forebay.model.Seasons;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Element;
import org.forebay.model.core.Named;
import org.forebay.model.core.Profile;
import org.forebay.model.core.Timed;
import org.forebay.model.costs.PiecewiseCost;
import org.forebay.model.costs.PiecewiseTerminal;
import org.forebay.model.hydrology.Chance;
import org.forebay.model.hydrology.ChanceSet;
import org.forebay.model.hydrology.Correlation;
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.hydrology.LogNormalInflows;
import org.forebay.model.hydrology.LogNormalPlant;
import org.forebay.model.hydrology.MarkovState;
import org.forebay.model.hydrology.OfPlant;
import org.forebay.model.hydrology.Outcomes;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.ParMonth;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.hydrology.PlantSeries;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.hydrology.TransitionRow;
import org.forebay.model.plants.BlockFactor;
import org.forebay.model.plants.OfField;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Schedule;
import org.forebay.model.studies.SolverOption;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;
import org.forebay.model.studies.TerminalCuts;
import org.forebay.model.studies.TerminalRun;

/** Names places and values with the labels and units that the metamodels carry. */
public final class Wording {
  private static final int LONGEST_TEXT = 200;
  private static final int LONGEST_LIST = 12;
  private static final int SUMMARY_FIELDS = 6;
  private static final MathContext MEAN_DIGITS = new MathContext(6);

  private Wording() {}

  /** The place of a field. */
  public static ChangePlace place(EObject element, EStructuralFeature feature) {
    String what = lower(Features.label(feature));
    if (element instanceof Profile
        || element instanceof PlantValues
        || element instanceof DrawnValues) {
      what = content(element);
    } else if (element instanceof SolverOption option) {
      what = "solver option " + option.getKey();
    } else if (element instanceof TerminalRun
        || element instanceof TerminalCuts
        || element instanceof FlowHistory
        || element instanceof LogNormalInflows
        || element instanceof ParInflows && feature == HydrologyPackage.Literals.SEASONAL__WEEKLY
        || element instanceof PiecewiseCost
        || element instanceof PiecewiseTerminal
        || element instanceof Chance
        || element instanceof ChanceSet
        || element instanceof TransitionRow
        || element instanceof ParPlant) {
      what = kind(element) + ", " + what;
    }
    return new ChangePlace(subject(element), what + when(element));
  }

  /** The place of a whole element. */
  public static ChangePlace place(EObject element) {
    String what =
        switch (element) {
          case Profile profile -> content(profile);
          case PlantValues row -> content(row);
          case DrawnValues row -> content(row);
          case SolverOption option -> "solver option " + option.getKey();
          default ->
              element.eContainer() == null || element.eContainingFeature().isMany()
                  ? kind(element)
                  : lower(Features.label(element.eContainingFeature()));
        };
    return new ChangePlace(subject(element), what + when(element));
  }

  /** "hydro plant". */
  public static String kind(EObject element) {
    return lower(Features.label(element.eClass()));
  }

  /** The plant, area or other element that something is about; failing that, the study. */
  private static String subject(EObject element) {
    for (EObject part = element; ; part = part.eContainer()) {
      if (part instanceof OfField data && data.getElement() instanceof Element target) {
        return target.eIsProxy() ? Elements.name(target) : subject(target);
      }
      if (part instanceof OfPlant || part instanceof Named) {
        return Elements.name(part).isEmpty() ? Features.label(part.eClass()) : Elements.name(part);
      }
      if (part instanceof Element) {
        return Elements.describe(part).replace(" -> ", " to ");
      }
      if (part instanceof PowerSystem || part.eContainer() == null) {
        return Features.label(part.eClass());
      }
    }
  }

  /** What the numbers of a profile or of a row are. */
  private static String content(EObject numbers) {
    EObject owner = numbers.eContainer();
    return switch (numbers) {
      case Schedule schedule -> "scheduled " + lower(Schedules.label(owner, schedule.getField()));
      case DrawnValues drawn -> "drawn " + field(drawn);
      case BlockFactor factor -> "factor on " + field(factor) + " in block " + Elements.name(owner);
      case PlantSeries series -> "inflow";
      case PlantValues row when owner instanceof Outcomes ->
          owner.eContainer() instanceof ParInflows ? "residual" : "inflow";
      case PlantValues row when owner instanceof TerminalCuts -> "slope of the terminal cuts";
      case PlantValues row -> kind(owner);
      default ->
          numbers.eContainingFeature().isMany()
              ? kind(numbers) + " of " + Elements.name(numbers).replace(" -> ", " to ")
              : lower(Features.label(numbers.eContainingFeature()));
    };
  }

  private static String field(OfField data) {
    return Schedules.target(data)
        .map(field -> lower(Features.label(field.feature())))
        .orElse(Objects.toString(data.getField(), "value"));
  }

  /** ", May, state 2". */
  private static String when(@Nullable EObject element) {
    if (element == null) {
      return "";
    }
    boolean period =
        element instanceof Timed
            || element instanceof ParMonth
            || element instanceof Correlation
            || element instanceof MarkovState;
    return when(element.eContainer()) + (period ? ", " + Elements.name(element) : "");
  }

  /** Whether each number of a list stands alone, as months do and a curve's points do not. */
  public static boolean hasCells(EObject element, EStructuralFeature feature) {
    return feature.getEType() == CorePackage.Literals.NUMBERS
        && !cell(element, feature, 0).isEmpty();
  }

  /** The name of one number of a list: "May", "stage 3", "outcome 2", "May 1953". */
  public static String cell(EObject element, EStructuralFeature feature, int index) {
    if (feature == CorePackage.Literals.PROFILE__BY_STAGE || element instanceof Study) {
      return Elements.period(index + 1, 0);
    }
    if (feature == CorePackage.Literals.PROFILE__BY_WEEK) {
      return "week " + (index + 1);
    }
    if (element instanceof DrawnValues) {
      return "outcome " + (index + 1);
    }
    if (element instanceof Profile
        || element instanceof LogNormalPlant
        || element instanceof ParPlant
            && feature != HydrologyPackage.Literals.PAR_PLANT__PAST_INFLOWS) {
      return Seasons.of(element).label(index);
    }
    if (!(element instanceof PlantValues)) {
      return "";
    }
    return switch (element.eContainer()) {
      case FlowHistory history when history.isWeekly() ->
          Seasons.WEEKS.label(Math.clamp(history.getFirstYear(), 0, 9999), index);
      case FlowHistory history ->
          Elements.period(0, index % 12 + 1) + " " + (history.getFirstYear() + index / 12);
      case Correlation matrix when index < matrix.getRows().size() ->
          "with " + Elements.name(matrix.getRows().get(index));
      case TerminalCuts cuts -> "cut " + (index + 1);
      default -> "outcome " + (index + 1);
    };
  }

  /** The unit of a field; a range such as "0 to 1" is none. */
  public static String unit(EObject element, EStructuralFeature feature) {
    String unit = Features.unit(element, feature);
    return unit.endsWith(" to 1") ? "" : unit;
  }

  /** The value that an element has in a field. */
  public static String value(EObject element, EStructuralFeature feature) {
    return switch (element.eGet(feature)) {
      case null -> "none";
      case Numbers list -> numbers(list);
      case Boolean flag -> flag ? "yes" : "no";
      case String text -> quote(text);
      case PowerSystem system when feature == StudiesPackage.Literals.STUDY__SHARED_SYSTEM ->
          URI.decode(EcoreUtil.getURI(system).lastSegment());
      case Object other -> Features.text(feature, other).replace(" -> ", " to ");
    };
  }

  /** Text in quotation marks unless it is a single word, and cut if it is very long. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    return text.isEmpty() ? "none" : text.matches("\\S+") ? shown : "\"" + shown + "\"";
  }

  public static String number(double value) {
    return Double.isNaN(value)
        ? "none"
        : Features.text(CorePackage.Literals.PROFILE__BY_MONTH, value);
  }

  private static String numbers(Numbers list) {
    return list.isEmpty()
        ? "none"
        : list.size() > LONGEST_LIST
            ? list.size() + " values of mean " + mean(list.stream())
            : "[" + list + "]";
  }

  /** The mean of the numbers that are not gaps, to six digits. */
  public static String mean(DoubleStream values) {
    double mean = values.filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
    return number(Double.isFinite(mean) ? new BigDecimal(mean, MEAN_DIGITS).doubleValue() : mean);
  }

  static boolean takesUnit(String value) {
    return !value.isEmpty() && !value.equals("none") && !value.equals("no limit");
  }

  /** "21570 hm³", but "no limit". */
  public static String withUnit(String value, String unit) {
    return takesUnit(value) ? (value + " " + unit).strip() : value;
  }

  /** The first few things that are set in an element: "area SE, maximum storage 888 hm³". */
  public static String summary(EObject element) {
    List<String> facts = new ArrayList<>();
    if (element.eContainer() != null
        && element.eContainingFeature().getEType() instanceof EClass declared
        && declared.isAbstract()) {
      facts.add(kind(element));
    }
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (element.eIsSet(feature)
          && !Features.isKey(feature)
          && feature != PlantsPackage.Literals.LINK__NAME
          && !feature.getEContainingClass().isSuperTypeOf(CorePackage.Literals.NAMED)) {
        facts.add(fact(element, feature));
      }
    }
    facts.removeIf(String::isEmpty);
    return String.join(", ", facts.subList(0, Math.min(facts.size(), SUMMARY_FIELDS)))
        + (facts.size() > SUMMARY_FIELDS ? ", ..." : "");
  }

  private static String fact(EObject element, EStructuralFeature feature) {
    String label = lower(Features.label(feature));
    Object value = element.eGet(feature);
    if (value instanceof List<?> list) {
      return label + ": " + list.size();
    }
    if (value instanceof EObject part && part.eContainingFeature() == feature) {
      return part instanceof Profile ? label + " " + summary(part) : summary(part);
    }
    return label + " " + withUnit(value(element, feature), unit(element, feature));
  }

  /** "Maximum storage" in the middle of a sentence; "CVaR" stays. */
  static String lower(String label) {
    return label.length() > 1 && Character.isUpperCase(label.charAt(1))
        ? label
        : label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1);
  }
}
