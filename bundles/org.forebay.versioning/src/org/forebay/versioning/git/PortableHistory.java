package org.forebay.versioning.git;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.URIish;

/**
 * A repository as it travels in a zip: its snapshots and variants, without the settings and hooks
 * that could hold a secret or name a program.
 */
public final class PortableHistory {
  private static final Pattern DATA =
      Pattern.compile("HEAD|packed-refs|shallow|refs/.+|objects/(\\p{XDigit}{2}|pack)/[^/]+");
  private static final String CORE = "core";
  private static final String LINE_ENDS = "autocrlf";

  private PortableHistory() {}

  /** Whether a path inside .git is part of the history itself. */
  public static boolean isData(String path) {
    return DATA.matcher(path).matches() && !path.endsWith(".lock");
  }

  /** Copies a project's history to a new repository in an empty folder. */
  public static void copy(Store source, Path folder) throws IOException {
    Repository from = source.repository();
    List<RefSpec> all =
        Stream.of(Constants.R_HEADS, Constants.R_TAGS, TeamRemote.TRACKING, "refs/forebay/")
            .map(prefix -> new RefSpec("+" + prefix + "*:" + prefix + "*"))
            .toList();
    try (Store copy = Store.create(folder);
        Transport transport =
            Transport.open(copy.repository(), new URIish(from.getDirectory().getPath()))) {
      transport.fetch(
          NullProgressMonitor.INSTANCE,
          Stream.concat(all.stream(), Stream.of(new RefSpec(Constants.HEAD))).toList());
    } catch (URISyntaxException e) {
      throw new IOException(e.getMessage(), e);
    }
    Path git = folder.resolve(Constants.DOT_GIT);
    String head = Objects.requireNonNull(from.getFullBranch());
    Files.writeString(
        git.resolve(Constants.HEAD), (ObjectId.isId(head) ? "" : "ref: ") + head + "\n");
    Files.deleteIfExists(git.resolve(Constants.FETCH_HEAD));
    complete(folder, from.getConfig());
  }

  /** Makes a repository of the history that was unpacked into a folder's new .git. */
  public static void adopt(Path folder, String theirSettings) throws IOException {
    var settings = new Config();
    try {
      settings.fromText(theirSettings);
    } catch (ConfigInvalidException e) {
      throw new IOException("its git settings are damaged", e);
    }
    complete(folder, settings);
  }

  /** Gives it an index, and the settings under which the files on disk look unchanged. */
  private static void complete(Path folder, Config theirs) throws IOException {
    try (Store store = Store.find(folder).orElseThrow(() -> new IOException("it has no HEAD"))) {
      if (store.repository().exactRef(Constants.HEAD) == null) {
        throw new IOException("its HEAD is damaged");
      }
      StoredConfig config = store.repository().getConfig();
      // A zip keeps no permissions.
      config.setBoolean(CORE, null, "filemode", false);
      if (theirs.getString(CORE, null, LINE_ENDS) instanceof String rule
          && List.of("true", "input").contains(rule)) {
        config.setString(CORE, null, LINE_ENDS, rule);
      }
      config.save();
      Contents last = store.contents(new GitBranches(store).tip());
      DirCacheBuilder index = GitIndex.lock(store).builder();
      last.files().forEach((path, item) -> index.add(Store.entry(path, item)));
      if (!index.commit()) {
        throw new IOException("git's index could not be written");
      }
    }
  }
}
