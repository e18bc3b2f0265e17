package org.forebay.engine.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.formulation.Kinds;
import org.forebay.formulation.ResolvedElement;
import org.forebay.model.Horizon;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.Values;

/** How a study weighs the outcomes of each stage. */
final class StageRisks {
  private final List<Risk> byStage;

  StageRisks(Study study) {
    Horizon horizon = Horizon.of(study);
    byStage =
        IntStream.rangeClosed(1, study.getStages())
            .mapToObj(stage -> new Risk(horizon.cvarWeight(stage), horizon.cvarTail(stage)))
            .toList();
  }

  /** The one measure that a problem holds. It is averse if that of any stage is. */
  Risk ofProblem() {
    return byStage.stream().filter(Risk::averse).findFirst().orElse(byStage.getFirst());
  }

  /** What a problem cannot carry: empty unless the measure varies. */
  Optional<ResolvedElement> element() {
    if (!ofProblem().averse() || byStage.stream().allMatch(ofProblem()::equals)) {
      return Optional.empty();
    }
    return Optional.of(
        new ResolvedElement(
            Kinds.RISK,
            0,
            Map.of(),
            Map.of(
                "cvar_weight", Values.from(byStage.size(), t -> byStage.get(t).weight()),
                "cvar_tail", Values.from(byStage.size(), t -> byStage.get(t).tail())),
            Map.of(),
            Map.of()));
  }
}
