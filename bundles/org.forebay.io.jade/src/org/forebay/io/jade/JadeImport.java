package org.forebay.io.jade;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.forebay.files.NumberText;
import org.forebay.fitting.Note;
import org.forebay.io.jade.folder.JadeFile;
import org.forebay.io.jade.folder.JadeFolder;
import org.forebay.io.jade.folder.RunSettings;
import org.forebay.io.jade.folder.WeeklyRows;
import org.forebay.io.jade.folder.YearWeek;
import org.forebay.io.tables.ImportReports;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;

/**
 * A valid study made from a JADE folder, not yet saved.
 *
 * @param start its first week
 * @param sampleYears the years whose inflows are the outcomes
 * @param notes every file and setting that was read, approximated or ignored
 */
public record JadeImport(Study study, YearWeek start, List<Integer> sampleYears, List<Note> notes) {
  public static JadeImport of(Path path, JadeOptions options) {
    JadeFolder folder = new JadeFolder(path);
    RunSettings run = new RunSettings(folder.run(options.run()));
    run.find("Scenario").ifPresent(row -> folder.useScenario(row, row.text("Scenario")));
    JadeStudy made = new JadeStudy(folder, run, horizon(folder, run, options));
    Study study = made.study;
    String policy = run.text("Policy name");
    study.setName("JADE " + folder.name() + (policy.isEmpty() ? "" : ", " + policy));
    study.setDescription(
        "Imported from the JADE folder \"" + folder.name() + "\" (" + run.source() + ").");
    made.system.setName(study.getName());
    study.setSolver("sddp");
    setSteadyState(made);
    setRisk(made);
    Outages outages =
        new Outages(made, "generator_outages.csv", "station_outages.csv", "STATION", "OUTAGE");
    NodeLoads loads = new NodeLoads(made, outages);
    Transmission.add(made);
    ThermalStations.add(made, outages);
    DemandResponse.add(made, loads);
    LakeLevels lakes = new LakeLevels(made, outages);
    outages.report();
    if (options.terminalValues()) {
      if (study.isPeriodic()) {
        throw run.find("Steady state")
            .orElseThrow()
            .fault("a steady state has no end, so it takes no terminal values");
      }
      lakes.addTerminalValues();
    }
    InflowRecord inflows = new InflowRecord(made, lakes.river());
    List<Integer> years = inflows.addOutcomes(options);
    inflows.addHistory();
    if (!run.unused().isEmpty()) {
      made.note(
          Note.ignored(
              run.source(),
              "settings that are not part of the model, such as those of JADE's solver and simulation: "
                  + String.join("; ", run.unused())));
    }
    folder.reportUnread();
    Validation.requireValid(study);
    return new JadeImport(
        study, made.weeks.getFirst(), years, folder.notes().stream().distinct().toList());
  }

  /** Saves the study, and its report beside it; gives the report's file. */
  public Path save(Path file) {
    return ImportReports.save(study, notes, file);
  }

  /**
   * Without a run file: from the first week that all weekly files have, for a year if they last.
   */
  private static List<YearWeek> horizon(JadeFolder folder, RunSettings run, JadeOptions options) {
    JadeFile hours = folder.required("hours_per_block.csv");
    List<WeeklyRows> files = new ArrayList<>(List.of(hours.weekly()));
    files.addAll(NodeLoads.byNode(folder.required("demand.csv"), hours.headingsAfter(2)));
    files.add(folder.required("reservoir_limits.csv").weekly());
    files.add(folder.required("thermal_fuel_costs.csv").withoutPreamble().weekly());
    YearWeek first =
        files.stream().map(rows -> rows.byWeek().firstKey()).max(YearWeek::compareTo).orElseThrow();
    YearWeek last =
        files.stream().map(rows -> rows.byWeek().lastKey()).min(YearWeek::compareTo).orElseThrow();
    int year =
        choose(run, "Problem start year", options.startYear(), YearWeek.LAST_YEAR, first.year());
    YearWeek start =
        new YearWeek(
            year,
            choose(
                run,
                "Problem start week",
                options.startWeek(),
                YearWeek.PER_YEAR,
                year == first.year() ? first.week() : 1));
    int weeks =
        choose(
            run,
            "Number of weeks",
            options.weeks(),
            JadeOptions.MOST_WEEKS,
            Math.clamp(last.since(start) + 1, 1, YearWeek.PER_YEAR));
    folder
        .notes()
        .add(
            Note.read(
                run.source(),
                String.format(
                    Locale.ROOT,
                    "%d weeks from %s; flow penalties of %s and %s $/MWh",
                    weeks,
                    start,
                    NumberText.format(run.amount("LB flow penalty", RiverNetwork.LB_PENALTY)),
                    NumberText.format(run.amount("UB flow penalty", RiverNetwork.UB_PENALTY)))));
    return IntStream.range(0, weeks).mapToObj(start::plus).toList();
  }

  private static int choose(RunSettings run, String setting, int asked, int most, int usual) {
    if (asked > 0) {
      run.find(setting);
      return asked;
    }
    return run.expect(setting).map(row -> row.whole(setting, 1, most)).orElse(usual);
  }

  private static void setSteadyState(JadeStudy made) {
    String setting = "Steady state";
    double yearly = made.run.share(setting, 0);
    if (yearly == 1) {
      throw made.run
          .find(setting)
          .orElseThrow()
          .fault(setting, "the yearly discount factor must be below 1");
    }
    if (yearly > 0) {
      made.study.setPeriodic(true);
      made.study.setDiscountFactor(StrictMath.pow(yearly, 1.0 / YearWeek.PER_YEAR));
      made.note(
          Note.read(
              setting,
              "the weeks repeat for ever, with a discount factor of "
                  + NumberText.format(yearly)
                  + " a year, applied week by week. JADE discounts the first week too, so its bound is lower by one week's factor"));
    }
  }

  private static void setRisk(JadeStudy made) {
    double weight = made.run.share("Risk lambda", 0);
    double tail = made.run.share("Risk beta", 1);
    if (weight > 0 && tail == 0) {
      throw made.run.find("Risk beta").orElseThrow().fault("Risk beta", "must be above 0");
    }
    if (weight == 1 && tail < 1) {
      made.note(
          Note.ignored("Risk beta", "in a run file, JADE takes a lambda of 1 as risk neutral"));
    } else if (weight > 0 && tail < 1) {
      made.study.setCvarWeight(weight);
      made.study.setCvarTail(tail);
      made.note(Note.read("Risk lambda and beta", "the weight and the tail of CVaR"));
    }
  }
}
