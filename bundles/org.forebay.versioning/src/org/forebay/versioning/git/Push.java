package org.forebay.versioning.git;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ProgressMonitor;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryCache;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.transport.PushConnection;
import org.eclipse.jgit.transport.RemoteRefUpdate;
import org.forebay.files.BadInputException;
import org.forebay.versioning.remote.Access;
import org.forebay.versioning.remote.Address;
import org.forebay.versioning.remote.Delivery;
import org.forebay.versioning.remote.Delivery.Status;
import org.forebay.versioning.remote.Remote;

/**
 * Sends variants to the origin. The remote's history only ever grows. It speaks to the connection
 * itself, because JGit's own push would run the repository's pre-push hook.
 */
public final class Push {
  private final Store store;
  private final Repository repository;
  private final TeamRemote origin;

  public Push(Store store) {
    this.store = store;
    repository = store.repository();
    origin = new TeamRemote(store);
  }

  /** Sends the current variant, or every one that was started or opened here. */
  public List<Delivery> send(boolean all, Access access) throws IOException {
    SortedMap<String, ObjectId> own = origin.tips(Constants.R_HEADS);
    String current = new GitBranches(store).current();
    if (!own.containsKey(current)) {
      throw new BadInputException(store.folder(), "is on no variant. Start one, and send that");
    }
    own.keySet().removeIf(name -> !all && !name.equals(current));
    Address address = origin.require(true);
    requireBare(address);
    return new Remote(address, access)
        .use(
            repository,
            (transport, monitor) -> {
              List<Delivery> deliveries = new ArrayList<>();
              for (Map.Entry<String, ObjectId> variant : own.entrySet()) {
                try (PushConnection connection = transport.openPush()) {
                  deliveries.add(send(connection, monitor, variant.getKey(), variant.getValue()));
                }
              }
              return deliveries;
            });
  }

  /** Moving the branch of someone's working folder would make their next snapshot undo ours. */
  private void requireBare(Address address) throws IOException {
    Optional<Path> folder = address.folder(store.folder());
    if (folder.isPresent()
        && RepositoryCache.FileKey.resolve(folder.get().toFile(), repository.getFS())
            instanceof File git) {
      try (Repository other = new FileRepositoryBuilder().setGitDir(git).build()) {
        if (!other.isBare()) {
          throw new BadInputException(
              folder.get(),
              "is a project's working folder, which cannot be sent to. Share through a bare"
                  + " repository: name an empty folder as the remote, and Forebay sets one up");
        }
      }
    }
  }

  private Delivery send(
      PushConnection connection, ProgressMonitor monitor, String variant, ObjectId tip)
      throws IOException {
    String ref = Constants.R_HEADS + variant;
    int lacking = origin.count(tip, known(connection.getRefs(), ref));
    ObjectId theirs = ObjectId.zeroId();
    if (connection.getRef(ref) instanceof Ref there) {
      theirs = Objects.requireNonNull(there.getObjectId());
      boolean fetched = repository.getObjectDatabase().has(theirs);
      if (fetched && lacking == 0) {
        remember(variant, theirs);
        return new Delivery(variant, Status.UP_TO_DATE, 0, "");
      }
      if (!fetched || origin.count(theirs, List.of(tip)) > 0) {
        ObjectId last = origin.tips(TeamRemote.TRACKING).get(variant);
        int unsent = last == null ? lacking : origin.count(tip, List.of(last));
        return new Delivery(variant, Status.BEHIND, unsent, "");
      }
    }
    // The server moves its branch only if that is still where we saw it.
    var update = new RemoteRefUpdate(repository, ref, tip, ref, false, null, theirs);
    connection.push(monitor, Map.of(ref, update));
    if (update.getStatus() != RemoteRefUpdate.Status.OK) {
      String said =
          Objects.toString(update.getMessage(), "no answer") + " " + connection.getMessages();
      return new Delivery(
          variant, Status.REFUSED, lacking, "the remote refused it (" + Remote.tidy(said) + ")");
    }
    remember(variant, tip);
    return new Delivery(variant, Status.SENT, lacking, "");
  }

  /** The remote's tip of a branch, or for a new branch all its tips, as far as we have them. */
  private List<ObjectId> known(Collection<Ref> advertised, String ref) throws IOException {
    boolean exists = advertised.stream().anyMatch(each -> each.getName().equals(ref));
    List<ObjectId> tips = new ArrayList<>();
    for (Ref each : advertised) {
      if ((exists ? each.getName().equals(ref) : each.getName().startsWith(Constants.R_HEADS))
          && each.getObjectId() instanceof ObjectId id
          && repository.getObjectDatabase().has(id)) {
        tips.add(id);
      }
    }
    return tips;
  }

  private void remember(String variant, ObjectId tip) throws IOException {
    new GitBranches(store).force(TeamRemote.TRACKING + variant, tip);
    origin.follow(variant);
  }
}
