package org.forebay.versioning.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.forebay.files.BadInputException;

/**
 * The files of a project in one version, readable while their store is open.
 *
 * @param files by path from the project's folder, with forward slashes
 * @param leftOut why a path on disk is not looked at; it keeps the item of the last snapshot
 */
public record Contents(Store store, SortedMap<String, Item> files, Map<String, String> leftOut) {
  public Contents(Store store, Map<String, Item> files) {
    this(store, new TreeMap<>(files), Map.of());
  }

  public @Nullable Item item(String path) {
    return files.get(path);
  }

  /** The files in a folder, at any depth. */
  public SortedMap<String, Item> under(String folder) {
    // "0" is the character after the slash.
    return folder.isEmpty() ? files : files.subMap(folder + "/", folder + "0");
  }

  /** Where a file of the project is, or would be, on disk. */
  public Path file(String path) {
    return store.folder().resolve(path);
  }

  /** The content of a file that this version has. */
  public byte[] read(String path) {
    ObjectId id = Objects.requireNonNull(item(path), path).id();
    try {
      // Work that no snapshot holds yet is on disk only.
      return store.reader().has(id) || !Files.exists(file(path))
          ? store.reader().open(id).getCachedBytes(Integer.MAX_VALUE)
          : Files.readAllBytes(file(path));
    } catch (IOException e) {
      throw BadInputException.cannotRead(file(path), e);
    }
  }

  /** The size in bytes of a file that this version has. */
  public long size(String path) {
    ObjectId id = Objects.requireNonNull(item(path), path).id();
    try {
      return store.reader().has(id)
          ? store.reader().getObjectSize(id, Constants.OBJ_BLOB)
          : Files.size(file(path));
    } catch (IOException e) {
      throw BadInputException.cannotRead(file(path), e);
    }
  }

  /** The paths at which two versions differ. */
  public SortedSet<String> differing(Contents other) {
    SortedSet<String> paths = new TreeSet<>(files.keySet());
    paths.addAll(other.files.keySet());
    paths.removeIf(path -> Objects.equals(item(path), other.item(path)));
    return paths;
  }
}
