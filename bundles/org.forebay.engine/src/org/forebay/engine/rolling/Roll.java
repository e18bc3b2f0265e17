package org.forebay.engine.rolling;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.runs.RunFolder;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.ObservedTable;
import org.forebay.io.tables.Overrides;
import org.forebay.model.Days;
import org.forebay.model.Elements;
import org.forebay.model.Horizon;
import org.forebay.model.Redating;
import org.forebay.model.costs.RefillPenalty;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Finding;
import org.forebay.model.validation.Validation;

/**
 * Moves a study on to a later start.
 *
 * @param keepEnd whether the horizon shrinks, in place of moving on at its far end
 * @param run one whose mean storages stand in for those that were not observed
 * @param settings applied last, as by --set
 */
public record Roll(
    LocalDate start,
    boolean keepEnd,
    ObservedTable observed,
    @Nullable Path run,
    Map<String, String> settings) {
  /**
   * What a roll did.
   *
   * @param from the old start
   * @param end the new horizon's last day
   * @param passed the data of which some values lay before the new start
   * @param runOut the data that do not reach the new end
   * @param taken sentences on what was renewed
   * @param warnings sentences on all that needs a look, with what has run out
   */
  public record Report(
      String from,
      String start,
      int stages,
      LocalDate end,
      List<String> passed,
      List<Redating.RunOut> runOut,
      List<String> taken,
      List<String> warnings) {}

  /** Changes a study and its system in memory. One that is or becomes invalid is bad input. */
  public Report apply(Study study) {
    Validation.requireValid(study);
    LocalDate from = study.getStart();
    if (!start.isAfter(from)) {
      throw new BadInputException(
          "The study starts in %s, so it cannot be rolled on to %s"
              .formatted(Days.text(from), Days.text(start)));
    }
    LocalDate oldEnd = Horizon.of(study).start(study.getStages() + 1);
    if (keepEnd && (study.isPeriodic() || !start.isBefore(oldEnd))) {
      throw new BadInputException(
          study.isPeriodic()
              ? "A periodic study has no end to keep"
              : "The study ends on " + oldEnd.minusDays(1) + ", so no stage would be left");
    }
    int passed = Horizon.of(study).stageOn(start, Horizon.MAX_STAGES) - 1;
    var renewal = new Renewal(study, observed, start);
    Redating.Moved moved =
        Redating.move(
            study,
            start,
            keepEnd ? study.getStages() - passed : study.getStages(),
            renewal::inflow);
    List<String> warnings = new ArrayList<>(observed.warnings());
    renewal.storages(run instanceof Path folder ? RunFolder.open(folder) : null, settings.keySet());
    renewal.inflows();
    warnings.addAll(moved.warnings());
    warnings.addAll(renewal.warnings);
    warnings.addAll(Overrides.apply(study, settings));
    LocalDate end = Horizon.of(study).start(study.getStages() + 1);
    warnings.addAll(unknowns(study, from, end.equals(oldEnd)));
    for (Finding finding : Validation.requireValid(study)) {
      warnings.add(finding.message());
    }
    return new Report(
        Days.text(from),
        Days.text(study.getStart()),
        study.getStages(),
        end.minusDays(1),
        moved.passed(),
        moved.runOut(),
        renewal.taken,
        warnings);
  }

  /** What else belongs to the old start or end, and only the planner can renew. */
  private List<String> unknowns(Study study, LocalDate from, boolean sameEnd) {
    List<String> old = new ArrayList<>();
    study.getSystem().getStocks().forEach(stock -> old.add(Elements.name(stock) + ".initial"));
    study.getPlants().stream()
        .filter(plant -> plant.getPlant().getTravelHours() > 0)
        .forEach(plant -> old.add(Elements.name(plant.getPlant()) + ".past_outflow"));
    if (study.getInflows() instanceof MarkovInflows
        || study.getChance() != null && !study.getChance().getTransitions().isEmpty()) {
      old.add("initial_state");
    }
    old.removeAll(settings.keySet());
    List<String> warnings = new ArrayList<>();
    if (!old.isEmpty()) {
      warnings.add(
          "These are still those of " + Days.text(from) + ": " + Redating.listed(old) + ".");
    }
    boolean dated =
        study.getTerminalCuts() != null
            || study.getTerminalRun() != null && study.getTerminalRun().getStage() > 0
            || study.getPlants().stream()
                .anyMatch(
                    plant ->
                        plant.getTerminalCost() != null
                            && !(plant.getTerminalCost() instanceof RefillPenalty));
    if (dated && !sameEnd && !study.isPeriodic()) {
      warnings.add("The terminal cost was given for the old end, and now applies at the new one.");
    }
    return warnings;
  }
}
