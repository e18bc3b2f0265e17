package org.forebay.versioning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.errors.RevWalkException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.forebay.files.BadInputException;
import org.forebay.versioning.diff.Change;
import org.forebay.versioning.git.Contents;
import org.forebay.versioning.git.GitBranches;
import org.forebay.versioning.git.SnapshotHistory;
import org.forebay.versioning.git.Store;
import org.forebay.versioning.git.Transaction;
import org.forebay.versioning.git.WorkFolder;

/** A project's repository while it is open. */
record Session(Store store, GitBranches branches, SnapshotHistory history) {
  /** Something done with an open repository. */
  interface Work<T> {
    T in(Session session) throws IOException;
  }

  Session(Store store) {
    this(store, new GitBranches(store), new SnapshotHistory(store));
  }

  /** Empty if no repository holds the folder. */
  static <T> Optional<T> find(Path folder, Work<T> work) {
    try {
      Optional<Store> found = Store.find(folder);
      return found.isEmpty() ? Optional.empty() : Optional.of(use(found.get(), work));
    } catch (IOException | IllegalArgumentException e) {
      throw failure(folder, e);
    }
  }

  /** For a project that must have a snapshot. */
  static <T> T open(Path folder, Work<T> work) {
    Work<T> checked =
        session -> {
          session.latest();
          return work.in(session);
        };
    return find(folder, checked).orElseThrow(() -> unversioned(folder));
  }

  /** Sets a repository up if none holds the folder. */
  static <T> T openOrCreate(Path folder, Work<T> work) {
    Optional<T> done = find(folder, work);
    try {
      return done.isPresent() ? done.get() : use(Store.create(folder), work);
    } catch (IOException e) {
      throw failure(folder, e);
    }
  }

  private static <T> T use(Store opened, Work<T> work) throws IOException {
    try (Store store = opened) {
      return work.in(new Session(store));
    } catch (JGitInternalException
        | RevWalkException
        | org.eclipse.jgit.dircache.InvalidPathException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static BadInputException failure(Path folder, Exception cause) {
    return new BadInputException(
            folder, "its version history cannot be read or written: " + cause.getMessage())
        .because(cause);
  }

  private static BadInputException unversioned(Path folder) {
    return new BadInputException(folder, "has no snapshots yet. Take the first one");
  }

  ObjectId tip() throws IOException {
    if (branches.tip() instanceof ObjectId tip) {
      return tip;
    }
    throw unversioned(store.folder());
  }

  boolean hasSnapshot() throws IOException {
    return history.latest(branches.tip()) != null;
  }

  Snapshot latest() throws IOException {
    if (history.latest(branches.tip()) instanceof RevCommit commit) {
      return Snapshot.of(commit);
    }
    throw unversioned(store.folder());
  }

  /** The files on disk. */
  Contents look() throws IOException {
    return WorkFolder.look(store.contents(branches.tip()), path -> true);
  }

  /** Takes a snapshot of work that has none, before something replaces it. */
  @Nullable
  Snapshot keep(Transaction transaction, String occasion) throws IOException {
    ObjectId kept = transaction.snapshot("Work kept before " + occasion);
    return kept == null ? null : Snapshot.of(history.commit(kept));
  }

  StepResult outcome(
      boolean created, @Nullable Snapshot kept, List<Change> changes, List<String> warnings)
      throws IOException {
    return new StepResult(branches.current(), latest(), created, kept, changes, warnings);
  }

  /** As {@link #variant}, or a branch that git has fetched, such as origin/main. */
  Map.Entry<String, ObjectId> mergeSource(String name) throws IOException {
    return branches.fetched(name) instanceof ObjectId tip && history.latest(tip) != null
        ? Map.entry(name, tip)
        : variant(name);
  }

  /** The variant that a user means by a name. */
  Map.Entry<String, ObjectId> variant(String name) throws IOException {
    SortedMap<String, ObjectId> all = branches.all();
    String tidy = GitBranches.tidy(name);
    Optional<Map.Entry<String, ObjectId>> found =
        all.entrySet().stream()
            .filter(entry -> entry.getKey().equalsIgnoreCase(tidy))
            .min(Comparator.comparing(entry -> !entry.getKey().equals(tidy)));
    if (found.isEmpty()) {
      throw new BadInputException(
          store.folder(),
          "has no variant \"" + name + "\". Its variants: " + String.join(", ", all.keySet()));
    }
    if (history.latest(found.get().getValue()) == null) {
      throw new BadInputException(store.folder(), "does not exist in " + found.get().getKey());
    }
    return found.get();
  }
}
