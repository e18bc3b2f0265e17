package org.forebay.model.io;

import java.util.HashMap;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.PackageNotFoundException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forebay.files.BadInputException;
import org.forebay.model.Elements;
import org.forebay.model.Schedules;
import org.forebay.model.core.CorePackage;
import org.forebay.model.costs.CostsPackage;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;

/** EMF's XMI reader, made to stop at the first fault, say it plainly, and fetch nothing. */
@NonNullByDefault({})
final class ModelHandler extends SAXXMIHandler {
  private static final List<EPackage> PACKAGES =
      List.of(
          StudiesPackage.eINSTANCE,
          HydrologyPackage.eINSTANCE,
          PlantsPackage.eINSTANCE,
          CostsPackage.eINSTANCE,
          CorePackage.eINSTANCE);
  private static final int LONGEST_QUOTE = 60;

  private final String file;

  ModelHandler(XMLResource resource, String file) {
    super(resource, new XMIHelperImpl(resource), new HashMap<>());
    this.file = file;
  }

  @Override
  protected EPackage getPackageForURI(String location) {
    return PACKAGES.stream().filter(p -> p.getNsURI().equals(location)).findAny().orElse(null);
  }

  @Override
  protected void handleObjectAttribs(EObject element) {
    if (element != null) {
      new Origin(file, "line " + getLineNumber()).mark(element, null);
    }
    super.handleObjectAttribs(element);
  }

  @Override
  protected void setAttribValue(EObject element, String name, String value) {
    EStructuralFeature field = PlantsPackage.Literals.SCHEDULE__FIELD;
    if (element.eClass().getEStructuralFeature(name) == field
        && !Schedules.FIELDS.contains(value)) {
      throw fault(name + " is " + quote(value) + ", but must be one of " + Schedules.FIELDS);
    }
    if (!name.equals(Format.ATTRIBUTE)) {
      super.setAttribValue(element, name, value);
    }
  }

  /** A reference to nothing stays a proxy: the file opens, and validation names the field. */
  @Override
  protected void setValueFromId(EObject element, EReference reference, String target) {
    if (reference.isContainment()) {
      throw fault(reference.getName() + " must be an element, not an attribute");
    }
    if (target.isBlank()) {
      return;
    }
    try {
      URI uri = URI.createURI(target.contains("#") ? target : "#" + target).resolve(resourceURI);
      boolean toSystem = reference.getEReferenceType() == PlantsPackage.Literals.POWER_SYSTEM;
      if (toSystem ? !"/".equals(uri.fragment()) : !uri.fragment().matches("[^/?]*")) {
        throw fault(quote(target) + " must end in " + (toSystem ? "#/" : "# and an id"));
      }
      EObject proxy = Elements.standIn(reference);
      ((InternalEObject) proxy).eSetProxyURI(uri);
      element.eSet(reference, proxy);
    } catch (IllegalArgumentException e) {
      throw fault(quote(target) + " is not a reference");
    }
  }

  @Override
  public void endDocument() {
    super.endDocument();
    List<EObject> roots = xmlResource.getContents();
    if (roots.size() != 1
        || !(roots.getFirst() instanceof Study || roots.getFirst() instanceof PowerSystem)) {
      throw new BadInputException(file, "", "must hold exactly one study or one system");
    }
  }

  @Override
  public void error(XMIException error) {
    throw fault(
        switch (error) {
          case IllegalValueException e -> illegal(e.getFeature(), e.getValue());
          case FeatureNotFoundException e -> "unknown field " + quote(e.getName());
          case ClassNotFoundException e -> "unknown type " + quote(e.getName());
          case PackageNotFoundException e -> "unknown namespace " + quote(e.uri());
          default -> error.getMessage();
        });
  }

  private static String illegal(EStructuralFeature feature, Object value) {
    String expected =
        switch (feature.getEType().getName()) {
          case "EDouble", "EDoubleObject" -> "a number";
          case "EInt", "ELong" -> "a whole number";
          case "EBoolean" -> "true or false";
          case "Numbers" -> "a list of numbers with spaces between them";
          case "Day" -> "a month, YYYY-MM, or a day, YYYY-MM-DD";
          case "YearMonth" -> "a month, YYYY-MM";
          default ->
              feature.getEType() instanceof EEnum type
                  ? "one of " + type.getELiterals().stream().map(l -> l.getLiteral()).toList()
                  : "of the type " + feature.getEType().getName();
        };
    Object shown = value instanceof EObject element ? Elements.name(element) : value;
    return feature.getName() + " is " + quote(String.valueOf(shown)) + ", but must be " + expected;
  }

  private static String quote(String text) {
    String whole = String.valueOf(text);
    boolean cut = whole.length() > LONGEST_QUOTE;
    return "\"" + (cut ? whole.substring(0, LONGEST_QUOTE) + "..." : whole) + "\"";
  }

  private BadInputException fault(String reason) {
    return new BadInputException(file, "line " + getLineNumber(), String.valueOf(reason));
  }
}
