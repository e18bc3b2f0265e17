package org.forebay.versioning.git;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jgit.lib.CoreConfig;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.revwalk.RevTree;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.WorkingTreeOptions;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.FileUtils;
import org.eclipse.jgit.util.RawParseUtils;
import org.eclipse.jgit.util.SystemReader;
import org.eclipse.jgit.util.io.EolStreamTypeUtil;
import org.forebay.files.AtomicFiles;
import org.forebay.files.BadInputException;
import org.forebay.files.HeldFiles;

/** Turns the files on disk into those of a commit. Whatever no snapshot holds stops it first. */
final class Checkout {
  private final Store store;
  private final Contents now;
  private final Contents target;
  private final RevTree tree;
  private final SortedSet<String> changed;

  /** Checks everything that can be checked before a file is touched. */
  Checkout(Contents now, ObjectId commit) throws IOException {
    store = now.store();
    this.now = now;
    target = store.contents(commit);
    tree = store.parse(commit).getTree();
    changed = now.differing(target);
    changed.removeIf(path -> isSubmodule(now.item(path)) || isSubmodule(target.item(path)));
    for (String path : changed) {
      check(path);
    }
  }

  private static boolean isSubmodule(@Nullable Item item) {
    return item != null && FileMode.GITLINK.equals(item.mode());
  }

  private void check(String path) throws IOException {
    SystemReader.getInstance().checkPath(path);
    Path file = now.file(path);
    now.leftOut()
        .forEach(
            (other, reason) -> {
              if ((path + "/").startsWith(other + "/")) {
                throw refusal(now.file(other), "would have to change, but " + reason + ". Use git");
              }
            });
    for (Path at = file; !at.equals(store.folder()); at = at.getParent()) {
      if (!Files.isDirectory(at, LinkOption.NOFOLLOW_LINKS)) {
        requireKept(at);
      } else if (at.equals(file)) {
        try (Stream<Path> inside = Files.walk(at)) {
          inside
              .filter(each -> !Files.isDirectory(each, LinkOption.NOFOLLOW_LINKS))
              .forEach(this::requireKept);
        }
      }
    }
    Path nearest = file.getParent();
    while (!Files.exists(nearest)) {
      nearest = nearest.getParent();
    }
    for (Path needed : List.of(nearest, file)) {
      if (Files.exists(needed) && !Files.isSymbolicLink(needed) && !Files.isWritable(needed)) {
        throw refusal(needed, "is read-only, or is open in another program");
      }
    }
  }

  /** What is about to be overwritten must be in the snapshot of the present. */
  private void requireKept(Path file) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      String path = store.folder().relativize(file).toString().replace(File.separatorChar, '/');
      if (now.item(path) == null && changed.stream().noneMatch(other -> isAlias(other, path))) {
        throw refusal(
            file, "is in the way, and no snapshot holds it because it is ignored. Move it");
      }
    }
  }

  /** Where case does not count, a file renamed from "a" to "A" stands in its own way. */
  private boolean isAlias(String held, String path) {
    try {
      return now.item(held) != null
          && held.equalsIgnoreCase(path)
          && Files.isSameFile(now.file(held), now.file(path));
    } catch (IOException unknown) {
      return false;
    }
  }

  private static BadInputException refusal(Path file, String reason) {
    return new BadInputException(file, reason + "; no file was changed");
  }

  void apply() {
    Path file = store.folder();
    try {
      for (String path : changed) {
        file = now.file(path);
        if (now.item(path) instanceof Item old
            && !(target.item(path) instanceof Item item && item.isFile() && old.isFile())) {
          HeldFiles.delete(file);
          removeEmpty(file.getParent());
        }
      }
      for (String path : changed) {
        file = now.file(path);
        if (target.item(path) instanceof Item item) {
          write(path, item);
        }
      }
    } catch (IOException e) {
      throw new BadInputException(
              file,
              BadInputException.cannotWrite(file, e).reason()
                  + ". Some files may have changed; restoring the latest snapshot brings them back")
          .because(e);
    }
  }

  private void removeEmpty(Path folder) {
    for (Path at = folder; !at.equals(store.folder()) && at.toFile().delete(); ) {
      at = at.getParent();
    }
  }

  private void write(String path, Item item) throws IOException {
    Path file = now.file(path);
    for (Path at = file; !at.equals(store.folder()); at = at.getParent()) {
      if (Files.isSymbolicLink(at)) {
        throw new IOException(at + " is a symbolic link");
      }
    }
    if (Files.isDirectory(file)) {
      FileUtils.delete(file.toFile(), FileUtils.RECURSIVE | FileUtils.EMPTY_DIRECTORIES_ONLY);
    }
    ObjectLoader content = store.reader().open(item.id());
    WorkingTreeOptions options = store.repository().getConfig().get(WorkingTreeOptions.KEY);
    if (!item.isFile() && options.getSymLinks() == CoreConfig.SymLinks.TRUE) {
      Files.createDirectories(file.getParent());
      Files.createSymbolicLink(file, Path.of(RawParseUtils.decode(content.getBytes())));
      return;
    }
    try (TreeWalk walk =
        TreeWalk.forPath(store.repository(), store.reader(), store.prefix() + path, tree)) {
      CoreConfig.EolStreamType lineEnds = walk.getCheckoutEolStreamType(0);
      AtomicFiles.write(
          file,
          out -> {
            try (OutputStream converted = EolStreamTypeUtil.wrapOutputStream(out, lineEnds)) {
              content.copyTo(converted);
            }
          });
    }
    FS fs = store.repository().getFS();
    boolean executable = FileMode.EXECUTABLE_FILE.equals(item.mode());
    if (options.isFileMode()
        && fs.supportsExecute()
        && fs.canExecute(file.toFile()) != executable) {
      fs.setExecute(file.toFile(), executable);
    }
  }
}
