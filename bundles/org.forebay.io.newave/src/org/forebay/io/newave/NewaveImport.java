package org.forebay.io.newave;

import java.nio.file.Path;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.forebay.fitting.Digits;
import org.forebay.fitting.FitOptions;
import org.forebay.fitting.InflowFit;
import org.forebay.fitting.Note;
import org.forebay.fitting.PlantHistory;
import org.forebay.io.newave.deck.Deck;
import org.forebay.io.newave.deck.DeckPenalties.Key;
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
import org.forebay.solver.problem.Values;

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
    DeckRivers whole = new DeckRivers(deck);
    DeckRivers rivers = whole.above(options.basins());
    boolean part = rivers.plants().size() < whole.plants().size();
    double scale = part ? rivers.meanMw() / whole.meanMw() : 1;
    if (part) {
      notes.add(
          Note.approximated(
              "basins",
              String.format(
                  Locale.ROOT,
                  "%d of %d plants, with %.3g%% of the mean hydro energy; they supply one area with that share of the whole load and of each thermal plant, and no links, losses or limits on exchange",
                  rivers.plants().size(),
                  whole.plants().size(),
                  100 * scale)));
    }
    PowerGrid grid = new PowerGrid(deck, part, scale, options.loadBlocks(), notes);
    OptionalInt detailed =
        options.aggregated() ? OptionalInt.empty() : detailedStages(deck, options, notes);
    Study study = study(deck, options, grid.system());
    detailed.ifPresent(months -> resolution(study, months, notes));
    List<Reservoir> reservoirs =
        options.aggregated()
            ? EnergyReservoirs.of(deck, rivers, grid, notes)
            : Cascades.of(deck, rivers, grid, planes(deck, rivers, options, detailed), notes);
    for (Reservoir reservoir : reservoirs) {
      grid.system().getHydroPlants().add(reservoir.plant());
      Studies.ensureCondition(study, reservoir.plant())
          .setInitialStorage(Digits.round(reservoir.initialStorage()));
    }
    JointLimits.add(deck, rivers, grid, reservoirs, notes);

    fitInflows(study, deck, reservoirs, options, notes);
    explain(study, deck, options, notes);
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
    study.setDescription("Imported from the NEWAVE deck \"" + general.title() + "\".");
    study.setCurrency("R$");
    study.setOwnSystem(system);
    study.setStart(general.start().atDay(1));
    study.setStages(options.stages(general));
    study.setDiscountFactor(StrictMath.pow(1 + general.discountRate(), -1.0 / 12));
    risk(study, deck);
    study.setViolationFactor(VIOLATION_FACTOR);
    study.setSolver("sddp");
    return study;
  }

  /**
   * The months plant by plant: as asked, or else up to the latest date of ree.dat, if it has one.
   */
  private static OptionalInt detailedStages(Deck deck, NewaveOptions options, List<Note> notes) {
    if (options.detailedStages() != NewaveOptions.AS_THE_DECK) {
      return OptionalInt.of(options.detailedStages());
    }
    Optional<YearMonth> latest =
        deck.rees().stream()
            .flatMap(ree -> ree.aggregatedFrom().stream())
            .max(Comparator.naturalOrder());
    if (latest.isEmpty()) {
      notes.add(
          Note.approximated(
              "resolution",
              "the deck gives no date from which plants are aggregated, so every month is plant by plant; NEWAVE would use energy reservoirs throughout. A hybrid study is much quicker to solve"));
      return OptionalInt.empty();
    }
    if (deck.rees().stream().anyMatch(ree -> !ree.aggregatedFrom().equals(latest))) {
      notes.add(
          Note.approximated(
              "resolution",
              "the REEs' dates differ; the latest, " + latest.get() + ", holds for all"));
    }
    return OptionalInt.of(
        (int) Math.max(0, deck.general().start().until(latest.get(), ChronoUnit.MONTHS)));
  }

  /** The first month's CVaR, and each stage's own if any differs. */
  private static void risk(Study study, Deck deck) {
    YearMonth start = deck.general().start();
    Values weights = Values.from(study.getStages(), t -> deck.risk().weight(start.plusMonths(t)));
    Values tails = Values.from(study.getStages(), t -> deck.risk().tail(start.plusMonths(t)));
    study.setCvarWeight(Digits.round(weights.get(0)));
    study.setCvarTail(Digits.round(tails.get(0)));
    if (weights.stream().distinct().count() > 1) {
      study.setCalendarCvarWeight(Digits.round(weights));
    }
    if (tails.stream().distinct().count() > 1) {
      study.setCalendarCvarTail(Digits.round(tails));
    }
  }

  private static void resolution(Study study, int months, List<Note> notes) {
    if (months < study.getStages()) {
      study.setDetailedStages(months);
      notes.add(
          Note.read(
              "resolution", months + " months plant by plant, then energy reservoirs by REE"));
    } else {
      notes.add(Note.read("resolution", "every month plant by plant"));
    }
  }

  private static DeckPlanes planes(
      Deck deck, DeckRivers rivers, NewaveOptions options, OptionalInt detailed) {
    boolean wanted =
        switch (options.planes()) {
          case ON -> true;
          case OFF -> false;
          case AUTO -> detailed.isPresent() && deck.switches().productionPlanes();
        };
    int stages = options.stages(deck.general());
    return new DeckPlanes(deck, rivers, wanted ? Math.min(stages, detailed.orElse(stages)) : 0);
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
    InflowFit fit = InflowFit.of(study, options.fit(deck.switches()));
    study.setInflows(fit.model());
    notes.addAll(fit.notes());
    if (deck.switches().annualTerm()
        && options.fit(deck.switches()).model() != FitOptions.Model.PAR_A) {
      notes.add(
          Note.ignored(
              "annual term", "the deck has PAR(p)-A, but another inflow model was asked for"));
    }
    if (!options.fit().model().isAutoregressive()) {
      notes.add(Note.ignored("recent inflows", "only a PAR model uses them"));
    }
  }

  private static void explain(Study study, Deck deck, NewaveOptions options, List<Note> notes) {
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
            "evaporation", "a straight line in the mean storage, fitted to each lake's area"));
    List<String> unpriced =
        Stream.of(Key.DESVIO, Key.VAZMIN, Key.TURBMN, Key.GHMIN)
            .filter(key -> deck.penalties().highest(key).isEmpty())
            .map(Key::name)
            .toList();
    if (!unpriced.isEmpty()) {
      notes.add(
          Note.approximated(
              "penalties",
              "the deck gives none for "
                  + String.join(", ", unpriced)
                  + "; any such limit is priced at the dearest deficit"));
    }
    notes.add(
        Note.read(
            "penalties",
            "for single plants, a MWh becomes water at their mean productivity, or for a withdrawal at the largest accumulated one; limits that have no penalty cost "
                + VIOLATION_FACTOR
                + " times the most that the water or power can be worth"));
    notes.add(
        Note.approximated(
            "post-study years",
            "load, exchange limits, withdrawals and what the deck marks as seasonal repeat the last study year, or the POS rows; all else holds its December. Water left at the end has no value"));
    notes.add(
        Note.ignored(
            "registry", "diversion channels, rated heads, turbine types and load factors"));
    if (study.getDetailedStages() != null
        && study.getSystem().getHydroPlants().stream()
            .anyMatch(plant -> plant.getExcessCost() != null)) {
      notes.add(Note.approximated("maximum outflow", "it holds only in the months plant by plant"));
    }
    if (!options.loadBlocks()) {
      notes.add(
          Note.ignored("load blocks", "as asked; load and exchange limits are monthly averages"));
    }
  }
}
