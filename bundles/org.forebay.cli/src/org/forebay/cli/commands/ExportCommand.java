package org.forebay.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.BaseCommand;
import org.forebay.engine.export.ModelExport;
import org.forebay.engine.export.MpsExport;
import org.forebay.engine.export.SofExport;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.reports.export.RunExport;
import org.forebay.reports.export.RunExport.TableFormat;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a run's tables, or a study as a program that other solvers read. */
public final class ExportCommand extends BaseCommand {
  @Mixin StudyArguments study = new StudyArguments();

  @Option(
      names = "--format",
      required = true,
      paramLabel = "FORMAT",
      description =
          "Of a run, whose folder is PATH: xlsx, parquet or csv. Of a study: mps for the whole scenario tree or one stage, sof for a policy graph.")
  String format = "";

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE",
      description = "The file to write or replace; for parquet and csv, a folder.")
  Path file = Path.of("");

  @Option(
      names = "--stage",
      paramLabel = "N",
      description =
          "Only this stage, counted from 1: its program in MPS, or a run's cuts and water values after it.")
  @Nullable
  Integer stage;

  @Option(
      names = "--simulation",
      paramLabel = "NAME",
      description = "A run's later simulation, such as history-1 (default: that after training).")
  @Nullable
  String simulation;

  private record Exported(
      Path file,
      String format,
      @Nullable Integer stage,
      int rows,
      int columns,
      List<String> notes) {}

  @Override
  protected int execute() throws IOException {
    for (TableFormat tables : TableFormat.values()) {
      if (tables.id().equals(format)) {
        return exportRun(tables);
      }
    }
    return exportStudy();
  }

  private int exportRun(TableFormat tables) {
    if (!study.settings.isEmpty()) {
      throw new BadInputException("--set", "", "changes a study, and a run's results are fixed");
    }
    if (Files.exists(study.path) && !RunFolder.isRun(study.path)) {
      throw new BadInputException(
          study.path,
          "is not a run folder, and --format "
              + format
              + " writes a run's results. For a study's own tables, use convert");
    }
    RunFolder run = RunFolder.open(study.path);
    RunExport.Written written =
        new RunExport(
                run,
                run.simulation(simulation),
                stage,
                SolverCatalog.installed(),
                RunListener.SILENT)
            .write(tables, file);
    result(
        written,
        out -> {
          out.println("Wrote " + file + ": " + String.join(", ", written.tables()) + ".");
          written.notes().forEach(out::println);
        });
    return OK;
  }

  private int exportStudy() throws IOException {
    if (!List.of("mps", "sof").contains(format)) {
      throw new BadInputException(
          "--format",
          "",
          "must be mps or sof for a study, or xlsx, parquet or csv for a run, not \""
              + format
              + "\"");
    }
    if (RunFolder.isRun(study.path)) {
      throw new BadInputException(
          study.path,
          "is a run, and --format " + format + " writes a study. Name the input.study in it");
    }
    if (simulation != null) {
      throw new BadInputException("--simulation", "", "is for a run's results");
    }
    Integer one = stage;
    if (one != null && format.equals("sof")) {
      throw new BadInputException(
          "--stage", "", "is for --format mps; StochOptFormat holds every stage");
    }
    StudyInput input = study.load();
    if (Files.exists(file) && Files.isSameFile(file, study.path)) {
      throw new BadInputException(file, "is the study itself: name another file");
    }
    input.notes().forEach(err()::println);
    String title = input.problem().name();
    ModelExport export;
    if (format.equals("sof")) {
      export = new SofExport(input.model(), title);
    } else {
      export =
          one == null
              ? MpsExport.ofTree(input.model(), title)
              : MpsExport.ofStage(input.model(), title, one);
    }
    export.save(file);
    result(
        new Exported(file, format, one, export.rows(), export.columns(), export.notes()),
        out -> {
          out.println(
              String.format(
                  Locale.ROOT,
                  "Wrote %s: %,d rows and %,d columns.",
                  file,
                  export.rows(),
                  export.columns()));
          export.notes().forEach(out::println);
        });
    return OK;
  }
}
