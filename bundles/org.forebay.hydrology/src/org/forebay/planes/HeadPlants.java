package org.forebay.planes;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.forebay.fitting.Note;
import org.forebay.model.Elements;
import org.forebay.model.Horizon;
import org.forebay.model.Schedules;
import org.forebay.model.Studies;
import org.forebay.model.When;
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.PlantCondition;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.FieldSpread;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Values;

/**
 * The plants of a study whose head models planes can replace.
 *
 * @param notes by plant name: why one must keep its head model, and what planes do not follow
 */
public record HeadPlants(List<HeadPlant> plants, List<Note> notes) {

  /** Of a valid study with these inflows. Nothing in it is changed. */
  public static HeadPlants of(Study study, Inflows inflows) {
    Survey survey = new Survey(study, inflows);
    List<HeadPlant> plants = new ArrayList<>();
    for (HydroPlant plant : study.getSystem().getHydroPlants()) {
      if (plant.getHead() != null) {
        survey.of(plant).ifPresent(plants::add);
      }
    }
    return new HeadPlants(List.copyOf(plants), List.copyOf(survey.notes));
  }

  /** Only those with a name that passes a test. */
  public HeadPlants named(Predicate<String> wanted) {
    return new HeadPlants(
        plants.stream().filter(plant -> wanted.test(plant.name())).toList(),
        notes.stream().filter(note -> wanted.test(note.source())).toList());
  }

  /** Finds the range that each plant works in. */
  private static final class Survey {
    private final Study study;
    private final FieldSpread spread;
    private final NaturalFlows flows;
    private final List<DrawnValues> drawn = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();

    Survey(Study study, Inflows inflows) {
      this.study = study;
      spread = new FieldSpread(study);
      flows = new NaturalFlows(study, inflows);
      study
          .eAllContents()
          .forEachRemaining(
              part -> {
                if (part instanceof DrawnValues values) {
                  drawn.add(values);
                }
              });
    }

    Optional<HeadPlant> of(HydroPlant plant) {
      String name = Elements.name(plant);
      List<When> stages = stages(plant);
      DoubleSummaryStatistics turbines = spread.of(plant, "max_turbined", stages);
      if (Double.isInfinite(turbines.getMax())) {
        return kept(name, "planes need a max_turbined in every stage, as the end of their range");
      }
      for (DrawnValues values : drawn) {
        if (values.getElement() == plant && HeadPlant.HEAD_FIELDS.contains(values.getField())) {
          return kept(
              name, "outcomes draw its " + values.getField() + ", which planes cannot follow");
        }
      }
      Powerhouse usual =
          powerhouse(
              plant,
              stages,
              DoubleSummaryStatistics::getAverage,
              DoubleSummaryStatistics::getAverage);
      if (!Double.isFinite(
          Math.pow(usual.unlimited(usual.maxStorage(), usual.maxTurbined(), 0), 2))) {
        return kept(name, "its levels give no finite power at max_storage and max_turbined");
      }
      List<String> scheduled =
          HeadPlant.HEAD_FIELDS.stream()
              .filter(field -> Schedules.find(plant, field) != null)
              .toList();
      List<Powerhouse> extremes = List.of();
      if (!scheduled.isEmpty()) {
        notes.add(
            Note.approximated(
                name,
                "planes are the same in every stage, so they take the mean of the schedule of "
                    + Note.list(scheduled)
                    + "; the largest errors count its extremes"));
        extremes =
            List.of(
                powerhouse(
                    plant,
                    stages,
                    DoubleSummaryStatistics::getMin,
                    DoubleSummaryStatistics::getMax),
                powerhouse(
                    plant,
                    stages,
                    DoubleSummaryStatistics::getMax,
                    DoubleSummaryStatistics::getMin));
      }
      if (spread.of(plant, "spill_cost", stages).getMax() > 0
          || spread.of(plant, "max_spill", stages).getMin() < Double.POSITIVE_INFINITY) {
        notes.add(
            Note.approximated(
                name,
                "generation may stay below its planes, so idle turbines can pass water to avoid spill_cost or max_spill"));
      }
      return Optional.of(
          new HeadPlant(plant, name, usual, extremes, flows.at(plant, turbines.getMin())));
    }

    private Optional<HeadPlant> kept(String name, String cause) {
      notes.add(Note.ignored(name, "keeps its head model: " + cause));
      return Optional.empty();
    }

    /** Those in which the plant exists, or all if it enters after the last. */
    private List<When> stages(HydroPlant plant) {
      Horizon horizon = Horizon.of(study);
      List<When> entered =
          horizon.stages().stream()
              .filter(
                  when ->
                      plant.getEntry() == null
                          || !horizon.month(when.stage()).isBefore(plant.getEntry()))
              .toList();
      return entered.isEmpty() ? horizon.stages() : entered;
    }

    private Powerhouse powerhouse(
        HydroPlant plant,
        List<When> stages,
        ToDoubleFunction<DoubleSummaryStatistics> gain,
        ToDoubleFunction<DoubleSummaryStatistics> loss) {
      PlantCondition condition = Studies.find(study.getPlants(), plant);
      double initial = condition == null ? plant.getMinStorage() : condition.getInitialStorage();
      return new Powerhouse(
          new Production.HeadDependent(
              gain.applyAsDouble(spread.of(plant, "specific_productivity", stages)),
              Values.of(plant.getHead().getForebay().toArray()),
              Values.of(plant.getHead().getTailrace().toArray()),
              loss.applyAsDouble(spread.of(plant, "loss_percent", stages)) / 100,
              loss.applyAsDouble(spread.of(plant, "loss_m", stages))),
          loss.applyAsDouble(spread.of(plant, "loss_quadratic", stages)),
          Math.min(initial, spread.of(plant, "min_storage", stages).getMin()),
          Math.max(initial, spread.of(plant, "max_storage", stages).getMax()),
          spread.of(plant, "max_turbined", stages).getMax(),
          spread.of(plant, "max_generation", stages).getMax());
    }
  }
}
