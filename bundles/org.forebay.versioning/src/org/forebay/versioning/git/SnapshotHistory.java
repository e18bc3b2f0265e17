package org.forebay.versioning.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevSort;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.forebay.files.BadInputException;

/** The commits that concern a project, and the names by which users call them. */
public final class SnapshotHistory {
  /** The digits of an id that people are shown. */
  public static final int SHORT_ID = 7;

  /** How the message of a merge that Forebay made begins. */
  public static final String MERGE = "Merge the variant ";

  private final Store store;

  public SnapshotHistory(Store store) {
    this.store = store;
  }

  /** Newest first. In a larger repository, only the commits that changed the project's folder. */
  public List<RevCommit> from(@Nullable ObjectId tip, int most) throws IOException {
    List<RevCommit> found = new ArrayList<>();
    if (tip == null) {
      return found;
    }
    try (var walk = new RevWalk(store.reader())) {
      walk.sort(RevSort.TOPO);
      walk.sort(RevSort.COMMIT_TIME_DESC, true);
      walk.markStart(walk.parseCommit(tip));
      for (RevCommit commit; found.size() < most && (commit = walk.next()) != null; ) {
        if (unchangedFrom(walk, commit) == null
            && (commit.getParentCount() > 0 || store.subtree(commit.getTree()) != null)) {
          found.add(commit);
        }
      }
    }
    return found;
  }

  /** The commit that gave the folder the content it has at {@code tip}; null if it has none. */
  public @Nullable RevCommit latest(@Nullable ObjectId tip) throws IOException {
    if (tip == null) {
      return null;
    }
    try (var walk = new RevWalk(store.reader())) {
      RevCommit commit = walk.parseCommit(tip);
      if (store.subtree(commit.getTree()) == null) {
        return null;
      }
      for (RevCommit parent; (parent = unchangedFrom(walk, commit)) != null; ) {
        commit = parent;
      }
      return commit;
    }
  }

  /** The parent from which a commit has the project's folder as it is, if it is no snapshot. */
  private @Nullable RevCommit unchangedFrom(RevWalk walk, RevCommit commit) throws IOException {
    if (store.isOwn()) {
      return null;
    }
    ObjectId folder = store.subtree(commit.getTree());
    for (RevCommit parent : commit.getParents()) {
      if (Objects.equals(folder, store.subtree(walk.parseCommit(parent).getTree()))) {
        boolean ownMerge =
            parent != commit.getParent(0) && commit.getShortMessage().startsWith(MERGE);
        return ownMerge ? null : parent;
      }
    }
    return null;
  }

  public RevCommit commit(ObjectId id) throws IOException {
    return store.parse(id);
  }

  /** The commit that a variant's name, "latest", "previous", an id or a description stands for. */
  public ObjectId resolve(String version) throws IOException {
    var branches = new GitBranches(store);
    ObjectId tip = branches.tip();
    ObjectId found = branches.all().get(GitBranches.tidy(version));
    if (found == null && tip != null) {
      found =
          switch (version) {
            case "latest" -> tip;
            case "previous" -> previous(tip);
            default -> revision(version.replaceFirst("^HEAD(?=$|[~^])", tip.name()));
          };
    }
    if (found == null) {
      List<RevCommit> described =
          from(tip, Integer.MAX_VALUE).stream()
              .filter(commit -> commit.getShortMessage().equalsIgnoreCase(version.strip()))
              .toList();
      if (described.size() != 1) {
        throw new BadInputException(
            store.folder(),
            (described.isEmpty() ? "has no version \"%s\"" : "has several snapshots called \"%s\"")
                    .formatted(version)
                + ". Give an id from its history, a variant, latest or previous");
      }
      found = described.getFirst();
    }
    if (store.subtree(store.parse(found).getTree()) == null) {
      throw new BadInputException(store.folder(), "did not exist in the version " + version);
    }
    return latest(found) instanceof RevCommit snapshot ? snapshot : found;
  }

  private @Nullable ObjectId previous(ObjectId tip) throws IOException {
    RevCommit latest = latest(tip);
    return latest == null || latest.getParentCount() == 0 ? null : latest.getParent(0);
  }

  private @Nullable ObjectId revision(String text) throws IOException {
    try {
      return text.isBlank() ? null : store.repository().resolve(text + "^{commit}");
    } catch (AmbiguousObjectException e) {
      throw new BadInputException(store.folder(), "has several ids that begin with " + text);
    } catch (RevisionSyntaxException | IncorrectObjectTypeException | MissingObjectException e) {
      return null;
    }
  }

  /** The latest commits that two lines of work have in common. */
  public List<ObjectId> common(ObjectId one, ObjectId other) throws IOException {
    try (var walk = new RevWalk(store.reader())) {
      walk.setRevFilter(RevFilter.MERGE_BASE);
      walk.markStart(List.of(walk.parseCommit(one), walk.parseCommit(other)));
      List<ObjectId> bases = new ArrayList<>();
      for (RevCommit base; (base = walk.next()) != null; ) {
        bases.add(base.copy());
      }
      return bases;
    }
  }
}
