package org.forebay.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.NumberText;
import org.forebay.model.core.CorePackage;
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.hydrology.OfPlant;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.HydroKind;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.ProductionPlane;
import org.forebay.model.plants.Schedule;
import org.forebay.model.plants.Waterway;

/** The labels, units and help that the metamodels carry, for forms, tables and differences. */
public final class Features {
  private static final String DISPLAY = "urn:forebay:display";

  private Features() {}

  /** The label of a class, a feature or an enumeration literal. */
  public static String label(ENamedElement element) {
    return Objects.requireNonNullElse(detail(element, "label"), element.getName());
  }

  public static String documentation(EModelElement element) {
    return Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
  }

  /** A feature's unit, as for a real reservoir; empty if it has none. */
  public static String unit(EStructuralFeature feature) {
    return Objects.requireNonNullElse(detail(feature, "unit"), "");
  }

  /** A feature's unit on this element: it follows the plant's kind, and a list's owner. */
  public static String unit(EObject element, EStructuralFeature feature) {
    EStructuralFeature source = unitSource(element, feature);
    String energyUnit = detail(source, "energyUnit");
    HydroKind kind = kind(element);
    if (energyUnit == null || kind == HydroKind.RESERVOIR) {
      return unit(source);
    }
    return kind == HydroKind.GWH ? energyUnit.replaceAll("MW-stages?", "GWh") : energyUnit;
  }

  /** Whether the feature tells an element that has no id from its siblings. */
  public static boolean isKey(EStructuralFeature feature) {
    return detail(feature, "key") != null;
  }

  /** The types that a contained part can have. */
  public static List<EClass> types(EReference reference) {
    EClass base = reference.getEReferenceType();
    return base.getEPackage().getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .filter(type -> !type.isAbstract() && base.isSuperTypeOf(type))
        .toList();
  }

  /** A single value of a feature, as a planner reads it. */
  public static String text(EStructuralFeature feature, @Nullable Object value) {
    if (value instanceof Double number) {
      return number == Double.POSITIVE_INFINITY ? "no limit" : NumberText.format(number);
    }
    if (value instanceof LocalDate day) {
      return Days.text(day);
    }
    if (value instanceof Enumerator literal && feature.getEType() instanceof EEnum type) {
      return label(type.getEEnumLiteral(literal.getValue()));
    }
    if (feature == PlantsPackage.Literals.SCHEDULE__FIELD && value instanceof String field) {
      return Schedules.label(null, field);
    }
    if (value instanceof EObject element) {
      return Elements.name(element);
    }
    return value == null ? "none" : value.toString();
  }

  private static EStructuralFeature unitSource(EObject element, EStructuralFeature feature) {
    if (element instanceof Schedule schedule
        && feature.getEType() == CorePackage.Literals.NUMBERS) {
      return Schedules.replaced(schedule).map(Field::feature).orElse(feature);
    }
    if (element instanceof DrawnValues drawn
        && feature.getEType() == CorePackage.Literals.NUMBERS) {
      return drawn.getElement() instanceof Area && !drawn.getElement().eIsProxy()
          ? PlantsPackage.Literals.AREA__DEMAND
          : Schedules.target(drawn).map(Field::feature).orElse(feature);
    }
    if (feature != HydrologyPackage.Literals.PLANT_VALUES__VALUES
        && feature.getEContainingClass() != CorePackage.Literals.PROFILE) {
      return feature;
    }
    // The outermost unit wins: PAR residuals are outcomes, but not flows.
    EStructuralFeature source = feature;
    for (EObject part = element; part.eContainer() != null; part = part.eContainer()) {
      if (!unit(part.eContainingFeature()).isEmpty()) {
        source = part.eContainingFeature();
      }
    }
    return source;
  }

  private static HydroKind kind(EObject element) {
    for (EObject part = element; part != null; part = part.eContainer()) {
      EObject subject =
          switch (part) {
            case OfPlant data -> data.getPlant();
            case ProductionPlane plane -> plane.getPlant();
            case Waterway way -> way.getFrom();
            case DrawnValues drawn ->
                drawn.getElement() instanceof Waterway way ? way.getFrom() : drawn.getElement();
            default -> part;
          };
      if (subject instanceof HydroPlant plant) {
        return plant.getKind();
      }
    }
    return HydroKind.RESERVOIR;
  }

  private static @Nullable String detail(EModelElement element, String key) {
    return EcoreUtil.getAnnotation(element, DISPLAY, key);
  }
}
