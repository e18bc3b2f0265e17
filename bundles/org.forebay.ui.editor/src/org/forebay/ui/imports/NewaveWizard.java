package org.forebay.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.forebay.fitting.Note;
import org.forebay.io.newave.DeckSummary;
import org.forebay.io.newave.NewaveImport;
import org.forebay.io.newave.NewaveOptions;
import org.forebay.io.newave.deck.Deck;
import org.forebay.ui.FileNames;
import org.forebay.ui.Widgets;

/** Makes a study of a NEWAVE deck. */
public final class NewaveWizard extends PreviewWizard {
  public NewaveWizard() {
    super(
        "Import a NEWAVE Deck",
        "Choose a deck's folder or zip file. Tick basins to keep only those; tick none to keep all.");
  }

  @Override
  Fields createFields(WizardForm sources, WizardForm options, WizardForm targets) {
    return new DeckFields(sources, options, targets);
  }

  private record Imported(NewaveImport made, DeckSummary deck, Summary summary) implements Draft {
    @Override
    public void show(Preview preview) {
      summary.show(preview);
      List<List<?>> rees = new ArrayList<>();
      rees.add(List.of("REE", "Maximum energy, MW-months", "Initial energy, MW-months"));
      deck.rees()
          .forEach(
              r ->
                  rees.add(
                      List.of(r.name(), Math.rint(r.maxEnergy()), Math.rint(r.initialEnergy()))));
      preview.tables("Deck", Map.of("Stored energy", rees));
      preview.text("Report", Note.report(made.notes()));
    }

    @Override
    public void write(Path target) {
      made.save(target);
    }
  }

  private static final class DeckFields implements Fields {
    private final Text source;
    private final Combo decks;
    private final Table basins;
    private final Text stages;
    private final Text detailed;
    private final Combo planes;
    private final Button aggregate;
    private final Button blocks;
    private final FitFields fit;
    private final Button annual;
    private final Destination destination;
    private Path subject = Path.of("");
    private String chosen = "";

    DeckFields(WizardForm sources, WizardForm options, WizardForm targets) {
      source = sources.path("Deck", "Zip File…", "Folder…", SWT.OPEN, "*.zip;*.ZIP", "*");
      decks = sources.choice("Of several", List.of());
      decks.setToolTipText("The deck to take, where the zip file or folder holds several");
      decks.setEnabled(false);
      basins = options.table(SWT.CHECK, "Basin above", "Plants", "MW");
      basins.addListener(
          SWT.Selection,
          event -> {
            if (event.detail == SWT.CHECK) {
              sources.changed().run();
            }
          });
      stages = options.text("Stages", "the deck's own");
      detailed = options.text("Months plant by plant", "the deck's own");
      planes = options.choice("Production planes", List.of("As the deck asks", "Always", "Never"));
      aggregate = options.check("Aggregate to energy reservoirs", false);
      blocks = options.check("Keep the load blocks", true);
      fit = new FitFields(options, false);
      annual = options.check("Add the annual term to a PAR model if the deck has it", true);
      destination = new Destination(targets);
    }

    @Override
    public Optional<Supplier<Draft>> plan() {
      Path path = WizardForm.pathOf(source);
      if (!path.equals(subject)) {
        subject = path;
        basins.removeAll();
        decks.removeAll();
        decks.setEnabled(false);
      }
      String choice = decks.getText();
      if (!choice.equals(chosen)) {
        chosen = choice;
        basins.removeAll();
      }
      if (source.getText().isBlank()) {
        return Optional.empty();
      }
      destination.suggest(
          choice.isEmpty() ? FileNames.stem(path) : choice.replaceAll("(?i).*/|\\.zip$", ""));
      var settings =
          new NewaveOptions(
              Stream.of(basins.getItems())
                  .filter(TableItem::getChecked)
                  .map(i -> i.getText(0))
                  .toList(),
              aggregate.getSelection(),
              WizardForm.count(stages, "Stages"),
              blocks.getSelection(),
              fit.negatives(),
              fit.options().orElseThrow(),
              detailedStages(),
              annual.getSelection(),
              aggregate.getSelection()
                  ? NewaveOptions.Planes.OFF
                  : NewaveOptions.Planes.values()[planes.getSelectionIndex()]);
      return Optional.of(
          () -> {
            List<String> choices = choice.isEmpty() ? Deck.choices(path) : List.of();
            if (!choices.isEmpty()) {
              Widgets.later(() -> showDecks(path, choices));
              throw new Prompt(
                  "This holds several decks. Choose one above: " + Note.list(choices) + ".");
            }
            Deck deck = Deck.read(path, choice);
            DeckSummary summary = DeckSummary.of(deck);
            Widgets.later(() -> showBasins(path, choice, summary.basins()));
            NewaveImport made = NewaveImport.of(deck, settings);
            String remark = "The Report tab lists what was approximated or ignored.";
            return new Imported(made, summary, Summary.of(made.study(), List.of(remark)));
          });
    }

    private int detailedStages() {
      detailed.setEnabled(!aggregate.getSelection());
      planes.setEnabled(!aggregate.getSelection());
      if (aggregate.getSelection() || detailed.getText().isBlank()) {
        return NewaveOptions.AS_THE_DECK;
      }
      return detailed.getText().strip().equals("0")
          ? 0
          : WizardForm.count(detailed, "Months plant by plant");
    }

    private void showDecks(Path path, List<String> found) {
      if (!decks.isDisposed() && path.equals(subject) && decks.getItemCount() == 0) {
        decks.setItems(found.toArray(String[]::new));
        decks.setEnabled(true);
      }
    }

    private void showBasins(Path path, String choice, List<DeckSummary.Basin> found) {
      if (!basins.isDisposed()
          && path.equals(subject)
          && choice.equals(chosen)
          && basins.getItemCount() == 0) {
        for (DeckSummary.Basin basin : found) {
          new TableItem(basins, SWT.NONE)
              .setText(
                  new String[] {
                    basin.name(),
                    Integer.toString(basin.plants()),
                    Long.toString(Math.round(basin.installedMw()))
                  });
        }
      }
    }

    @Override
    public Path target() {
      return destination.file();
    }
  }
}
