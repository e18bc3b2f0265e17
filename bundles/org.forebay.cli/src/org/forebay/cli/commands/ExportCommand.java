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
import org.forebay.engine.runs.StudyInput;
import org.forebay.files.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a study as a program that other solvers read. */
public final class ExportCommand extends BaseCommand {
  @Mixin StudyArguments study = new StudyArguments();

  @Option(
      names = "--format",
      required = true,
      paramLabel = "mps|sof",
      description =
          "MPS for the whole scenario tree or one stage; StochOptFormat for a policy graph.")
  String format = "";

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE",
      description = "The file to write or replace.")
  Path file = Path.of("");

  @Option(
      names = "--stage",
      paramLabel = "N",
      description = "Write only this stage, counted from 1, without a future cost. For MPS.")
  @Nullable
  Integer stage;

  private record Exported(
      Path file,
      String format,
      @Nullable Integer stage,
      int rows,
      int columns,
      List<String> notes) {}

  @Override
  protected int execute() throws IOException {
    if (!List.of("mps", "sof").contains(format)) {
      throw new BadInputException("--format", "", "must be mps or sof, not \"" + format + "\"");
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
