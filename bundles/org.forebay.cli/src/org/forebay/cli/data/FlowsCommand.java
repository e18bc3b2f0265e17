package org.forebay.cli.data;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.BaseCommand;
import org.forebay.cli.TextTable;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.fitting.PlantHistory;
import org.forebay.fitting.Years;
import org.forebay.hydrology.FlowSeries;
import org.forebay.io.flows.FlowFiles;
import org.forebay.io.flows.FlowImport;
import org.forebay.io.flows.FlowTable;
import org.forebay.io.flows.Gauge;
import org.forebay.io.flows.NegativeRule;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.Seasons;
import org.forebay.model.plants.HydroKind;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forebay import flows FILE [--study STUDY] [-o FILE]}. */
@Command(
    name = "flows",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Read a flow history: a spreadsheet, an export of GRDC, USGS or HidroWeb, or vazoes. With --study, -o writes"
            + " that study with the history in it; without, a CSV table.")
public final class FlowsCommand extends BaseCommand {
  private static final int MOST_DETAILED = 8;

  @Parameters(paramLabel = "FILE", description = "The flows.")
  private Path path = Path.of("");

  @Option(
      names = "--study",
      paramLabel = "STUDY",
      description = "The study whose plants take the flows.")
  private @Nullable Path study;

  @Mixin private ImportTarget output = new ImportTarget();

  @Option(
      names = "--map",
      paramLabel = "PLANT=GAUGE",
      description = "Give a plant this series, by number or name. May be repeated.")
  private Map<String, String> map = new LinkedHashMap<>();

  @Option(
      names = "--incremental",
      description = "The flows are each plant's own already, not natural flows.")
  private boolean incremental;

  @Option(
      names = "--negatives",
      paramLabel = "RULE",
      description = "Negative incremental flows: keep (the default) or repair.")
  private NegativeRule negatives = NegativeRule.KEEP;

  @Option(
      names = "--gauge",
      paramLabel = "GAUGE",
      description = "Without --study, show only this series. May be repeated.")
  private List<String> gauges = new ArrayList<>();

  @Option(names = "--years", paramLabel = "FROM-TO", description = "The years to take (all).")
  private @Nullable String years;

  @Mixin private FlowFlags flags = new FlowFlags();

  @Option(
      names = "--by",
      paramLabel = "PERIOD",
      description =
          "Without --study, average the flows to months or weeks. By default days become months.")
  private @Nullable Seasons by;

  /** What --json prints. With a study, the series are its plants' incremental flows. */
  public record Result(
      @Nullable Path output,
      String layout,
      Years years,
      String season,
      List<Summary> series,
      List<Note> notes) {}

  /**
   * One series; it counts months or weeks, as {@code season} says, the lists have a value for each,
   * and ln is null where a flow is not positive.
   */
  public record Summary(
      String name,
      String gauge,
      String unit,
      long months,
      double mean,
      Values monthlyMean,
      Values monthlyDeviation,
      Values meanLn,
      Values sdLn) {
    static Summary of(String name, String gauge, boolean energy, FlowSeries series) {
      var known = series.flows().stream().filter(Double::isFinite).summaryStatistics();
      FlowSeries logs =
          FlowSeries.of(series.seasons(), series.flows().stream().map(Math::log).toArray());
      boolean positive = known.getMin() > 0;
      Values none = Values.from(series.perYear(), m -> Double.NaN);
      return new Summary(
          name,
          gauge,
          energy ? "MW" : "m3/s",
          known.getCount(),
          known.getAverage(),
          series.means(),
          series.deviations(),
          positive ? logs.means() : none,
          positive ? logs.deviations() : none);
    }
  }

  @Override
  protected int execute() {
    Path into = study;
    if (into == null
        ? !map.isEmpty() || incremental || negatives != NegativeRule.KEEP
        : !gauges.isEmpty() || by != null) {
      throw new BadInputException(
          "--map, --incremental and --negatives need --study, and --gauge and --by are for use without it");
    }
    String span = years;
    Years wanted = span == null ? Years.ALL : Years.parse(span);
    Optional<Path> target = output.file(into);

    Result result = into == null ? extract(wanted, target) : adopt(wanted, into, target);
    result(result, out -> print(result, out));
    return OK;
  }

