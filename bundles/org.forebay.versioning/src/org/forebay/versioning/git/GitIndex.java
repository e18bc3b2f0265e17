package org.forebay.versioning.git;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.InvalidPathException;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.forebay.files.BadInputException;

/** Opens git's index, and explains the two forms of it that JGit cannot read. */
final class GitIndex {
  /** The extension that marks a sparse index: its signature, and a length of zero. */
  private static final String SPARSE = "sdir\0\0\0\0";

  /** The signature of a split index's extension, and the high byte of its length. */
  private static final String SPLIT = "link\0";

  private GitIndex() {}

  static DirCache read(Store store) throws IOException {
    return open(store, false);
  }

  static DirCache lock(Store store) throws IOException {
    return open(store, true);
  }

  private static DirCache open(Store store, boolean locking) throws IOException {
    try {
      return locking ? store.repository().lockDirCache() : store.repository().readDirCache();
    } catch (CorruptObjectException | InvalidPathException e) {
      String bytes =
          Files.readString(store.repository().getIndexFile().toPath(), StandardCharsets.ISO_8859_1);
      if (bytes.contains(SPARSE)) {
        throw unreadable(store, "sparse", "git sparse-checkout reapply --no-sparse-index");
      }
      if (bytes.contains(SPLIT)) {
        throw unreadable(
            store,
            "split",
            "git config core.splitIndex false, then git update-index --no-split-index");
      }
      throw e;
    }
  }

  private static BadInputException unreadable(Store store, String form, String cure) {
    return new BadInputException(
        store.folder(),
        ("is in a git repository with a %s index, which Forebay cannot read. This makes the index"
                + " a plain one, and changes no file or commit: %s")
            .formatted(form, cure));
  }
}
