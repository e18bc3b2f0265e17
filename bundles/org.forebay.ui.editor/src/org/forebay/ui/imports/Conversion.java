package org.forebay.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.studies.Study;

/** A study read in one form, ready to be written in another. */
record Conversion(Study study, Path source, Summary summary) implements PreviewWizard.Draft {

  static Conversion of(Path source) {
    StudyFiles.Loaded loaded = StudyFiles.read(source);
    List<String> remarks = new ArrayList<>();
    loaded.ignored().forEach(name -> remarks.add("Ignored: " + name + " is no study table"));
    loaded.warnings().forEach(warning -> remarks.add("Warning: " + warning));
    return new Conversion(loaded.study(), source, Summary.of(loaded.study(), remarks));
  }

  static Conversion of(Study study, Path source) {
    return new Conversion(study, source, Summary.of(study, List.of()));
  }

  @Override
  public void show(Preview preview) {
    summary.show(preview);
  }

  @Override
  public void write(Path target) {
    StudyFiles.write(study, source, target);
  }
}
