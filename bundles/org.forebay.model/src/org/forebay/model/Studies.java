package org.forebay.model;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.OfPlant;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.PlantCondition;
import org.forebay.model.studies.StudiesFactory;
import org.forebay.model.studies.Study;
import org.forebay.model.studies.TerminalRun;

/** Questions about a study, and copies of it. */
public final class Studies {
  private Studies() {}

  /** The row that is about this plant, if any. */
  public static <T extends OfPlant> @Nullable T find(List<T> rows, HydroPlant plant) {
    for (T row : rows) {
      if (row.getPlant() == plant) {
        return row;
      }
    }
    return null;
  }

  /** The plant's condition in the study, added if it has none. */
  public static PlantCondition ensureCondition(Study study, HydroPlant plant) {
    PlantCondition found = find(study.getPlants(), plant);
    if (found != null) {
      return found;
    }
    PlantCondition condition = StudiesFactory.eINSTANCE.createPlantCondition();
    condition.setPlant(plant);
    study.getPlants().add(condition);
    return condition;
  }

  /** A new row of outcomes, slopes, correlations or history. */
  public static PlantValues row(HydroPlant plant, Numbers values) {
    PlantValues row = HydrologyFactory.eINSTANCE.createPlantValues();
    row.setPlant(plant);
    row.setValues(values);
    return row;
  }

  /** Whether every plant has a first inflow, so that these replace the first stage's outcomes. */
  public static boolean knowsFirstInflow(Study study) {
    return !study.getPlants().isEmpty()
        && study.getPlants().stream().allMatch(plant -> plant.getFirstInflow() != null);
  }

  /** A deep copy that has its own copy of the system and belongs to no file. */
  public static Study selfContained(Study study) {
    var copier = new EcoreUtil.Copier();
    Study copy = (Study) copier.copy(study);
    PowerSystem shared = study.getOwnSystem() == null ? study.getSharedSystem() : null;
    if (shared != null) {
      copy.setOwnSystem((PowerSystem) copier.copy(shared));
    }
    copier.copyReferences();
    copy.setSharedSystem(null);
    return copy;
  }

  /** Keeps the path of the study's terminal run right when the study moves to another folder. */
  public static void rebase(Study study, Path oldFolder, Path newFolder) {
    TerminalRun run = study.getTerminalRun();
    Path from = oldFolder.toAbsolutePath().normalize();
    Path to = newFolder.toAbsolutePath().normalize();
    if (run == null || run.getPath() == null || from.equals(to)) {
      return;
    }
    try {
      Path path = Path.of(run.getPath());
      if (!path.isAbsolute()) {
        Path folder = from.resolve(path).normalize();
        Path moved = folder.getRoot().equals(to.getRoot()) ? to.relativize(folder) : folder;
        run.setPath(moved.toString().replace(File.separatorChar, '/'));
      }
    } catch (InvalidPathException e) {
      // Text that is no path names no folder from anywhere, so it is kept as the user typed it.
    }
  }
}
