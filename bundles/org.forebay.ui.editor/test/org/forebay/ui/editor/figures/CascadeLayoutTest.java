package org.forebay.ui.editor.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.ui.editor.figures.CascadeLayout.Spot;
import org.junit.jupiter.api.Test;

class CascadeLayoutTest {
  @Test
  void everyPlantHasASpotOfItsOwnJustLeftOfItsDownstream() {
    for (int seed = 0; seed < 200; seed++) {
      var random = new Random(seed);
      boolean loops = seed % 2 == 1;
      List<HydroPlant> plants =
          Stream.generate(PlantsFactory.eINSTANCE::createHydroPlant)
              .limit(1 + random.nextInt(30))
              .toList();
      for (int i = 1; i < plants.size(); i++) {
        plants
            .get(i)
            .setDownstream(
                random.nextInt(5) == 0
                    ? null
                    : plants.get(random.nextInt(loops ? plants.size() : i)));
      }
      Map<HydroPlant, Spot> spots = CascadeLayout.of(plants);
      assertEquals(plants.size(), Set.copyOf(spots.values()).size(), "seed " + seed);
      for (HydroPlant plant : plants) {
        assertTrue(spots.get(plant).column() >= 0);
        if (!loops && plant.getDownstream() != null) {
          assertEquals(spots.get(plant.getDownstream()).column() - 1, spots.get(plant).column());
        }
      }
    }
  }
}
