package org.forebay.cli.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.runs.StudyInput;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.Problem;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say what is measured: a study, or else a generated system. */
final class BenchmarkSubject {
  /** Plants x areas x stages x outcomes; far more than can be trained, and still quick to make. */
  private static final double MOST_GENERATED = 5e7;

  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description = "A study file, tables folder or workbook. Without it a system is generated.")
  @Nullable
  Path path;

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Override a study key.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--plants",
      paramLabel = "N",
      description = "Hydro plants to generate (20; 1 for SDP).")
  @Nullable
  Integer plants;

  @Option(
      names = "--areas",
      paramLabel = "N",
      description = "Areas to generate (one for every 5 plants, up to 4).")
  @Nullable
  Integer areas;

  @Option(names = "--stages", paramLabel = "N", description = "Stages to generate (24).")
  @Nullable
  Integer stages;

  @Option(
      names = "--outcomes",
      paramLabel = "N",
      description = "Outcomes to generate for each stage (10).")
  @Nullable
  Integer outcomes;

  @Option(
      names = "--feature",
      split = ",",
      paramLabel = "NAME",
      description = "Features to generate: ${COMPLETION-CANDIDATES}.")
  List<Feature> features = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the generated system and of sampling (1).")
  long seed = 1;

  /**
   * The subject of a benchmark that changes it or solves it by other means, and so knows only a
   * problem.
   */
  Problem problem(int usualPlants) {
    SystemModel model = model(usualPlants);
    if (!model.elements().isEmpty()) {
      throw new BadInputException(
          "This benchmark takes only monthly studies of hydro and thermal plants, links and deficit tiers, with uncertain inflows alone.");
    }
    return model.problem();
  }

  SystemModel model(int usualPlants) {
    Path study = path;
    if (study != null) {
      if (plants != null
          || areas != null
          || stages != null
          || outcomes != null
          || !features.isEmpty()) {
        throw new BadInputException(
            "--plants, --areas, --stages, --outcomes and --feature describe a generated system. Change a study with --set.");
      }
      return StudyInput.load(study, settings).model();
    }
    if (!settings.isEmpty()) {
      throw new BadInputException("--set changes a study, and none was given.");
    }
    int size = count("--plants", plants, usualPlants);
    Shape shape =
        new Shape(
            size,
            count("--areas", areas, Math.clamp(size / 5, 1, 4)),
            count("--stages", stages, 24),
            count("--outcomes", outcomes, 10),
            new TreeSet<>(features));
    if ((double) size * shape.areas() * shape.stages() * shape.outcomes() > MOST_GENERATED) {
      throw new BadInputException("Plants x areas x stages x outcomes must not exceed 50 million.");
    }
    return SystemModel.of(Systems.generate(shape, seed));
  }

  /** A count that must be positive, or the usual one if it was not given. */
  static int count(String flag, @Nullable Integer given, int usual) {
    if (given != null && given < 1) {
      throw new BadInputException(flag + " must be at least 1, not " + given + ".");
    }
    return given == null ? usual : given;
  }
}
