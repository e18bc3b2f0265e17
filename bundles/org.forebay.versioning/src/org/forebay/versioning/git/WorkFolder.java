package org.forebay.versioning.git;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.dircache.DirCacheIterator;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.PathFilter;
import org.forebay.files.BadInputException;

/** Reads the project's files from disk, as a snapshot would hold them. */
public final class WorkFolder {
  private static final int INDEX = 0;
  private static final int DISK = 1;

  private final Store store;
  private final Contents last;
  private final boolean storing;
  private final Predicate<String> wanted;
  private final SortedMap<String, Item> files = new TreeMap<>();
  private final Map<String, String> leftOut = new TreeMap<>();
  private final List<String> results = new ArrayList<>();

  private WorkFolder(Contents last, boolean storing, Predicate<String> wanted) {
    store = last.store();
    this.last = last;
    this.storing = storing;
    this.wanted = wanted;
  }

  /** Hashes the wanted files, and writes nothing. {@code last} is the last snapshot. */
  public static Contents look(Contents last, Predicate<String> wanted) throws IOException {
    return new WorkFolder(last, false, wanted).read();
  }

  /** Copies every file into the repository, ready for a commit. */
  public static Contents capture(Contents last) throws IOException {
    return new WorkFolder(last, true, path -> true).read();
  }

  /** The size and the time of each file that a snapshot would hold. None is read. */
  public static List<Object> stamps(Contents last) throws IOException {
    List<Object> stamps = new ArrayList<>();
    look(
        last,
        path -> {
          File file = last.file(path).toFile();
          stamps.add(List.of(path, file.length(), file.lastModified()));
          return false;
        });
    return stamps;
  }

  /** Whether the repository's owner keeps the project's folder out of it. */
  static boolean isIgnored(Store store) throws IOException {
    try (TreeWalk walk = walk(store)) {
      while (walk.next() && walk.isSubtree()) {
        FileTreeIterator disk = walk.getTree(DISK, FileTreeIterator.class);
        if (store.prefix().equals(walk.getPathString() + "/")) {
          return walk.getRawMode(INDEX) == 0 && disk != null && disk.isEntryIgnored();
        }
        walk.enterSubtree();
      }
      return true;
    }
  }

  private static TreeWalk walk(Store store) throws IOException {
    var walk = new TreeWalk(store.repository(), store.reader());
    walk.setOperationType(TreeWalk.OperationType.CHECKIN_OP);
    var disk = new FileTreeIterator(store.repository());
    walk.addTree(new DirCacheIterator(GitIndex.read(store)));
    walk.addTree(disk);
    disk.setDirCacheIterator(walk, INDEX);
    disk.setWalkIgnoredDirectories(true);
    if (!store.isOwn()) {
      walk.setFilter(PathFilter.create(store.prefix()));
    }
    return walk;
  }

  private Contents read() throws IOException {
    try (TreeWalk walk = walk(store)) {
      while (walk.next()) {
        if (walk.getPathString().startsWith(store.prefix())) {
          visit(walk, walk.getPathString().substring(store.prefix().length()));
        } else if (walk.isSubtree()) {
          walk.enterSubtree();
        }
      }
    }
    return new Contents(store, files, leftOut);
  }

  private void visit(TreeWalk walk, String path) throws IOException {
    FileTreeIterator disk = walk.getTree(DISK, FileTreeIterator.class);
    DirCacheIterator index = walk.getTree(INDEX, DirCacheIterator.class);
    if (index != null
        && index.getDirCacheEntry() instanceof DirCacheEntry entry
        && (entry.isSkipWorkTree() || entry.getFileMode() == FileMode.GITLINK)) {
      leaveOut(path, "git manages it, as a submodule or outside a sparse checkout");
      return;
    }
    if (disk == null) {
      if (walk.isSubtree()) {
        walk.enterSubtree();
      }
      return;
    }
    Path file = store.folder().resolve(path);
    boolean tracked = index != null || last.item(path) != null || !last.under(path).isEmpty();
    boolean result = Ignored.matches(file) || results.stream().anyMatch(path::startsWith);
    if (!tracked && (result || disk.isEntryIgnored())) {
      return;
    }
    if (disk.getEntryFileMode() == FileMode.GITLINK) {
      leaveOut(path, "it has a version history of its own");
    } else if (disk.getEntryFileMode() == FileMode.TREE) {
      if (!Files.isReadable(file)) {
        throw new BadInputException(file, "cannot be read: permission denied");
      }
      if (result) {
        results.add(path + "/");
      }
      walk.enterSubtree();
    } else if (walk.getFilterCommand(Constants.ATTR_FILTER_TYPE_CLEAN) != null) {
      // A filter is a command from the repository's settings, which came with the folder.
      leaveOut(path, "git stores it through a filter, such as LFS, which Forebay does not run");
    } else if (wanted.test(path) && (Files.isRegularFile(file) || Files.isSymbolicLink(file))) {
      files.put(path, new Item(disk.getIndexFileMode(index).getBits(), hash(disk, file)));
    }
  }

  private ObjectId hash(FileTreeIterator disk, Path file) {
    try {
      long length = disk.getEntryContentLength();
      try (InputStream in = disk.openEntryStream()) {
        ObjectId id = store.inserter().idFor(Constants.OBJ_BLOB, length, in);
        if (!storing || store.reader().has(id)) {
          return id;
        }
      }
      try (InputStream in = disk.openEntryStream()) {
        return store.inserter().insert(Constants.OBJ_BLOB, length, in);
      }
    } catch (IOException e) {
      throw BadInputException.cannotRead(file, e);
    }
  }

  private void leaveOut(String path, String reason) {
    leftOut.put(path, reason);
    if (last.item(path) instanceof Item item) {
      files.put(path, item);
    }
    files.putAll(last.under(path));
  }
}
