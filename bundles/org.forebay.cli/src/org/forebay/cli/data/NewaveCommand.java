package org.forebay.cli.data;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
      names = "--deck",
      paramLabel = "NAME",
      description = "Of several decks in the zip or folder, the one whose name has this in it.")
  private String choice = "";

  @Option(
      names = "--basin",
      paramLabel = "PLANT",
      description =
          "Keep only this plant, by name or code, and all upstream of it. May be repeated.")
  private List<String> basins = new ArrayList<>();

  @Option(
      names = "--hybrid",
      paramLabel = "N",
      description =
          "Months plant by plant, before energy reservoirs take over (the deck's date; without one, all).")
  private @Nullable Integer hybrid;

  @Option(
      names = "--planes",
      paramLabel = "WHEN",
      description =
          "Production planes in the months plant by plant: on, off or auto (the default: in a hybrid study of a deck that asks for them).")
  private NewaveOptions.Planes planes = NewaveOptions.Planes.AUTO;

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
      description =
          "The inflow model: par-a, par, markov, lognormal, historical or means (par-a or par, as the deck has it; its order is the default of --max-order).")
  private FitOptions.@Nullable Model model;

  @Mixin private FitFlags fit = new FitFlags();

  /** What --json prints; the files are null in a preview. */
  public record Result(
      @Nullable Path output,
      @Nullable Path report,
      DeckSummary deck,
      ImportedSize study,
      List<Note> notes) {}

  @Override
  protected int execute() {
    FitOptions.Model asked = model;
    Integer detailed = hybrid;
    if (detailed != null && detailed < 0) {
      throw new BadInputException("--hybrid", "", "must be at least 0, not " + detailed);
    }
    var options =
        new NewaveOptions(
            basins,
            aggregate,
            FitFlags.positive("--stages", stages),
            !flat,
            negatives,
            fit.options(asked == null ? FitOptions.Model.PAR : asked),
            detailed == null ? NewaveOptions.AS_THE_DECK : detailed,
            asked == null,
            planes);
    Path file = output.studyFile();
    Deck deck = Deck.read(path, choice);
    NewaveImport made = NewaveImport.of(deck, options);
    ImportedSize size = ImportedSize.of(made.study());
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
    out.println(result.study().describe("months from " + deck.start()));
    out.println(ImportTarget.outcome(result.output(), result.report()));
  }
}
