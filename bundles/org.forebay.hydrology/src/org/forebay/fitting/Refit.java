package org.forebay.fitting;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.Elements;
import org.forebay.model.Horizon;
import org.forebay.model.Seasons;
import org.forebay.model.hydrology.Chance;
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.hydrology.InflowModel;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;

/** Whether a new inflow model suits a study's stages, and what it would cost the study. */
record Refit(Study study, FitOptions.Model model, List<Note> notes) {

  /** The history by the seasons that the model is to have. */
  PlantHistory seasonal(PlantHistory history) {
    Seasons wanted = Seasons.toFit(study);
    Horizon horizon = Horizon.of(study);
    if (wanted == Seasons.WEEKS && history.seasons() == Seasons.MONTHS) {
      if (model != FitOptions.Model.MEANS) {
        throw PlantHistory.fault(
            study,
            "its stages are shorter than a month, but its flow history is by month, which does not"
                + " show how weeks vary. Import weekly or daily flows, or fit the model means");
      }
      notes.add(Note.approximated("monthly history", "each stage takes the mean of its month"));
      return history;
    }
    if (wanted == Seasons.WEEKS && model == FitOptions.Model.PAR_A) {
      throw PlantHistory.fault(
          study,
          "its stages are shorter than a month, where the annual term of par-a would take 52 lags of each plant. Fit the model par");
    }
    IntStream.rangeClosed(1, Math.min(study.getStages(), Validation.MAX_STAGES))
        .filter(stage -> !wanted.matches(horizon, stage))
        .findFirst()
        .ifPresent(stage -> unlike(wanted.noun(), stage));
    return history.by(wanted, notes);
  }

  private void unlike(String season, int stage) {
    String cause = "stage " + stage + " is not a whole " + season;
    if (model.isAutoregressive()) {
      throw PlantHistory.fault(
          study,
          "the lags of a PAR model are stages, which must be all weeks or all months, but "
              + cause
              + ". Fit another model");
    }
    notes.add(
        Note.approximated(
            "stages", cause + "; such a stage draws from the " + season + " of its middle day"));
  }

  /** The history holds only flows, so a fit cannot give back what was drawn beside them. */
  void requireNoLoss() {
    Set<String> drawn = new TreeSet<>();
    if (study.getInflows() instanceof InflowModel old) {
      EcoreUtil.<EObject>getAllContents(List.of(old))
          .forEachRemaining(
              part -> {
                if (part instanceof DrawnValues) {
                  drawn.add(Elements.name(part));
                }
              });
    }
    if (!drawn.isEmpty()) {
      throw PlantHistory.fault(
          study,
          "its inflow model also draws "
              + Note.list(drawn)
              + ", which a fit would lose. Move those columns to the table outcomes, or delete"
              + " them, and fit again");
    }
    if (study.getChance() instanceof Chance chance
        && chance.getTransitions().isEmpty()
        && chance.getSets().stream().anyMatch(set -> set.getState() > 0)) {
      notes.add(
          Note.approximated(
              "other outcomes",
              "they follow the states of the inflows, which this fit replaces; a fitted chain's"
                  + " state 1 is the driest"));
    }
  }
}
