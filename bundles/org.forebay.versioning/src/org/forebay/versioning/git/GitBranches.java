package org.forebay.versioning.git;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.forebay.files.BadInputException;

/**
 * A project's variants. In its own repository they are the branches. In a larger one, the branch
 * that its owner has checked out is never switched: it is one variant, and the others are branches
 * under forebay/FOLDER/, of which the repository's settings name the current one.
 */
public final class GitBranches {
  private static final String SECTION = "forebay";
  private static final String CURRENT = "variant";
  private static final String SIDE = "forebay/";
  private static final String KEPT = "refs/forebay/removed/";

  /** Under this, by name, are the origin's variants that were removed here, as they were then. */
  private static final String HIDDEN = "refs/forebay/hidden/";

  private static final String DETACHED = "unnamed";
  private static final Set<String> RESERVED = Set.of("head", "latest", "previous", DETACHED);

  private final Store store;
  private final Repository repository;
  private final String namespace;

  public GitBranches(Store store) {
    this.store = store;
    repository = store.repository();
    String folder = store.prefix().replaceFirst("/$", "");
    namespace =
        store.isOwn()
            ? ""
            : SIDE
                + URLEncoder.encode(folder, StandardCharsets.UTF_8)
                    .replace(".", "%2E")
                    .replace("*", "%2A")
                + "/";
  }

  /** The variant on which work goes on. */
  public String current() throws IOException {
    return side() instanceof String name ? name : checkedOut();
  }

  /** Whether snapshots go to git's own HEAD, so that its index must follow them. */
  public boolean isOnHead() throws IOException {
    return side() == null;
  }

  private @Nullable String side() throws IOException {
    String name = repository.getConfig().getString(SECTION, store.prefix(), CURRENT);
    return !store.isOwn() && name != null && repository.exactRef(ref(name)) != null ? name : null;
  }

  private String checkedOut() throws IOException {
    return isDetached() ? DETACHED : repository.getBranch();
  }

  private boolean isDetached() throws IOException {
    return !String.valueOf(repository.getFullBranch()).startsWith(Constants.R_HEADS);
  }

  private String ref(String name) {
    return Constants.R_HEADS + namespace + name;
  }

  private String currentRef() throws IOException {
    return side() instanceof String name ? ref(name) : Constants.HEAD;
  }

  /** The current variant's last commit; null before the first. */
  public @Nullable ObjectId tip() throws IOException {
    return repository.exactRef(currentRef()) instanceof Ref ref ? ref.getObjectId() : null;
  }

  /** Every variant's last commit, also of those that a clone knows only from its origin. */
  public SortedMap<String, ObjectId> all() throws IOException {
    SortedMap<String, ObjectId> tips = new TreeMap<>();
    for (String home : List.of(TeamRemote.TRACKING, Constants.R_HEADS)) {
      for (Ref ref : repository.getRefDatabase().getRefsByPrefix(home + namespace)) {
        String name = ref.getName().substring(home.length() + namespace.length());
        boolean hidden =
            home.equals(TeamRemote.TRACKING)
                && repository.exactRef(HIDDEN + namespace + name) instanceof Ref then
                && Objects.equals(then.getObjectId(), ref.getObjectId());
        if (!hidden && !ref.isSymbolic() && !name.startsWith(SIDE) && ref.getObjectId() != null) {
          tips.put(name, ref.getObjectId());
        }
      }
    }
    if (repository.resolve(Constants.HEAD) instanceof ObjectId head) {
      tips.put(checkedOut(), head);
    }
    return tips;
  }

  /** The last commit of a branch such as origin/main; null if git has fetched none of that name. */
  public @Nullable ObjectId fetched(String name) throws IOException {
    String ref = Constants.R_REMOTES + name;
    return Repository.isValidRefName(ref) && repository.exactRef(ref) instanceof Ref found
        ? found.getObjectId()
        : null;
  }

