package org.forebay.cli.data;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.BaseCommand;
import org.forebay.cli.TextTable;
import org.forebay.engine.input.Problems;
import org.forebay.files.BadInputException;
import org.forebay.fitting.FitCheck;
import org.forebay.fitting.FitOptions;
import org.forebay.fitting.InflowFit;
import org.forebay.fitting.Note;
import org.forebay.fitting.Years;
import org.forebay.hydrology.FlowStatistics;
import org.forebay.io.tables.StudyFiles;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Seasons;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forebay fit STUDY [--model MODEL] [-o FILE]}. */
public final class FitCommand extends BaseCommand {
  @Parameters(paramLabel = "STUDY", description = "A study with a flow history.")
  private Path path = Path.of("");

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "par, par-a, markov, lognormal, historical or means; without it, the study's own model is"
              + " shown.")
  private FitOptions.@Nullable Model model;

  @Mixin private ImportTarget output = new ImportTarget();
  @Mixin private FitFlags fit = new FitFlags();

  @Option(
      names = "--plant",
      paramLabel = "NAME",
      description = "Show this plant season by season, in place of the whole system.")
  private @Nullable String plant;

  /** What --json prints. The statistics count in months or weeks, as {@code season} says. */
  public record Result(
      @Nullable Path output,
      Years historicalYears,
      int syntheticYears,
      String season,
      List<FitCheck.Comparison> series,
      FitCheck.YearlyEnergy yearlyEnergy,
      FitCheck.NegativeFlows negativeNaturalFlows,
      List<Note> notes) {}

  @Override
  protected int execute() {
    Optional<Path> target = output.file(path);
    FitOptions.Model chosen = model;
    if (chosen == null && (target.isPresent() || fit.shapesModel())) {
      throw new BadInputException(
          "say which model to fit with --model: par, par-a, markov, lognormal, historical or means");
    }
    StudyFiles.Loaded loaded = StudyFiles.read(path);
    loaded.warnings().forEach(warning -> err().println("Warning: " + warning));
    Study study = loaded.study();
    List<Note> notes = List.of();
    if (chosen != null) {
      InflowFit fitted = InflowFit.of(study, fit.options(chosen));
      study.setInflows(fitted.model());
      notes = fitted.notes();
    }
    Validation.requireValid(study);
    FitCheck check = FitCheck.of(study, fit.years(), Problems::inflows);
    FitCheck.Comparison shown = shown(check);
    target.ifPresent(file -> ImportTarget.save(study, path, file));
    Result result =
        new Result(
            target.isPresent() ? target.get() : null,
            check.historicalYears(),
            check.syntheticYears(),
            check.seasons().noun(),
            plant == null ? check.series() : List.of(shown),
            check.yearlyEnergy(),
            check.negativeNaturalFlows(),
            notes);
    result(result, out -> print(result, shown, check.verdicts(), out));
    return OK;
  }

  private FitCheck.Comparison shown(FitCheck check) {
    String name = plant;
    if (name == null) {
      return check.series().getFirst();
    }
    return check.series().stream()
        .filter(series -> Words.fold(series.name()).equals(Words.fold(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    path,
                    "there is no hydro plant "
                        + Words.quote(name)
                        + Words.hint(
                            name,
                            check.series().stream().map(FitCheck.Comparison::name).toList())));
  }

  private void print(
      Result result, FitCheck.Comparison shown, List<String> verdicts, PrintWriter out) {
    FlowStatistics past = shown.historical();
    FlowStatistics drawn = shown.synthetic();
    Seasons seasons = Seasons.perYear(past.mean().size());
    out.printf(
        Locale.ROOT,
        "%s, %s: the history (%s) beside %d synthetic years%n%n",
        shown.name(),
        shown.unit(),
        result.historicalYears(),
        result.syntheticYears());
    TextTable months =
        new TextTable(
            seasons.title(),
            "Mean",
            "synthetic",
            "Deviation",
            "synthetic",
            "Lag-1 correlation",
            "synthetic");
    for (int m = 0; m < seasons.count(); m++) {
      months.row(
          seasons.label(m),
          past.mean().get(m),
          drawn.mean().get(m),
          past.deviation().get(m),
          drawn.deviation().get(m),
          past.monthlyAutocorrelation().get(m),
          drawn.monthlyAutocorrelation().get(m));
    }
    months.print(out);
    out.println();
    TextTable lengths =
        new TextTable(
            seasons.title() + "s",
            "Autocorrelation",
            "synthetic",
            "Droughts this long, a century",
            "synthetic");
    for (int k : new int[] {0, 1, 2, 5, 8, 11}) {
      lengths.row(
          k + 1,
          past.autocorrelation().get(k),
          drawn.autocorrelation().get(k),
          past.droughtsPerCentury().get(k),
          drawn.droughtsPerCentury().get(k));
    }
    lengths.print(out);
    out.println();
    TextTable all =
        new TextTable(
            "Series",
            "Mean drought, " + seasons.noun() + "s",
            "synthetic",
            "Longest",
            "synthetic",
            "Negative, %",
            "synthetic");
    for (FitCheck.Comparison series : result.series()) {
      FlowStatistics a = series.historical();
      FlowStatistics b = series.synthetic();
      all.row(
          series.name(),
          a.meanDroughtMonths(),
          b.meanDroughtMonths(),
          a.longestDroughtMonths(),
          b.longestDroughtMonths(),
          100 * a.negativeShare(),
          100 * b.negativeShare());
    }
    all.print(out);
    out.println();
    verdicts.forEach(out::println);
    out.println();
    out.print(Note.report(result.notes()));
    if (model != null) {
      out.println(
          result.output() == null
              ? "Nothing was written; add -o " + path + " to keep this model."
              : "Wrote " + result.output());
    }
  }
}
