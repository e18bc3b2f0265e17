package org.forebay.versioning.git;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevTree;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.forebay.files.BadInputException;

/**
 * The repository that holds a project: its own, or a larger one in which it is a folder. Commits
 * made here differ from their parent only inside that folder.
 */
public final class Store implements AutoCloseable {
  static final String FIRST_VARIANT = "main";

  private final Repository repository;
  private final Path folder;
  private final String prefix;
  private final ObjectInserter inserter;
  private final ObjectReader reader;

  private Store(Repository repository, Path root, Path folder) {
    this.repository = repository;
    this.folder = folder;
    prefix =
        root.equals(folder)
            ? ""
            : root.relativize(folder).toString().replace(File.separatorChar, '/') + "/";
    inserter = repository.newObjectInserter();
    reader = inserter.newReader();
  }

  /** The repository around a folder, given by its real path. One that ignores it does not count. */
  public static Optional<Store> find(Path folder) throws IOException {
    for (Path root = folder; root != null; root = root.getParent()) {
      Path git = root.resolve(Constants.DOT_GIT);
      if (Files.isRegularFile(git) || Files.exists(git.resolve(Constants.HEAD))) {
        GitSetup.install();
        Repository repository =
            new FileRepositoryBuilder().setWorkTree(root.toFile()).setMustExist(true).build();
        var store = new Store(repository, root, folder);
        boolean usable = false;
        try {
          usable = store.isUsable();
          return usable ? Optional.of(store) : Optional.empty();
        } finally {
          if (!usable) {
            store.close();
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Makes the folder a repository of its own. */
  public static Store create(Path folder) throws IOException {
    GitSetup.install();
    Repository repository = new FileRepositoryBuilder().setWorkTree(folder.toFile()).build();
    repository.create();
    RefUpdate head = repository.updateRef(Constants.HEAD);
    head.disableRefLog();
    head.link(Constants.R_HEADS + FIRST_VARIANT);
    // Files come back byte for byte, whatever the machine's own git would do to line ends.
    repository.getConfig().setBoolean("core", null, "autocrlf", false);
    repository.getConfig().save();
    return new Store(repository, folder, folder);
  }

  private boolean isUsable() throws IOException {
    if (repository.getConfig().getString("extensions", null, "objectformat") instanceof String hash
        && !hash.equals("sha1")) {
      throw new BadInputException(
          folder, "is in a git repository with " + hash + " ids, which Forebay cannot use");
    }
    return isOwn() || !WorkFolder.isIgnored(this);
  }

  public Path folder() {
    return folder;
  }

  /** Whether the project is the whole repository. */
  public boolean isOwn() {
    return prefix.isEmpty();
  }

  /** Empty, or the folder's path in the repository with a slash after it. */
  String prefix() {
    return prefix;
  }

  Repository repository() {
    return repository;
  }

  ObjectReader reader() {
    return reader;
  }

  ObjectInserter inserter() {
    return inserter;
  }

  /** Stores the content of a file. */
  public Item insert(int mode, byte[] content) {
    try {
      return new Item(mode, inserter.insert(Constants.OBJ_BLOB, content));
    } catch (IOException e) {
      throw BadInputException.cannotWrite(folder, e);
    }
  }

  RevCommit parse(AnyObjectId commit) throws IOException {
    try (var walk = new RevWalk(reader)) {
      return walk.parseCommit(commit);
    }
  }

  /** The tree of the project's folder in a root tree; null if it has no such folder. */
  @Nullable
  ObjectId subtree(RevTree root) throws IOException {
    if (isOwn()) {
      return root;
    }
    try (TreeWalk walk = TreeWalk.forPath(reader, prefix, root)) {
      return walk != null && walk.isSubtree() ? walk.getObjectId(0) : null;
    }
  }

  /** The project's files in a commit; none for null. */
  public Contents contents(@Nullable ObjectId commit) throws IOException {
    ObjectId tree = commit == null ? null : subtree(parse(commit).getTree());
    return new Contents(this, tree == null ? Map.of() : list(tree));
  }

  private Map<String, Item> list(ObjectId tree) throws IOException {
    Map<String, Item> files = new HashMap<>();
    try (var walk = new TreeWalk(reader)) {
      walk.addTree(tree);
      walk.setRecursive(true);
      while (walk.next()) {
        files.put(walk.getPathString(), new Item(walk.getRawMode(0), walk.getObjectId(0)));
      }
    }
    return files;
  }

  /** What a commit holds outside the project's folder. */
  public Map<String, Item> outside(@Nullable ObjectId commit) throws IOException {
    if (commit == null || isOwn()) {
      return Map.of();
    }
    Map<String, Item> files = list(parse(commit).getTree());
    files.keySet().removeIf(path -> path.startsWith(prefix));
    return files;
  }

  /** Writes a commit, to which no branch points yet. */
  public ObjectId commit(
      Contents contents, Map<String, Item> outside, List<ObjectId> parents, String message)
      throws IOException {
    DirCache tree = DirCache.newInCore();
    DirCacheBuilder builder = tree.builder();
    outside.forEach((path, item) -> builder.add(entry(path, item)));
    contents.files().forEach((path, item) -> builder.add(entry(prefix + path, item)));
    builder.finish();
    var commit = new CommitBuilder();
    var author = new PersonIdent(repository);
    commit.setTreeId(tree.writeTree(inserter));
    commit.setParentIds(parents);
    commit.setAuthor(author);
    commit.setCommitter(author);
    commit.setMessage(message.replace("\0", "").strip() + "\n");
    ObjectId id = inserter.insert(commit);
    inserter.flush();
    return id;
  }

  /** It refuses a path that leads out of the repository or into .git. */
  static DirCacheEntry entry(String path, Item item) {
    var entry = new DirCacheEntry(path);
    entry.setFileMode(FileMode.fromBits(item.mode()));
    entry.setObjectId(item.id());
    return entry;
  }

  @Override
  public void close() {
    reader.close();
    inserter.close();
    repository.close();
  }
}
