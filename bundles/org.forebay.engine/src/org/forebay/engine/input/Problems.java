package org.forebay.engine.input;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.formulation.SystemModel;
import org.forebay.model.ElementTable;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.HydroKind;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Finding;
import org.forebay.model.validation.Validation;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;

/** Turns a study into the problem that solvers read. */
public final class Problems {
  private Problems() {}

  /** The inflow process of a valid study. */
  public static Inflows inflows(Study study) {
    ChanceProcess chance = new ChanceProcess(study, new DrawnFields(study));
    return chance.inflowsOf(chance.process());
  }

  /** The model of a valid study, without any terminal cost from another run. */
  public static SystemModel model(Study study) {
    DrawnFields drawn = new DrawnFields(study);
    ChanceProcess chance = new ChanceProcess(study, drawn);
    Inflows process = chance.process();
    return new SystemModel(
        problem(study, chance.inflowsOf(process)),
        new ElementResolver(study, drawn).elements(),
        process);
  }

  /** All of that model that a problem can carry. */
  public static Problem own(Study study) {
    return problem(study, inflows(study));
  }

  /**
   * Throws, as bad input, if the model of a study can gain without limit, or its groups cannot be
   * formed.
   */
  public static void requireAnOptimum(Study study, SystemModel model) {
    Optional<Finding> fault = fault(model).map(found -> found.in(study));
    if (fault.isPresent()) {
      throw Validation.locate(fault.get());
    }
  }

  /** What keeps a valid study from having an optimum, by its place in the tables. */
  public record Fault(String table, int row, String field, String cause) {
    /** As an error of the study whose model it is, or of a copy of that. */
    public Finding in(Study study) {
      ElementTable rows =
          ElementTable.ALL.stream()
              .filter(each -> each.name().equals(table))
              .findFirst()
              .orElseThrow();
      return new Finding(
          Finding.Severity.ERROR,
          rows.elements(study.getSystem()).get(row),
          Objects.requireNonNull(rows.columns().get(field)).feature(),
          cause);
    }
  }

  /** A gain without limit, or groups that cannot be formed. */
  public static Optional<Fault> fault(SystemModel model) {
    return model
        .endlessGain()
        .map(gain -> new Fault(gain.kind(), gain.row(), gain.field(), gain.cause()))
        .or(
            () ->
                model
                    .hybridFault()
                    .map(
                        fault ->
                            new Fault(fault.kind(), fault.row(), fault.field(), fault.cause())));
  }

  /** With a discount rate, a problem's one factor is the geometric mean of the stages'. */
  private static double discountFactor(Study study) {
    Horizon horizon = Horizon.of(study);
    return study.getDiscountRate() == null
        ? study.getDiscountFactor()
        : StrictMath.exp(
            IntStream.rangeClosed(1, study.getStages())
                .mapToDouble(stage -> StrictMath.log(horizon.discount(stage)))
                .average()
                .orElse(0));
  }

  private static Problem problem(Study study, Inflows inflows) {
    PowerSystem system = study.getSystem();
    StageBuilder stages = new StageBuilder(study);
    return new Problem(
        study.getName() == null ? "" : study.getName(),
        system.getAreas().stream().map(Area::getName).toList(),
        system.getHydroPlants().stream()
            .map(
                plant ->
                    new HydroPlant(
                        plant.getName(),
                        plant.getKind() == HydroKind.RESERVOIR
                            ? HydroPlant.Kind.RESERVOIR
                            : HydroPlant.Kind.ENERGY,
                        system.getAreas().indexOf(plant.getArea()),
                        system.getHydroPlants().indexOf(plant.getDownstream()),
                        stages.initialStorage(plant)))
            .toList(),
        IntStream.rangeClosed(1, study.getStages()).mapToObj(stages::stage).toList(),
        inflows,
        TerminalCosts.of(study),
        discountFactor(study),
        Information.valueOf(study.getInformation().name()),
        new StageRisks(study).ofProblem(),
        study.isPeriodic(),
        study.getViolationFactor());
  }

  /** The flow history of a valid study. */
  public static History history(Study study) {
    FlowHistory history = study.getHistory();
    if (history == null || history.getPlants().isEmpty()) {
      return History.NONE;
    }
    return new History(
        history.getFirstYear(),
        study.getSystem().getHydroPlants().stream()
            .map(
                plant -> {
                  PlantValues row = Studies.find(history.getPlants(), plant);
                  return row == null ? Values.EMPTY : values(row.getValues());
                })
            .toList(),
        history.isWeekly() ? Boolean.TRUE : null);
  }

  static Values values(Numbers numbers) {
    return Values.of(numbers.toArray());
  }
}
