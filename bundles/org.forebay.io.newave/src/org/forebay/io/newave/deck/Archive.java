package org.forebay.io.newave.deck;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;

/** The files of a folder or a zip. They are only read, and only when asked for. */
interface Archive extends AutoCloseable {
  /** Some thirty times the largest input file of a real deck. */
  int MOST_BYTES = 64 << 20;

  /** The names of the deck's files. */
  List<String> names();

  /** How messages call a file. */
  String describe(String name);

  InputStream open(String name) throws IOException;

  @Override
  void close() throws IOException;

  /** Opens a zip, a folder, or the folder of a deck's file. The deck may lie in a subfolder. */
  static Archive open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return folder(path);
    }
    if (isGeneral(path.getFileName().toString()) && Files.exists(path)) {
      return folder(path.toAbsolutePath().getParent());
    }
    ZipFile zip;
    try {
      zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException e) {
      throw new BadInputException(
          path, "this is neither a folder nor a whole zip file: " + e.getMessage());
    }
    try {
      List<String> entries =
          zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
      String prefix = deckFolder(path, entries);
      return new Zip(zip, prefix, directlyIn(prefix, entries));
    } catch (BadInputException e) {
      zip.close();
      throw e;
    }
  }

  private static Archive folder(Path path) throws IOException {
    try (Stream<Path> files = Files.walk(path, 2, FileVisitOption.FOLLOW_LINKS)) {
      List<String> entries =
          files
              .filter(Files::isRegularFile)
              .map(file -> path.relativize(file).toString().replace('\\', '/'))
              .toList();
      String prefix = deckFolder(path, entries);
      return new Folder(path.resolve(prefix), directlyIn(prefix, entries));
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static boolean isGeneral(String name) {
    return name.toLowerCase(Locale.ROOT).matches("(.*[/\\\\])?(dger|caso|arquivos)\\.\\w+");
  }

  private static String deckFolder(Path path, List<String> entries) {
    List<String> folders =
        entries.stream()
            .filter(Archive::isGeneral)
            .map(name -> name.replaceFirst("[^/\\\\]*$", ""))
            .distinct()
            .sorted()
            .toList();
    if (folders.isEmpty()) {
      List<String> zips =
          entries.stream().filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".zip")).toList();
      throw new BadInputException(
          path,
          "there is no NEWAVE deck here: dger.dat is missing"
              + (zips.isEmpty() ? "" : "; import one of the zip files in it: " + Note.list(zips)));
    }
    if (folders.size() > 1 && !folders.getFirst().isEmpty()) {
      throw new BadInputException(
          path, "it holds several decks; import one of " + Note.list(folders));
    }
    return folders.getFirst();
  }

  private static List<String> directlyIn(String prefix, List<String> entries) {
    return entries.stream()
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()))
        .filter(name -> !name.startsWith(".") && !name.contains("/") && !name.contains("\\"))
        .sorted()
        .toList();
  }

  /** A deck in a folder. */
  record Folder(Path path, List<String> names) implements Archive {
    @Override
    public String describe(String name) {
      return path + path.getFileSystem().getSeparator() + name;
    }

    @Override
    public InputStream open(String name) throws IOException {
      return Files.newInputStream(path.resolve(name));
    }

    @Override
    public void close() {
      // Each file is closed when it has been read.
    }
  }

  /** A deck in one folder of a zip. */
  record Zip(ZipFile zip, String prefix, List<String> names) implements Archive {
    @Override
    public String describe(String name) {
      return zip.getName() + "/" + prefix + name;
    }

    @Override
    public InputStream open(String name) throws IOException {
      return zip.getInputStream(zip.getEntry(prefix + name));
    }

    @Override
    public void close() throws IOException {
      zip.close();
    }
  }
}
