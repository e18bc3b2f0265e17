package org.forebay.versioning;

import static org.forebay.versioning.Samples.STUDY;
import static org.forebay.versioning.Samples.SYSTEM;
import static org.forebay.versioning.Samples.demand;
import static org.forebay.versioning.Samples.periods;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.FileMode;
import org.forebay.model.Numbers;
import org.forebay.model.Schedules;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.BlockFactor;
import org.forebay.model.plants.ConstraintTerm;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.ProductionPlane;
import org.forebay.model.plants.Schedule;
import org.forebay.model.studies.Study;
import org.forebay.versioning.git.Contents;
import org.forebay.versioning.git.Item;
import org.forebay.versioning.git.Store;
import org.forebay.versioning.merge.ProjectMerge;
import org.forebay.versioning.merge.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random edits in two variants, against an independent truth: making the winning edits one after
 * the other in a single copy must give the merged files, byte for byte.
 */
class MergePropertyTest {
  private static final int ROUNDS = 80;
  private static final List<String> PLANTS = List.of("Furnas", "Peixoto", "Estreito");

  @TempDir Path temp;

  /** Something that can be set, independently of every other slot. Values start at 1. */
  private record Slot(String plant, ObjIntConsumer<Study> set) {}

  private record Edit(Slot slot, int value) {}

  private static List<Slot> slots() {
    List<Slot> slots = new ArrayList<>();
    for (String name : PLANTS) {
      Function<Study, HydroPlant> plant = study -> byId(study, name);
      slots.add(new Slot(name, (s, v) -> plant.apply(s).setName(name + " " + v)));
      slots.add(
          new Slot(
              name,
              (s, v) -> Samples.about(s, plant.apply(s), ProductionPlane.class).setIntercept(v)));
      slots.add(
          new Slot(
              name,
              (s, v) ->
                  Samples.about(s, plant.apply(s), ConstraintTerm.class).setCoefficient(1 + v)));
      slots.add(new Slot(name, (s, v) -> plant.apply(s).setMaxStorage(30000 + v)));
      slots.add(new Slot(name, (s, v) -> plant.apply(s).setShortfallCost((double) v)));
      slots.add(
          new Slot(
              name, (s, v) -> Studies.find(s.getPlants(), plant.apply(s)).setInitialStorage(v)));
      slots.add(
          new Slot(
              name,
              (s, v) ->
                  Samples.about(s, plant.apply(s), BlockFactor.class).setByWeek(Numbers.of(v))));
      for (int i = 0; i < 2; i++) {
        int cell = i;
        slots.add(
            new Slot(
                name,
                (s, v) -> {
                  DrawnValues drawn = Samples.about(s, plant.apply(s), DrawnValues.class);
                  drawn.setValues(drawn.getValues().with(cell, v));
                }));

        slots.add(
            new Slot(
                name,
                (s, v) -> {
                  PlantValues row = Studies.find(periods(s).get(3).getPlants(), plant.apply(s));
                  row.setValues(row.getValues().with(cell, v));
                }));
        slots.add(
            new Slot(
                name,
                (s, v) -> {
                  Schedule schedule = Schedules.ensure(plant.apply(s), "min_outflow");
                  schedule.setByStage(schedule.getByStage().with(3 * cell, v));
                }));
      }
    }
    for (int i = 0; i < 3; i++) {
      int month = i;
      slots.add(new Slot("", (s, v) -> demand(s).setByWeek(demand(s).getByWeek().with(month, v))));
      slots.add(new Slot("", (s, v) -> s.setCalendarDays(s.getCalendarDays().with(month, v))));
      slots.add(
          new Slot(
              "",
              (s, v) -> s.setCalendarCvarWeight(s.getCalendarCvarWeight().with(month, 1.0 / v))));
      slots.add(
          new Slot("", (s, v) -> demand(s).setByMonth(demand(s).getByMonth().with(month, v))));
    }
    slots.add(new Slot("", (s, v) -> s.getSystem().getStocks().getFirst().setSupply(v)));
    slots.add(new Slot("", (s, v) -> s.getSystem().getDraws().getFirst().setRate(1 + v)));
    slots.add(
        new Slot("", (s, v) -> s.getSystem().getConstraints().getFirst().setSettledIn(1 + v % 12)));
    slots.add(new Slot("", (s, v) -> s.setStages(12 + v)));
    slots.add(new Slot("", (s, v) -> s.setDescription("<b> & \"note\"\n" + v)));
    slots.add(new Slot("", (s, v) -> s.getSystem().getLinks().getFirst().setCost(v)));
    return slots;
  }

