package org.forebay.versioning;

import static org.forebay.versioning.Samples.STUDY;
import static org.forebay.versioning.Samples.SYSTEM;
import static org.forebay.versioning.Samples.edit;
import static org.forebay.versioning.Samples.hydro;
import static org.forebay.versioning.Samples.read;
import static org.forebay.versioning.Samples.texts;
import static org.forebay.versioning.Samples.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.forebay.files.BadInputException;
import org.forebay.model.io.ModelFiles;
import org.forebay.versioning.runs.StudyVersions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SnapshotTest {
  @TempDir Path temp;
  private Path folder;
  private Project project;
  private Git git;

  @BeforeEach
  void setUp() {
    folder = Samples.files(temp.resolve("my project"));
    project = Project.at(folder);
    git = new Git(folder);
  }

  private void setStorage(double hm3) {
    edit(folder, study -> hydro(study, "Furnas").setMaxStorage(hm3));
  }

  private double storage() {
    return hydro(Samples.load(folder), "Furnas").getMaxStorage();
  }

  private List<String> messages() {
    return project.history(100).stream().map(Snapshot::message).toList();
  }

  @Test
  void plainGitClonesBranchesAndMergesAProject() {
    assertEquals(List.of(), project.history(9));
    assertTrue(project.snapshot("Base").created());
    assertFalse(project.snapshot("Again").created());
    project.variants().create("Dry year");
    setStorage(21570);
    project.snapshot("");
    project.variants().switchTo("main");
    git.assertSoundAndClean();

    git.run("clone", "-q", ".", "../copy");
    Path copy = temp.resolve("copy");
    var other = new Git(copy);
    other.run("checkout", "-qb", "longer");
    edit(copy, study -> study.setStages(24));
    other.commitAll("Two years");
    other.run("merge", "--no-edit", "origin/Dry-year");
    Project cloned = Project.at(copy);
    assertEquals(
        List.of("Furnas: maximum storage 22950 -> 21570 hm3", "Study: stages 12 -> 24"),
        texts(cloned.changesSince("Base")));
    cloned.variants().switchTo("dry year");
    assertEquals("Dry-year", other.run("branch", "--show-current"));
    assertEquals(
        "Furnas: maximum storage 22950 -> 21570 hm3", other.run("log", "-1", "--format=%s"));
    other.assertSoundAndClean();
  }

  @Test
  void restoreKeepsWorkThatHadNoSnapshotAndCanBeUndone() {
    String original = read(folder.resolve(SYSTEM));
    String base = project.snapshot("Base").snapshot().shortId();
    setStorage(21570);
    write(folder.resolve("notes/an idea.txt"), "mine\r\n");

    StepResult restored = project.restore(base);
    assertEquals(original, read(folder.resolve(SYSTEM)));
    assertFalse(Files.exists(folder.resolve("notes")));
    assertEquals(restored.kept(), project.find("previous"));
    git.assertSoundAndClean();

    project.restore("previous");
    assertEquals(21570, storage());
    assertEquals("mine\r\n", read(folder.resolve("notes/an idea.txt")));
    assertEquals(4, messages().size());
    assertFalse(project.restore("latest").created());
  }

  @Test
  void noIdentityIsNeeded() {

    Project.at(Samples.tables(temp.resolve("first"))).snapshot("Sets JGit up");
    SystemReader machine = SystemReader.getInstance();
    SystemReader.setInstance(
        new SystemReader.Delegate(machine) {
          @Override
          public String getenv(String name) {
            return name.startsWith("GIT_") ? null : super.getenv(name);
          }

          @Override
          public FileBasedConfig openUserConfig(Config parent, FS fs) {
            return new FileBasedConfig(temp.resolve("no settings").toFile(), fs);
          }
        });
    try {
      project.snapshot("Base");
    } finally {
      SystemReader.setInstance(machine);
    }
    assertEquals(System.getProperty("user.name") + "@localhost", git.run("log", "--format=%ae"));
    git.assertSoundAndClean();
  }

  @Test
  void aDamagedStudyIsSavedAndRestoredLikeAnyOther() {
    project.snapshot("Base");
    String sound = read(folder.resolve(STUDY));
    for (String damaged :
        List.of(
            "",
            sound.substring(0, 600),
            sound.replace("grid.system#/", "%00#/"),
            sound.replace("grid.system#/", "plan.study#/"),
            sound.replace("#hydro-furnas", "#area-se"),
            sound.replace("#hydro-furnas", "#nothing"))) {
      write(folder.resolve(STUDY), damaged);
      assertTrue(project.snapshot("").created());
      project.restore("Base");
      assertEquals(sound, read(folder.resolve(STUDY)));
    }
  }

  @Test
  void workStaysInTheVariantThatIsLeft() {
    project.snapshot("Base");
    setStorage(21000);
    project.variants().create("low");
    assertEquals(21000, storage());
    assertNotNull(project.variants().switchTo("main").kept());
    assertEquals(22950, storage());
    project.variants().switchTo("low");
    assertEquals(21000, storage());
    git.assertSoundAndClean();
  }

  @Test
  void aRemovedVariantSurvivesGarbageCollection() {
    project.snapshot("Base");
    project.variants().create("low");
    setStorage(21000);
    assertThrows(BadInputException.class, () -> project.variants().remove("low"));
    project.variants().switchTo("main");
    String id = project.variants().remove("low").latest().shortId();
    git.run("reflog", "expire", "--expire=now", "--all");
    git.run("gc", "-q", "--prune=now");
    assertEquals(1, project.variants().list().size());
    project.variants().create("back", id);
    assertEquals(21000, storage());
  }

  @Test
  void snapshotsOnNoBranchAreNotLeftBehind() {
    project.snapshot("Base");
    git.run("checkout", "-q", "--detach");
    setStorage(21000);
    Snapshot kept = project.variants().switchTo("main").kept();
    assertEquals(
        "unnamed-" + kept.shortId(),
        git.run("branch", "--format=%(refname:short)", "--contains", kept.id()));
  }

  @Test
  void resultsStayOutAndAreNeverTouched() {
    List<String> results =
        List.of("runs/plan/sddp-1/policy.bin", "out/a/run.json", "out/a/p/x.csv");
    project.snapshot("Base");
    results.forEach(path -> write(folder.resolve(path), "bulk"));
    write(folder.resolve("~$book.xlsx"), "lock");
    setStorage(21000);
    project.restore("Base");
    assertEquals(
        Set.of(".gitignore", STUDY, SYSTEM),
        Set.copyOf(git.run("log", "--all", "--name-only", "--format=").lines().toList()));
    assertEquals("runs/plan", git.run("check-ignore", "runs/plan"));
    results.forEach(path -> assertEquals("bulk", read(folder.resolve(path))));
  }

  @Test
  void anIgnoredFileIsNeverOverwritten() throws IOException {
    write(folder.resolve("private.txt"), "old");
    project.snapshot("With");
    Files.delete(folder.resolve("private.txt"));
    write(folder.resolve(".gitignore"), "private.txt");
    setStorage(21000);
    project.snapshot("Without");
    write(folder.resolve("private.txt"), "precious");

    var refusal = assertThrows(BadInputException.class, () -> project.restore("With"));
    assertTrue(refusal.getMessage().contains("private.txt: is in the way"), refusal.getMessage());
    assertEquals("precious", read(folder.resolve("private.txt")));
    assertEquals(21000, storage());
    assertTrue(read(folder.resolve(".gitignore")).startsWith("private.txt\n# Forebay"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void filesFoldersAndLinksChangePlaces() throws IOException {
    Path elsewhere = Files.createDirectory(temp.resolve("elsewhere"));
    write(folder.resolve("data/flows.txt"), "flows");
    write(folder.resolve("tool"), "#!/bin/sh");
    assertTrue(folder.resolve("tool").toFile().setExecutable(true));
    project.snapshot("Folder");
    git.run("rm", "-rq", "data", "tool");
    Files.createSymbolicLink(folder.resolve("data"), elsewhere);
    write(folder.resolve("tool/inner.txt"), "inner");
    project.snapshot("Link");

    project.restore("Folder");
    assertEquals("flows", read(folder.resolve("data/flows.txt")));
    assertEquals(0, elsewhere.toFile().list().length);
    assertTrue(Files.isExecutable(folder.resolve("tool")));
    git.assertSoundAndClean();
    project.restore("Link");
    assertEquals(elsewhere, Files.readSymbolicLink(folder.resolve("data")));
    git.assertSoundAndClean();
  }

  @Test
  void filtersAndInnerRepositoriesAreLeftAloneWithAWarning() {
    project.snapshot("Base");
    git.run("config", "filter.mark.clean", "touch ran");
    write(folder.resolve(".gitattributes"), "*.pdf filter=mark\n");
    write(folder.resolve("big.pdf"), "pages");
    Project.at(Samples.tables(temp.resolve("inner"))).snapshot("Inner");
    assertTrue(temp.resolve("inner").toFile().renameTo(folder.resolve("inner").toFile()));

    assertEquals(2, project.snapshot("More").warnings().size());
    project.restore("Base");
    assertFalse(Files.exists(folder.resolve("ran")));
    assertEquals("pages", read(folder.resolve("big.pdf")));
    assertTrue(Files.exists(folder.resolve("inner/hydro.csv")));
  }

  @Test
  void aSystemOutsideTheProjectIsPointedOut() {
    ModelFiles.save(Samples.load(folder), temp.resolve("other/a.study"));
    assertEquals(
        List.of(
            "a.study uses the system ../my project/grid.system, which is outside the project and so in no snapshot"),
        Project.at(temp.resolve("other")).snapshot("Base").warnings());
    assertEquals(List.of(), project.snapshot("Base").warnings());
  }

  @Test
  void faultsAreExplained() {
    refused("has no snapshots yet", () -> project.changesSince("latest"));
    refused("is a file", () -> Project.at(folder.resolve(STUDY)));
    refused("no such file", () -> Project.at(folder.resolve("absent")));
    project.snapshot("Base");
    for (String version : List.of("nope", "", "previous", "HEAD~5", "a".repeat(40), "x..y", "^{")) {
      refused("has no version", () -> project.restore(version));
    }
    for (String name : List.of("", "-x", "a/b", "a..b", "x.lock", "MAIN", "latest", "a:b")) {
      assertThrows(BadInputException.class, () -> project.variants().create(name), name);
    }
    refused("Its variants: main", () -> project.variants().switchTo("other"));
    refused("is the current variant", () -> project.planMerge("main"));
    write(folder.resolve(".git/MERGE_HEAD"), project.find("latest").id() + "\n");
    refused("git is in the middle", () -> project.snapshot("x"));
    git.run("merge", "--quit");
    write(folder.resolve(".git/index.lock"), "");
    refused("another program", () -> project.snapshot("x"));
    write(folder.resolve(".git/refs/heads/main"), "b".repeat(40) + "\n");
    refused("history cannot be read", () -> project.history(9));
  }

  private static void refused(String words, org.junit.jupiter.api.function.Executable action) {
    String message = assertThrows(BadInputException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aStudysVersionIsMarkedOnlyWhenItsOwnFilesAreEdited() {
    var versions = new StudyVersions();
    Path study = folder.resolve(STUDY);
    assertEquals(Optional.empty(), versions.versionOf(study));
    Path tables = Samples.tables(folder.resolve("tables"));
    String id = project.snapshot("Base").snapshot().id();
    write(folder.resolve("unused.system"), read(folder.resolve(SYSTEM)));
    assertEquals(Optional.of(id), versions.versionOf(study));
    setStorage(21000);
    assertEquals(Optional.of(id + "+edited"), versions.versionOf(study));
    assertEquals(Optional.of(id), versions.versionOf(tables));
    Samples.replace(tables.resolve("thermal.csv"), "900", "901");
    assertEquals(Optional.of(id + "+edited"), versions.versionOf(tables));
  }
}
