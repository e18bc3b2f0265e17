package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Numbers;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Element;
import org.forebay.model.costs.CostsPackage;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.hydrology.ParMonth;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.studies.SolverOption;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.grid.GridControl;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Builds its studies from the metamodels, so a field added to them without an editor fails here.
 */
@ExtendWith(CleanWorkbench.class)
class EveryFieldTest {
  private static final List<EPackage> PACKAGES =
      List.of(
          CorePackage.eINSTANCE,
          CostsPackage.eINSTANCE,
          PlantsPackage.eINSTANCE,
          HydrologyPackage.eINSTANCE,
          StudiesPackage.eINSTANCE);

  @Test
  void everyFieldHasAPlaceInTheStudyEditor() throws IOException {
    Set<EStructuralFeature> missing =
        classes()
            .flatMap(type -> type.getEStructuralFeatures().stream())
            .filter(EveryFieldTest::isTypedIn)
            .collect(Collectors.toCollection(HashSet::new));
    Editing editing = Editing.open(Editing.fourPlants().resolve("mean-year.study"));
    EditContext context = editing.context();
    Set<List<EStructuralFeature>> tried = new HashSet<>();
    for (int variant = 0;
        variant < subtypes(HydrologyPackage.Literals.INFLOW_MODEL).size();
        variant++) {
      int choice = variant;
      context.edit(
          "Fill",
          () -> {
            context.study().eClass().getEAllContainments().forEach(context.study()::eUnset);
            context.study().setSharedSystem(null);
            fill(context.study(), choice);
            link(context.study());
          });
      for (Place place : places(context.study())) {
        if (tried.add(route(place))) {
          assertTrue(
              editing.editor().reveal(place),
              Elements.describe(place.element()) + ", " + place.feature().getName());
          // A system's page also answers by selecting the row, which does not show the field.
          assertTrue(
              !(place.element() instanceof Element) || isAtACursor(editing, place),
              place.feature().getName() + " has no cell");
          missing.remove(place.feature());
        }
      }
    }
    assertEquals(
        Set.of(), missing.stream().map(EStructuralFeature::getName).collect(Collectors.toSet()));
  }

  /**
   * Ids are given by the product, keys by the row or column that is typed in, and lists by their
   * rows.
   */
  private static boolean isTypedIn(EStructuralFeature feature) {
    boolean key =
        Features.isKey(feature) && feature.getEContainingClass() != CorePackage.Literals.TIMED;
    return !key
        && !feature.isMany()
        && feature != CorePackage.Literals.ELEMENT__ID
        && feature.getEType() != CorePackage.Literals.PROFILE
        && feature != StudiesPackage.Literals.STUDY__TERMINAL_CUTS;
  }

  private static boolean isAtACursor(Editing editing, Place place) {
    return Ui.all(editing.root(), GridControl.class).stream()
        .flatMap(grid -> grid.selection().current().stream())
        .anyMatch(cell -> place.equals(cell.place()));
  }

  private static void fill(EObject element, int variant) {
    element.eClass().getEAllAttributes().stream()
        .filter(list -> list.getEType() == CorePackage.Literals.NUMBERS)
        .forEach(list -> element.eSet(list, Numbers.of(1)));
    for (EReference part : element.eClass().getEAllContainments()) {
      List<EClass> types = subtypes(part.getEReferenceType());
      EObject child = EcoreUtil.create(types.get(variant % types.size()));
      fill(child, variant);
      element.eSet(part, part.isMany() ? List.of(child) : child);
    }
    if (element instanceof ParMonth month) {
      month.setMonth(1);
    } else if (element instanceof SolverOption option) {
      option.setKey("depth");
    }
  }

  private static void link(Study study) {
    study
        .eAllContents()
        .forEachRemaining(
            part ->
                part.eClass().getEAllReferences().stream()
                    .filter(Features::isKey)
                    .forEach(
                        key ->
                            part.eSet(
                                key,
                                EcoreUtil.getObjectByType(
                                    study.getSystem().eContents(), key.getEType()))));
  }

  private static List<Place> places(Study study) {
    List<EObject> elements = new ArrayList<>(List.of(study));
    study.eAllContents().forEachRemaining(elements::add);
    return elements.stream()
        .flatMap(
            element ->
                element.eClass().getEAllStructuralFeatures().stream()
                    .filter(EveryFieldTest::isTypedIn)
                    .map(feature -> new Place(element, feature)))
        .toList();
  }

  private static List<EStructuralFeature> route(Place place) {
    return Stream.concat(
            Stream.of(place.feature()),
            Stream.iterate(place.element(), part -> part.eContainer() != null, EObject::eContainer)
                .map(EObject::eContainingFeature))
        .toList();
  }

  private static List<EClass> subtypes(EClass type) {
    return type.isAbstract()
        ? classes().filter(each -> !each.isAbstract() && type.isSuperTypeOf(each)).toList()
        : List.of(type);
  }

  private static Stream<EClass> classes() {
    return PACKAGES.stream()
        .flatMap(each -> each.getEClassifiers().stream())
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast);
  }
}