  /** A name as git can hold it: "Dry year" becomes "Dry-year". */
  public static String tidy(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFC).replaceAll("\\s+", "-");
  }

  /** Why a new variant cannot have this tidy name, if it cannot. */
  public static Optional<String> fault(String name, Collection<String> taken) {
    if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_.+%(),-]{0,79}")
        || !Repository.isValidRefName(Constants.R_HEADS + name)) {
      return Optional.of(
          "Use up to 80 letters, digits, spaces and the signs _ . + - % ( ) , beginning with a letter or a digit and not ending in a full stop");
    }
    if (RESERVED.contains(name.toLowerCase(Locale.ROOT)) || SIDE.equalsIgnoreCase(name + "/")) {
      return Optional.of("The name " + name + " is reserved");
    }
    return taken.stream()
        .filter(other -> other.split("/")[0].equalsIgnoreCase(name))
        .findAny()
        .map(other -> "There is a variant " + other + " already");
  }

  /** Moves the current variant on, unless something else has moved it meanwhile. */
  void advance(@Nullable ObjectId from, ObjectId to, String why) throws IOException {
    set(currentRef(), from, to, why);
  }

  /** Makes a variant the current one; a new one starts at {@code tip}. */
  void select(String name, ObjectId tip) throws IOException {
    boolean owners = !store.isOwn() && name.equals(checkedOut());
    if (!owners && repository.exactRef(ref(name)) == null) {
      set(ref(name), null, tip, "new variant");
    }
    if (store.isOwn()) {
      if (isDetached() && tip() instanceof ObjectId left) {
        // Snapshots taken on no branch would be out of reach from here on.
        String rescue = ref(DETACHED + "-" + left.abbreviate(SnapshotHistory.SHORT_ID).name());
        if (repository.exactRef(rescue) == null) {
          set(rescue, null, left, "kept on switching");
        }
      }
      RefUpdate head = repository.updateRef(Constants.HEAD);
      head.setRefLogMessage("forebay: switch to " + name, false);
      require(head.link(ref(name)));
      return;
    }
    StoredConfig config = repository.getConfig();
    if (owners) {
      config.unsetSection(SECTION, store.prefix());
    } else {
      config.setString(SECTION, store.prefix(), CURRENT, name);
    }
    config.save();
  }

  /**
   * Takes a variant off the list. Its snapshots stay in the repository, under their ids. The origin
   * keeps its own, which is listed again if someone adds to it.
   */
  public void remove(String name, ObjectId tip) throws IOException {
    if (name.equals(current())) {
      throw new BadInputException(name + " is the current variant; switch to another first");
    }
    boolean own = repository.exactRef(ref(name)) != null;
    ObjectId theirs = fetched(TeamRemote.NAME + "/" + namespace + name);
    if (!own && theirs == null) {
      throw new BadInputException(name + " is a branch that only git can remove");
    }
    if (theirs != null) {
      force(HIDDEN + namespace + name, theirs);
    }
    if (own) {
      drop(ref(name), tip);
    }
  }

  /** Deletes a ref, and keeps the snapshots that it led to. */
  void drop(String ref, ObjectId tip) throws IOException {
    keep(tip);
    RefUpdate update = repository.updateRef(ref);
    update.setForceUpdate(true);
    require(update.delete());
  }

  /** Keeps git from ever collecting a snapshot and those before it. */
  void keep(ObjectId tip) throws IOException {
    force(KEPT + tip.name(), tip);
  }

  void force(String ref, ObjectId to) throws IOException {
    RefUpdate update = repository.updateRef(ref);
    update.setNewObjectId(to);
    update.setRefLogMessage("forebay", false);
    require(update.forceUpdate());
  }

  private void set(String ref, @Nullable ObjectId from, ObjectId to, String why)
      throws IOException {
    RefUpdate update = repository.updateRef(ref);
    update.setExpectedOldObjectId(from == null ? ObjectId.zeroId() : from);
    update.setNewObjectId(to);
    update.setRefLogMessage("forebay: " + why, false);
    require(update.update());
  }

  static void require(RefUpdate.Result result) throws IOException {
    switch (result) {
      case NEW, FAST_FORWARD, FORCED, NO_CHANGE -> {}
      default -> throw new IOException("another program is changing it (" + result + ")");
    }
  }
}
