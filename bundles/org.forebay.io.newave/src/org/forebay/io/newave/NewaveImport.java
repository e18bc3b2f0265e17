package org.forebay.io.newave;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.forebay.files.NumberText;
import org.forebay.fitting.Digits;
import org.forebay.fitting.FitOptions;
import org.forebay.fitting.InflowFit;
import org.forebay.fitting.Note;
import org.forebay.fitting.PlantHistory;
import org.forebay.io.newave.deck.Deck;
import org.forebay.io.newave.deck.General;
import org.forebay.io.tables.ImportReports;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.StudiesFactory;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;

/**
 * A valid study made from a deck, not yet saved.
 *
 * @param notes every file and record type that was read, approximated or ignored
 */
public record NewaveImport(Study study, List<Note> notes) {
  /**
   * Real decks have violations that no policy avoids; a high price would drown their other costs.
   */
  private static final double VIOLATION_FACTOR = 1.05;

  public static NewaveImport of(Deck deck, NewaveOptions options) {
    List<Note> notes = new ArrayList<>(deck.notes());
    Rivers whole = new Rivers(deck);
    Rivers rivers = whole.above(options.basins());
    boolean part = rivers.plants().size() < whole.plants().size();
    double scale = part ? rivers.meanMw() / whole.meanMw() : 1;
    if (part) {
      notes.add(
          Note.approximated(
              "basins",
              String.format(
                  Locale.ROOT,
                  "%d of %d plants, with %.3g%% of the mean hydro energy; they supply one area with that share of the whole load and of each thermal plant, and no links",
                  rivers.plants().size(),
                  whole.plants().size(),
                  100 * scale)));
    }
    PowerGrid grid = new PowerGrid(deck, part, scale, options.loadBlocks(), notes);
    List<Reservoir> reservoirs =
        options.aggregated()
            ? EnergyReservoirs.of(deck, rivers, grid, notes)
            : Cascades.of(deck, rivers, grid, notes);
    Study study = study(deck, options, grid.system());
    for (Reservoir reservoir : reservoirs) {
      grid.system().getHydroPlants().add(reservoir.plant());
      Studies.ensureCondition(study, reservoir.plant())
          .setInitialStorage(Digits.round(reservoir.initialStorage()));
    }
    fitInflows(study, deck, reservoirs, options, notes);
    explain(deck, options, notes);
    Validation.requireValid(study);
    return new NewaveImport(study, notes.stream().distinct().toList());
  }

  /** Saves the study, and its report beside it; gives the report's file. */
  public Path save(Path file) {
    return ImportReports.save(study, notes, file);
  }

  private static Study study(Deck deck, NewaveOptions options, PowerSystem system) {
    General general = deck.general();
    Study study = StudiesFactory.eINSTANCE.createStudy();
    String part =
        options.basins().isEmpty() ? "" : ", above " + String.join(", ", options.basins());
    system.setName(
        "NEWAVE " + general.start() + part + (options.aggregated() ? ", energy reservoirs" : ""));
    study.setName(system.getName());
    study.setDescription(
        "Imported from the NEWAVE deck \"" + general.title() + "\". Costs are in R$.");
    study.setOwnSystem(system);
    study.setStart(general.start().atDay(1));
    study.setStages(options.stages() > 0 ? options.stages() : general.months());
    study.setDiscountFactor(StrictMath.pow(1 + general.discountRate(), -1.0 / 12));
    if (deck.risk().tail() > 0) {
      study.setCvarWeight(deck.risk().weight());
      study.setCvarTail(deck.risk().tail());
    }
    study.setViolationFactor(VIOLATION_FACTOR);
    study.setSolver("sddp");
    return study;
  }

  private static void fitInflows(
      Study study, Deck deck, List<Reservoir> reservoirs, NewaveOptions options, List<Note> notes) {
    PlantHistory history =
        new PlantHistory(
            reservoirs.stream().map(Reservoir::plant).toList(),
            deck.flows().years(),
            reservoirs.stream().map(Reservoir::history).toList());
    study.setHistory(options.negatives().apply(history, notes).element());
    // A PAR fit takes over the past inflows of the model that it replaces.
    ParInflows recent = HydrologyFactory.eINSTANCE.createParInflows();
    for (Reservoir reservoir : reservoirs) {
      ParPlant plant = HydrologyFactory.eINSTANCE.createParPlant();
      plant.setPlant(reservoir.plant());
      plant.setPastInflows(Digits.round(reservoir.recent().flows()));
      recent.getPlants().add(plant);
    }
    study.setInflows(recent);
    InflowFit fit = InflowFit.of(study, options.fit());
    study.setInflows(fit.model());
    notes.addAll(fit.notes());
    if (options.fit().model() != FitOptions.Model.PAR) {
      notes.add(Note.ignored("recent inflows", "only a PAR model uses them"));
    }
  }

  private static void explain(Deck deck, NewaveOptions options, List<Note> notes) {
    Cascades.report(
        notes,
        Note::ignored,
        "hydro plants",
        "marked NC; their water passes on",
        deck.hydro().values(),
        plant -> plant.row().status().equals("NC"));
    Cascades.report(
        notes,
        Note::ignored,
        "hydro plants",
        "marked NE, but with no entry date; they only pass water on",
        deck.hydro().values(),
        plant -> plant.row().status().equals("NE") && plant.entry().isEmpty());
    notes.add(
        Note.approximated(
            "evaporation and withdrawals",
            "constant flows in each month, whatever the storage; evaporation is that of the lake at 65% of its useful volume"));
    notes.add(
        Note.approximated(
            "minimum outflow",
            "a shortfall costs "
                + NumberText.format(deck.shortfallPenalty())
                + " a MWh, which for single plants is taken at their mean productivity in the first month; other violations cost "
                + VIOLATION_FACTOR
                + " times the most that the water or power can be worth"));
    notes.add(
        Note.approximated(
            "post-study years",
            "they repeat the seasonal data of the last study year, or the POS rows, with the plants of its December; water left at the end has no value"));
    notes.add(
        Note.ignored(
            "registry",
            "tailrace polynomials (the mean tailrace level is used), diversion channels, rated heads, turbine types and load factors"));
    if (!options.loadBlocks()) {
      notes.add(
          Note.ignored("load blocks", "as asked; load and exchange limits are monthly averages"));
    }
  }
}
