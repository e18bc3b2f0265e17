package org.forebay.io.newave.deck;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.grid.Words;

/**
 * Finds the decks of a folder or a zip: at its top, in its folders, or in the zips that it holds.
 */
final class DeckShelf {
  private static final long MOST_INNER_BYTES = 512L << 20;

  /**
   * @param zip the entry of the inner zip that holds it; empty if there is none
   * @param folder with a closing slash; empty at the top
   */
  private record Place(String zip, String folder) {
    String name() {
      String path = zip.isEmpty() ? folder : zip + "/" + folder;
      return path.replace('\\', '/').replaceFirst("/$", "");
    }
  }

  private DeckShelf() {}

  /** The decks to choose from; none if there is no choice. */
  static List<String> choices(Path path) throws IOException {
    try (Archive whole = whole(path)) {
      List<Place> places = places(whole);
      return places.size() > 1 ? places.stream().map(Place::name).toList() : List.of();
    }
  }

  /**
   * Opens a deck of a zip, a folder, or the folder of a deck's file.
   *
   * @param wanted its name, or a part that no other has; empty if there is only one
   */
  static Archive open(Path path, String wanted) throws IOException {
    Archive whole = whole(path);
    boolean kept = false;
    try {
      Place place = choose(path, places(whole), wanted);
      kept = place.zip.isEmpty();
      return within(kept ? whole : inner(whole, place.zip), place.folder);
    } finally {
      if (!kept) {
        whole.close();
      }
    }
  }

  private static Archive whole(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return folder(path);
    }
    if (isGeneral(path.getFileName().toString()) && Files.exists(path)) {
      return folder(path.toAbsolutePath().getParent());
    }
    try {
      return zip(new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1), path.toString());
    } catch (ZipException e) {
      throw new BadInputException(
          path, "this is neither a folder nor a whole zip file: " + e.getMessage());
    }
  }

  private static Archive zip(ZipFile zip, String title) {
    return new Archive.Zip(
        zip, title, "", zip.stream().filter(e -> !e.isDirectory()).map(ZipEntry::getName).toList());
  }

  private static Archive folder(Path path) throws IOException {
    try (Stream<Path> files = Files.walk(path, 2, FileVisitOption.FOLLOW_LINKS)) {
      return new Archive.Folder(
          path,
          files
              .filter(Files::isRegularFile)
              .map(file -> path.relativize(file).toString().replace('\\', '/'))
              .toList());
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** A zip can be read at random only from a file, which is gone once it is closed. */
  private static Archive inner(Archive whole, String name) throws IOException {
    Path copy = Files.createTempFile("forebay-deck", ".zip");
    try {
      try (InputStream in = whole.open(name);
          OutputStream out = Files.newOutputStream(copy)) {
        if (IOUtils.copyLarge(in, out, 0, MOST_INNER_BYTES) == MOST_INNER_BYTES) {
          throw new BadInputException(
              whole.describe(name), "", "it is larger than the limit of 512 MB");
        }
      }
      int mode = ZipFile.OPEN_READ | ZipFile.OPEN_DELETE;
      return zip(
          new ZipFile(copy.toFile(), mode, StandardCharsets.ISO_8859_1), whole.describe(name));
    } catch (ZipException e) {
      Files.deleteIfExists(copy);
      throw new BadInputException(
          whole.describe(name), "", "this is not a whole zip file: " + e.getMessage());
    } catch (IOException | BadInputException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
  }

  /** A deck at the top is the only one: what lies beside it is its own. */
  private static List<Place> places(Archive whole) throws IOException {
    List<Place> places = new ArrayList<>();
    deckFolders(whole).forEach(folder -> places.add(new Place("", folder)));
    if (places.contains(new Place("", ""))) {
      return List.of(new Place("", ""));
    }
    List<String> folders = deckFolders(whole);
    for (String name : whole.names().stream().sorted().toList()) {
      if (name.matches("(?is)(.*[/\\\\])?[^./\\\\][^/\\\\]*\\.zip")
          && folders.stream().noneMatch(name::startsWith)) {
        try (Archive inner = inner(whole, name)) {
          // A deck of DECOMP, which comes in the same download, has only a caso.dat.
          if (inner.names().stream()
              .anyMatch(file -> file.matches("(?is)(.*[/\\\\])?(dger|arquivos)\\.\\w+"))) {
            deckFolders(inner).forEach(folder -> places.add(new Place(name, folder)));
          }
        }
      }
    }
    return places;
  }

  private static boolean isGeneral(String name) {
    return name.toLowerCase(Locale.ROOT).matches("(.*[/\\\\])?(dger|caso|arquivos)\\.\\w+");
  }

  private static List<String> deckFolders(Archive archive) {
    return archive.names().stream()
        .filter(DeckShelf::isGeneral)
        .map(name -> name.replaceFirst("[^/\\\\]*$", ""))
        .distinct()
        .sorted()
        .toList();
  }

  private static Place choose(Path path, List<Place> places, String wanted) {
    if (places.isEmpty()) {
      throw new BadInputException(path, "there is no NEWAVE deck here: dger.dat is missing");
    }
    String key = Words.fold(wanted).replaceFirst("/$", "");
    List<Place> exact =
        places.stream().filter(place -> Words.fold(place.name()).equals(key)).toList();
    List<Place> found =
        exact.isEmpty()
            ? places.stream().filter(place -> Words.fold(place.name()).contains(key)).toList()
            : exact;
    if (found.size() == 1) {
      return found.getFirst();
    }
    String names =
        String.join(", ", (found.isEmpty() ? places : found).stream().map(Place::name).toList());
    throw new BadInputException(
        path,
        found.isEmpty()
            ? "it has no deck "
                + Words.quote(wanted)
                + (names.isEmpty() ? "; it is one deck, so leave out --deck" : "; it has " + names)
            : "it holds several decks; choose with --deck one of " + names);
  }

  private static Archive within(Archive whole, String prefix) {
    List<String> names =
        whole.names().stream()
            .filter(name -> name.startsWith(prefix))
            .map(name -> name.substring(prefix.length()))
            .filter(name -> !name.startsWith(".") && !name.contains("/") && !name.contains("\\"))
            .sorted()
            .toList();
    return whole instanceof Archive.Zip zip
        ? new Archive.Zip(zip.zip(), zip.title(), prefix, names)
        : new Archive.Folder(((Archive.Folder) whole).path().resolve(prefix), names);
  }
}
