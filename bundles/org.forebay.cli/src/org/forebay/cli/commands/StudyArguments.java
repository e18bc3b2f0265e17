package org.forebay.cli.commands;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.forebay.engine.runs.StudyInput;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study that a command reads, and the keys that override it. */
public final class StudyArguments {
  @Parameters(
      index = "0",
      paramLabel = "PATH",
      description = "A study file, a tables folder or a workbook.")
  Path path = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a study key, such as stages=24.")
  Map<String, String> settings = new LinkedHashMap<>();

  public StudyInput load() {
    return StudyInput.load(path, settings);
  }
}
