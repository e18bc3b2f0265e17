package org.forebay.io.newave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.forebay.files.BadInputException;
import org.forebay.io.newave.deck.Deck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeveralDecksTest {
  @TempDir Path folder;

  private Path deck(String place, String plant) throws IOException {
    Path path = Files.createDirectories(folder.resolve(place));
    new SampleDeck().edit("confhd.dat", "BAIXA", plant).write(path);
    return path;
  }

  private Path zip(Path source, String target) throws IOException {
    Path zip = folder.resolve(target);
    try (var out = new ZipOutputStream(Files.newOutputStream(zip));
        Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new ZipEntry(source.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, out);
      }
    }
    return zip;
  }

  private static String plant(Path path, String choice) {
    return Deck.read(path, choice).hydro().get(5).row().name();
  }

  @Test
  void oneIsChosenAmongFoldersAndInnerZips() throws IOException {
    deck("all/NW202006", "JUNHO");
    zip(deck("july", "JULHO"), "all/NW202007.zip");
    Path decomp = Files.createDirectory(folder.resolve("decomp"));
    Files.writeString(decomp.resolve("caso.dat"), "rv0");
    zip(decomp, "all/DC202007.zip");
    for (Path all : List.of(folder.resolve("all"), zip(folder.resolve("all"), "all.zip"))) {
      assertEquals(List.of("NW202006", "NW202007.zip"), Deck.choices(all));
      assertEquals("JUNHO", plant(all, "nw202006"));
      assertEquals("JULHO", plant(all, "202007"));
      for (String unclear : List.of("", "NW", "202008")) {
        String message = assertThrows(BadInputException.class, () -> plant(all, unclear)).reason();
        assertTrue(message.contains("NW202006, NW202007.zip"), message);
      }
    }
  }

  @Test
  void aLoneInnerZipNeedsNoChoice() throws IOException {
    Path outer = Files.createDirectory(folder.resolve("outer"));
    zip(deck("july", "JULHO"), "outer/NW202007.zip");
    Path download = zip(outer, "download.zip");
    assertEquals(List.of(), Deck.choices(download));
    assertEquals("JULHO", plant(download, ""));
  }
}
