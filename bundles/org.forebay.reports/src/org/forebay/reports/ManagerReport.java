package org.forebay.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.charts.Chart;
import org.forebay.charts.browse.Browser;
import org.forebay.charts.browse.ResultView;
import org.forebay.charts.browse.RunResults;
import org.forebay.charts.runs.ChartKind;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.charts.runs.Subject;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.reports.brief.BriefBlocks;
import org.forebay.reports.page.Block;
import org.forebay.reports.page.ReportPage;

/** A run on a few printed pages, however large its study: the summary, and the outlook. */
public final class ManagerReport {
  private static final int MOST_RESERVOIRS = 4;
  private static final int MOST_NOTES = 6;

  private ManagerReport() {}

  /** Of a finished run, with the results of one of its simulations. */
  public static ReportPage of(
      RunFolder folder, SimulationFolder simulation, SolverCatalog catalog) {
    BriefBlocks brief = new BriefBlocks(folder, simulation);
    List<Block.Section> sections = new ArrayList<>(brief.sections());
    PlottedRun run = PlottedRun.of(folder, catalog);
    if (simulation.exists()) {
      run = simulation.equals(folder.simulation()) ? run : run.showing(simulation.statistics());
      sections.add(outlook(run, simulation, brief.brief().deficitRisk() > 0));
      List<Block> reservoirs = reservoirs(run);
      if (!reservoirs.isEmpty()) {
        sections.add(new Block.Section("Reservoirs", reservoirs));
      }
    }
    if (!folder.laterSimulations().isEmpty()) {
      sections.add(new Block.Section("All simulations", RunReport.simulations(run)));
    }
    sections.add(method(run));
    return RunReport.page(folder, catalog, sections);
  }

  private static Block.Section outlook(
      PlottedRun run, SimulationFolder simulation, boolean deficit) {
    Stream<ChartKind> kinds =
        Stream.of(ChartKind.GENERATION, ChartKind.MARGINAL_COST, ChartKind.DEFICIT_RISK)
            .filter(kind -> deficit || kind != ChartKind.DEFICIT_RISK);
    Stream<Chart> power = kinds.map(kind -> kind.of(List.of(run), Subject.first(run)));
    return new Block.Section(
        "Outlook", figures(Stream.concat(Stream.of(storedEnergy(run, simulation)), power)));
  }

  private static Chart storedEnergy(PlottedRun run, SimulationFolder simulation) {
    try {
      return Browser.browse(
              List.of(new RunResults(run.folder(), simulation)),
              ResultView.of("stored_energy_percent").withGroup(ResultView.Grouping.TOTAL, ""))
          .chart();
    } catch (BadInputException withoutReservoirs) {
      return Chart.message(withoutReservoirs.reason());
    }
  }

  private static List<Block> reservoirs(PlottedRun run) {
    List<String> plants =
        run.plantsBySize().stream()
            .filter(name -> run.useful(run.plant(name)).width() > 0)
            .toList();
    List<Block> blocks = new ArrayList<>();
    if (plants.size() > MOST_RESERVOIRS) {
      blocks.add(
          new Block.Paragraph(
              "These are the largest " + MOST_RESERVOIRS + " of " + plants.size() + "."));
    }
    for (String plant : plants.subList(0, Math.min(plants.size(), MOST_RESERVOIRS))) {
      Subject subject = Subject.first(run).atPlant(plant);
      blocks.addAll(
          figures(
              Stream.of(ChartKind.STORAGE, ChartKind.WATER_VALUE_BY_MONTH)
                  .map(kind -> kind.of(List.of(run), subject))));
    }
    return blocks;
  }

  private static Block.Section method(PlottedRun run) {
    Block.Section provenance = RunReport.provenance(run.folder().record());
    List<Block> blocks = new ArrayList<>(provenance.blocks());
    List<String> notes = run.folder().summary().orElseThrow().notes();
    notes.stream().limit(MOST_NOTES).map(Block.Paragraph::new).forEach(blocks::add);
    if (notes.size() > MOST_NOTES) {
      blocks.add(new Block.Paragraph("The full report has all " + notes.size() + " notes."));
    }
    return new Block.Section(provenance.title(), blocks);
  }

  private static List<Block> figures(Stream<Chart> charts) {
    return charts.filter(chart -> !chart.isMessage()).<Block>map(Block.Figure::new).toList();
  }
}