  private Result extract(Years wanted, Optional<Path> target) {
    Optional<Seasons> seasons = by instanceof Seasons asked ? Optional.of(asked) : Optional.empty();
    FlowTable whole =
        FlowFiles.read(path, seasons.map(flags.options()::by).orElseGet(flags::options));
    if (by == Seasons.WEEKS && whole.seasons() != by) {
      throw new BadInputException(
          path, "its flows are by month, which does not show those of weeks");
    }
    FlowTable table =
        whole.select(
            gauges.isEmpty() ? whole.gauges() : gauges.stream().map(whole::require).toList(),
            wanted);
    if (target.isPresent() && !target.get().toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
      throw new BadInputException(
          target.get(),
          "flows alone are written as a .csv; to write a study, name with --study the one whose"
              + " plants take them");
    }
    target.ifPresent(file -> FlowFiles.write(table, file));
    List<Summary> series =
        table.gauges().stream()
            .map(
                gauge ->
                    Summary.of(
                        gauge.label(),
                        gauge.label(),
                        gauge.measure() == Gauge.Measure.ENERGY,
                        gauge.flows()))
            .toList();
    return new Result(
        target.isPresent() ? target.get() : null,
        table.layout(),
        table.years(),
        table.seasons().noun(),
        series,
        table.notes());
  }

  private Result adopt(Years wanted, Path source, Optional<Path> target) {
    StudyFiles.Loaded read = StudyFiles.read(source);
    read.warnings().forEach(warning -> err().println("Warning: " + warning));
    Study loaded = read.study();
    FlowTable table = FlowFiles.read(path, flags.options().by(Seasons.toRecord(loaded)));
    FlowImport made =
        FlowImport.of(loaded, table, new FlowImport.Options(map, incremental, negatives, wanted));
    PlantHistory history = made.history();
    loaded.setHistory(history.element());
    target.ifPresent(file -> ImportTarget.save(loaded, source, file));
    List<Summary> series = new ArrayList<>();
    for (int i = 0; i < history.plants().size(); i++) {
      String name = history.plants().get(i).getName();
      series.add(
          Summary.of(
              name,
              made.gauges().getOrDefault(name, ""),
              history.plants().get(i).getKind() != HydroKind.RESERVOIR,
              history.series().get(i)));
    }
    return new Result(
        target.isPresent() ? target.get() : null,
        table.layout(),
        history.years(),
        history.seasons().noun(),
        series,
        made.notes());
  }

  private void print(Result result, PrintWriter out) {
    Seasons seasons = Seasons.perYear(result.series().getFirst().monthlyMean().size());
    out.println(result.series().size() + " series, " + result.years() + "; " + result.layout());
    out.println();
    TextTable table =
        new TextTable(
            "Series",
            seasons.title() + "s",
            "Mean",
            "Unit",
            study == null ? "" : "Incremental, from");
    result
        .series()
        .forEach(
            own ->
                table.row(
                    own.name(),
                    own.months(),
                    own.mean(),
                    own.unit().replace("3", "³"),
                    study == null ? "" : own.gauge()));
    table.print(out);
    for (Summary own :
        result.series().size() > MOST_DETAILED ? List.<Summary>of() : result.series()) {
      out.println();
      TextTable months =
          new TextTable(own.name(), "Mean", "Deviation", "Mean of ln", "Deviation of ln");
      for (int m = 0; m < seasons.count(); m++) {
        months.row(
            seasons.label(m),
            own.monthlyMean().get(m),
            own.monthlyDeviation().get(m),
            own.meanLn().get(m),
            own.sdLn().get(m));
      }
      months.print(out);
    }
    out.println();
    out.print(Note.report(result.notes()));
    out.println(
        result.output() != null
            ? "Wrote " + result.output()
            : "Nothing was written; add -o "
                + (study == null
                    ? "FILE.csv, or --study STUDY."
                    : study + " to keep the history."));
  }
}
