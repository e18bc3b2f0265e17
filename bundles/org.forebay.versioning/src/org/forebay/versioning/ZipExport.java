package org.forebay.versioning;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.jgit.lib.Constants;
import org.forebay.files.AtomicFiles;
import org.forebay.files.BadInputException;
import org.forebay.model.io.ModelFiles;
import org.forebay.versioning.git.Ignored;
import org.forebay.versioning.git.PortableHistory;

/** Writes a project as a plain zip of its folder, which any program can unpack. */
public final class ZipExport {
  /** The zip's comment is this, and then the format's version. */
  static final String MARK = "Forebay project, format ";

  static final int FORMAT = 1;

  private final Path folder;
  private final Path zip;
  private final boolean runs;
  private final SortedMap<String, Path> entries = new TreeMap<>();
  private final List<String> warnings = new ArrayList<>();

  private ZipExport(Path folder, Path zip, boolean runs) {
    this.folder = folder;
    this.zip = zip;
    this.runs = runs;
  }

  /** Takes the files as they are on disk, whether or not a snapshot has them. It changes none. */
  public static ZipContents write(Project project, Path zip, boolean history, boolean runs) {
    try {
      Path scratch = Files.createTempDirectory("forebay").toRealPath();
      try {
        return new ZipExport(project.folder(), zip, runs).write(history, scratch);
      } finally {
        NewFolder.discard(scratch);
      }
    } catch (IOException e) {
      throw BadInputException.cannotWrite(zip, e);
    }
  }

  private ZipContents write(boolean history, Path scratch) throws IOException {
    collect(folder);
    int files = entries.size();
    if (files == 0) {
      throw new BadInputException(folder, "has no file to pack");
    }
    boolean copied =
        history && Session.find(folder, session -> copy(session, scratch)).orElse(false);
    String top = Objects.toString(folder.getFileName(), "project") + "/";
    AtomicFiles.write(
        zip,
        bytes -> {
          try (var out = new ZipOutputStream(bytes, StandardCharsets.UTF_8)) {
            out.setComment(MARK + FORMAT);
            for (Map.Entry<String, Path> each : entries.entrySet()) {
              var entry = new ZipEntry(top + each.getKey());
              entry.setLastModifiedTime(Files.getLastModifiedTime(each.getValue()));
              out.putNextEntry(entry);
              Files.copy(each.getValue(), out);
            }
            if (copied) {
              // Git knows a repository by this folder, even if it is empty.
              out.putNextEntry(new ZipEntry(top + Constants.DOT_GIT + "/" + Constants.R_REFS));
            }
          }
        });
    return new ZipContents(zip.toString(), folder.toString(), files, copied, warnings);
  }

  private boolean copy(Session session, Path scratch) throws IOException {
    if (!session.hasSnapshot()) {
      return false;
    }
    if (!session.store().isOwn()) {
      warnings.add(
          "The history is left out: it belongs to the larger repository around the project");
      return false;
    }
    PortableHistory.copy(session.store(), scratch);
    try (Stream<Path> tree = Files.walk(scratch)) {
      tree.filter(Files::isRegularFile)
          .filter(file -> !file.startsWith(scratch.resolve(Constants.DOT_GIT).resolve("logs")))
          .forEach(file -> entries.put(name(scratch, file), file));
    }
    return true;
  }

  private static String name(Path root, Path file) {
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }

  private void collect(Path parent) {
    try (Stream<Path> inside = Files.list(parent)) {
      for (Path path : inside.sorted().toList()) {
        if (path.endsWith(Constants.DOT_GIT)) {
          if (!parent.equals(folder)) {
            warnings.add("The history of " + name(folder, parent) + " is left out");
          }
        } else if (!Ignored.isPassing(path) && (runs || !Ignored.matches(path))) {
          add(path);
        }
      }
    } catch (IOException e) {
      throw BadInputException.cannotRead(parent, e);
    }
  }

  private void add(Path path) throws IOException {
    String name = name(folder, path);
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      collect(path);
    } else if (!Files.isRegularFile(path) || !path.toRealPath().startsWith(folder)) {
      warnings.add(name + " is left out: it is no file, or a link to one outside the project");
    } else if (!Files.isReadable(path)) {
      throw new BadInputException(path, "cannot be read: permission denied");
    } else if (!(Files.exists(zip) && Files.isSameFile(path, zip))) {
      entries.put(name, path);
      if (name.endsWith(ModelFiles.STUDY_SUFFIX)) {
        try (InputStream in = Files.newInputStream(path)) {
          Checks.outsideSystem(in.readNBytes(Checks.HEAD_BYTES), path, folder)
              .map(system -> name + " uses the system " + system + ", which is outside the project")
              .ifPresent(warning -> warnings.add(warning + " and so not in the zip"));
        }
      }
    }
  }
}
