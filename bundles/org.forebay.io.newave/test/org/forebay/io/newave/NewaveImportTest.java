package org.forebay.io.newave;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.forebay.files.BadInputException;
import org.forebay.io.flows.NegativeRule;
import org.forebay.io.newave.deck.Configuration;
import org.forebay.io.newave.deck.Deck;
import org.forebay.model.Elements;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Schedules;
import org.forebay.model.When;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.model.studies.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected values are worked out from {@link SampleDeck}. */
class NewaveImportTest {
  @TempDir Path folder;

  private NewaveImport made(SampleDeck deck, List<String> basins, boolean aggregated)
      throws IOException {
    return NewaveImport.of(
        Deck.read(deck.write(folder)),
        new NewaveOptions(
            basins, aggregated, 0, true, NegativeRule.KEEP, NewaveOptions.DEFAULT.fit()));
  }

  private Study study() throws IOException {
    return made(new SampleDeck(), List.of(), false).study();
  }

  /** Stage 1 is July 2020. */
  private static double at(Scheduled element, String field, int stage) {
    return Schedules.at(element, field, When.of(stage, (stage + 5) % 12 + 1));
  }

  private static double demand(Study study, int area, int stage) {
    return Periods.at(
        study.getSystem().getAreas().get(area).getDemand(),
        When.of(stage, (stage + 5) % 12 + 1),
        Double.NaN);
  }

  @Test
  void plantsFollowTheRiverThroughTheirTwins() throws IOException {
    Study study = study();
    List<HydroPlant> plants = study.getSystem().getHydroPlants();
    assertEquals(
        List.of("ALTA 1>MÉDIA", "MÉDIA>BAIXA", "BAIXA>", "NOVA>BAIXA"),
        plants.stream()
            .map(plant -> plant.getName() + ">" + Elements.name(plant.getDownstream()))
            .toList());
    Numbers lowest = study.getHistory().getPlants().get(2).getValues();
    assertEquals(240, lowest.size());
    assertEquals(
        SampleDeck.flow(5, 17) - SampleDeck.flow(2, 17) - SampleDeck.flow(6, 17), lowest.get(17));
    Numbers past = ((ParInflows) study.getInflows()).getPlants().get(1).getPastInflows();
    assertEquals(SampleDeck.flow(2, 5) - SampleDeck.flow(1, 5), past.get(0));
    assertEquals(SampleDeck.flow(2, 6) - SampleDeck.flow(1, 6), past.get(11));
  }

  @Test
  void registryAndModificationsGiveTheLimits() throws IOException {
    Study study = study();
    List<HydroPlant> plants = study.getSystem().getHydroPlants();
    HydroPlant alta = plants.get(0);
    assertEquals(0.01 * (120 - 40) * 0.9, alta.getProductivity(), 1e-6);
    assertEquals(0.01 * (125 - 40 - 10), plants.get(1).getProductivity(), 1e-6);
    assertEquals(plants.get(1).getMinStorage(), plants.get(1).getMaxStorage());
    assertEquals(0.01 * (120 - 50 - 10), at(plants.get(2), "productivity", 7), 1e-6);
    assertEquals(4 * 100 * 0.9, plants.get(2).getMaxTurbined());
    assertEquals(2000, study.getPlants().get(0).getInitialStorage());
    assertEquals(
        List.of(3000.0, 2500.0, 2500.0, 3000.0, 3000.0),
        Stream.of(5, 6, 8, 9, 19).map(stage -> at(alta, "max_storage", stage)).toList());
    assertEquals(
        List.of(30.0, 35.0, 33.0),
        Stream.of(6, 7, 19).map(stage -> at(alta, "min_outflow", stage)).toList());
    assertEquals(0.2 * 26.784e6 / (31 * 86_400), at(alta, "evaporation", 1), 1e-5);
    assertEquals(1.75, at(alta, "withdrawal", 1));
    assertEquals(3600 * (0.72 + 0.75 + 0 + 0 + 0.70) / 5 / 0.0036, alta.getShortfallCost(), 1);
  }

  @Test
  void aNewPlantFillsAndThenGainsItsUnits() throws IOException {
    HydroPlant nova = study().getSystem().getHydroPlants().get(3);
    assertEquals(YearMonth.of(2021, 3), nova.getEntry());
    assertEquals(
        100, (31 * at(nova, "withdrawal", 7) + 28 * at(nova, "withdrawal", 8)) * 0.0864, 1e-3);
    assertEquals(
        List.of(0.0, 90.0, 180.0, 180.0),
        Stream.of(9, 10, 12, 19).map(stage -> at(nova, "max_turbined", stage)).toList());
  }

  @Test
  void thermalPlantsFollowMaintenanceCostsAndExpansion() throws IOException {
    List<ThermalPlant> plants = study().getSystem().getThermalPlants();
    assertEquals(
        List.of(180.0, 135.0, 144.0),
        Stream.of(1, 3, 7).map(stage -> at(plants.get(0), "max", stage)).toList());
    assertEquals(
        List.of(50.0, 40.0),
        Stream.of(1, 7).map(stage -> at(plants.get(0), "min", stage)).toList());
    assertEquals(
        List.of(100.0, 250.0, 100.0, 110.0),
        Stream.of(1, 3, 4, 7).map(stage -> at(plants.get(0), "cost", stage)).toList());
    assertEquals(
        List.of(0.0, 80.0, 40.0, 80.0),
        Stream.of(8, 9, 11, 19).map(stage -> at(plants.get(1), "max", stage)).toList());
  }

