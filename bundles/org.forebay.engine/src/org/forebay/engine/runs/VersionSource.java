package org.forebay.engine.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.forebay.engine.Services;
import org.forebay.engine.solvers.SolverCatalog;

/** An OSGi service that names the version of a study's files, for its runs to record. */
@FunctionalInterface
public interface VersionSource {
  /** Empty if the study is not under version control. Asked once, before a run starts. */
  Optional<String> versionOf(Path study);

  /** The variant that the study's project is in; empty for the main one, or if it has no other. */
  default Optional<String> variantOf(Path study) {
    return Optional.empty();
  }

  /** How the studies of two runs differ, a line for each change; none if that is not known. */
  default List<String> differences(RunFolder before, RunFolder after) {
    return List.of();
  }

  /** The product's own; outside it, one that knows nothing. */
  static VersionSource of(SolverCatalog catalog) {
    VersionSource none = study -> Optional.empty();
    return catalog.isInstalled()
        ? Services.first(VersionSource.class, any -> true).orElse(none)
        : none;
  }
}
