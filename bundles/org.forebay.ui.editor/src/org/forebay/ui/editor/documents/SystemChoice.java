package org.forebay.ui.editor.documents;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.Elements;
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.hydrology.OfPlant;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;

/** Changes which system a study uses. Its data follow each element, by id or else by name. */
public final class SystemChoice {
  private SystemChoice() {}

  public static void useFile(EditContext context, Path file) {
    PowerSystem system = context.holdSystem(file);
    context.edit(
        "Change System",
        () -> {
          relink(context.study(), system);
          context.study().setOwnSystem(null);
          context.study().setSharedSystem(system);
        });
  }

  /** Writes the study's system to a new file, which other studies can then use too. */
  public static void moveToFile(EditContext context, Path file) {
    context.commitTyping();
    ModelFiles.save(EcoreUtil.copy(context.system()), file);
    useFile(context, file);
  }

  /** Gives the study a copy of its own, so that edits to the system affect no other study. */
  public static void copyIntoStudy(EditContext context) {
    context.edit(
        "Copy System into Study",
        () -> {
          PowerSystem copy = EcoreUtil.copy(context.system());
          relink(context.study(), copy);
          context.study().setSharedSystem(null);
          context.study().setOwnSystem(copy);
        });
  }

  private static void relink(Study study, PowerSystem system) {
    Map<List<Object>, EObject> byId = new HashMap<>();
    Map<List<Object>, EObject> byName = new HashMap<>();
    for (EObject element : system.eContents()) {
      if (!Elements.id(element).isEmpty()) {
        byId.put(List.of(element.eClass(), Elements.id(element)), element);
      }
      byName.putIfAbsent(List.of(element.eClass(), Elements.name(element)), element);
    }
    List<Place> references = new ArrayList<>();
    study
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof OfPlant) {
                references.add(new Place(part, HydrologyPackage.Literals.OF_PLANT__PLANT));
              } else if (part instanceof DrawnValues) {
                references.add(new Place(part, PlantsPackage.Literals.OF_FIELD__ELEMENT));
              }
            });
    for (Place place : references) {
      Optional<EObject> match =
          place.element().eGet(place.feature()) instanceof EObject old
              ? Optional.ofNullable(byId.get(List.of(old.eClass(), Elements.id(old))))
                  .or(
                      () ->
                          Optional.ofNullable(
                              byName.get(List.of(old.eClass(), Elements.name(old)))))
              : Optional.empty();
      match.ifPresentOrElse(
          element -> place.element().eSet(place.feature(), element),
          () -> Deletion.remove(place.element()));
    }
  }
}
