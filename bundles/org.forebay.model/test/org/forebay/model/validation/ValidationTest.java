package org.forebay.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.files.BadInputException;
import org.forebay.model.Frozen;
import org.forebay.model.Studies;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.model.studies.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationTest {
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"known", "outcomes", "log-normal", "markov", "par"})
  void soundStudiesHaveNoFindings(String name) {
    assertEquals(List.of(), Validation.validate(Frozen.study(name)));
    assertEquals(List.of(), Validation.validate(Frozen.study(name).getSystem()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          known | maxStorage="80"    | maxStorage="80" downstream="#hydro-upper" | loop: Upper -> <b>=1+1 -> Upper
          known | minTurbined="5"    | minTurbined="130" | line 9: Hydro plant Upper, Minimum turbined flow: 130 is above
          known | minStorage="10"    | minStorage="460"  | above the maximum storage, 450, in stage 1 (January)
          known | maxStorage="80"    | maxStorage="NaN"  | Maximum storage: is not a number
          known | maxStorage="80"    | maxStorage="Infinity" | Maximum storage: must be finite
          known | area="#area-north" | area="#area-west" | Upper, Area: "area-west" is not in the system
          known | spillCost="0.01"   | spillCost="-1"    | Spill cost: -1 must not be negative
          known | shortfallCost="900" | shortfallCost="-1" | Shortfall cost: -1 must not
          known | cost="0.1"         | cost="-0.1"       | Link North -> São Paulo, Cost: -0.1 must not
          known | "450 -             | "-450 -           | Maximum storage schedule, By month: -450 must not
          known | field="capacity"   | field="depth"     | this element uses only [cost, capacity, loss]
          known | quadratic="0.5"    | quadratic="-0.5"  | North 1, Cost function, Quadratic cost: is -0.5
          known | 0 2000 5000        | 0 2000 3000       | non-convex: its slope falls at 20
          known | 0 100 300          | 0 300 100         | must rise, but 100 follows 300
          known | name="Month"       | name="upper"      | another has the same name
          known | "50 60 70"         | "50 60"           | São Paulo, Demand: is not given for stage 3 (March)
          known | "5 -1 3"           | "5 - 3"           | no inflow is given for stage 2
          known | "0.25 0.25         | "0.25 0.35        | shares in stage 2 (February) sum to 1.1, not 1
          known | "-2 -1"            | "-2"              | needs one value for each cut (2), but has 1
          known | cvarTail="0.25"    | cvarTail="0"      | CVaR tail: is 0, but must be above 0
          known | stages="3"         | stages="2000000000" | must be from 1 to 6000
          par   | stages="3"         | stages="3" periodic="true" | a periodic study needs one below 1
          outcomes | 0.25 0.75"      | 0.25 0.7"         | February, Probabilities: they sum to 0.95, not 1
          outcomes | 0.25 0.75"      | -0.25 1.25"       | -0.25 must not be negative
          outcomes | <periods stage="3" | <periods month="2" | February is given twice
          outcomes | "4 8"           | "4"               | needs one value for each outcome (2)
          log-normal | "0.8 1 0.1"   | "0.7 1 0.1"       | the correlation with Upper must be
          log-normal | meanLn="4     | meanLn="400       | it describes the logarithm
          markov | "0.3 0.6"         | "0.3 0.5"         | the probabilities from state 2 sum to 0.9
          markov | "1 1"             | "1"               | one value for each previous state (2)
          markov | initialState="2"  | initialState="3"  | has transitions from states 1 to 2
          par   | <residuals>        | <residuals month="1"> | no inflows are given for stage 2
          """)
  void aFaultNamesItsElementFieldAndCause(
      String name, String old, String replacement, String expected) throws IOException {
    Study study = ModelFiles.loadStudy(Frozen.edited(dir, name, old, replacement));
    String message =
        assertThrows(BadInputException.class, () -> Validation.requireValid(study)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          initialStorage="400" | initialStorage="470"                    | outside the limits, 10 to 450
          <periods stage="3"   | <periods stage="3" probabilities="0.33 0.33 0.33" | they are scaled
          """)
  void whatAPlannerWouldLetPassOnlyWarns(String old, String replacement, String expected)
      throws IOException {
    Study study = ModelFiles.loadStudy(Frozen.edited(dir, "outcomes", old, replacement));
    List<Finding> warnings = Validation.requireValid(study);
    assertEquals(1, warnings.size());
    assertTrue(warnings.getFirst().cause().contains(expected), warnings.getFirst().cause());
  }

  @Test
  void aFindingPointsAtTheField() {
    Study study = Frozen.study("known");
    ThermalPlant gas = study.getSystem().getThermalPlants().getFirst();
    gas.setMinMw(61);
    Finding finding = Validation.validate(study).getFirst();
    assertSame(gas, finding.element());
    assertSame(PlantsPackage.Literals.THERMAL_PLANT__MIN_MW, finding.feature());
  }

  @ParameterizedTest
  @ValueSource(strings = {"known", "outcomes", "log-normal", "markov", "par"})
  void aModelWithAnyFieldClearedCanStillBeChecked(String name) {
    Study whole = Studies.selfContained(Frozen.study(name));
    List<EObject> elements = new ArrayList<>(List.of(whole));
    whole.eAllContents().forEachRemaining(elements::add);
    int faults = 0;
    for (EObject element : elements) {
      for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
        Object value = element.eGet(feature);
        Object kept = value instanceof List<?> list ? List.copyOf(list) : value;
        element.eUnset(feature);
        faults += Validation.validate(whole).stream().map(Finding::message).toList().size();
        element.eSet(feature, kept);
      }
    }
    assertTrue(faults > 50);
    assertEquals(List.of(), Validation.validate(whole));
  }
}
