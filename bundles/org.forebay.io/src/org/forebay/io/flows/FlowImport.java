package org.forebay.io.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.fitting.PlantHistory;
import org.forebay.fitting.Years;
import org.forebay.hydrology.FlowSeries;
import org.forebay.hydrology.Increments;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Seasons;
import org.forebay.model.plants.HydroKind;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;

/**
 * A flow file made into a study's history. Making it leaves the study as it is: adopt it with
 * {@code study.setHistory(history().element())}.
 *
 * @param gauges by plant name, the label of its series
 */
public record FlowImport(PlantHistory history, Map<String, String> gauges, List<Note> notes) {

  /**
   * How to read a file's flows.
   *
   * @param gauges by plant name, a gauge's number or name, where the automatic match will not do
   * @param incremental whether the flows are already each plant's own; else they are natural flows
   */
  public record Options(
      Map<String, String> gauges, boolean incremental, NegativeRule negatives, Years years) {
    public static final Options DEFAULT =
        new Options(Map.of(), false, NegativeRule.KEEP, Years.ALL);
  }

  /** The series that a plant takes unasked: by its gauge, by its name, or as the only one. */
  public static Optional<Gauge> match(HydroPlant plant, FlowTable table) {
    String gauge = plant.getGauge();
    if (gauge != null && !gauge.isBlank() && table.find(gauge).isPresent()) {
      return table.find(gauge);
    }
    boolean alone =
        table.gauges().size() == 1
            && plant.eContainer() instanceof PowerSystem system
            && system.getHydroPlants().size() == 1;
    return alone
        ? Optional.of(table.gauges().getFirst())
        : table.find(Objects.toString(plant.getName(), ""));
  }

  /** Every hydro plant of the study needs a series. */
  public static FlowImport of(Study study, FlowTable table, Options options) {
    PowerSystem system = study.getSystem();
    if (system == null || system.getHydroPlants().isEmpty()) {
      throw new BadInputException("the study has no hydro plants to give flows to");
    }
    List<HydroPlant> plants = List.copyOf(system.getHydroPlants());
    List<Gauge> gauges = assign(plants, table, options.gauges());
    requireSameMeasure(plants, gauges, table);
    FlowTable used = table.select(gauges, options.years()).by(Seasons.toRecord(study));
    List<FlowSeries> series = used.gauges().stream().map(Gauge::flows).toList();
    List<Note> notes = new ArrayList<>(used.notes());
    if (used.seasons() != Seasons.toRecord(study)) {
      notes.add(
          Note.approximated(
              "monthly flows",
              "the study has shorter stages: in a historical simulation each day takes its month's flow, and no model of how weeks vary can be fitted"));
    }
    PlantHistory history =
        ownInflows(new PlantHistory(plants, used.years(), series), options, notes);
    long unused = table.gauges().size() - gauges.stream().map(Gauge::label).distinct().count();
    if (unused > 0) {
      notes.add(Note.ignored("series", unused + " that no plant uses"));
    }
    Map<String, String> labels = new LinkedHashMap<>();
    IntStream.range(0, plants.size())
        .forEach(i -> labels.put(plants.get(i).getName(), gauges.get(i).label()));
    return new FlowImport(history, labels, List.copyOf(notes));
  }

  /** Of the history that the study has, which may have been entered as natural flows. */
  public static FlowImport ofHistory(Study study, Options options) {
    List<Note> notes = new ArrayList<>();
    PlantHistory history = ownInflows(PlantHistory.of(study).cut(options.years()), options, notes);
    return new FlowImport(history, Map.of(), List.copyOf(notes));
  }

  private static PlantHistory ownInflows(PlantHistory given, Options options, List<Note> notes) {
    List<HydroPlant> plants = given.plants();
    int[] downstream =
        plants.stream()
            .mapToInt(
                plant ->
                    options.incremental() || plant.getDownstream() == null
                        ? -1
                        : plants.indexOf(plant.getDownstream()))
            .toArray();
    if (options.incremental()) {
      notes.add(Note.read("incremental flows", "each series is its plant's own inflow, as it is"));
    } else if (Arrays.stream(downstream).anyMatch(below -> below >= 0)) {
      notes.add(
          Note.read(
              "natural flows",
              "each plant's inflow is its flow less those of the plants directly upstream"));
    }
    List<FlowSeries> own = Increments.of(given.series(), downstream);
    return options.negatives().apply(new PlantHistory(plants, given.years(), own), notes);
  }

  /** Energy becomes water only by a productivity, which a file of flows does not give. */
  private static void requireSameMeasure(
      List<HydroPlant> plants, List<Gauge> gauges, FlowTable table) {
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < plants.size(); i++) {
      boolean water = plants.get(i).getKind() == HydroKind.RESERVOIR;
      if (gauges.get(i).measure() == (water ? Gauge.Measure.ENERGY : Gauge.Measure.WATER)) {
        faults.add(
            "the series %s is %s, but the plant %s takes %s"
                .formatted(
                    gauges.get(i).label(),
                    water ? "of energy (GWh or MW)" : "of water",
                    plants.get(i).getName(),
                    water ? "water, in m³/s" : "energy, in MW"));
      }
    }
    if (!faults.isEmpty()) {
      throw new BadInputException(table.file(), "", String.join("\n", faults));
    }
  }

  private static List<Gauge> assign(
      List<HydroPlant> plants, FlowTable table, Map<String, String> chosen) {
    Map<HydroPlant, Gauge> gauges = new HashMap<>();
    chosen.forEach(
        (name, key) ->
            gauges.put(
                plants.stream()
                    .filter(
                        plant ->
                            Words.fold(Objects.toString(plant.getName(), ""))
                                .equals(Words.fold(name)))
                    .findFirst()
                    .orElseThrow(
                        () -> new BadInputException("the study has no hydro plant '" + name + "'")),
                table.require(key)));
    List<Gauge> assigned = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (HydroPlant plant : plants) {
      Optional.ofNullable(gauges.get(plant))
          .or(() -> match(plant, table))
          .ifPresentOrElse(assigned::add, () -> missing.add(plant.getName()));
    }
    if (!missing.isEmpty()) {
      throw new BadInputException(
          table.file(),
          "",
          "no series matches "
              + Note.list(missing)
              + "; choose one for each, as in --map '"
              + missing.getFirst()
              + "="
              + table.gauges().getFirst().label()
              + "'");
    }
    return assigned;
  }
}
