package org.forebay.io.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.ElementTable;
import org.forebay.model.Field;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Schedules;
import org.forebay.model.Studies;
import org.forebay.model.core.CoreFactory;
import org.forebay.model.core.Element;
import org.forebay.model.core.Named;
import org.forebay.model.core.Profile;
import org.forebay.model.hydrology.ChanceSet;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.OutcomeSet;
import org.forebay.model.hydrology.TransitionRow;
import org.forebay.model.hydrology.Weighted;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.ConstraintTerm;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.LoadBlock;
import org.forebay.model.plants.OfField;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.studies.StudiesFactory;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Finding;
import org.forebay.model.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random studies, drawn from the metamodel and with names that clash, survive every form. */
class RoundTripPropertyTest {
  private static final List<String> NAMES =
      List.of("Gas", "St. Anne", "a.cost", "12", "São, \"B\"");

  private final Random random = new Random(20);
  private Study study = StudiesFactory.eINSTANCE.createStudy();

  @Test
  void randomStudiesSurvive(@TempDir Path dir) throws IOException {
    for (int round = 0; round < 40; round++) {
      draw();
      String expected = RoundTrip.text(study);
      Path tables = dir.resolve(round % 8 == 0 ? round + ".xlsx" : "tables" + round);
      if (round % 8 == 0) {
        TableFiles.writeWorkbook(StudyWriter.drafts(study), tables);
      } else {
        TableFiles.writeFolder(StudyWriter.drafts(study), tables);
      }
      assertEquals(expected, RoundTrip.text(StudyFiles.load(tables)), "round " + round);
      Path file = Files.writeString(dir.resolve(round + ".study"), expected);
      assertEquals(expected, RoundTrip.text(StudyFiles.load(file)), "round " + round);
    }
  }

  @Test
  void validationFindsFaultsInHalfEditedStudiesAndNeverThrows() {
    for (int round = 0; round < 60; round++) {
      draw();
      for (Element element : elements().filter(any -> random.nextInt(8) == 0).toList()) {
        EcoreUtil.delete(element);
      }
      study.getSystem().getAreas().add(PlantsFactory.eINSTANCE.createArea());
      assertTrue(Validation.validate(study).stream().anyMatch(Finding::isError));
      assertTrue(Validation.validate(study.getSystem()).stream().anyMatch(Finding::isError));
    }
  }

  private void draw() {
    study = StudiesFactory.eINSTANCE.createStudy();
    PowerSystem system = PlantsFactory.eINSTANCE.createPowerSystem();
    study.setOwnSystem(system);
    fill(study);
    study.setStart(LocalDate.of(2027, 1, 1).plusDays(random.nextInt(900)));
    study.setStages(3);
    study.setCalendarDays(Numbers.EMPTY.with(random.nextInt(3), 1 + random.nextInt(40)));
    study.setCalendarHours(gappy(2));
    study.setCalendarCvarWeight(gappy(3));
    study.setCalendarCvarTail(gappy(2));
    for (String name : NAMES.subList(0, 2)) {
      Area area = PlantsFactory.eINSTANCE.createArea();
      area.setName(name);
      area.setDemand(profile(CoreFactory.eINSTANCE.createProfile()));
      system.getAreas().add(area);
    }
    for (ElementTable table : ElementTable.ALL) {
      int first = random.nextInt(NAMES.size());
      for (int i = random.nextInt(3); i >= 0; i--) {
        var element = (Element) EcoreUtil.create(table.type());
        table.elements(system).add(element);
        fill(element);
        String name = NAMES.get((first + i) % NAMES.size());
        if (element instanceof Named named) {
          named.setName(name);
        } else if (element instanceof Link link && random.nextBoolean()) {
          link.setName(name);
        }
      }
    }
    system.getHydroPlants().forEach(plant -> fill(Studies.ensureCondition(study, plant)));
    for (ConstraintTerm term : system.getTerms()) {
      term.setElement(pick(elements().filter(SystemReader.having(term.getQuantity())).toList()));
    }
    List<DrawnColumns.Heading> values = new ArrayList<>();
    elements()
        .filter(Scheduled.class::isInstance)
        .map(Scheduled.class::cast)
        .forEach(
            element -> {
              String field = pick(Schedules.fields(element));
              switch (random.nextInt(3)) {
                case 0 -> profile(Schedules.ensure(element, field));
                default -> values.add(new DrawnColumns.Heading(element, field));
              }
            });
    block(values);
    chance(values);
  }

