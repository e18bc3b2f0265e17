package org.forebay.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Profile;
import org.forebay.model.costs.CostsPackage;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;
import org.junit.jupiter.api.Test;

class ModelHelpersTest {
  private final Study study = Frozen.study("known");
  private final PowerSystem system = study.getSystem();
  private final HydroPlant upper = system.getHydroPlants().getFirst();

  @Test
  void aStageBeatsItsMonthWhichBeatsTheBaseValue() {
    assertEquals(450, Schedules.at(upper, "max_storage", When.of(1, 1)));
    assertEquals(500, Schedules.at(upper, "max_storage", When.of(2, 2)));
    Profile demand = system.getAreas().getFirst().getDemand();
    assertEquals(140, Periods.at(demand, When.of(2, 2), 0));
    assertEquals(101, Periods.at(demand, When.of(14, 2), 0));
    var sets = ((OutcomeInflows) Frozen.study("outcomes").getInflows()).getPeriods();
    assertSame(sets.get(0), Periods.at(sets, When.of(1, 1)));
    assertSame(sets.get(1), Periods.at(sets, When.of(2, 2)));
    assertSame(sets.get(2), Periods.at(sets, When.of(3, 2)));
  }

  @Test
  void calendarHoursCountLeapYears() {
    assertEquals(730, Horizon.of(study).hours(2));
    study.setStageHours(null);
    assertEquals(29 * 24, Horizon.of(study).hours(2));
    assertEquals(28 * 24, Horizon.of(study).hours(14));
  }

  @Test
  void unitsFollowThePlantsKindAndTheListsOwner() {
    var storage = StudiesPackage.Literals.PLANT_CONDITION__INITIAL_STORAGE;
    assertEquals("hm³", Features.unit(study.getPlants().getFirst(), storage));
    assertEquals("MW-stages", Features.unit(study.getPlants().getLast(), storage));
    var byStage = CorePackage.Literals.PROFILE__BY_STAGE;
    assertEquals("m³/s", Features.unit(upper.getSchedules().getLast(), byStage));
    var residuals = ((ParInflows) Frozen.study("par").getInflows()).getResiduals().getFirst();
    var values = HydrologyPackage.Literals.PLANT_VALUES__VALUES;
    assertEquals("deviations", Features.unit(residuals.getPlants().getFirst(), values));
  }

  @Test
  void everyFeatureHasALabelAndHelp() {
    for (EPackage metamodel :
        List.of(
            CorePackage.eINSTANCE,
            CostsPackage.eINSTANCE,
            PlantsPackage.eINSTANCE,
            HydrologyPackage.eINSTANCE,
            StudiesPackage.eINSTANCE)) {
      for (var contents = metamodel.eAllContents(); contents.hasNext(); ) {
        if (contents.next() instanceof EStructuralFeature feature) {
          assertNotEquals(feature.getName(), Features.label(feature));
          assertTrue(Features.documentation(feature).endsWith("."), feature.getName());
        }
      }
    }
  }

  @Test
  void anIdOutlivesARenameAndACopyGetsItsOwn() {
    upper.setName("Três Marias");
    system.getHydroPlants().add(EcoreUtil.copy(upper));
    Ids.assign(system);
    assertEquals("hydro-upper", upper.getId());
    assertEquals("hydro-tres-marias", system.getHydroPlants().getLast().getId());
  }

  @Test
  void aSelfContainedCopyRefersOnlyToItself() {
    Study copy = Studies.selfContained(study);
    assertEquals(Map.of(), EcoreUtil.ExternalCrossReferencer.find(copy));
    assertTrue(EcoreUtil.equals(system, copy.getSystem()));
  }
}
