package org.forebay.ui.editor.documents;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.Elements;
import org.forebay.model.hydrology.OfPlant;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;

/** Changes which system a study uses. Its data follow each plant, by id or else by name. */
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
    Map<String, HydroPlant> byId = new HashMap<>();
    Map<String, HydroPlant> byName = new HashMap<>();
    for (HydroPlant plant : system.getHydroPlants()) {
      byId.put(Elements.id(plant), plant);
      byName.put(Elements.name(plant), plant);
    }
    byId.remove("");
    List<OfPlant> rows = new ArrayList<>();
    study
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof OfPlant data) {
                rows.add(data);
              }
            });
    for (OfPlant data : rows) {
      String id = data.getPlant() == null ? "" : Elements.id(data.getPlant());
      String name = Elements.name(data.getPlant());
      if (byId.containsKey(id) || byName.containsKey(name)) {
        data.setPlant(byId.containsKey(id) ? byId.get(id) : byName.get(name));
      } else {
        Deletion.remove(data);
      }
    }
  }
}
