package org.forebay.ui.editor.figures;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.forebay.charts.Chart;
import org.forebay.engine.input.Problems;
import org.forebay.model.Numbers;
import org.forebay.model.Schedules;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.ProductionPlane;
import org.forebay.model.studies.Study;
import org.forebay.ui.editor.Fixture;
import org.forebay.ui.editor.figures.Grouping.PlantSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every expected figure is worked out by hand from the study's data. */
class TotalsTest {
  private Study study;
  private HydroPlant upper;
  private HydroPlant lower;

  /** Each plant holds 100 hm³, and its own inflow is 50 or 100 m³/s. */
  @BeforeEach
  void river(@TempDir Path folder) {
    study = ModelFiles.loadStudy(new Fixture(folder).wet);
    upper = study.getSystem().getHydroPlants().getFirst();
    lower = study.getSystem().getHydroPlants().getLast();
    upper.setProductivity(2);
    upper.setMaxTurbined(30);
    lower.setProductivity(0.5);
    lower.setMaxTurbined(200);
    study.getSystem().getThermalPlants().getFirst().setMaxMw(0);
    Schedules.ensure(study.getSystem().getThermalPlants().getFirst(), "max")
        .setByStage(Numbers.of(0, 40, 25));
  }

  @Test
  void installedIsTheHighestOfTheSchedulesAndWaterCountsAllTheWayDown() {
    assertEquals(60 + 100 + 40, whole(GroupTotal.INSTALLED, 0), 1e-9);
    assertEquals(60 + 100, whole(GroupTotal.AVAILABLE, 0), 1e-9);
    assertEquals(60 + 100 + 25, whole(GroupTotal.AVAILABLE, 2), 1e-9);
    assertEquals(75 * 2 + 150 * 0.5, whole(GroupTotal.INFLOW, 1), 1e-9);
    assertEquals(100 * (2.5 + 0.5) / 3.6, whole(GroupTotal.STORAGE, 1), 1e-9);
  }

  @Test
  void aPlantGivesNothingBeforeItEntersAndNoMoreThanItsPlanesOrItsMaximum() {
    lower.setEntry(YearMonth.of(2030, 2));
    lower.setMaxGeneration(70);
    ProductionPlane plane = PlantsFactory.eINSTANCE.createProductionPlane();
    plane.setPlant(upper);
    plane.setPerStorage(0.1);
    plane.setPerTurbined(1);
    study.getSystem().getPlanes().add(plane);
    assertEquals(10 + 30, whole(GroupTotal.AVAILABLE, 0), 1e-9);
    assertEquals(10 + 30 + 70 + 40, whole(GroupTotal.AVAILABLE, 1), 1e-9);
  }

  @Test
  void aPlantIsUnderEachOfItsTagsAndOnceInTheWhole() {
    upper.setTags("north State");
    lower.setTags("state");
    assertEquals(Map.of("north", "60", "State", "160", "(No tag)", "40"), installed(Grouping.TAG));
    assertEquals(Map.of("Lower", "160", "(Not on a river)", "40"), installed(Grouping.BASIN));
    assertEquals(Map.of("South", "200"), installed(Grouping.AREA));
  }

  @Test
  void noLimitIsSaidAndNotDrawn() {
    upper.setMaxTurbined(Double.POSITIVE_INFINITY);
    assertEquals(Map.of("South", "no limit"), installed(Grouping.AREA));
    var supply = new SupplyCharts(figures(), Optional.empty());
    assertEquals(
        List.of("Thermal", "Demand"),
        supply.capacity().series().stream().map(one -> one.name()).toList());
    assertTrue(supply.verdict().endsWith("no limit: Hydro."), supply.verdict());
  }

  @Test
  void supplyIsSetAgainstThePeakAndTheMean() {
    study =
        ModelFiles.loadStudy(
            Path.of(System.getProperty("forebay.root"), "examples/grid-congestion.study"));
    var system = new SupplyCharts(figures(), Optional.empty());
    assertEquals(20 + 40 + 240 * 1.35, first(system.capacity(), "Demand"), 1e-9);
    assertEquals(300, first(system.energy(), "Demand"), 1e-9);
    assertArrayEquals(
        new double[] {150, 160, 160}, system.energy().series("Inflow").y().toArray(), 1e-9);
    assertTrue(system.verdict().startsWith("The least spare capacity is 246 MW"), system.verdict());

    study.getSystem().getLines().getLast().setCapacityMw(10);
    var city = new SupplyCharts(figures(), Optional.of("City"));
    assertEquals(160, first(city.capacity(), "Imports"));
    assertTrue(
        city.verdict().startsWith("Capacity falls short in 3 of 3 stages, by up to 44 MW"),
        city.verdict());
  }

  @Test
  void parallelLinksAreDrawnApartEachWithItsOwnLimitAndDirection() {
    var north = PlantsFactory.eINSTANCE.createArea();
    north.setName("North");
    study.getSystem().getAreas().add(north);
    for (int capacity : new int[] {5, 7, 9}) {
      var link = PlantsFactory.eINSTANCE.createLink();
      link.setFrom(capacity < 9 ? north : upper.getArea());
      link.setTo(capacity < 9 ? upper.getArea() : north);
      link.setCapacityMw(capacity);
      study.getSystem().getLinks().add(link);
    }
    Schematic drawing = new NetworkDrawing().draw(study.getSystem(), Optional.of(figures().at(0)));
    assertEquals(
        List.of("5", "7", "9"),
        drawing.connectors().stream().map(Schematic.Connector::label).toList());
    assertEquals(
        3, drawing.connectors().stream().map(Schematic.Connector::middle).distinct().count());
    Schematic.At at = drawing.find(north).orElseThrow().middle();
    assertEquals(at.x(), drawing.connectors().getFirst().path().getFirst().x(), 1e-9);
    assertEquals(at.x(), drawing.connectors().getLast().path().getLast().x(), 1e-9);
  }

  private static double first(Chart chart, String series) {
    return chart.series(series).y().get(0);
  }

  private Figures figures() {
    return Figures.of(Problems.model(study), "");
  }

  private double whole(GroupTotal total, int step) {
    return total.of(Grouping.whole(study.getSystem()), figures().at(step)).orElseThrow();
  }

  private Map<String, String> installed(Grouping grouping) {
    StageFigures first = figures().at(0);
    return grouping.of(study.getSystem()).stream()
        .collect(Collectors.toMap(PlantSet::name, set -> GroupTotal.INSTALLED.text(set, first)));
  }
}
