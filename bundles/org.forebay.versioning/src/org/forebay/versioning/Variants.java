package org.forebay.versioning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.forebay.files.BadInputException;
import org.forebay.versioning.diff.Change;
import org.forebay.versioning.diff.ProjectDiff;
import org.forebay.versioning.git.GitBranches;
import org.forebay.versioning.git.Transaction;

/** A project's named lines of work. Every failure is a {@link BadInputException}. */
public final class Variants {
  private final Path folder;

  Variants(Path folder) {
    this.folder = folder;
  }

  /** By name; none before the first snapshot. */
  public List<Variant> list() {
    return Session.find(folder, Variants::list).orElse(List.of());
  }

  /** The name of the current variant, if there is another to tell it from. It reads no history. */
  public Optional<String> distinguishingName() {
    Session.Work<String> name =
        session -> session.branches().all().size() > 1 ? session.branches().current() : "";
    return Session.find(folder, name).filter(found -> !found.isEmpty());
  }

  /** Empty before the first snapshot. */
  public Optional<Variant> current() {
    Session.Work<Optional<Variant>> current =
        session ->
            session.hasSnapshot()
                ? Optional.of(new Variant(session.branches().current(), true, session.latest()))
                : Optional.empty();
    return Session.find(folder, current).flatMap(variant -> variant);
  }

  private static List<Variant> list(Session session) throws IOException {
    List<Variant> variants = new ArrayList<>();
    String current = session.branches().current();
    for (Map.Entry<String, ObjectId> tip : session.branches().all().entrySet()) {
      if (session.history().latest(tip.getValue()) instanceof RevCommit latest) {
        variants.add(new Variant(tip.getKey(), tip.getKey().equals(current), Snapshot.of(latest)));
      }
    }
    return variants;
  }

  /** Why a new variant cannot have this name, if it cannot. */
  public static Optional<String> fault(String name, List<Variant> existing) {
    return GitBranches.fault(GitBranches.tidy(name), existing.stream().map(Variant::name).toList());
  }

  /** Starts a variant at the latest snapshot and switches to it. Edits since then move with it. */
  public StepResult create(String name) {
    return Session.open(
        folder,
        session -> {
          try (var transaction = new Transaction(session.store())) {
            transaction.fork(free(session, name), session.tip());
            return session.outcome(false, null, List.of(), List.of());
          }
        });
  }

  /** Starts a variant at any version and switches to it. Present work stays in the one it is in. */
  public StepResult create(String name, String version) {
    return Session.open(
        folder, session -> enter(session, free(session, name), session.history().resolve(version)));
  }

  private static String free(Session session, String name) throws IOException {
    String tidy = GitBranches.tidy(name);
    Optional<String> fault = GitBranches.fault(tidy, session.branches().all().keySet());
    if (fault.isPresent()) {
      throw new BadInputException(fault.get());
    }
    return tidy;
  }

  /** Puts a variant's files on disk. Present work stays in the variant that is left. */
  public StepResult switchTo(String name) {
    return Session.open(
        folder,
        session -> {
          Map.Entry<String, ObjectId> variant = session.variant(name);
          return variant.getKey().equals(session.branches().current())
              ? session.outcome(false, null, List.of(), List.of())
              : enter(session, variant.getKey(), variant.getValue());
        });
  }

  private static StepResult enter(Session session, String name, ObjectId tip) throws IOException {
    try (var transaction = new Transaction(session.store())) {
      List<Change> changes = ProjectDiff.between(transaction.work(), session.store().contents(tip));
      Snapshot kept = session.keep(transaction, "switching to " + name);
      transaction.switchTo(name, tip);
      return session.outcome(false, kept, changes, List.of());
    }
  }

  /** Takes a variant off the list. A new one can still be started at its latest snapshot's id. */
  public Variant remove(String name) {
    return Session.open(
        folder,
        session -> {
          Map.Entry<String, ObjectId> variant = session.variant(name);
          session.branches().remove(variant.getKey(), variant.getValue());
          RevCommit latest = Objects.requireNonNull(session.history().latest(variant.getValue()));
          return new Variant(variant.getKey(), false, Snapshot.of(latest));
        });
  }
}
