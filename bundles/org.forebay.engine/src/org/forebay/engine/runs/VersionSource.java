package org.forebay.engine.runs;

import java.nio.file.Path;
import java.util.Optional;

/** An OSGi service that names the version of a study's files, for its runs to record. */
@FunctionalInterface
public interface VersionSource {
  /** Empty if the study is not under version control. Asked once, before a run starts. */
  Optional<String> versionOf(Path study);
}
