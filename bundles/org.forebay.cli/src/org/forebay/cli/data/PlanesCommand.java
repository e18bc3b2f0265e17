package org.forebay.cli.data;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.BaseCommand;
import org.forebay.cli.TextTable;
import org.forebay.engine.input.Problems;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.io.tables.StudyFiles;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.forebay.planes.HeadPlant;
import org.forebay.planes.HeadPlants;
import org.forebay.planes.Plane;
import org.forebay.planes.PlaneErrors;
import org.forebay.planes.PlaneFit;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forebay planes STUDY [--plant NAME]... [-o FILE]}. */
public final class PlanesCommand extends BaseCommand {

  @Parameters(paramLabel = "STUDY", description = "A study whose plants have head models.")
  private Path path = Path.of("");

  @Option(
      names = "--plant",
      paramLabel = "NAME",
      description = "Take only this plant, and show its planes; may be repeated.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--most-planes",
      paramLabel = "N",
      description = "The most planes for a plant (default: ${DEFAULT-VALUE}).")
  private int mostPlanes = PlaneFit.Detail.USUAL.mostPlanes();

  @Option(
      names = "--tolerance",
      paramLabel = "PERCENT",
      description =
          "Leave out a plane that lowers the root mean square error by less than this share of the peak power (default: ${DEFAULT-VALUE}).")
  private double tolerance = PlaneFit.Detail.USUAL.tolerancePercent();

  @Mixin private ImportTarget output = new ImportTarget();

  /** What --json prints. */
  public record Result(@Nullable Path output, List<Fitted> plants, List<Note> notes) {}

  /** One plant's planes. */
  public record Fitted(String name, List<Plane> planes, PlaneErrors errors) {}

  @Override
  protected int execute() {
    Optional<Path> target = output.file(path);
    PlaneFit.Detail detail = new PlaneFit.Detail(mostPlanes, tolerance);
    StudyFiles.Loaded loaded = StudyFiles.read(path);
    loaded.warnings().forEach(warning -> err().println("Warning: " + warning));
    Study study = loaded.study();
    Validation.requireValid(study);
    HeadPlants found = chosen(study);
    List<Fitted> fitted = new ArrayList<>();
    for (HeadPlant plant : found.plants()) {
      PlaneFit fit = plant.fit(detail);
      plant.replaceHead(fit);
      fitted.add(new Fitted(plant.name(), fit.planes(), fit.errors()));
    }
    List<Note> notes = new ArrayList<>(found.notes());
    if (target.isPresent()) {
      StudyFiles.write(study, path, target.get());
      if (study.getSharedSystem() != null) {
        notes.add(
            Note.read("system", "the study now has its own copy; the shared file is unchanged"));
      }
    }
    Result result = new Result(target.isPresent() ? target.get() : null, fitted, notes);
    result(result, out -> print(result, out));
    return OK;
  }

  private HeadPlants chosen(Study study) {
    List<HydroPlant> plants = study.getSystem().getHydroPlants();
    for (String name : names) {
      HydroPlant plant =
          plants.stream()
              .filter(each -> Words.fold(each.getName()).equals(Words.fold(name)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          path,
                          "there is no hydro plant "
                              + Words.quote(name)
                              + Words.hint(
                                  name, plants.stream().map(HydroPlant::getName).toList())));
      if (plant.getHead() == null) {
        throw new BadInputException(path, plant.getName() + " has no head model");
      }
    }
    List<String> wanted = names.stream().map(Words::fold).toList();
    HeadPlants found =
        HeadPlants.of(study, Problems.inflows(study))
            .named(name -> wanted.isEmpty() || wanted.contains(Words.fold(name)));
    if (found.plants().isEmpty()) {
      throw new BadInputException(
          path,
          found.notes().isEmpty()
              ? "no plant has a head model"
              : found.notes().stream()
                  .map(note -> note.source() + " " + note.text())
                  .collect(Collectors.joining("\n")));
    }
    return found;
  }

  private void print(Result result, PrintWriter out) {
    out.printf("Errors of the planes, in per cent of each plant's peak power%n%n");
    TextTable table =
        new TextTable(
            "Plant", "Planes", "Peak MW", "Mean", "Largest", "Mean when spilling", "Largest");
    for (Fitted plant : result.plants()) {
      PlaneErrors errors = plant.errors();
      table.row(
          plant.name(),
          plant.planes().size(),
          errors.peakMw(),
          percent(errors, errors.meanMw()),
          percent(errors, errors.largestMw()),
          percent(errors, errors.meanSpillingMw()),
          percent(errors, errors.largestSpillingMw()));
    }
    table.print(out);
    out.println();
    if (!names.isEmpty()) {
      TextTable planes =
          new TextTable("Plant", "intercept", "per_storage", "per_turbined", "per_spilled");
      for (Fitted plant : result.plants()) {
        plant
            .planes()
            .forEach(
                plane ->
                    planes.row(
                        plant.name(),
                        plane.intercept(),
                        plane.perStorage(),
                        plane.perTurbined(),
                        plane.perSpilled()));
      }
      planes.print(out);
      out.println();
    }
    out.print(Note.report(result.notes()));
    out.println(
        result.output() == null
            ? "Nothing was written; add -o FILE.study to put the planes in place of the head models."
            : "Wrote " + result.output());
  }

  private static double percent(PlaneErrors errors, double megawatts) {
    return Math.rint(100 * errors.percent(megawatts)) / 100;
  }
}
