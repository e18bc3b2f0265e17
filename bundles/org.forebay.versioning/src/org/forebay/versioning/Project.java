package org.forebay.versioning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.forebay.files.BadInputException;
import org.forebay.versioning.diff.Change;
import org.forebay.versioning.diff.ProjectDiff;
import org.forebay.versioning.git.Contents;
import org.forebay.versioning.git.Ignored;
import org.forebay.versioning.git.Item;
import org.forebay.versioning.git.Store;
import org.forebay.versioning.git.TeamRemote;
import org.forebay.versioning.git.Transaction;
import org.forebay.versioning.git.WorkFolder;

/**
 * A folder with a history. Each call opens the repository afresh, so it sees what git or another
 * Forebay did meanwhile. Every failure is a {@link BadInputException}.
 *
 * <p>A version is named by a snapshot's id or description, a variant, "latest" or "previous".
 *
 * @param folder its real path
 */
public record Project(Path folder) {
  public static Project at(Path folder) {
    if (Files.isRegularFile(folder)) {
      throw new BadInputException(
          folder, "is a file; versions are kept of the folder that holds it");
    }
    try {
      Path real = folder.toRealPath();
      for (Path name : real) {
        if (name.toString().equals(Constants.DOT_GIT)) {
          throw new BadInputException(folder, "is git's own folder, not a project");
        }
      }
      return new Project(real);
    } catch (IOException e) {
      throw BadInputException.cannotRead(folder, e);
    }
  }

  /**
   * Saves the folder's state, unless the latest snapshot has it. The first sets the repository up.
   *
   * @param message if blank, the changes describe it
   */
  public StepResult snapshot(String message) {
    return Session.openOrCreate(
        folder,
        session -> {
          try (var transaction = new Transaction(session.store())) {
            boolean first = !session.hasSnapshot();
            Ignored.declare(folder);
            Contents work = transaction.work();
            List<Change> changes =
                ProjectDiff.between(session.store().contents(session.branches().tip()), work);
            String described = first ? "First snapshot" : describe(changes);
            boolean created = transaction.snapshot(message.isBlank() ? described : message) != null;
            if (!session.hasSnapshot()) {
              throw new BadInputException(
                  folder, "has no file that git's ignore rules let through");
            }
            List<String> warnings = new ArrayList<>();
            work.leftOut().forEach((path, why) -> warnings.add(path + " is left out: " + why));
            warnings.addAll(Checks.outsideSystems(work));
            return session.outcome(created, null, changes, warnings);
          }
        });
  }

  /** A description for a snapshot of these changes. */
  public static String describe(List<Change> changes) {
    if (changes.isEmpty()) {
      return "Keep results out of the history";
    }
    String first = changes.getFirst().text().replaceFirst(" added \\(.*", " added");
    return changes.size() == 1 ? first : first + ", and " + (changes.size() - 1) + " more";
  }

  /** The current variant's snapshots, newest first; none if there is no repository. */
  public List<Snapshot> history(int most) {
    return Session.find(
            folder,
            session ->
                session.history().from(session.branches().tip(), most).stream()
                    .map(Snapshot::of)
                    .toList())
        .orElse(List.of());
  }

  /** The snapshot that a version's name stands for. */
  public Snapshot find(String version) {
    return Session.open(
        folder,
        session -> Snapshot.of(session.history().commit(session.history().resolve(version))));
  }

  /** What has changed on disk since a version. */
  public List<Change> changesSince(String version) {
    return Session.open(
        folder, session -> ProjectDiff.between(contents(session, version), session.look()));
  }

  /** What restoring a version would change on disk. */
  public List<Change> changesBackTo(String version) {
    return Session.open(
        folder, session -> ProjectDiff.between(session.look(), contents(session, version)));
  }

  public List<Change> changesBetween(String before, String after) {
    return Session.open(
        folder,
        session -> ProjectDiff.between(contents(session, before), contents(session, after)));
  }

  /** What a snapshot changed in the one before it. */
  public List<Change> changesIn(String version) {
    return Session.open(
        folder,
        session -> {
          RevCommit commit = session.history().commit(session.history().resolve(version));
          return ProjectDiff.between(
              session.store().contents(commit.getParentCount() == 0 ? null : commit.getParent(0)),
              session.store().contents(commit));
        });
  }

  private static Contents contents(Session session, String version) throws IOException {
    return session.store().contents(session.history().resolve(version));
  }

  /**
   * Puts a version's files back, as a new snapshot: the history only grows, so this can be undone.
   */
  public StepResult restore(String version) {
    return Session.open(
        folder,
        session -> {
          try (var transaction = new Transaction(session.store())) {
            Store store = session.store();
            RevCommit commit = session.history().commit(session.history().resolve(version));
            String label = Snapshot.of(commit).label();
            Contents work = transaction.work();
            Contents target = store.contents(commit);
            if (work.item(Ignored.FILE) instanceof Item rules) {
              target.files().putIfAbsent(Ignored.FILE, rules);
            }
            List<Change> changes = ProjectDiff.between(work, target);
            Snapshot kept = session.keep(transaction, "restoring " + label);
            boolean differs = !work.differing(target).isEmpty();
            if (differs) {
              ObjectId tip = session.tip();
              transaction.advance(
                  store.commit(target, store.outside(tip), List.of(tip), "Restore " + label),
                  "restore");
            }
            return session.outcome(differs, kept, changes, List.of());
          }
        });
  }

  public Variants variants() {
    return new Variants(folder);
  }

  public Sharing sharing() {
    return new Sharing(this);
  }

  /** What merging a variant into the current one would do. Nothing changes yet. */
  public Merge planMerge(String variant) {
    return Merge.plan(folder, variant, false);
  }

  /**
   * A value that changes whenever the history, the variants or a file does, for polling. It reads
   * no file's content.
   */
  public Object stamp() {
    return Session.find(
            folder,
            session ->
                List.of(
                    session.branches().current(),
                    session.branches().all(),
                    session.store().isOwn() ? new TeamRemote(session.store()).stamp() : "",
                    WorkFolder.stamps(session.store().contents(session.branches().tip()))))
        .orElse(List.of());
  }
}