  private static HydroPlant byId(Study study, String name) {
    return study.getSystem().getHydroPlants().stream()
        .filter(plant -> plant.getId().equalsIgnoreCase("hydro-" + name))
        .findFirst()
        .orElseThrow();
  }

  private static List<Edit> draw(List<Slot> slots, String removed, Random random) {
    return slots.stream()
        .filter(slot -> !slot.plant().equals(removed) && random.nextInt(5) == 0)
        .map(slot -> new Edit(slot, 1 + random.nextInt(3)))
        .toList();
  }

  @Test
  void aMergeIsTheWinningEditsMadeInTurn() throws IOException {
    Path folder = Samples.files(temp.resolve("p")).toRealPath();
    Samples.edit(folder, Samples::widen);
    List<Slot> slots = slots();
    int conflictsSeen = 0;
    try (Store store = Store.create(folder)) {
      Contents base = version(store, study -> {});
      for (int seed = 0; seed < ROUNDS; seed++) {
        var random = new Random(seed * 7919L);
        String removed = random.nextInt(3) == 0 ? PLANTS.get(random.nextInt(3)) : "nothing";
        String added = random.nextInt(3) == 0 ? "Funil" : "";
        List<Edit> first = draw(slots, removed, random);
        List<Edit> second = draw(slots, "nothing", random);
        boolean contested = second.stream().anyMatch(edit -> edit.slot().plant().equals(removed));
        long clashes =
            first.stream()
                .filter(
                    a ->
                        second.stream()
                            .anyMatch(b -> a.slot() == b.slot() && a.value() != b.value()))
                .count();
        Contents one = version(store, edits(first, List.of(), removed, ""));
        Contents other = version(store, edits(second, List.of(), "nothing", added));

        boolean firstWins = random.nextBoolean();
        Contents expected =
            version(
                store,
                firstWins
                    ? edits(second, first, removed, added)
                    : edits(first, second, contested ? "nothing" : removed, added));
        boolean firstIsMine = random.nextBoolean();
        Map<Integer, Side> choices = new HashMap<>();
        for (int number = 1; number <= slots.size(); number++) {
          choices.put(number, firstWins == firstIsMine ? Side.MINE : Side.THEIRS);
        }
        var merge =
            new ProjectMerge(base, firstIsMine ? one : other, firstIsMine ? other : one, choices);
        assertEquals(clashes + (contested ? 1 : 0), merge.conflicts().size(), "seed " + seed);
        assertEquals(text(expected), text(merge.result()), "seed " + seed);
        conflictsSeen += merge.conflicts().size();
        if (seed % 10 == 0) {
          assertEquals(one.files(), new ProjectMerge(base, base, one, Map.of()).result().files());
          assertEquals(one.files(), new ProjectMerge(base, one, one, Map.of()).result().files());
        }
      }
    }
    assertTrue(conflictsSeen > ROUNDS / 2, "conflicts: " + conflictsSeen);
  }

  private static Consumer<Study> edits(
      List<Edit> losing, List<Edit> winning, String removed, String added) {
    return study -> {
      Stream.concat(losing.stream(), winning.stream())
          .forEach(edit -> edit.slot().set().accept(study, edit.value()));
      if (PLANTS.contains(removed)) {
        Samples.removeHydro(study, byId(study, removed).getName());
      }
      if (!added.isEmpty()) {
        Samples.addHydro(study, added);
      }
    };
  }

  private static Contents version(Store store, Consumer<Study> edit) {
    Study study = Samples.load(store.folder());
    edit.accept(study);
    int mode = FileMode.REGULAR_FILE.getBits();
    Item system =
        store.insert(mode, ModelFiles.toBytes(study.getSystem(), store.folder().resolve(SYSTEM)));
    Item plan = store.insert(mode, ModelFiles.toBytes(study, store.folder().resolve(STUDY)));
    return new Contents(store, Map.of(SYSTEM, system, STUDY, plan));
  }

  private static String text(Contents contents) {
    return contents.files().keySet().stream()
        .map(path -> path + "\n" + new String(contents.read(path), StandardCharsets.UTF_8))
        .collect(Collectors.joining());
  }
}
