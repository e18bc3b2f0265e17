package org.forebay.versioning;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.util.SystemReader;
import org.forebay.files.BadInputException;
import org.forebay.versioning.git.PortableHistory;
import org.forebay.versioning.git.Store;

/** Unpacks a zip of a project's folder, whether Forebay or a file manager made it. */
public final class ZipImport {
  private static final String GIT = ".git/";

  /** Windows writes names in the console's code page, which in Latin alphabets is mostly this. */
  private static final Charset WINDOWS_NAMES = Charset.forName("IBM850");

  private static final int LONGEST_SETTINGS = 1 << 20;

  private final Path file;
  private final ZipFile zip;
  private final SortedMap<String, ZipEntry> entries = new TreeMap<>();
  private final List<String> warnings = new ArrayList<>();

  private ZipImport(Path file, ZipFile zip) {
    this.file = file;
    this.zip = zip;
  }

  /** A name for the project's folder: the zip's own. */
  public static String name(Path zip) {
    return String.valueOf(zip.getFileName()).replaceFirst("(?i)(?<=.)\\.zip$", "");
  }

  /** The folder must be new or empty. If anything is wrong with the zip, it is not made. */
  public static ZipContents read(Path file, Path folder) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file, "is a folder, not a zip");
    }
    try (ZipFile zip = open(file)) {
      var reader = new ZipImport(file, zip);
      reader.list();
      return NewFolder.create(folder, draft -> reader.unpack(draft, folder));
    } catch (ZipException | EOFException e) {
      throw new BadInputException(
          file, "is no zip, or is damaged or encrypted (" + e.getMessage() + ")");
    } catch (IOException e) {
      throw BadInputException.cannotRead(file, e);
    }
  }

  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
    } catch (ZipException namesAreNotUtf8) {
      return new ZipFile(file.toFile(), WINDOWS_NAMES);
    }
  }

  /** Finds the files, by their paths from the one folder that holds them all, if there is one. */
  private void list() {
    String comment = Objects.requireNonNullElse(zip.getComment(), "");
    if (comment.startsWith(ZipExport.MARK) && !comment.equals(ZipExport.MARK + ZipExport.FORMAT)) {
      throw new BadInputException(file, "was written by a newer Forebay. Upgrade to open it");
    }
    SortedMap<String, ZipEntry> all = new TreeMap<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String name = entry.getName().replace('\\', '/').replaceFirst("^\\./", "");
      if (name.startsWith("/") || List.of(name.split("/")).contains("..")) {
        throw fault(name, "leads out of the project's folder");
      }
      boolean wanted = !name.isEmpty() && !name.endsWith("/") && !name.startsWith("__MACOSX/");
      if (wanted && all.put(name, entry) != null) {
        throw fault(name, "is in the zip twice");
      }
    }
    if (all.isEmpty()) {
      throw new BadInputException(file, "holds no file");
    }
    String top = all.firstKey().substring(0, all.firstKey().indexOf('/') + 1);
    int cut = all.lastKey().startsWith(top) && !top.equals(GIT) ? top.length() : 0;
    all.forEach((name, entry) -> entries.put(name.substring(cut), entry));
  }

  private BadInputException fault(String entry, String reason) {
    return new BadInputException(
        file, entry.replaceAll("\\p{Cc}", "?"), reason + ". Nothing was unpacked");
  }

  private ZipContents unpack(Path draft, Path folder) throws IOException {
    double bytes = entries.values().stream().mapToDouble(ZipEntry::getSize).sum();
    long room = Files.getFileStore(draft).getUsableSpace();
    if (room > 0 && bytes > room) {
      throw new IOException(
          "there is not enough space on the disk for " + (long) (bytes / 1e6) + " MB");
    }
    boolean history = entries.containsKey(GIT + "HEAD");
    if (history) {
      Store.create(draft).close();
      Files.delete(draft.resolve(GIT + "HEAD"));
    }
    int files = 0;
    for (Map.Entry<String, ZipEntry> each : entries.entrySet()) {
      String name = each.getKey();
      if (!("/" + name + "/").contains("/" + GIT)) {
        extract(name, name, draft);
        files++;
      } else if (history && name.startsWith(GIT)) {
        if (PortableHistory.isData(name.substring(GIT.length()))) {
          extract(name, name.substring(GIT.length()), draft.resolve(GIT));
        }
      } else if (name.endsWith(".git") || name.endsWith(GIT + "HEAD")) {
        warnings.add(name.replaceFirst("/HEAD$", "") + " is left out: it is another repository's");
      }
    }
    if (history) {
      adopt(draft);
    }
    return new ZipContents(file.toString(), folder.toString(), files, history, warnings);
  }

  private void adopt(Path draft) {
    try {
      String settings = "";
      if (entries.get(GIT + "config") instanceof ZipEntry entry) {
        try (InputStream in = zip.getInputStream(entry)) {
          settings = new String(in.readNBytes(LONGEST_SETTINGS), StandardCharsets.UTF_8);
        }
      }
      PortableHistory.adopt(draft, settings);
    } catch (IOException | IllegalArgumentException e) {
      throw fault(".git", "the history cannot be read: " + e.getMessage()).because(e);
    }
  }

  private void extract(String name, String path, Path root) throws IOException {
    ZipEntry entry = Objects.requireNonNull(entries.get(name));
    try {
      // It refuses what this system would take for another place, such as a drive or ".GIT".
      SystemReader.getInstance().checkPath(path);
      Path target = root.resolve(path);
      Files.createDirectories(target.getParent());
      try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
          OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
        byte[] buffer = new byte[1 << 16];
        long left = entry.getSize();
        for (int read; left >= 0 && (read = in.read(buffer)) > 0; left -= read) {
          out.write(buffer, 0, read);
        }
        if (left != 0 || in.getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException();
        }
      }
    } catch (ZipException | EOFException e) {
      throw fault(name, "is damaged");
    } catch (CorruptObjectException | InvalidPathException e) {
      throw fault(name, "is no name for a file on this system");
    } catch (FileAlreadyExistsException e) {
      throw fault(name, "would replace another file of the zip");
    }
  }
}
