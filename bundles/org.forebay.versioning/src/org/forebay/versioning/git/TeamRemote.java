package org.forebay.versioning.git;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jgit.api.errors.InvalidRefNameException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.transport.FetchResult;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.RemoteConfig;
import org.eclipse.jgit.transport.TagOpt;
import org.eclipse.jgit.transport.TrackingRefUpdate;
import org.eclipse.jgit.transport.URIish;
import org.forebay.files.BadInputException;
import org.forebay.versioning.remote.Access;
import org.forebay.versioning.remote.Address;
import org.forebay.versioning.remote.Remote;
import org.forebay.versioning.remote.RemoteState;

/** The remote that git calls origin, and what a project's own repository knows of it. */
public final class TeamRemote {
  public static final String NAME = Constants.DEFAULT_REMOTE_NAME;
  static final String TRACKING = Constants.R_REMOTES + NAME + "/";
  private static final String SECTION = "remote";
  private static final String EVERY_BRANCH = "+" + Constants.R_HEADS + "*:" + TRACKING + "*";

  private final Store store;
  private final Repository repository;
  private final GitBranches branches;

  /**
   * What a fetch learnt.
   *
   * @param first the variant that a clone starts on
   */
  public record News(Optional<String> first, List<String> warnings) {}

  public TeamRemote(Store store) {
    if (!store.isOwn()) {
      throw new BadInputException(
          store.folder(),
          "is part of a larger git repository, which only git should fetch and push. After git"
              + " fetch, merging origin/BRANCH here brings the changes in by field");
    }
    this.store = store;
    repository = store.repository();
    branches = new GitBranches(store);
  }

  public Optional<Address> address() throws IOException {
    return settings().getURIs().stream().findFirst().map(Address::of);
  }

  /** Where to fetch from, or to send to; git's settings can make them differ. */
  public Address require(boolean sending) throws IOException {
    List<URIish> forSending = settings().getPushURIs();
    if (sending && !forSending.isEmpty()) {
      return Address.of(forSending.getFirst());
    }
    return address()
        .orElseThrow(
            () ->
                new BadInputException(
                    store.folder(),
                    "has no remote yet. Name one with: forebay remote DIR ADDRESS"));
  }

  private RemoteConfig settings() throws IOException {
    try {
      return new RemoteConfig(repository.getConfig(), NAME);
    } catch (URISyntaxException e) {
      throw new IOException("the address of its remote is malformed");
    }
  }

  /** Variants that only an earlier remote had become the project's own. */
  public void point(Address address) throws IOException {
    StoredConfig config = repository.getConfig();
    String url = address.uri().toString();
    if (url.equals(config.getString(SECTION, NAME, "url"))) {
      return;
    }
    for (Map.Entry<String, ObjectId> tip : branches.all().entrySet()) {
      if (repository.exactRef(Constants.R_HEADS + tip.getKey()) == null
          && tips(TRACKING).containsKey(tip.getKey())) {
        branches.force(Constants.R_HEADS + tip.getKey(), tip.getValue());
      }
    }
    for (Map.Entry<String, ObjectId> tip : tips(TRACKING).entrySet()) {
      branches.drop(TRACKING + tip.getKey(), tip.getValue());
    }
    config.unsetSection(SECTION, NAME);
    config.setString(SECTION, NAME, "url", url);
    config.setString(SECTION, NAME, "fetch", EVERY_BRANCH);
    config.save();
  }

