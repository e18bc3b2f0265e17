package org.forebay.model;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.core.Element;
import org.forebay.model.core.Named;
import org.forebay.model.core.Timed;
import org.forebay.model.hydrology.ChanceSet;
import org.forebay.model.hydrology.Correlation;
import org.forebay.model.hydrology.MarkovState;
import org.forebay.model.hydrology.OfPlant;
import org.forebay.model.hydrology.ParMonth;
import org.forebay.model.hydrology.TransitionRow;
import org.forebay.model.plants.CapacityFactor;
import org.forebay.model.plants.ConstraintTerm;
import org.forebay.model.plants.DeficitTier;
import org.forebay.model.plants.DemandFactor;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.OfField;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.ProductionPlane;
import org.forebay.model.plants.Schedule;
import org.forebay.model.plants.StockDraw;
import org.forebay.model.studies.SolverOption;
import org.forebay.model.studies.Study;

/** How a model's elements are called in messages, and how they are told apart. */
public final class Elements {
  private Elements() {}

  /** A short name: "Furnas", "SE -> S", "May". Empty for null. */
  public static String name(@Nullable EObject element) {
    if (element == null) {
      return "";
    }
    if (element.eIsProxy()) {
      return id(element);
    }
    return switch (element) {
      case Named named -> orEmpty(named.getName());
      case Study study -> orEmpty(study.getName());
      case PowerSystem system -> orEmpty(system.getName());
      case Link link when !orEmpty(link.getName()).isBlank() -> link.getName();
      case ProductionPlane plane -> name(plane.getPlant()) + " " + planeNumber(plane);
      case StockDraw draw -> name(draw.getThermal()) + " on " + name(draw.getStock());
      case ConstraintTerm term ->
          name(term.getConstraint()) + ": " + name(term.getElement()) + " " + term.getQuantity();
      case OfField data -> name(data.getElement()) + "." + orEmpty(data.getField());
      case ChanceSet set when set.getState() != 0 -> period(set) + ", state " + set.getState();
      case TransitionRow row -> period(row) + ", from state " + row.getFrom();
      case Link link -> name(link.getFrom()) + " -> " + name(link.getTo());
      case DeficitTier tier -> name(tier.getArea()) + " " + tierNumber(tier);
      case OfPlant data -> name(data.getPlant());
      case DemandFactor factor -> name(factor.getArea());
      case CapacityFactor factor -> name(factor.getLink());
      case Timed timed -> period(timed);
      case ParMonth month -> Seasons.of(month).label(month.getMonth() - 1);
      case Correlation correlation -> Seasons.of(correlation).label(correlation.getMonth() - 1);
      case MarkovState state -> "state " + (siblings(state).indexOf(state) + 1);
      case SolverOption option -> orEmpty(option.getKey());
      case Schedule schedule ->
          Schedules.label(schedule.eContainer(), schedule.getField()) + " schedule";
      default -> Features.label(element.eClass());
    };
  }

  /** A name that stands alone: "Hydro plant Furnas", "Explicit outcomes, May, Furnas". */
  public static String describe(EObject element) {
    EObject owner = element.eContainer();
    String type = Features.label(element.eClass());
    if (owner == null || element instanceof PowerSystem) {
      return type;
    }
    String name = name(element);
    if (element instanceof Element || owner instanceof Study) {
      return name.equals(type) ? type : (type + " " + name).strip();
    }
    String part = name.equals(type) ? Features.label(element.eContainingFeature()) : name;
    return describe(owner) + ", " + part;
  }

  /** "stage 3", "week 7", "May" or "every stage". */
  public static String period(Timed timed) {
    return timed.getStage() == 0 && timed.getWeek() != 0
        ? "week " + timed.getWeek()
        : period(timed.getStage(), timed.getMonth());
  }

  /** "stage 3", "May" or "every stage". */
  public static String period(int stage, int month) {
    if (stage != 0) {
      return "stage " + stage;
    }
    if (month >= 1 && month <= 12) {
      return Month.of(month).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }
    return month == 0 ? "every stage" : "month " + month;
  }

  /**
   * What identifies an element within its list across versions of a file: its id, else its key
   * features, else its position.
   */
  public static String key(EObject element) {
    if (element instanceof Element) {
      return id(element);
    }
    String key =
        element.eClass().getEAllStructuralFeatures().stream()
            .filter(Features::isKey)
            .map(feature -> element.eGet(feature, false))
            .map(value -> value instanceof EObject target ? id(target) : String.valueOf(value))
            .collect(Collectors.joining("/"));
    return key.isEmpty() ? Integer.toString(siblings(element).indexOf(element) + 1) : key;
  }

  /** The id of an element, also of one that a file refers to but that does not exist. */
  public static String id(EObject element) {
    if (element.eIsProxy()) {
      return orEmpty(((InternalEObject) element).eProxyURI().fragment());
    }
    return element instanceof Element identified ? orEmpty(identified.getId()) : "";
  }

  /** An element to be the proxy of a reference. Where any kind may be meant, any kind will do. */
  public static EObject standIn(EReference reference) {
    EClass type = reference.getEReferenceType();
    return EcoreUtil.create(type.isAbstract() ? PlantsPackage.Literals.AREA : type);
  }

  private static long tierNumber(DeficitTier tier) {
    return 1
        + siblings(tier).stream()
            .takeWhile(other -> other != tier)
            .filter(other -> ((DeficitTier) other).getArea() == tier.getArea())
            .count();
  }

  private static long planeNumber(ProductionPlane plane) {
    return 1
        + siblings(plane).stream()
            .takeWhile(other -> other != plane)
            .filter(other -> ((ProductionPlane) other).getPlant() == plane.getPlant())
            .count();
  }

  private static List<?> siblings(EObject element) {
    EObject owner = element.eContainer();
    return owner != null && owner.eGet(element.eContainingFeature()) instanceof List<?> list
        ? list
        : List.of(element);
  }

  private static String orEmpty(@Nullable String text) {
    return Objects.requireNonNullElse(text, "");
  }
}
