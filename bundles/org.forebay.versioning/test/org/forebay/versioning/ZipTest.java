package org.forebay.versioning;

import static org.forebay.versioning.Samples.read;
import static org.forebay.versioning.Samples.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.forebay.files.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZipTest {
  @TempDir Path root;

  private Path zip(Charset charset, String comment, String... names) throws IOException {
    Path file = root.resolve("made.zip");
    try (var out = new ZipOutputStream(Files.newOutputStream(file), charset)) {
      out.setComment(comment);
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write(name.endsWith("/") ? new byte[0] : "some text".getBytes(charset));
      }
    }
    return file;
  }

  private static List<String> files(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      return tree.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  @Test
  void filesHistoryAndVariantsTravelButNoSettingOrRun() throws IOException {
    Path folder = root.resolve("previsão");
    write(folder.resolve("notes.txt"), "base\n");
    Project project = Project.at(folder);
    project.snapshot("Base");
    project.variants().create("Dry year");
    write(folder.resolve("notes.txt"), "dry\n");
    project.snapshot("Dry");
    write(folder.resolve("dados/vazões.txt"), "in no snapshot\n");
    write(folder.resolve("runs/plan/sddp-1/run.json"), "{}");
    write(folder.resolve("~$book.xlsx"), "a lock");
    write(root.resolve("private"), "s3cret");
    Files.createSymbolicLink(folder.resolve("link"), root.resolve("private"));
    new Git(folder).run("remote", "add", "origin", "https://ana:s3cret@host.invalid/plans");
    write(folder.resolve(".git/hooks/post-checkout"), "s3cret");

    Path zip = folder.resolve("copy.zip");
    ZipContents packed = ZipExport.write(project, zip, true, false);
    assertEquals("3 files and the history", packed.text());
    assertTrue(packed.warnings().getFirst().startsWith("link is left out"));
    Path byHand = root.resolve("by hand");
    try (var made = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : made.stream().toList()) {
        if (entry.isDirectory()) {
          Files.createDirectories(byHand.resolve(entry.getName()));
          continue;
        }
        Files.createDirectories(byHand.resolve(entry.getName()).getParent());
        Path file = byHand.resolve(entry.getName());
        Files.copy(made.getInputStream(entry), file);
        assertFalse(Files.readString(file, StandardCharsets.ISO_8859_1).contains("s3cret"));
      }
    }
    ZipImport.read(zip, root.resolve("in"));
    for (Path copy : List.of(root.resolve("in"), byHand.resolve("previsão"))) {
      assertEquals(project.variants().list(), Project.at(copy).variants().list());
      assertEquals("?? dados/", new Git(copy).run("status", "--porcelain"));
      assertEquals("", new Git(copy).run("fsck", "--strict", "--full", "--no-dangling"));
    }
    Project.at(root.resolve("in")).variants().switchTo("main");
    assertEquals("base\n", read(root.resolve("in/notes.txt")));

    ZipExport.write(project, zip, false, true);
    ZipImport.read(zip, root.resolve("plain"));
    assertEquals(
        List.of(".gitignore", "dados/vazões.txt", "notes.txt", "runs/plan/sddp-1/run.json"),
        files(root.resolve("plain")));
  }

  @Test
  void aFolderZippedByHandKeepsItsHistoryAndLosesItsHooks() throws IOException {
    Path folder = root.resolve("plans");
    write(folder.resolve("notes.txt"), "base\n");
    var git = new Git(folder);
    git.run("init", "-q");
    git.commitAll("By git");
    git.run("config", "core.fsmonitor", "false-program");
    Path zip = root.resolve("plans.zip");
    try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : files(folder)) {
        out.putNextEntry(new ZipEntry(name));
        Files.copy(folder.resolve(name), out);
      }
    }
    Path copy = root.resolve("copy");
    assertEquals("1 file and the history", ZipImport.read(zip, copy).text());
    assertEquals("By git", Project.at(copy).find("trunk").message());
    assertEquals(List.of(), files(copy.resolve(".git/hooks")));
    assertFalse(read(copy.resolve(".git/config")).contains("false-program"));
    new Git(copy).assertSoundAndClean();
  }

  @Test
  void zipsFromWindowsAndMacsOpen() throws IOException {
    ZipImport.read(zip(Charset.forName("IBM850"), "", "p\\", "p\\ação\\a.txt"), root.resolve("w"));
    assertEquals(List.of("ação/a.txt"), files(root.resolve("w")));
    ZipImport.read(
        zip(StandardCharsets.UTF_8, "", "p/", "p/a.txt", "__MACOSX/p/._a.txt"), root.resolve("m"));
    assertEquals(List.of("a.txt"), files(root.resolve("m")));
    ZipImport.read(zip(StandardCharsets.UTF_8, "", "a/a.txt", "b.txt"), root.resolve("f"));
    assertEquals(List.of("a/a.txt", "b.txt"), files(root.resolve("f")));
  }

  private void assertRefused(String words, String comment, String... names) throws IOException {
    Path zip = zip(StandardCharsets.UTF_8, comment, names);
    String message =
        assertThrows(BadInputException.class, () -> ZipImport.read(zip, root.resolve("new")))
            .getMessage();
    assertTrue(message.startsWith(zip + ": ") && message.contains(words), message);
    assertEquals(List.of("made.zip"), files(root));
  }

  @Test
  void aBadZipIsNamedAndLeavesNothing() throws IOException {
    assertRefused("leads out", "", "a.txt", "p/../../b.txt");
    assertRefused("leads out", "", "..\\b.txt");
    assertRefused("leads out", "", root.resolve("b.txt").toString());
    assertRefused("no name for a file", "", "a.txt", ".GIT/config");
    assertRefused("would replace", "", "a", "a/b");
    assertRefused("history cannot be read", "", "a.txt", ".git/HEAD");
    assertRefused("holds no file", "", "p/");
    assertRefused("newer Forebay", "Forebay project, format 2", "a.txt");
  }

  @Test
  void damageIsNeverUnpackedAsText() throws IOException {
    Path zip = zip(StandardCharsets.UTF_8, "", "a.txt");
    byte[] whole = Files.readAllBytes(zip);
    var random = new Random(17);
    int refused = 0;
    for (int trial = 0; trial < 60; trial++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(whole.length)] ^= 1 << random.nextInt(8);
      Files.write(zip, damaged);
      Path folder = root.resolve("try " + trial);
      try {
        ZipImport.read(zip, folder);
        assertEquals("some text", read(folder.resolve(files(folder).getFirst())));
      } catch (BadInputException e) {
        refused++;
        assertFalse(Files.exists(folder));
      }
    }
    assertTrue(refused > 5);
  }
}
