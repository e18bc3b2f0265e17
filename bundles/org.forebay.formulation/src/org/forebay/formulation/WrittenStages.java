package org.forebay.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Output;
import org.forebay.solver.stages.StageProblem;

/** The stages of a model, each written when it is first asked for. Threads share it. */
final class WrittenStages {
  /** A stage with some drawn values, with or without water that is made up. */
  private record Variant(int stage, boolean mayRunDry, Values drawn) {}

  private final SystemModel model;
  private final Map<Variant, StageProblem> written = new ConcurrentHashMap<>();
  private final Map<Integer, StageProblem> firstWritten = new ConcurrentHashMap<>();
  private final Map<Integer, Boolean> runsDry = new ConcurrentHashMap<>();
  private volatile @Nullable List<Output> detailedOutputs;

  WrittenStages(SystemModel model) {
    this.model = model;
  }

  /** Most studies never need water made up, and their programs are smaller without it. */
  StageProblem at(int stage, Values random) {
    boolean dry =
        stage >= model.detailedStages()
            || runsDry.computeIfAbsent(stage, this::runsDry)
            || losesWater(stage, random);
    return written.computeIfAbsent(
        new Variant(stage, dry, model.setting().added.drawn(random)),
        variant -> write(variant, random));
  }

  /** The variants of a stage share the parts that are alike, which are most. */
  private StageProblem write(Variant variant, Values random) {
    StageProblem stage =
        Formulation.writeAll(
            new StageWriter(
                model.setting(),
                variant.stage(),
                variant.mayRunDry(),
                random,
                variant.stage() >= model.detailedStages()));
    StageProblem own =
        variant.stage() < model.detailedStages()
            ? stage
            : new StageProblem(
                stage.variables(),
                stage.equations(),
                stage.limits(),
                stage.carries(),
                GroupOutputs.like(detailedOutputs(), stage.outputs()));
    StageProblem first = firstWritten.computeIfAbsent(variant.stage(), unused -> own);
    return first == own
        ? own
        : new StageProblem(
            shared(own.variables(), first.variables()),
            shared(own.equations(), first.equations()),
            shared(own.limits(), first.limits()),
            own.carries(),
            shared(own.outputs(), first.outputs()));
  }

  /** What the first stage reports if it is solved plant by plant. */
  private List<Output> detailedOutputs() {
    List<Output> known = detailedOutputs;
    if (known == null) {
      model
          .hybridFault()
          .ifPresent(
              fault -> {
                throw new IllegalStateException(fault.cause());
              });
      Values random = model.process().outcomes(0, 0).getFirst().noise();
      known =
          Formulation.writeAll(new StageWriter(model.setting(), 0, true, random, false)).outputs();
      detailedOutputs = known;
    }
    return known;
  }

  private static <T> List<T> shared(List<T> own, List<T> others) {
    List<T> parts = new ArrayList<>(own);
    for (int k = 0; k < Math.min(own.size(), others.size()); k++) {
      if (Objects.equals(own.get(k), others.get(k))) {
        parts.set(k, others.get(k));
      }
    }
    return parts;
  }

  private boolean runsDry(int stage) {
    return model.information() == Information.DECISION_HAZARD
        || model.process().initialLags().size() > 0
        || model.setting().added.has(Kinds.HYDRO, Kinds.WATERWAYS, Kinds.PLANES, Kinds.TERMS)
        || Additions.outcomes(model.process(), stage)
            .anyMatch(outcome -> losesWater(stage, outcome.noise()));
  }

  private boolean losesWater(int stage, Values inflow) {
    List<HydroStage> plants = model.problem().stage(stage).hydro();
    for (int i = 0; i < plants.size(); i++) {
      if (inflow.get(i) < plants.get(i).losses()) {
        return true;
      }
    }
    return false;
  }
}
