package org.forebay.io.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.grid.Grids;
import org.forebay.model.Horizon;
import org.forebay.model.Studies;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;

/** Reads and writes a study in any of its three forms. Faults are {@link BadInputException}s. */
public final class StudyFiles {
  private StudyFiles() {}

  /** How a study is stored. */
  public enum Form {
    STUDY,
    FOLDER,
    WORKBOOK;

    /** The form that a path's name asks for when it is written. */
    public static Form named(Path path) {
      String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
      if (Files.isDirectory(path)) {
        return FOLDER;
      }
      if (name.matches(".*\\.(csv|tsv|txt|xls|xlsm|ods|system|xml|json|zip)")) {
        throw new BadInputException(path, "a study is written as a .study, an .xlsx or a folder");
      }
      return name.endsWith(ModelFiles.STUDY_SUFFIX)
          ? STUDY
          : name.endsWith(".xlsx") ? WORKBOOK : FOLDER;
    }
  }

  /**
   * A study as it was read.
   *
   * @param ignored the CSV files or sheets that are no table of a study
   * @param warnings what may have been misread, each with its file and row; show them to the user
   */
  public record Loaded(Study study, Form form, List<String> ignored, List<String> warnings) {}

  /** Loads a study file, a tables folder or a workbook. The study is not validated. */
  public static Study load(Path path) {
    return read(path).study();
  }

  /** The same, with study keys overridden as by --set. */
  public static Study load(Path path, Map<String, String> settings) {
    Study study = load(path);
    Overrides.apply(study, settings);
    return study;
  }

  public static Loaded read(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    Form form = Form.FOLDER;
    if (!Files.isDirectory(path)) {
      if (name.endsWith(ModelFiles.STUDY_SUFFIX) || !Grids.isWorkbook(path)) {
        if (name.matches(".*\\.(csv|tsv)")) {
          throw new BadInputException(path, "is one table; give the folder that holds them all");
        }
        if (name.endsWith(".xlsx")) {
          throw new BadInputException(path, "is damaged, or is not an .xlsx workbook");
        }
        return new Loaded(ModelFiles.loadStudy(path), Form.STUDY, List.of(), List.of());
      }
      form = Form.WORKBOOK;
    }
    var book = new Book(path);
    return new Loaded(StudyReader.read(book), form, List.copyOf(book.ignored()), book.warnings());
  }

  /** The folder to which a terminal run's path is relative: the one that holds file or folder. */
  public static Path home(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    return Objects.requireNonNullElse(absolute.getParent(), absolute);
  }

  /**
   * Writes a self-contained copy of a valid study, in the form that the target's name asks for.
   *
   * @param source the file or folder that the study was read from
   */
  public static void write(Study study, Path source, Path target) {
    write(study, source, target, false);
  }

  /**
   * The same, with dates in place of stage numbers, so that rows stay put if the start is edited.
   */
  public static void writeDated(Study study, Path source, Path target) {
    write(study, source, target, true);
  }

  private static void write(Study study, Path source, Path target, boolean dated) {
    Validation.requireValid(study);
    Form form = Form.named(target);
    Study copy = Studies.selfContained(study);
    Studies.rebase(copy, home(source), home(target));
    try {
      switch (form) {
        case STUDY -> ModelFiles.save(copy, target);
        case FOLDER -> TableFiles.writeFolder(drafts(copy, dated), target);
        case WORKBOOK -> TableFiles.writeWorkbook(drafts(copy, dated), target);
      }
    } catch (IOException e) {
      throw BadInputException.cannotWrite(target, e);
    }
  }

  private static List<Draft> drafts(Study study, boolean dated) {
    List<Draft> drafts = StudyWriter.drafts(study);
    if (dated) {
      Horizon horizon = Horizon.of(study);
      boolean monthly = PeriodReader.hasUsualMonths(study) && horizon.isMonthly();
      drafts.forEach(
          draft ->
              draft.nameStages(
                  stage -> (monthly ? horizon.month(stage) : horizon.start(stage)).toString()));
    }
    return drafts;
  }

  /** A valid study's tables by title, as they would be written: a header, then rows. */
  public static Map<String, List<List<?>>> tables(Study study) {
    Map<String, List<List<?>>> tables = new LinkedHashMap<>();
    for (Draft draft : StudyWriter.drafts(Studies.selfContained(study))) {
      tables.put(draft.schema().title(), draft.cells());
    }
    return tables;
  }
}
