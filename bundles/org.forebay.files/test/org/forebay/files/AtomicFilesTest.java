package org.forebay.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path dir;

  @Test
  void aFailureHalfWayLeavesTheOldContentAndNoDraft() throws IOException {
    Path file = dir.resolve("a.txt");
    AtomicFiles.write(file, "old");
    AtomicFiles.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("disk full");
        };
    assertThrows(IOException.class, () -> AtomicFiles.write(file, failing));
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(dir)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void createsFoldersAndWritesThroughALink() throws IOException {
    Path file = dir.resolve("a/b/c.txt");
    AtomicFiles.write(file, "old");
    Path link = Files.createSymbolicLink(dir.resolve("link"), file);
    AtomicFiles.write(link, "new");
    assertEquals("new", Files.readString(file));
    assertTrue(Files.isSymbolicLink(link));
  }

  @Test
  void aFolderInTheWayIsExplained() {
    IOException failure = assertThrows(IOException.class, () -> AtomicFiles.write(dir, "text"));
    assertEquals(
        dir + ": cannot be written: it is a folder or a device",
        BadInputException.cannotWrite(dir, failure).getMessage());
  }
}
