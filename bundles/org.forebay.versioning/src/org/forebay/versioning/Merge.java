package org.forebay.versioning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.lib.ObjectId;
import org.forebay.files.BadInputException;
import org.forebay.versioning.diff.Change;
import org.forebay.versioning.diff.ProjectDiff;
import org.forebay.versioning.git.Contents;
import org.forebay.versioning.git.Item;
import org.forebay.versioning.git.SnapshotHistory;
import org.forebay.versioning.git.Store;
import org.forebay.versioning.git.Transaction;
import org.forebay.versioning.git.WorkFolder;
import org.forebay.versioning.merge.Conflict;
import org.forebay.versioning.merge.ProjectMerge;
import org.forebay.versioning.merge.Side;

/**
 * A merge of another variant into the current one, as it would go. Work on disk counts as the
 * current variant's, whether or not a snapshot has it.
 *
 * @param mine the current variant
 * @param theirs the other; it is left as it is
 * @param following whether the other is the remote's line of this same variant. Then the two must
 *     end as one history, even where their files agree, or the remote would refuse to be sent to
 * @param upToDate whether the current variant has all of the other's snapshots already
 * @param incoming what the other variant changed since the two parted
 * @param state the two versions, to notice if either changes before the merge is made
 */
public record Merge(
    Path folder,
    String mine,
    String theirs,
    boolean following,
    boolean upToDate,
    List<Change> incoming,
    List<Conflict> conflicts,
    Object state) {

  static Merge plan(Path folder, String name, boolean following) {
    return Session.open(
        folder,
        session -> {
          Map.Entry<String, ObjectId> other = session.mergeSource(name);
          String current = session.branches().current();
          if (other.getKey().equals(current)) {
            throw new BadInputException(
                current + " is the current variant. Switch to the one that should receive it");
          }
          Store store = session.store();
          Contents work = WorkFolder.capture(store.contents(session.tip()));
          Contents theirs = store.contents(other.getValue());
          Contents base = base(session, session.tip(), other.getValue());
          return new Merge(
              folder,
              current,
              other.getKey(),
              following,
              following
                  ? leadsTo(session, other.getValue(), session.tip())
                  : base.differing(theirs).isEmpty(),
              ProjectDiff.between(base, theirs),
              new ProjectMerge(base, work, theirs, Map.of()).conflicts(),
              List.of(current, work.files(), theirs.files()));
        });
  }

  private static boolean leadsTo(Session session, ObjectId earlier, ObjectId later)
      throws IOException {
    return session.history().common(earlier, later).contains(earlier);
  }

  /** Where variants have several latest ancestors in common, those are merged into one. */
  private static Contents base(Session session, ObjectId one, ObjectId other) throws IOException {
    List<ObjectId> common = session.history().common(one, other);
    Contents base = session.store().contents(common.isEmpty() ? null : common.getFirst());
    for (ObjectId next : common.stream().skip(1).toList()) {
      Contents older = base(session, common.getFirst(), next);
      base = new ProjectMerge(older, base, session.store().contents(next), Map.of()).result();
    }
    return base;
  }

  /**
   * Merges, and takes a snapshot of the result.
   *
   * @param choices a side for each conflict, by its number
   */
  public StepResult apply(Map<Integer, Side> choices) {
    for (Conflict conflict : conflicts) {
      if (!choices.containsKey(conflict.number())) {
        throw new BadInputException(
            folder, "no value was chosen for conflict " + conflict.number());
      }
    }
    return Session.open(
        folder,
        session -> {
          try (var transaction = new Transaction(session.store())) {
            return upToDate
                ? session.outcome(false, null, List.of(), List.of())
                : apply(session, transaction, choices);
          }
        });
  }

  private StepResult apply(Session session, Transaction transaction, Map<Integer, Side> choices)
      throws IOException {
    Store store = session.store();
    ObjectId other = session.mergeSource(theirs).getValue();
    Contents work = transaction.work();
    Contents theirFiles = store.contents(other);
    if (!state.equals(List.of(session.branches().current(), work.files(), theirFiles.files()))) {
      throw new BadInputException(
          folder, "has changed since the merge was prepared. Nothing was merged; merge again");
    }
    Contents merged =
        new ProjectMerge(base(session, session.tip(), other), work, theirFiles, choices).result();
    Snapshot kept = session.keep(transaction, "merging " + theirs);
    // With nothing of its own to add, a variant moves up to the remote's and has nothing to send.
    boolean onward = following && leadsTo(session, session.tip(), other);
    transaction.advance(
        onward ? other : commit(session, merged, other, choices), "merge " + theirs);
    Contents result = onward ? theirFiles : merged;
    return session.outcome(
        !onward,
        kept,
        ProjectDiff.between(work, result),
        Checks.faults(result, result.differing(work)));
  }

  /**
   * In a larger repository, a second parent tells git that its changes outside the project are
   * merged too. So it is named only if that is true, and the owner's branch gains none of them.
   */
  private ObjectId commit(
      Session session, Contents merged, ObjectId other, Map<Integer, Side> choices)
      throws IOException {
    Store store = session.store();
    ObjectId tip = session.tip();
    List<ObjectId> common = session.history().common(tip, other);
    Map<String, Item> original = store.outside(common.isEmpty() ? null : common.getFirst());
    Map<String, Item> outside = store.outside(tip);
    Map<String, Item> theirOutside = store.outside(other);
    if (!session.branches().isOnHead() && outside.equals(original)) {
      outside = theirOutside;
    }
    boolean whole = theirOutside.equals(original) || theirOutside.equals(outside);
    return store.commit(
        merged, outside, whole ? List.of(tip, other) : List.of(tip), message(choices));
  }

  private String message(Map<Integer, Side> choices) {
    var message = new StringBuilder(SnapshotHistory.MERGE + theirs + " into " + mine + "\n");
    for (Conflict conflict : conflicts) {
      boolean own = choices.get(conflict.number()) == Side.MINE;
      message.append(
          "\n%s: %s: chose %s from %s"
              .formatted(
                  conflict.element(),
                  conflict.field(),
                  own ? conflict.mine() : conflict.theirs(),
                  own ? mine : theirs));
    }
    return message.toString();
  }
}
