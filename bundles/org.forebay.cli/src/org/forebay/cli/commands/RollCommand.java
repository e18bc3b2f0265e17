package org.forebay.cli.commands;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.BaseCommand;
import org.forebay.engine.Json;
import org.forebay.engine.rolling.Roll;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.ObservedTable;
import org.forebay.io.tables.StudyFiles;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Months;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.forebay.reports.RollText;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a study that starts later. */
public final class RollCommand extends BaseCommand {
  @Parameters(paramLabel = "STUDY", description = "A study file, a tables folder or a workbook.")
  Path source = Path.of("");

  @Option(
      names = "--to",
      required = true,
      paramLabel = "YYYY-MM",
      description = "The new start: a month, or a day as YYYY-MM-DD.")
  String to = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "NEW",
      description = "What to write: NAME.study, NAME.xlsx, or else a tables folder.")
  Path target = Path.of("");

  @Option(
      names = "--observed",
      paramLabel = "FILE",
      description =
          "A table of plants: name, and any of storage, inflow, first_inflow and dated inflows.")
  @Nullable
  Path observed;

  @Option(
      names = "--from-run",
      paramLabel = "RUN",
      description = "Take that run's mean storages where none was observed.")
  @Nullable
  Path run;

  @Option(names = "--keep-end", description = "Shorten the horizon, and keep its end.")
  boolean keepEnd;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a key or NAME.field of the new study.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Option(names = "--force", description = "Replace NEW if it exists.")
  boolean force;

  @Override
  protected int execute() {
    StudyFiles.Form.named(target);
    String[] held = target.toFile().list();
    if (!force && Files.exists(target) && (held == null || held.length > 0)) {
      throw new BadInputException(target, "already exists; add --force to replace it");
    }
    LocalDate start;
    try {
      start = Months.day(to, true);
    } catch (CellException e) {
      throw new BadInputException("--to", "", e.reason());
    }
    StudyFiles.Loaded loaded = StudyFiles.read(source);
    Study study = loaded.study();
    Validation.requireValid(study);
    ObservedTable seen =
        observed instanceof Path file ? ObservedTable.read(file, study, start) : ObservedTable.NONE;
    Roll.Report report = new Roll(start, keepEnd, seen, run, settings).apply(study);
    StudyFiles.writeDated(study, source, target);
    loaded.warnings().forEach(warning -> err().println("Warning: " + warning));
    loaded.ignored().forEach(name -> err().println("Ignored: " + name + " is no study table"));
    JsonObject json = Json.object(report);
    json.addProperty("output", target.toString());
    result(json, out -> print(out, report));
    return OK;
  }

  private void print(PrintWriter out, Roll.Report report) {
    BlockText.print(out, RollText.sections(report));
    out.println();
    out.println("Wrote " + target);
  }
}
