package org.forebay.cli.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;
import picocli.CommandLine.Option;

/** Where a command writes. Without it, the command only shows what it found. */
final class ImportTarget {
  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "The file to write; without it, nothing is written.")
  private @Nullable Path file;

  @Option(names = "--force", description = "Replace that file if it exists.")
  private boolean force;

  /**
   * The file, if one was named and may be written. A study may always be written back to itself.
   */
  Optional<Path> file(@Nullable Path study) {
    Path target = file;
    if (target != null && !force && Files.exists(target) && !isSame(target, study)) {
      throw new BadInputException(target, "already exists; add --force to replace it");
    }
    return target == null ? Optional.empty() : Optional.of(target);
  }

  /** The file for a new study; null in a preview. */
  @Nullable
  Path studyFile() {
    Optional<Path> target = file(null);
    if (target.isPresent() && StudyFiles.Form.named(target.get()) != StudyFiles.Form.STUDY) {
      throw new BadInputException(
          target.get(),
          "the name must end in .study; 'convert' then makes tables or a workbook of it");
    }
    return target.isPresent() ? target.get() : null;
  }

  /** The last line of an import that writes a study and its report. */
  static String outcome(@Nullable Path study, @Nullable Path report) {
    return study == null
        ? "Nothing was written; add -o FILE.study to import it."
        : "Wrote " + study + " and " + report;
  }

  /**
   * A study file keeps its reference to a shared system; anything else is a self-contained copy.
   */
  static void save(Study study, Path source, Path target) {
    if (isSame(target, source) && StudyFiles.Form.named(target) == StudyFiles.Form.STUDY) {
      ModelFiles.save(study, target);
    } else {
      StudyFiles.write(study, source, target);
    }
  }

  private static boolean isSame(Path target, @Nullable Path other) {
    return other != null
        && target.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }
}
