package org.forebay.versioning.git;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;

/** Keeps JGit from probing the machine: it would cost seconds, and leave files in the home. */
@NonNullByDefault({})
final class GitSetup extends SystemReader.Delegate {
  /** The coarsest in use, FAT's. Assuming too much only makes JGit read a file again. */
  private static final String TIMESTAMP_RESOLUTION = "2 seconds";

  private static boolean installed;

  private GitSetup() {
    super(SystemReader.getInstance());
  }

  static synchronized void install() {
    if (!installed) {
      SystemReader.setInstance(new GitSetup());
      installed = true;
    }
  }

  /** For the address of an author who has set none. The real name needs a network look-up. */
  @Override
  public String getHostname() {
    return "localhost";
  }

  @Override
  public FileBasedConfig openUserConfig(Config parent, FS fs) {
    var config =
        new FileBasedConfig(super.openUserConfig(parent, fs), null, fs) {
          @Override
          public boolean isOutdated() {
            return false;
          }

          @Override
          public String getString(String section, String subsection, String name) {
            return ConfigConstants.CONFIG_FILESYSTEM_SECTION.equals(section)
                    && ConfigConstants.CONFIG_KEY_TIMESTAMP_RESOLUTION.equals(name)
                ? TIMESTAMP_RESOLUTION
                : super.getString(section, subsection, name);
          }
        };
    // A snapshot must be on the disk before the files that it protects are overwritten.
    config.setBoolean(ConfigConstants.CONFIG_CORE_SECTION, null, "fsyncObjectFiles", true);
    config.setBoolean(ConfigConstants.CONFIG_CORE_SECTION, null, "fsyncRefFiles", true);
    // JGit would tidy up after a fetch, in a thread that the end of a command cuts short.
    config.setInt(ConfigConstants.CONFIG_GC_SECTION, null, "auto", 0);
    config.setInt(ConfigConstants.CONFIG_GC_SECTION, null, "autoPackLimit", 0);
    return config;
  }
}
