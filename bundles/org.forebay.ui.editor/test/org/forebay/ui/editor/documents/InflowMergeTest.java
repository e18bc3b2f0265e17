package org.forebay.ui.editor.documents;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Studies;
import org.forebay.model.When;
import org.forebay.model.hydrology.KnownInflows;
import org.forebay.model.hydrology.LogNormalInflows;
import org.forebay.model.hydrology.LogNormalPlant;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.Outcomes;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.forebay.ui.editor.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Deleting a plant in mid-cascade must leave the river its water, in every kind of model. */
class InflowMergeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"known", "outcomes", "log-normal", "markov", "par"})
  void thePlantBelowGetsTheMeanInflow(String kind) throws IOException {
    Path frozen =
        Path.of(System.getProperty("forebay.root"), "bundles/org.forebay.model/test/format-1");
    for (String name : List.of("river.system", kind + ".study")) {
      Files.copy(frozen.resolve(name), folder.resolve(name));
    }
    EditContext context = new Documents().open(folder.resolve(kind + ".study"));
    List<HydroPlant> plants = List.copyOf(context.system().getHydroPlants());
    Study study = context.study();
    List<When> stages = Horizon.of(study).stages();
    double[] river =
        stages.stream()
            .mapToDouble(
                when -> mean(study, plants.get(0), when) + mean(study, plants.get(1), when))
            .toArray();
    String before = Fixture.content(context);
    context.edit("Delete", new Deletion(plants.subList(0, 1))::apply);
    assertArrayEquals(
        river,
        stages.stream().mapToDouble(when -> mean(study, plants.get(1), when)).toArray(),
        1e-7);
    assertEquals(List.of(), Validation.validate(study));
    context.undo();
    assertEquals(before, Fixture.content(context));
  }

  /** For PAR, that of the first residual's path, which tests the noise as well. */
  private static double mean(Study study, HydroPlant plant, When when) {
    int m = when.month() - 1;
    return switch (study.getInflows()) {
      case KnownInflows known ->
          Periods.at(Studies.find(known.getSeries(), plant), when, Double.NaN);
      case OutcomeInflows model -> sum(Periods.at(model.getPeriods(), when), plant);
      case MarkovInflows chain ->
          Periods.at(chain.getPeriods(), when).getStates().stream()
              .mapToDouble(state -> sum(state, plant))
              .sum();
      case LogNormalInflows model -> {
        LogNormalPlant own = Studies.find(model.getPlants(), plant);
        yield Math.exp(own.getMeanLn().get(m) + Math.pow(own.getSdLn().get(m), 2) / 2)
            + (own.getShift().has(m) ? own.getShift().get(m) : 0);
      }
      case ParInflows model -> {
        ParPlant own = Studies.find(model.getPlants(), plant);
        yield own.getMean().get(m)
            + own.getDeviation().get(m)
                * Studies.find(Periods.at(model.getResiduals(), when).getPlants(), plant)
                    .getValues()
                    .get(0);
      }
      default -> throw new AssertionError();
    };
  }

  private static double sum(Outcomes set, HydroPlant plant) {
    return set == null ? 0 : Studies.find(set.getPlants(), plant).getValues().stream().sum();
  }

  @Test
  void aClosedStudyIsMendedAndSavedWithItsSystem() {
    var files = new Fixture(folder);
    EditContext wet = files.documents.open(files.wet);
    Set<Document> before = Set.copyOf(wet.held());
    wet.holdStudy(files.dry);
    wet.holdOnly(before);
    assertEquals(before, wet.held());
    wet.holdStudy(files.dry);
    assertEquals(List.of(), wet.unsaved());
    var deletion = new Deletion(List.of(Fixture.upper(wet)));
    assertEquals(
        List.of(
            "The own inflow of Upper is added to that of Lower, so that the river keeps its water"),
        deletion.inflows());
    wet.edit("Delete", deletion::applyWithInflows);
    assertEquals(Numbers.of(50, 100), inflows(wet.study()));
    wet.undo();
    wet.edit("Delete", new Deletion(List.of(Fixture.upper(wet)))::apply);
    wet.save();
    Study dry = ModelFiles.loadStudy(files.dry);
    assertEquals(Numbers.of(10, 20), inflows(dry));
    assertEquals(List.of(), Validation.validate(dry));
  }

  private static Numbers inflows(Study study) {
    return ((OutcomeInflows) study.getInflows())
        .getPeriods()
        .getFirst()
        .getPlants()
        .getFirst()
        .getValues();
  }
}
