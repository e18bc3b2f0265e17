package org.forebay.cli.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.forebay.cli.BaseCommand;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.validation.Finding;
import org.forebay.model.validation.Validation;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forebay convert IN OUT}. */
public final class ConvertCommand extends BaseCommand {
  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "A study file, a tables folder or an .xlsx workbook.")
  private Path in = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "What to write: NAME.study, NAME.xlsx, or else a tables folder.")
  private Path out = Path.of("");

  @Option(names = "--force", description = "Replace OUT if it exists.")
  private boolean force;

  /** What --json prints. */
  public record Result(
      String input, String output, String form, List<String> ignored, List<String> warnings) {}

  @Override
  protected int execute() throws IOException {
    StudyFiles.Form form = StudyFiles.Form.named(out);
    StudyFiles.Loaded loaded = StudyFiles.read(in);
    List<String> warnings =
        Stream.concat(
                loaded.warnings().stream(),
                Validation.requireValid(loaded.study()).stream().map(Finding::message))
            .toList();
    if (!force && holdsAnything(out)) {
      throw new BadInputException(out, "already exists; add --force to replace it");
    }
    StudyFiles.write(loaded.study(), in, out);
    String formName = form.name().toLowerCase(Locale.ROOT);
    result(
        new Result(in.toString(), out.toString(), formName, loaded.ignored(), warnings),
        text -> {
          loaded.ignored().forEach(name -> text.println("Ignored: " + name + " is no study table"));
          warnings.forEach(warning -> text.println("Warning: " + warning));
          text.println("Wrote the " + formName + " " + out);
        });
    return OK;
  }

  private static boolean holdsAnything(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return Files.exists(path);
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.findAny().isPresent();
    }
  }
}
