package org.forebay.versioning.git;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.errors.LockFailedException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.RepositoryState;
import org.forebay.files.BadInputException;

/** A change to a project's versions. It holds git's index lock, so no other can run beside it. */
public final class Transaction implements AutoCloseable {
  private final Store store;
  private final GitBranches branches;
  private final DirCache index;
  private @Nullable Contents work;
  private @Nullable Contents indexed;

  public Transaction(Store store) throws IOException {
    this.store = store;
    branches = new GitBranches(store);
    RepositoryState state = store.repository().getRepositoryState();
    if (state != RepositoryState.SAFE) {
      throw unfinished(state.getDescription());
    }
    try {
      index = GitIndex.lock(store);
    } catch (LockFailedException e) {
      throw new BadInputException(
          store.folder(),
          "another program is changing its versions. Try again; if none is running, delete "
              + e.getFile()
              + ".lock");
    }
    if (index.hasUnmergedPaths()) {
      index.unlock();
      throw unfinished("Conflicts");
    }
  }

  private BadInputException unfinished(String what) {
    return new BadInputException(
        store.folder(),
        "git is in the middle of something here (" + what + "). Finish or abort it with git first");
  }

  /** The files on disk. They are read once. */
  public Contents work() throws IOException {
    Contents read = work;
    if (read == null) {
      read = WorkFolder.capture(store.contents(branches.tip()));
      work = read;
    }
    return read;
  }

  /** Commits the files on disk to the current variant; null if it has them already. */
  public @Nullable ObjectId snapshot(String message) throws IOException {
    ObjectId tip = branches.tip();
    if (work().differing(store.contents(tip)).isEmpty()) {
      return null;
    }
    List<ObjectId> parents = tip == null ? List.of() : List.of(tip);
    ObjectId commit = store.commit(work(), store.outside(tip), parents, message);
    branches.advance(tip, commit, "snapshot");
    follow();
    return commit;
  }

  /** Puts a child of the last snapshot on disk, and makes it the last snapshot. */
  public void advance(ObjectId commit, String why) throws IOException {
    ObjectId tip = branches.tip();
    checkOut(commit);
    branches.advance(tip, commit, why);
    follow();
  }

  /** Puts a variant on disk and makes it current. The files on disk must be in a snapshot. */
  public void switchTo(String variant, ObjectId tip) throws IOException {
    checkOut(tip);
    branches.select(variant, tip);
    follow();
  }

  /** Starts a variant at the last snapshot, and leaves the files as they are. */
  public void fork(String variant, ObjectId tip) throws IOException {
    branches.select(variant, tip);
  }

  private void checkOut(ObjectId commit) throws IOException {
    new Checkout(work(), commit).apply();
    work = store.contents(commit);
  }

  private void follow() throws IOException {
    if (branches.isOnHead()) {
      indexed = work();
    }
  }

  /** Brings the index in line with HEAD inside the project's folder. All else stays staged. */
  @Override
  public void close() throws IOException {
    try {
      if (indexed instanceof Contents contents) {
        Map<String, Item> missing = new HashMap<>(contents.files());
        DirCacheBuilder builder = index.builder();
        for (int i = 0; i < index.getEntryCount(); i++) {
          DirCacheEntry entry = index.getEntry(i);
          String path = entry.getPathString();
          if (!path.startsWith(store.prefix())
              || !entry.isIntentToAdd()
                  && missing.remove(
                      path.substring(store.prefix().length()),
                      new Item(entry.getRawMode(), entry.getObjectId()))) {
            builder.add(entry);
          }
        }
        missing.forEach((path, item) -> builder.add(Store.entry(store.prefix() + path, item)));
        if (!builder.commit()) {
          throw new IOException("git's index could not be replaced");
        }
      }
    } finally {
      index.unlock();
    }
  }
}