  private Stream<Element> elements() {
    return study.getSystem().eContents().stream().map(Element.class::cast);
  }

  private void fill(EObject element) {
    for (Field field : Field.allOf(element.eClass()).values()) {
      EStructuralFeature feature = field.feature();
      if (field.part() != null || !field.isRequired() && random.nextBoolean()) {
        continue;
      }
      Class<?> type = feature.getEType().getInstanceClass();
      if (feature instanceof EReference) {
        element.eSet(feature, pick(elements().filter(type::isInstance).toList()));
      } else if (feature.getEType() instanceof EEnum choices) {
        element.eSet(feature, pick(choices.getELiterals()).getInstance());
      } else if (type == double.class || type == Double.class) {
        element.eSet(
            feature,
            field.mayBeInfinite() && random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : number());
      } else if (type == Numbers.class) {
        element.eSet(
            feature,
            Numbers.of(DoubleStream.generate(this::number).limit(random.nextInt(3)).toArray()));
      }
    }
  }

  private void block(List<DrawnColumns.Heading> values) {
    LoadBlock block = PlantsFactory.eINSTANCE.createLoadBlock();
    block.setName("peak");
    block.setShare(profile(CoreFactory.eINSTANCE.createProfile()));
    study.getSystem().getLoadBlocks().add(block);
    values.stream()
        .filter(value -> !(value.element() instanceof Link && value.field().equals("capacity")))
        .forEach(
            value ->
                block
                    .getFactors()
                    .add(about(profile(PlantsFactory.eINSTANCE.createBlockFactor()), value)));
  }

  private void chance(List<DrawnColumns.Heading> values) {
    HydrologyFactory factory = HydrologyFactory.eINSTANCE;
    OutcomeInflows inflows = factory.createOutcomeInflows();
    study.setInflows(inflows);
    study.setChance(factory.createChance());
    study.getChance().setInitialState(1 + random.nextInt(2));
    for (Period period :
        List.of(
            Period.ofWeek(1 + random.nextInt(52)),
            Period.ofStage(2),
            Period.ofMonth(3),
            Period.EVERY)) {
      OutcomeSet set = drawn(period.applyTo(factory.createOutcomeSet()), values);
      study
          .getSystem()
          .getHydroPlants()
          .forEach(
              plant -> set.getPlants().add(Studies.row(plant, Numbers.of(number(), number()))));
      inflows.getPeriods().add(set);
      for (int state = random.nextInt(2); state <= 2; state++) {
        ChanceSet own = drawn(period.applyTo(factory.createChanceSet()), values);
        own.setState(state);
        study.getChance().getSets().add(own);
        TransitionRow row = period.applyTo(factory.createTransitionRow());
        row.setFrom(state + 1);
        row.setProbabilities(Numbers.of(random.nextDouble(), 0));
        study.getChance().getTransitions().add(row);
      }
    }
  }

  private <T extends Weighted> T drawn(T set, List<DrawnColumns.Heading> values) {
    set.setProbabilities(random.nextBoolean() ? Numbers.EMPTY : Numbers.of(0.25, 0.75));
    for (DrawnColumns.Heading value : values) {
      if (random.nextInt(5) == 0) {
        set.getDrawn().add(about(HydrologyFactory.eINSTANCE.createDrawnValues(), value));
        set.getDrawn()
            .getLast()
            .setValues(Numbers.repeat(Double.NaN, 2).with(random.nextInt(2), number()));
      }
    }
    return set;
  }

  private static <T extends OfField> T about(T data, DrawnColumns.Heading value) {
    data.setElement(value.element());
    data.setField(value.field());
    return data;
  }

  private <T extends Profile> T profile(T profile) {
    profile.setByStage(gappy(1 + random.nextInt(3)));
    profile.setByMonth(random.nextBoolean() ? Numbers.EMPTY : gappy(Periods.MONTHS));
    profile.setByWeek(random.nextBoolean() ? Numbers.EMPTY : gappy(Periods.WEEKS));
    return profile;
  }

  private Numbers gappy(int size) {
    return Numbers.EMPTY.with(size - 1, number()).with(random.nextInt(size), number());
  }

  private double number() {
    return random.nextGaussian() * Math.pow(10, random.nextInt(-6, 9));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