  /** Makes an empty folder a bare repository, and says whether it was one. */
  public static boolean setUpIfEmpty(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> inside = Files.list(folder)) {
      if (inside.findAny().isPresent()) {
        return false;
      }
    }
    GitSetup.install();
    try (Repository bare =
        new FileRepositoryBuilder()
            .setGitDir(folder.toFile())
            .setInitialBranch(Store.FIRST_VARIANT)
            .setBare()
            .build()) {
      bare.create(true);
    } catch (InvalidRefNameException e) {
      throw new IOException(e.getMessage(), e);
    }
    return true;
  }

  /**
   * Downloads every variant. No file of the project changes, and nothing fetched before is lost.
   */
  public News fetch(Access access) throws IOException {
    SortedMap<String, ObjectId> before = tips(TRACKING);
    FetchResult result =
        new Remote(require(false), access)
            .use(
                repository,
                (transport, monitor) -> {
                  transport.setTagOpt(TagOpt.AUTO_FOLLOW);
                  // Gone before the fetch, a branch "a" is not in the way of a new "a/b".
                  transport.setRemoveDeletedRefs(true);
                  return transport.fetch(monitor, List.of(new RefSpec(EVERY_BRANCH)));
                });
    for (TrackingRefUpdate update : result.getTrackingRefUpdates()) {
      if (update.getLocalName().startsWith(TRACKING)) {
        GitBranches.require(update.getResult());
      }
    }
    SortedMap<String, ObjectId> after = tips(TRACKING);
    List<String> warnings = new ArrayList<>();
    for (Map.Entry<String, ObjectId> old : before.entrySet()) {
      if (count(old.getValue(), after.values()) > 0) {
        branches.keep(old.getValue());
        warnings.add(
            "%s was removed or rewritten at the remote. What it had is kept as the version %s"
                .formatted(
                    old.getKey(), old.getValue().abbreviate(SnapshotHistory.SHORT_ID).name()));
      }
    }
    String named =
        result.getAdvertisedRef(Constants.HEAD) instanceof Ref head
            ? Repository.shortenRefName(head.getTarget().getName())
            : "";
    Optional<String> first =
        Stream.concat(
                Stream.of(named, Store.FIRST_VARIANT, Constants.MASTER), after.keySet().stream())
            .filter(after::containsKey)
            .findFirst();
    return new News(first, warnings);
  }

  /** Lets plain git pull and push a variant, unless it is set to follow something else. */
  public void follow(String variant) throws IOException {
    StoredConfig config = repository.getConfig();
    if (config.getString("branch", variant, SECTION) == null) {
      config.setString("branch", variant, SECTION, NAME);
      config.setString("branch", variant, "merge", Constants.R_HEADS + variant);
      config.save();
    }
  }

  /** Of every variant, by name. */
  public List<RemoteState> standings() throws IOException {
    SortedMap<String, ObjectId> theirs = tips(TRACKING);
    List<RemoteState> standings = new ArrayList<>();
    for (Map.Entry<String, ObjectId> own : branches.all().entrySet()) {
      String name = own.getKey();
      standings.add(
          theirs.get(name) instanceof ObjectId other
              ? new RemoteState(
                  name,
                  true,
                  count(own.getValue(), List.of(other)),
                  count(other, List.of(own.getValue())))
              : new RemoteState(name, false, count(own.getValue(), theirs.values()), 0));
    }
    return standings;
  }

  /** A value that changes with the address, and with every exchange that moves a variant. */
  public Object stamp() throws IOException {
    String url = repository.getConfig().getString(SECTION, NAME, "url");
    return List.of(String.valueOf(url).hashCode(), tips(TRACKING));
  }

  /** The branches under a prefix, by the rest of their names. */
  SortedMap<String, ObjectId> tips(String prefix) throws IOException {
    SortedMap<String, ObjectId> tips = new TreeMap<>();
    for (Ref ref : repository.getRefDatabase().getRefsByPrefix(prefix)) {
      if (!ref.isSymbolic() && ref.getObjectId() instanceof ObjectId tip) {
        tips.put(ref.getName().substring(prefix.length()), tip);
      }
    }
    return tips;
  }

  /** How many commits lead to a tip and to none of the others. */
  int count(ObjectId tip, Collection<ObjectId> others) throws IOException {
    try (var walk = new RevWalk(repository)) {
      walk.markStart(walk.parseCommit(tip));
      for (ObjectId other : others) {
        walk.markUninteresting(walk.parseCommit(other));
      }
      int count = 0;
      while (walk.next() != null) {
        count++;
      }
      return count;
    }
  }
}
