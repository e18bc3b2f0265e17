package org.forebay.cli.data;

import java.util.Locale;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;

/** What an imported study holds. */
public record ImportedSize(
    int stages, int areas, int hydroPlants, int thermalPlants, int links, int loadBlocks) {
  static ImportedSize of(Study study) {
    PowerSystem system = study.getSystem();
    return new ImportedSize(
        study.getStages(),
        system.getAreas().size(),
        system.getHydroPlants().size(),
        system.getThermalPlants().size(),
        system.getLinks().size(),
        Math.max(1, system.getLoadBlocks().size()));
  }

  /**
   * @param span what follows the number of stages, such as "months from 2023-10"
   */
  String describe(String span) {
    return String.format(
        Locale.ROOT,
        "Study: %d %s; hydro plants %d, thermal plants %d, areas %d, links %d, load blocks %d",
        stages,
        span,
        hydroPlants,
        thermalPlants,
        areas,
        links,
        loadBlocks);
  }
}
