package org.forebay.io.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.files.AtomicFiles;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;

/** Keeps what an import read, approximated and ignored beside the study that it made. */
public final class ImportReports {
  private ImportReports() {}

  /** Saves the study as NAME.study and the report as NAME.import.txt; gives the latter. */
  public static Path save(Study study, List<Note> notes, Path file) {
    String name = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    Path report = file.resolveSibling(name + ".import.txt");
    ModelFiles.save(study, file);
    try {
      AtomicFiles.write(report, study.getName() + "\n\n" + Note.report(notes));
    } catch (IOException e) {
      throw BadInputException.cannotWrite(report, e);
    }
    return report;
  }
}
