package org.forebay.versioning;

import static org.forebay.versioning.Samples.edit;
import static org.forebay.versioning.Samples.hydro;
import static org.forebay.versioning.Samples.load;
import static org.forebay.versioning.Samples.read;
import static org.forebay.versioning.Samples.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.versioning.merge.Side;
import org.forebay.versioning.remote.Access;
import org.forebay.versioning.remote.Address;
import org.forebay.versioning.remote.Delivery;
import org.forebay.versioning.remote.Delivery.Status;
import org.forebay.versioning.remote.RemoteState;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two planners who share a project through a bare repository in a folder. */
class SharingTest {
  private static final Access SILENT =
      new Access(Map.of(), false, (address, user, again) -> Optional.empty(), () -> false);

  @TempDir Path root;
  private Path hub;
  private Project ours;

  @BeforeEach
  void nameAnEmptyFolder() throws IOException {
    hub = Files.createDirectory(root.resolve("shared 100% ação.git"));
    write(root.resolve("ours/notes.txt"), "start\n");
    ours = Project.at(root.resolve("ours"));
    assertTrue(ours.sharing().connect(Address.typed(hub.toString())));
  }

  private Project cloned() {
    return Sharing.clone(Address.typed(hub.toString()), root.resolve("theirs"), SILENT);
  }

  private static Status send(Project project) {
    return project.sharing().send("", false, SILENT).variants().getFirst().status();
  }

  private static Merge fetch(Project project) {
    project.sharing().fetch(SILENT);
    return project.sharing().planMerge().orElseThrow();
  }

  private static List<String> names(Project project) {
    return project.variants().list().stream().map(Variant::name).toList();
  }

  @Test
  void editsOfOnePlantMergeByFieldAndBothEndOnOneSnapshot() {
    Samples.files(ours.folder());
    assertEquals(Status.SENT, send(ours));
    Project theirs = cloned();
    edit(theirs.folder(), study -> hydro(study, "Furnas").setMaxStorage(21570));
    edit(theirs.folder(), study -> hydro(study, "Furnas").setMaxTurbined(1500));
    assertEquals(Status.SENT, send(theirs));

    edit(ours.folder(), study -> hydro(study, "Furnas").setMaxStorage(22000));
    assertEquals(Status.BEHIND, send(ours));
    assertEquals(theirs.find("latest").id(), new Git(hub).run("rev-parse", "main"));
    edit(ours.folder(), study -> hydro(study, "Furnas").setMinStorage(6000));
    Merge merge = fetch(ours);
    assertEquals(List.of(new RemoteState("main", true, 1, 1)), ours.sharing().standings());
    assertEquals("21570 hm³", merge.conflicts().getFirst().theirs());
    merge.apply(Map.of(1, Side.MINE));
    assertEquals(Status.SENT, send(ours));

    fetch(theirs).apply(Map.of());
    var furnas = hydro(load(theirs.folder()), "Furnas");
    assertEquals(
        List.of(6000.0, 22000.0, 1500.0),
        List.of(furnas.getMinStorage(), furnas.getMaxStorage(), furnas.getMaxTurbined()));
    assertEquals(ours.find("latest"), theirs.find("latest"));
    assertEquals(Status.UP_TO_DATE, send(theirs));
    new Git(theirs.folder()).assertSoundAndClean();
    assertEquals("## main...origin/main", new Git(ours.folder()).run("status", "-sb"));
    assertEquals("", new Git(hub).run("fsck", "--strict", "--no-dangling"));
  }

  @Test
  void theSameEditOnBothSidesStillJoinsTheHistories() {
    send(ours);
    Project theirs = cloned();
    write(ours.folder().resolve("notes.txt"), "same\n");
    write(theirs.folder().resolve("notes.txt"), "same\n");
    theirs.sharing().send("First there", false, SILENT);
    assertEquals(Status.BEHIND, send(ours));
    fetch(ours).apply(Map.of());
    assertEquals(Status.SENT, send(ours));
  }

