package org.forebay.cli.data;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.BaseCommand;
import org.forebay.cli.TextTable;
import org.forebay.files.BadInputException;
import org.forebay.fitting.FitOptions;
import org.forebay.fitting.Note;
import org.forebay.io.flows.NegativeRule;
import org.forebay.io.newave.DeckSummary;
import org.forebay.io.newave.NewaveImport;
import org.forebay.io.newave.NewaveOptions;
import org.forebay.io.newave.deck.Deck;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.plants.PowerSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forebay import newave DIR_OR_ZIP -o FILE.study}. */
@Command(
    name = "newave",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Make a study of a NEWAVE deck. Without -o, preview it.")
public final class NewaveCommand extends BaseCommand {
  @Parameters(paramLabel = "DIR_OR_ZIP", description = "The deck.")
  private Path path = Path.of("");

  @Mixin private ImportTarget output = new ImportTarget();

  @Option(
      names = "--basin",
      paramLabel = "PLANT",
      description =
          "Keep only this plant, by name or code, and all upstream of it. May be repeated.")
  private List<String> basins = new ArrayList<>();

  @Option(names = "--aggregate", description = "Make energy reservoirs in place of plants.")
  private boolean aggregate;

  @Option(
      names = "--stages",
      paramLabel = "N",
      description = "Months (the deck's study and post-study periods).")
  private @Nullable Integer stages;

  @Option(names = "--no-blocks", description = "Make the load flat within each month.")
  private boolean flat;

  @Option(
      names = "--negatives",
      paramLabel = "RULE",
      description = "Negative incremental flows: keep (the default) or repair.")
  private NegativeRule negatives = NegativeRule.KEEP;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "The inflow model: par (the default), markov, lognormal, historical or means.")
  private FitOptions.Model model = FitOptions.Model.PAR;

  @Mixin private FitFlags fit = new FitFlags();

  /** What --json prints; the files are null in a preview. */
  public record Result(
      @Nullable Path output,
      @Nullable Path report,
      DeckSummary deck,
      Size study,
      List<Note> notes) {}

  /** What the study holds. */
  public record Size(
      int stages, int areas, int hydroPlants, int thermalPlants, int links, int loadBlocks) {}

  @Override
  protected int execute() {
    var options =
        new NewaveOptions(
            basins,
            aggregate,
            FitFlags.positive("--stages", stages),
            !flat,
            negatives,
            fit.options(model));
    Optional<Path> target = output.file(null);
    if (target.isPresent() && StudyFiles.Form.named(target.get()) != StudyFiles.Form.STUDY) {
      throw new BadInputException(
          target.get(),
          "the name must end in .study; 'convert' then makes tables or a workbook of it");
    }
    Deck deck = Deck.read(path);
    NewaveImport made = NewaveImport.of(deck, options);
    PowerSystem system = made.study().getSystem();
    Size size =
        new Size(
            made.study().getStages(),
            system.getAreas().size(),
            system.getHydroPlants().size(),
            system.getThermalPlants().size(),
            system.getLinks().size(),
            Math.max(1, system.getLoadBlocks().size()));
    Path file = target.isPresent() ? target.get() : null;
    Result result =
        new Result(
            file, file == null ? null : made.save(file), DeckSummary.of(deck), size, made.notes());
    result(result, out -> print(result, out));
    return OK;
  }

  private static void print(Result result, PrintWriter out) {
    DeckSummary deck = result.deck();
    out.println("Deck: " + deck.title());
    out.println();
    TextTable rees = new TextTable("REE", "Maximum energy, MW-months", "Initial energy");
    deck.rees()
        .forEach(
            ree ->
                rees.row(ree.name(), Math.rint(ree.maxEnergy()), Math.rint(ree.initialEnergy())));
    rees.print(out);
    out.println();
    if (result.output() == null) {
      TextTable basins = new TextTable("Basin above", "Code", "Plants", "MW");
      deck.basins()
          .forEach(
              basin ->
                  basins.row(
                      basin.name(), basin.code(), basin.plants(), Math.rint(basin.installedMw())));
      basins.print(out);
      out.println();
    }
    out.println(Note.report(result.notes()));
    Size size = result.study();
    out.printf(
        Locale.ROOT,
        "Study: %d months from %s; hydro plants %d, thermal plants %d, areas %d, links %d, load blocks %d%n",
        size.stages(),
        deck.start(),
        size.hydroPlants(),
        size.thermalPlants(),
        size.areas(),
        size.links(),
        size.loadBlocks());
    out.println(
        result.output() == null
            ? "Nothing was written; add -o FILE.study to import it."
            : "Wrote " + result.output() + " and " + result.report());
  }
}
