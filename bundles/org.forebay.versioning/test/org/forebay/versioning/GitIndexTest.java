package org.forebay.versioning;

import static org.forebay.versioning.Samples.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.forebay.files.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An index that cannot be read is named, and the commands in the message cure it. */
class GitIndexTest {
  @TempDir Path root;
  private Git git;

  @BeforeEach
  void commitTwoFolders() {
    git = new Git(root);
    git.run("init", "-q");
    write(root.resolve("plans/notes.txt"), "one");
    write(root.resolve("other/code.txt"), "theirs");
    git.commitAll("Start");
  }

  private void assertCured(String form, Path folder) {
    write(root.resolve("plans/notes.txt"), "two");
    Project project = Project.at(folder);
    String reason = assertThrows(BadInputException.class, () -> project.snapshot("")).reason();
    assertTrue(reason.contains("with a " + form + " index"), reason);
    for (String command : reason.substring(reason.indexOf(": git ") + 6).split(", then git ")) {
      git.run(command.split(" "));
    }
    assertTrue(project.snapshot("Two").created());
    assertEquals("two", git.run("show", "HEAD:plans/notes.txt"));
    assertEquals("theirs", git.run("show", "HEAD:other/code.txt"));
  }

  @Test
  void aSparseIndex() {
    git.run("sparse-checkout", "set", "--cone", "--sparse-index", "plans");
    assertCured("sparse", root.resolve("plans"));
  }

  @Test
  void aSplitIndex() {
    git.run("config", "core.splitIndex", "true");
    git.run("update-index", "--split-index");
    assertCured("split", root);
  }
}
