package org.forebay.cli.data;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.BaseCommand;
import org.forebay.fitting.Note;
import org.forebay.io.jade.JadeImport;
import org.forebay.io.jade.JadeOptions;
import org.forebay.io.jade.folder.YearWeek;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forebay import jade FOLDER -o FILE.study}. */
@Command(
    name = "jade",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Make a study of a JADE input folder. Without -o, preview it.")
public final class JadeCommand extends BaseCommand {
  @Parameters(paramLabel = "FOLDER", description = "The input folder.")
  private Path folder = Path.of("");

  @Mixin private ImportTarget output = new ImportTarget();

  @Option(
      names = "--run",
      paramLabel = "FILE",
      description = "The run file (run.csv, if the folder has one).")
  private String run = "";

  @Option(
      names = "--terminal-values",
      description = "Value the water left at the end by terminal_water_value.csv.")
  private boolean terminalValues;

  @Option(
      names = "--first-week-known",
      description = "Give the first week the inflow that was recorded in it.")
  private boolean firstWeekKnown;

  @Option(
      names = "--start-year",
      paramLabel = "YEAR",
      description = "The first week's year (the run's, else the first in the files).")
  private @Nullable Integer startYear;

  @Option(
      names = "--start-week",
      paramLabel = "WEEK",
      description = "The first week, 1 to 52 (the run's, else the first in the files).")
  private @Nullable Integer startWeek;

  @Option(
      names = "--weeks",
      paramLabel = "N",
      description = "The number of weeks (the run's, else up to 52).")
  private @Nullable Integer weeks;

  @Option(
      names = "--sample-years",
      paramLabel = "FROM-TO",
      description = "The years whose inflows are the outcomes (the run's, else all).")
  private String sampleYears = "";

  /** What --json prints; the files are null in a preview. */
  public record Result(
      @Nullable Path output,
      @Nullable Path report,
      YearWeek start,
      List<Integer> sampleYears,
      ImportedSize study,
      List<Note> notes) {}

  @Override
  protected int execute() {
    var options =
        new JadeOptions(
            run,
            terminalValues,
            firstWeekKnown,
            FitFlags.positive("--start-year", startYear),
            FitFlags.positive("--start-week", startWeek),
            FitFlags.positive("--weeks", weeks),
            sampleYears);
    Path file = output.studyFile();
    JadeImport made = JadeImport.of(folder, options);
    Result result =
        new Result(
            file,
            file == null ? null : made.save(file),
            made.start(),
            made.sampleYears(),
            ImportedSize.of(made.study()),
            made.notes());
    result(
        result,
        out -> {
          out.println(Note.report(result.notes()));
          out.println(result.study().describe("weeks from " + result.start()));
          out.println(ImportTarget.outcome(result.output(), result.report()));
        });
    return OK;
  }
}
