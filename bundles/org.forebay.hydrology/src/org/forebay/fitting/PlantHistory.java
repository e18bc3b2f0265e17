package org.forebay.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.forebay.files.BadInputException;
import org.forebay.hydrology.Averaged;
import org.forebay.hydrology.FlowSeries;
import org.forebay.hydrology.Rivers;
import org.forebay.model.Horizon;
import org.forebay.model.Seasons;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HeadProduction;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.ProductionPlane;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Values;

/**
 * The incremental flows of a study's plants over the same years.
 *
 * @param series in the order of the plants
 */
public record PlantHistory(List<HydroPlant> plants, Years years, List<FlowSeries> series) {

  /** The study's flow history, which must cover every hydro plant. */
  public static PlantHistory of(Study study) {
    FlowHistory history = study.getHistory();
    PowerSystem system = study.getSystem();
    if (history == null || system == null || system.getHydroPlants().isEmpty()) {
      throw fault(study, "it has no flow history; add one with 'import flows'");
    }
    List<FlowSeries> series = new ArrayList<>();
    for (HydroPlant plant : system.getHydroPlants()) {
      PlantValues row = Studies.find(history.getPlants(), plant);
      if (row == null || row.getValues().isEmpty()) {
        throw fault(study, "its flow history has no flows for " + plant.getName());
      }
      series.add(FlowSeries.of(Seasons.of(history), row.getValues().toArray()));
    }
    int first = history.getFirstYear();
    Years years =
        new Years(first, first + series.stream().mapToInt(FlowSeries::years).max().orElse(0) - 1);
    return new PlantHistory(List.copyOf(system.getHydroPlants()), years, series).cut(years);
  }

  static BadInputException fault(Study study, String reason) {
    return new BadInputException(Objects.toString(ModelFiles.file(study), ""), "", reason);
  }

  /** The part of it in the given years. */
  public PlantHistory cut(Years wanted) {
    Years kept = wanted.within(years);
    return new PlantHistory(
        plants, kept, series.stream().map(own -> kept.of(own, years.first())).toList());
  }

  /** The model element, for {@link Study#setHistory}. */
  public FlowHistory element() {
    FlowHistory history = HydrologyFactory.eINSTANCE.createFlowHistory();
    history.setWeekly(seasons() == Seasons.WEEKS);
    history.setFirstYear(years.first());
    for (int i = 0; i < plants.size(); i++) {
      history.getPlants().add(Studies.row(plants.get(i), Digits.round(series.get(i).flows())));
    }
    return history;
  }

  /** Whether it is by month or by week. */
  public Seasons seasons() {
    return series.isEmpty() ? Seasons.MONTHS : series.getFirst().seasons();
  }

  /** By month, if that is wanted of a weekly history; else as it is. */
  PlantHistory by(Seasons wanted, List<Note> notes) {
    if (wanted == Seasons.WEEKS || seasons() == Seasons.MONTHS) {
      return this;
    }
    List<Averaged> months =
        series.stream().map(own -> Averaged.months(own, years.first())).toList();
    notes.addAll(Note.averaged("weekly history", wanted, months));
    return new PlantHistory(plants, years, months.stream().map(Averaged::series).toList());
  }

  /**
   * The index of the season of the stage some stages before a study's first; it may lie outside.
   */
  int before(Study study, int stages) {
    return seasons().index(years.first(), seasons().before(Horizon.of(study).middle(1), stages));
  }

  Rivers rivers() {
    return new Rivers(
        plants.stream()
            .map(
                plant -> plant.getDownstream() == null ? -1 : plants.indexOf(plant.getDownstream()))
            .toList(),
        Values.from(plants.size(), i -> productivity(plants.get(i))));
  }

  /**
   * Where it depends on the head, that of a full reservoir with no outflow or loss; under planes,
   * the steepest.
   */
  private static double productivity(HydroPlant plant) {
    HeadProduction head = plant.getHead();
    if (head == null) {
      return ((PowerSystem) plant.eContainer())
          .getPlanes().stream()
              .filter(plane -> plane.getPlant() == plant)
              .mapToDouble(ProductionPlane::getPerTurbined)
              .max()
              .orElse(plant.getProductivity());
    }
    Values forebay = Values.of(head.getForebay().toArray());
    Values tailrace = Values.of(head.getTailrace().toArray());
    return new Production.HeadDependent(head.getSpecificProductivity(), forebay, tailrace, 0, 0)
        .productivity(plant.getMaxStorage(), 0);
  }
}
