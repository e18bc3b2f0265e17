package org.forebay.cli.reports;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.charts.ChartTable;
import org.forebay.charts.Viewport;
import org.forebay.charts.browse.Browsed;
import org.forebay.charts.browse.Browser;
import org.forebay.charts.browse.ResultView;
import org.forebay.charts.browse.RunResults;
import org.forebay.charts.browse.ViewChoices;
import org.forebay.charts.browse.ViewFile;
import org.forebay.charts.print.ChartFile;
import org.forebay.charts.runs.PrintedUnits;
import org.forebay.cli.TextTable;
import org.forebay.cli.commands.WorkCommand;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Charts any quantity of one run or of several. */
public final class ChartCommand extends WorkCommand {
  @Parameters(
      paramLabel = "RUN",
      arity = "1..*",
      description = "A simulated run; or several, to lay them over each other.")
  List<Path> runs = new ArrayList<>();

  @Mixin ViewFlags flags = new ViewFlags();

  @Option(names = "--list", description = "List the run's quantities.")
  boolean list;

  @Option(names = "--save-view", paramLabel = "FILE", description = "Save the view as NAME.view.")
  @Nullable
  Path saveAs;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description =
          "An .svg, .pdf, .png or .csv file; may be repeated (default: print the values).")
  List<Path> files = new ArrayList<>();

  private record Answer(
      String title,
      ResultView view,
      List<String> notes,
      List<String> columns,
      List<List<Object>> rows,
      List<Path> files) {}

  @Override
  protected int execute() {
    Optional<ResultView> saved = flags.saved();
    ResultView asked = flags.change(saved.orElse(ResultView.of("")));
    for (Path file : files) {
      if (ChartFile.of(file) != ChartFile.CSV && asked.shape() == ResultView.Shape.TABLE) {
        throw new BadInputException(
            file, "a table is written as .csv. Choose another --as for a picture");
      }
    }
    List<RunFolder> folders = runs.stream().map(RunFolder::open).toList();
    List<RunResults> results =
        folders.stream().map(run -> new RunResults(run, simulation(run, asked))).toList();
    if (list) {
      return list(results.getFirst());
    }
    ResultView view =
        asked.quantity().isEmpty()
            ? asked.withQuantity(ViewChoices.first(results.getFirst()).quantity())
            : asked;
    Browsed browsed = Browser.browse(results, view);
    ChartTable table = browsed.table();
    for (Path file : files) {
      ChartFile.of(file).write(browsed.chart(), Viewport.of(browsed.chart()), table, file);
    }
    if (saveAs instanceof Path file) {
      ViewFile.write(file, view);
    }
    result(
        new Answer(
            browsed.chart().title(),
            view,
            browsed.notes(),
            table.header(),
            IntStream.range(0, table.rows().size()).mapToObj(table::cells).toList(),
            files.stream().map(file -> file.toAbsolutePath().normalize()).toList()),
        out -> print(browsed, out));
    return OK;
  }

  private SimulationFolder simulation(RunFolder run, ResultView view) {
    if (!view.simulation().equals(ResultView.HISTORY) || RunResults.history(run).isPresent()) {
      return RunResults.simulation(run, view.simulation());
    }
    Scenarios history = Scenarios.history(run.input());
    err().println("Simulating " + history.count() + " historical sequences of " + run.name());
    err().flush();
    return new Runner(SolverCatalog.installed())
        .simulate(run, history, null, null, threads(), briefProgress());
  }

  private int list(RunResults results) {
    if (!files.isEmpty() || saveAs != null) {
      throw new BadInputException("--list writes no file");
    }
    List<ViewChoices.Listed> all = ViewChoices.quantities(results);
    TextTable table = new TextTable("Quantity", "Meaning", "Unit", "Elements");
    all.forEach(
        one ->
            table.row(
                one.id(),
                one.title(),
                PrintedUnits.pretty(one.unit(), results.run()),
                one.elements()));
    result(Map.of("quantities", all), table::print);
    return OK;
  }

  private void print(Browsed browsed, PrintWriter out) {
    out.println(browsed.chart().title());
    browsed.notes().forEach(out::println);
    if (files.isEmpty()) {
      ChartTable values = browsed.table();
      TextTable table = new TextTable(values.header().toArray(String[]::new));
      for (int row = 0; row < values.rows().size(); row++) {
        table.row(values.cells(row).toArray());
      }
      out.println();
      table.print(out);
    }
    files.forEach(file -> out.println("Wrote " + file));
    if (saveAs instanceof Path file) {
      out.println("Saved the view as " + file);
    }
  }
}
