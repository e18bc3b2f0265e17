package org.forebay.versioning.git;

import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;

/** One version of one file: git's mode bits, and the hash of its content. */
public record Item(int mode, ObjectId id) {
  /** Neither a symbolic link nor another repository. */
  public boolean isFile() {
    return (mode & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
  }
}
