package org.forebay.versioning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.forebay.files.BadInputException;
import org.forebay.versioning.git.Push;
import org.forebay.versioning.git.Store;
import org.forebay.versioning.git.TeamRemote;
import org.forebay.versioning.git.Transaction;
import org.forebay.versioning.remote.Access;
import org.forebay.versioning.remote.Address;
import org.forebay.versioning.remote.Delivery;
import org.forebay.versioning.remote.RemoteState;

/**
 * A project's exchanges with its remote. A server that cannot be reached, or refuses the user, is
 * an EngineFailure; every other failure is a {@link BadInputException}.
 */
public record Sharing(Project project) {
  /**
   * What sending did.
   *
   * @param snapshot the one that was taken first, of edits that had none
   * @param waiting the variants that were not asked for, and that the remote lacks something of
   * @param warnings what a snapshot leaves out, and so is not sent
   */
  public record Sent(
      String remote,
      @Nullable Snapshot snapshot,
      List<Delivery> variants,
      List<RemoteState> waiting,
      List<String> warnings) {
    public boolean failed() {
      return variants.stream().anyMatch(Delivery::failed);
    }
  }

  /** Makes a new folder with the remote's history, and the files of its first variant. */
  public static Project clone(Address address, Path folder, Access access) {
    NewFolder.create(
        folder,
        draft -> {
          try (Store store = Store.create(draft)) {
            var origin = new TeamRemote(store);
            origin.point(address);
            Optional<String> first = origin.fetch(access).first();
            if (first.isPresent()) {
              checkOut(new Session(store), address, first.get());
              origin.follow(first.get());
              return first.get();
            }
          }
          return new Project(draft).snapshot("").variant();
        });
    return Project.at(folder);
  }

  private static void checkOut(Session session, Address address, String variant)
      throws IOException {
    try (var transaction = new Transaction(session.store())) {
      transaction.switchTo(
          variant, Objects.requireNonNull(session.branches().fetched(counterpart(variant))));
    } catch (CorruptObjectException e) {
      throw new BadInputException(
          address.toString(), "", "holds a file that cannot be made here: " + e.getMessage());
    }
  }

  private static String counterpart(String variant) {
    return TeamRemote.NAME + "/" + variant;
  }

  /** Empty if it has none, or is part of a larger repository. */
  public Optional<Address> address() {
    Session.Work<Optional<Address>> read =
        session ->
            session.store().isOwn() ? new TeamRemote(session.store()).address() : Optional.empty();
    return Session.find(project.folder(), read).flatMap(address -> address);
  }

  /**
   * Names the remote. A project without a snapshot gets its first.
   *
   * @return whether the address was an empty folder, which is now a bare repository
   */
  public boolean connect(Address address) {
    Optional<Path> place = address.folder(project.folder());
    if (place.isPresent() && !Files.isDirectory(place.get())) {
      throw new BadInputException(
          place.get(), "is no folder. Make an empty one, and Forebay sets a repository up in it");
    }
    if (place.isPresent() && Project.at(place.get()).folder().startsWith(project.folder())) {
      throw new BadInputException(place.get(), "is inside the project. Name a folder elsewhere");
    }
    Session.find(project.folder(), session -> new TeamRemote(session.store()));
    if (project.variants().current().isEmpty()) {
      project.snapshot("");
    }
    return Session.open(
        project.folder(),
        session -> {
          boolean created = place.isPresent() && TeamRemote.setUpIfEmpty(place.get());
          new TeamRemote(session.store()).point(address);
          return created;
        });
  }

  /** Of every variant, as of the last exchange; none without a remote. */
  public List<RemoteState> standings() {
    return address().isEmpty()
        ? List.of()
        : Session.open(project.folder(), session -> new TeamRemote(session.store()).standings());
  }

  /**
   * Downloads the remote's snapshots, and gives warnings. No file changes until they are merged.
   */
  public List<String> fetch(Access access) {
    return Session.open(
        project.folder(), session -> new TeamRemote(session.store()).fetch(access).warnings());
  }

  /** What merging the fetched snapshots would do; empty if the remote lacks the current variant. */
  public Optional<Merge> planMerge() {
    Session.Work<Optional<String>> fetched =
        session -> {
          new TeamRemote(session.store()).require(false);
          String name = counterpart(session.branches().current());
          return session.branches().fetched(name) == null ? Optional.empty() : Optional.of(name);
        };
    return Session.open(project.folder(), fetched)
        .map(name -> Merge.plan(project.folder(), name, true));
  }

  /**
   * Takes a snapshot of edits that have none, and sends the current variant, or all.
   *
   * @param message for that snapshot; if blank, the changes describe it
   */
  public Sent send(String message, boolean all, Access access) {
    Address address =
        Session.open(project.folder(), session -> new TeamRemote(session.store()).require(true));
    StepResult taken = project.snapshot(message);
    List<Delivery> deliveries =
        Session.open(project.folder(), session -> new Push(session.store()).send(all, access));
    List<RemoteState> waiting =
        standings().stream()
            .filter(each -> !each.shared() || each.unsent() > 0)
            .filter(
                each -> deliveries.stream().noneMatch(it -> it.variant().equals(each.variant())))
            .toList();
    return new Sent(
        address.toString(),
        taken.created() ? taken.snapshot() : null,
        deliveries,
        waiting,
        taken.warnings());
  }
}
