package org.forebay.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.forebay.files.BadInputException;
import org.forebay.model.Frozen;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.ParMonth;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.Schedule;
import org.forebay.model.studies.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A number that the solvers cannot handle is refused by name, wherever it is typed. */
class MagnitudeTest {
  private static final Set<String> WITHOUT_LIMIT =
      Set.of(
          "maxTurbined",
          "maxMw",
          "capacityMw",
          "depth",
          "max_turbined",
          "capacity",
          "maxGeneration",
          "maxOutflow",
          "maxSpill");

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"known", "outcomes", "log-normal", "markov", "par"})
  void everyNumberButAnOpenMaximumHasALimit(String name) {
    Study study = Studies.selfContained(Frozen.study(name));
    List<EObject> elements = new ArrayList<>(List.of(study));
    study.eAllContents().forEachRemaining(elements::add);
    int tried = 0;
    for (EObject element : elements) {
      for (EAttribute attribute : element.eClass().getEAllAttributes()) {
        Class<?> type = attribute.getEType().getInstanceClass();
        if (type == double.class || type == Double.class || type == Numbers.class) {
          tried++;
          String field = element instanceof Schedule s ? "" + s.getField() : attribute.getName();
          if (WITHOUT_LIMIT.contains(field)) {
            assertEquals(List.of(), errorsWith(study, element, attribute, 1e308), field);
          } else {
            assertTooLarge(study, element, attribute, 1e308);
            assertTooLarge(study, element, attribute, -1e308);
          }
        }
      }
    }
    assertTrue(tried > 80, "only " + tried);
  }

  private static void assertTooLarge(
      Study study, EObject element, EAttribute attribute, double value) {
    List<Finding> errors = errorsWith(study, element, attribute, value);
    assertTrue(
        errors.stream()
            .filter(error -> error.element() == element && error.feature() == attribute)
            .anyMatch(error -> error.cause().contains(value + " is too large")),
        attribute.getName() + ": " + errors.stream().map(Finding::message).toList());
  }

  private static List<Finding> errorsWith(
      Study study, EObject element, EAttribute attribute, double value) {
    Object kept = element.eGet(attribute);
    element.eSet(attribute, kept instanceof Numbers list ? list.with(0, value) : value);
    List<Finding> errors = Validation.validate(study).stream().filter(Finding::isError).toList();
    element.eSet(attribute, kept);
    return errors;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          known | maxStorage="80"      | maxStorage="#"      | 1e30 | Maximum storage
          known | "450 -               | "# -                | 1e30 | Maximum storage schedule, By month
          known | cost="4000"          | cost="#"            | 1e30 | Cost
          known | cost="0.1"           | cost="#"            | 1e30 | Link North -> São Paulo, Cost
          known | shortfallCost="900"  | shortfallCost="#"   | 1e30 | Shortfall cost
          known | spillCost="0.01"     | spillCost="#"       | 1e30 | Spill cost
          known | linear="50"          | linear="-#"         | 1e30 | Cost function, Cost
          known | "55 - 65"            | "55 - #"            | 1e30 | By stage: value 3
          known | quadratic="0.5"      | quadratic="#"       | 1e30 | Quadratic cost
          known | 0 2000 5000          | 0 2000 #            | 1e30 | Costs: value 3
          known | c="9000"             | c="#"               | 1e30 | Terminal c
          known | "1000 800"           | "1000 #"            | 1e30 | Intercepts: value 2
          known | "-2 -1"              | "-# -1"             | 1e30 | Values: value 1
          known | 0 100 300            | 0 100 #             | 1e15 | Storages: value 3
          known | "50 60 70"           | "50 # 70"           | 1e15 | São Paulo, Demand, By stage: value 2
          known | "5 -1 3"             | "5 -# 3"            | 1e15 | By stage: value 2
          known | productivity="0.3"   | productivity="#"    | 1e15 | Productivity
          par   | stages="3"           | stages="3" stageHours="#"      | 1e15 | Stage hours
          par   | stages="3"           | stages="3" violationFactor="#" | 1e6  | Violation factor
          """)
  void aNumberMayReachItsLimitButNotPassIt(
      String name, String old, String replacement, String most, String place) throws IOException {
    // No plant has such a productivity, nor any stage such hours, but those only warn.
    assertEquals(
        place.equals("Productivity") || place.equals("Stage hours")
            ? List.of(Finding.Severity.WARNING)
            : List.of(),
        Validation.validate(edited(name, old, replacement.replace("#", most))).stream()
            .map(Finding::severity)
            .toList());
    String message =
        refusal(edited(name, old, replacement.replace("#", "1.01" + most.substring(1))));
    assertTrue(message.matches(".*\\.(study|system): line \\d+: (?s).*"), message);
    assertTrue(message.contains(place + ": "), message);
    assertTrue(message.contains(" up to " + most + " in size"), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          known      | "0 20 40"        | "0 1e-300 40"     | Costs: the slope after 0 is 2.0E303, which is too large
          known      | "1.3 1.3         | "1e14 1.3         | By month: makes the demand in stage 1 (January) 1.0E16
          known      | 0.003 -1.9E-7    | 0.003 1e12        | Forebay polynomial: the level at the initial storage is 1.6E17
          log-normal | sdLn="0.3 0.3    | sdLn="0.3 29      | Deviation of ln: the wettest branch in stage 2 (February) is about 1.8
          par        | "-1 1"           | "-1e15 1"         | the inflow in stage 1 (January) can be -1.2E16
          par        | "0.625 0.125"    | "1e15 0.125"      | the inflow in stage 1 (January) can be -1.6E16
          par        | deviation="12 12 | deviation="1e-99 12 | the inflow of January counts with a weight of 6.0E99
          par        | stages="3"       | stages="3" stageHours="1e-30" | Stage hours: is 1.0E-30, but must be at least 1e-15
          """)
  void whatFollowsFromTheNumbersIsLimitedToo(
      String name, String old, String replacement, String expected) throws IOException {
    String message = refusal(edited(name, old, replacement));
    assertTrue(message.contains(expected), message);
  }

  @Test
  void anAutoregressionIsRefusedOnlyIfItExplodes() {
    assertEquals(List.of(), Validation.validate(fiftyYearsWith(Numbers.of(1.4, -0.6))));
    String message = refusal(fiftyYearsWith(Numbers.of(1.4)));
    assertTrue(message.contains("Upper") && message.contains("the inflow in stage 9"), message);
  }

  private static Study fiftyYearsWith(Numbers coefficients) {
    Study study = Frozen.study("par");
    study.setStages(600);
    study.getSystem().getAreas().forEach(area -> area.setDemand(Periods.constant(100)));
    ParPlant plant = ((ParInflows) study.getInflows()).getPlants().getFirst();
    plant.getMonths().clear();
    for (int m = 1; m <= Periods.MONTHS; m++) {
      ParMonth month = HydrologyFactory.eINSTANCE.createParMonth();
      month.setMonth(m);
      month.setCoefficients(coefficients);
      plant.getMonths().add(month);
    }
    return study;
  }

  private Study edited(String name, String old, String replacement) throws IOException {
    return ModelFiles.loadStudy(Frozen.edited(dir, name, old, replacement));
  }

  private static String refusal(Study study) {
    return assertThrows(BadInputException.class, () -> Validation.requireValid(study)).getMessage();
  }
}