  @Test
  void noEditIsLostInAnyOrderOfWork() {
    send(ours);
    List<Project> both = List.of(ours, cloned());
    var random = new Random(16);
    for (int step = 0; step < 12; step++) {
      Project one = both.get(random.nextInt(2));
      write(one.folder().resolve("note " + step), "text " + step);
      switch (random.nextInt(4)) {
        case 0 -> send(one);
        case 1 -> fetch(one).apply(Map.of());
        case 2 -> one.snapshot("");
        default -> {}
      }
    }
    for (Project one : List.of(both.get(0), both.get(1), both.get(0))) {
      fetch(one).apply(Map.of());
      assertFalse(one.sharing().send("", false, SILENT).failed());
    }
    assertEquals(both.get(0).find("latest"), both.get(1).find("latest"));
    for (int step = 0; step < 12; step++) {
      assertEquals("text " + step, read(ours.folder().resolve("note " + step)));
    }
  }

  @Test
  void variantsTravelAndOneThatTheRemoteDropsIsKept() {
    ours.variants().create("Dry year");
    write(ours.folder().resolve("notes.txt"), "dry\n");
    Sharing.Sent first = ours.sharing().send("Dry", false, SILENT);
    assertEquals(List.of(new RemoteState("main", false, 0, 0)), first.waiting());
    assertEquals(
        List.of(Status.UP_TO_DATE, Status.SENT),
        ours.sharing().send("", true, SILENT).variants().stream().map(Delivery::status).toList());
    Project theirs = cloned();
    assertEquals(List.of("Dry-year", "main"), names(theirs));
    assertEquals("start\n", read(theirs.folder().resolve("notes.txt")));

    theirs.variants().remove("Dry year");
    assertEquals(List.of("main"), names(theirs));
    write(ours.folder().resolve("notes.txt"), "drier\n");
    send(ours);
    theirs.sharing().fetch(SILENT);
    assertEquals(List.of("Dry-year", "main"), names(theirs));

    new Git(hub).run("branch", "-D", "Dry-year");
    String warning = theirs.sharing().fetch(SILENT).getFirst();
    String id = ours.find("latest").shortId();
    assertTrue(warning.endsWith("kept as the version " + id), warning);
    new Git(theirs.folder()).run("-c", "gc.reflogExpire=now", "gc", "-q", "--prune=now");
    theirs.variants().create("Back", id);
    assertEquals("drier\n", read(theirs.folder().resolve("notes.txt")));
  }

  @Test
  void twoClonesOfAnEmptyRepositoryComeTogether() {
    Project theirs = cloned();
    write(theirs.folder().resolve("other.txt"), "theirs\n");
    assertEquals(Status.SENT, send(theirs));
    fetch(ours).apply(Map.of());
    assertEquals(Status.SENT, send(ours));
    assertEquals(
        ".gitignore\nnotes.txt\nother.txt", new Git(hub).run("ls-tree", "--name-only", "main"));
  }

  @Test
  void noProgramFromTheProjectsSettingsRuns() {
    Path hook = ours.folder().resolve(".git/hooks/pre-push");
    write(hook, "#!/bin/sh\nexit 1\n");
    assertTrue(hook.toFile().setExecutable(true));
    var git = new Git(ours.folder());
    git.run("config", "remote.origin.receivepack", "false");
    git.run("config", "remote.origin.uploadpack", "false");
    assertEquals(Status.SENT, send(ours));
    assertTrue(fetch(ours).upToDate());
  }

  private static void assertRefused(String words, Runnable action) {
    String message = assertThrows(BadInputException.class, action::run).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void whatWouldHarmIsRefusedAndLeavesNothing() throws IOException {
    Address own = Address.typed(ours.folder().toString());
    assertRefused("already exists", () -> Sharing.clone(own, ours.folder(), SILENT));
    Address none = Address.typed(root.resolve("none").toString());
    assertRefused("no git repository", () -> Sharing.clone(none, root.resolve("new"), SILENT));
    assertRefused("inside the project", () -> ours.sharing().connect(own));
    try (Stream<Path> made = Files.list(root)) {
      assertEquals(2, made.count());
    }
    Project copy = Sharing.clone(own, Files.createDirectory(root.resolve("copy")), SILENT);
    write(copy.folder().resolve("notes.txt"), "changed\n");
    assertRefused("working folder", () -> send(copy));
    assertEquals(1, ours.history(9).size());

    write(ours.folder().resolve("part/plan.txt"), "inner");
    Sharing inner = Project.at(ours.folder().resolve("part")).sharing();
    ours.snapshot("");
    assertRefused("larger git repository", () -> inner.send("", false, SILENT));
  }
}
