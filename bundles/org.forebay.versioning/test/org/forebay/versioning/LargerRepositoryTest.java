package org.forebay.versioning;

import static org.forebay.versioning.Samples.edit;
import static org.forebay.versioning.Samples.hydro;
import static org.forebay.versioning.Samples.read;
import static org.forebay.versioning.Samples.texts;
import static org.forebay.versioning.Samples.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.forebay.files.BadInputException;
import org.forebay.versioning.runs.StudyVersions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A project that is one folder of somebody's repository, who is in the middle of other work. */
class LargerRepositoryTest {
  @TempDir Path temp;
  private Path root;
  private Path folder;
  private Project project;
  private Git git;

  @BeforeEach
  void setUp() {
    root = temp.resolve("thesis");
    write(root.resolve("paper.tex"), "committed\n");
    write(root.resolve("cases/base 2.txt"), "a neighbour whose name begins alike\n");
    git = new Git(root);
    git.run("init", "-q");
    git.commitAll("Paper");
    folder = Samples.files(root.resolve("cases/base"));
    project = Project.at(folder);
  }

  private String outside() {
    return git.run("status", "--porcelain", "--branch", "--", ".", ":!cases/base")
        + git.run("ls-files", "--stage", "--", ".", ":!cases/base")
        + git.run("diff", "--", ".", ":!cases/base")
        + git.run("stash", "list");
  }

  @Test
  void nothingOutsideTheFolderIsStagedCommittedSwitchedOrRestored() {
    write(root.resolve("paper.tex"), "staged\n");
    write(root.resolve("new.tex"), "staged too\n");
    write(root.resolve("promised.tex"), "intent to add\n");
    git.run("add", "paper.tex", "new.tex");
    git.run("add", "-N", "promised.tex");
    write(root.resolve("paper.tex"), "only on disk\n");
    String before = outside();

    project.snapshot("Base");
    String head = git.run("rev-parse", "HEAD");
    project.variants().create("dry");
    edit(folder, study -> hydro(study, "Furnas").setMaxStorage(21570));
    project.snapshot("Lower");
    assertEquals(head, git.run("rev-parse", "HEAD"));
    assertEquals(before, outside());
    assertEquals(
        project.find("Lower").id(),
        new StudyVersions().versionOf(folder.resolve(Samples.STUDY)).get());
    project.variants().switchTo("trunk");
    edit(folder, study -> study.setStages(6));
    project.planMerge("dry").apply(Map.of());
    assertEquals(2, project.changesSince("Base").size());
    project.restore("Base");

    assertEquals(before, outside());
    assertFalse(Files.exists(folder.resolve(".git")));
    assertEquals("", git.run("status", "--porcelain", "cases/base"));
    assertEquals("Paper", git.run("log", "--all", "--format=%s", "--", ".", ":!cases/base"));
    assertEquals("", git.run("fsck", "--strict", "--no-dangling"));
    assertEquals(5, project.history(99).size());
    assertThrows(
        BadInputException.class,
        () -> project.restore(git.run("rev-list", "--max-parents=0", "HEAD")));
  }

  @Test
  void plainGitMergesAVariantWithoutUndoingTheOwnersCommits() {
    project.snapshot("Base");
    project.variants().create("dry");
    edit(folder, study -> hydro(study, "Furnas").setMaxStorage(21570));
    project.variants().switchTo("trunk");
    write(root.resolve("paper.tex"), "revised\n");
    edit(folder, study -> study.setStages(6));
    git.commitAll("Revise");
    project.variants().switchTo("dry");
    project.planMerge("trunk").apply(Map.of());
    project.variants().switchTo("trunk");

    git.run("merge", "--no-edit", "forebay/cases%2Fbase/dry");
    assertEquals("revised\n", read(root.resolve("paper.tex")));
    assertEquals(
        List.of("Furnas: maximum storage 22950 -> 21570 hm3", "Study: stages 12 -> 6"),
        texts(project.changesSince("Base")));
    git.assertSoundAndClean();
  }

  @Test
  void aMergeDoesNotPassOffAnotherBranchAsMerged() {
    project.snapshot("Base");
    git.run("checkout", "-qb", "draft");
    write(root.resolve("paper.tex"), "draft\n");
    git.commitAll("Draft");
    project.variants().create("dry");
    edit(folder, study -> study.setStages(6));
    project.variants().switchTo("draft");
    git.run("checkout", "-q", "trunk");

    project.planMerge("dry").apply(Map.of());
    assertEquals(6, Samples.load(folder).getStages());
    assertEquals("committed\n", read(root.resolve("paper.tex")));
    git.run("merge", "--no-edit", "draft");
    assertEquals("draft\n", read(root.resolve("paper.tex")));
  }

  @Test
  void aFolderThatTheOwnerIgnoresGetsARepositoryOfItsOwn() {
    write(root.resolve(".gitignore"), "cases/\n");
    project.snapshot("Base");
    assertEquals("Paper", git.run("log", "--all", "--format=%s"));
    assertEquals("Base", new Git(folder).run("log", "--format=%s"));
  }

  @Test
  void aRepositoryWithoutCommitsKeepsWhatIsStaged() {
    git.run("checkout", "-q", "--orphan", "fresh");
    project.snapshot("Base");
    assertEquals("cases/base", git.run("ls-tree", "--name-only", "HEAD", "cases/", "paper.tex"));
    assertEquals("cases/base 2.txt\npaper.tex", git.run("diff", "--cached", "--name-only"));
  }

  @Test
  void theOwnersRulesForLineEndsHold() {
    write(root.resolve(".gitattributes"), "*.txt text eol=crlf\n");
    git.commitAll("Rules");
    write(folder.resolve("notes.txt"), "one\r\ntwo\r\n");
    project.snapshot("Notes");
    assertEquals("one\ntwo", git.run("show", "HEAD:cases/base/notes.txt"));
    write(folder.resolve("notes.txt"), "other\r\n");
    project.restore("Notes");
    assertEquals("one\r\ntwo\r\n", read(folder.resolve("notes.txt")));
    git.assertSoundAndClean();
  }

  @Test
  void aLinkedWorkTreeIsARepositoryToo() {
    git.commitAll("Cases");
    git.run("worktree", "add", "-q", "../second");
    Path second = temp.resolve("second/cases/base");
    edit(second, study -> study.setStages(6));
    Project.at(second).snapshot("Shorter");
    assertEquals("Shorter", git.run("log", "-1", "--format=%s", "second"));
    assertEquals("Cases", git.run("log", "-1", "--format=%s"));
    new Git(second).assertSoundAndClean();
    git.assertSoundAndClean();
  }
}