  @Test
  void nonSimulatedGenerationIsARenewablePlantInEachArea() throws IOException {
    Study study = study();
    PowerSystem system = study.getSystem();
    assertEquals(400 + 10, demand(study, 0, 1));
    assertEquals(450 + 10, demand(study, 0, 30));
    assertEquals(200, demand(study, 1, 1));
    assertEquals(1.3, system.getLoadBlocks().get(0).getDemandFactors().get(0).getByMonth().get(6));
    assertEquals(
        List.of(40.0, 190.0),
        system.getRenewables().stream().map(plant -> at(plant, "available", 30)).toList());
    assertEquals(2, system.getThermalPlants().size());
    assertEquals(
        List.of(100.0, Double.POSITIVE_INFINITY),
        system.getLinks().stream().map(Link::getCapacityMw).toList());
    assertEquals(1 / 1.12, Math.pow(study.getDiscountFactor(), 12), 1e-12);
    assertEquals("R$", study.getCurrency());
    assertEquals(
        List.of(0.35, 0.25, 30),
        List.of(study.getCvarWeight(), study.getCvarTail(), study.getStages()));
  }

  @Test
  void energyReservoirsCountUpstreamWaterThroughTwins() throws IOException {
    Study study = made(new SampleDeck(), List.of(), true).study();
    List<HydroPlant> rees = study.getSystem().getHydroPlants();
    assertEquals(List.of("SERRA", "VALE"), rees.stream().map(HydroPlant::getName).toList());
    assertEquals(2000 * (0.72 + 0.75) / 2.63, rees.get(0).getMaxStorage(), 0.01);
    assertEquals(2 * 2000 * 0.70 / 2.63, rees.get(1).getMaxStorage(), 0.01);
    assertEquals(1000 * (0.675 + 0.75) / 2.63, study.getPlants().get(0).getInitialStorage(), 0.01);
    assertEquals(
        0.72 * SampleDeck.flow(1, 9) + 0.75 * SampleDeck.flow(2, 9),
        study.getHistory().getPlants().get(0).getValues().get(9),
        0.01);
  }

  @Test
  void aBasinGetsItsShareOfLoadAndThermalPlants() throws IOException {
    Study study = made(new SampleDeck(), List.of("media"), false).study();
    assertEquals(2, study.getSystem().getHydroPlants().size());
    assertEquals(1, study.getSystem().getAreas().size());
    double share = demand(study, 0, 1) / (410 + 200);
    assertTrue(share > 0.4 && share < 0.55, "share " + share);
    assertEquals(180 * share, study.getSystem().getThermalPlants().getFirst().getMaxMw(), 0.01);
    assertThrows(BadInputException.class, () -> made(new SampleDeck(), List.of("nowhere"), false));
  }

  @Test
  void theReportNamesEveryFileAndWhatWasLeftOut() throws IOException {
    SampleDeck deck = new SampleDeck();
    String report =
        Files.readString(made(deck, List.of(), false).save(folder.resolve("out/small.study")));
    deck.text.keySet().forEach(file -> assertTrue(report.contains(file), file));
    String ignored = report.substring(report.indexOf("Ignored:"));
    Stream.of(
            "agrint.dat",
            "VAZMAXT records, switched off",
            "VMINP records (1)",
            "TURBMX",
            "flows after 1950")
        .forEach(item -> assertTrue(ignored.contains(item), item));
    assertEquals(30, ModelFiles.loadStudy(folder.resolve("out/small.study")).getStages());
  }

  @Test
  void aZipOfAnotherVintageGivesTheSameStudy() throws IOException {
    Path zip = folder.resolve("deck.zip");
    SampleDeck deck = new SampleDeck();
    try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
      Map<String, byte[]> files =
          new TreeMap<>(
              Map.of("Hidr.DAT", SampleDeck.registry(832), "VAZOES.dat", SampleDeck.flows(600)));
      deck.text.put("caso.dat", "lista.d01\n");
      deck.text.put("lista.d01", " ".repeat(30) + "geral.d01\n");
      deck.text.put("geral.d01", deck.text.remove("dger.dat"));
      deck.text.forEach(
          (name, text) ->
              files.put(
                  name.toUpperCase(Locale.ROOT),
                  ("\ufeff" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8)));
      for (var file : files.entrySet()) {
        out.putNextEntry(new ZipEntry("NW202007/" + file.getKey()));
        out.write(file.getValue());
      }
    }
    Path saved = folder.resolve("a.study");
    assertArrayEquals(
        ModelFiles.toBytes(study(), saved),
        ModelFiles.toBytes(NewaveImport.of(Deck.read(zip), NewaveOptions.DEFAULT).study(), saved));
  }

  @Test
  void columnsOfUtf8MayCountBytes() throws IOException {
    SampleDeck deck = new SampleDeck().edit("confhd.dat", "BAIXA    ", "AÇÃO É");
    deck.write(folder);
    String byBytes = deck.text.get("confhd.dat").replace("MÉDIA ", "MÉDIA");
    Files.writeString(folder.resolve("confhd.dat"), byBytes, StandardCharsets.UTF_8);
    Configuration row = Deck.read(folder).hydro().get(5).row();
    assertEquals(List.of("AÇÃO É", 5, 1.0), List.of(row.name(), row.gauge(), row.initialShare()));
  }
}
