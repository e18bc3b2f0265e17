package org.forebay.ui.editor.figures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.engine.StageSpan;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.simulation.QuantitySeries;
import org.forebay.engine.simulation.Statistics;
import org.forebay.files.BadInputException;
import org.forebay.formulation.Capacities;
import org.forebay.formulation.FieldValues;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.LoadBlock;

/**
 * The numbers of a study by stage: its capacities, and for a run its results. A run's capacities
 * are those that it solved, whatever its study has become since.
 */
public final class Figures {
  private final SystemModel model;
  private final Capacities capacities;
  private final String inputHash;
  private final String currency;
  private final List<StageSpan> stages;
  private final Map<List<String>, QuantitySeries> results = new HashMap<>();

  private Figures(
      SystemModel model, String inputHash, String currency, List<QuantitySeries> series) {
    this.currency = currency;
    this.model = model;
    this.inputHash = inputHash;
    capacities = new Capacities(model);
    series.forEach(
        one -> results.put(List.of(one.quantity().id(), one.element(), one.block()), one));
    int steps = series.isEmpty() ? model.stages() : series.getFirst().steps().size();
    stages = IntStream.range(0, steps).mapToObj(step -> StageSpan.of(model, step)).toList();
  }

  /** Those of a study that has not been run. */
  public static Figures of(SystemModel model, String inputHash) {
    return new Figures(model, inputHash, "$", List.of());
  }

  /** Those of a run, with the simulation that followed its training. */
  public static Figures of(RunFolder run) {
    Statistics whole =
        run.statistics().orElseThrow(() -> new BadInputException("it has no simulation"));
    return new Figures(
        run.model(),
        run.record().inputHash(),
        run.currency(),
        Stream.concat(whole.all().stream(), run.simulation().blockStatistics().all().stream())
            .toList());
  }

  public String inputHash() {
    return inputHash;
  }

  public boolean hasResults() {
    return !results.isEmpty();
  }

  public List<StageSpan> stages() {
    return stages;
  }

  public List<String> areas() {
    return model.problem().areas();
  }

  /** The names of the load blocks; one at least. */
  public List<String> blocks() {
    return model.problem().stage(0).blocks().stream().map(LoadBlock::name).toList();
  }

  /** Whether a hybrid horizon takes the plants together in a step. */
  public boolean isAggregated(int step) {
    return step % model.stages() >= model.detailedStages();
  }

  /** One stage, as a whole. */
  public StageFigures at(int step) {
    return new StageFigures(this, step, FieldValues.WHOLE_STAGE);
  }

  /** A unit of the results, in the run's currency. */
  String unit(QuantitySeries series) {
    return series.unit().replace("$", currency);
  }

  double hours(int step) {
    return model.problem().stage(step).hours();
  }

  Capacities capacities() {
    return capacities;
  }

  /** What is not decided by block is that of the whole stage. */
  Optional<QuantitySeries> series(String quantity, String element, int block) {
    String name = block == FieldValues.WHOLE_STAGE ? "" : blocks().get(block);
    return Optional.ofNullable(results.get(List.of(quantity, element, name)))
        .or(() -> Optional.ofNullable(results.get(List.of(quantity, element, ""))));
  }
}
