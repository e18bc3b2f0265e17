package org.forebay.ui.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DefaultWorkspaceTest {
  @TempDir Path user;

  @Test
  void aNewOneGoesUnderAChosenHomeButNotIntoTheHiddenOne() {
    assertEquals(user.resolve("own/workspace"), DefaultWorkspace.of(user, user.resolve("own")));
    assertEquals(user.resolve("Forebay"), DefaultWorkspace.of(user, user.resolve(".forebay")));
  }

  @Test
  void oneThatExistsIsKept() throws IOException {
    Path usual = Files.createDirectories(user.resolve("Forebay"));
    assertEquals(usual, DefaultWorkspace.of(user, user.resolve("own")));
    Path own = Files.createDirectories(user.resolve("own/workspace"));
    assertEquals(own, DefaultWorkspace.of(user, user.resolve("own")));
    assertEquals(usual, DefaultWorkspace.of(user, user.resolve(".forebay")));
  }
}
