package org.forebay.engine.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.engine.input.FutureCost;
import org.forebay.engine.input.ResolvedInput;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.VersionSource;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverFailure;
import org.forebay.files.BadInputException;
import org.forebay.solver.problem.Values;

/** Compares runs. Every method throws a CancellationException if its listener cancels. */
public final class Comparer {
  private final SolverCatalog catalog;
  private final int threads;
  private final RunListener listener;
  private final List<RunFolder> runs = new ArrayList<>();
  private final List<Comparison.Skipped> skipped = new ArrayList<>();

  public Comparer(SolverCatalog catalog, int threads, RunListener listener) {
    this.catalog = catalog;
    this.threads = threads;
    this.listener = listener;
  }

  /** Adds a finished run. */
  public Comparer add(RunFolder run) {
    if (run.summary().isEmpty() || !run.hasPolicy()) {
      throw new BadInputException(run.path(), "has no finished policy to compare. Resume it first");
    }
    runs.add(run);
    return this;
  }

  /** Makes a run and adds it. A solver that refuses the study or fails is listed as skipped. */
  public Comparer run(RunRequest request) {
    String id = request.chosenSolver();
    Optional<String> refusal =
        catalog.refusal(
            id, request.input().model(), request.resolve(catalog.descriptor(id)).values());
    try {
      refusal.ifPresentOrElse(
          reason -> skipped.add(new Comparison.Skipped(id, reason)),
          () -> keep(new Runner(catalog).run(request.withThreads(threads), listener)));
    } catch (SolverFailure e) {
      skipped.add(new Comparison.Skipped(id, String.valueOf(e.getMessage())));
    }
    if (listener.cancelled()) {
      throw new CancellationException("The comparison was cancelled. Its runs so far are kept");
    }
    return this;
  }

  private void keep(RunFolder run) {
    if (run.hasPolicy()) {
      runs.add(run);
    } else {
      skipped.add(
          new Comparison.Skipped(run.record().solver(), "It stopped before it had a policy."));
    }
  }

  /** Compares on the whole tree if it is small, else on the default sample. */
  public Comparison compare() {
    return compare(
        input -> Scenarios.byDefault(input.model(), runs.getFirst().record().seed() + 1));
  }

  /**
   * @param scenarios picks those of the paired simulation, given the problem that all share
   */
  public Comparison compare(Function<ResolvedInput, Scenarios> scenarios) {
    if (runs.isEmpty()) {
      throw new BadInputException(
          "No solver gave a policy to compare."
              + skipped.stream()
                  .map(skip -> "\n" + skip.solver() + ": " + skip.reason())
                  .collect(Collectors.joining()));
    }
    List<String> labels = labels();
    List<Contender> all =
        IntStream.range(0, runs.size())
            .mapToObj(k -> new Contender(labels.get(k), runs.get(k), runs.get(k).policy(catalog)))
            .toList();
    List<Contender> curved =
        all.stream().filter(contender -> contender.future(0).exists()).toList();
    // A table holds at every storage, and cuts only where the solver went: the table is the
    // yardstick.
    Contender reference =
        Collections.min(
            curved.isEmpty() ? all : curved,
            Comparator.comparingInt((Contender c) -> curved.isEmpty() ? c.reach() : -c.reach())
                .thenComparingDouble(
                    c -> -c.model().process().scenarios(c.problem().stages().size()))
                .thenComparing(c -> !c.policy().cuts(0).isEmpty()));
    List<String> notes = new ArrayList<>();
    PairedSimulation paired =
        new PairedSimulation(reference, all, scenarios, threads, listener, notes);
    List<Comparison.Distance> distances = new ArrayList<>();
    List<Comparison.Split> splits = new ArrayList<>();
    for (Contender other : all) {
      if (!curved.contains(other)) {
        notes.add(other.label() + " has no future cost, so no distance.");
      } else if (!other.hasSamePlants(reference)) {
        notes.add(
            other.label()
                + (other.isHydroAlone() && reference.isHydroAlone()
                    ? " has other hydro plants than "
                    : " has other reservoirs, stocks, travel times or notices than ")
                + reference.label()
                + ", so no distance.");
      } else if (!reference.hasDatesOf(other)) {
        notes.add(
            other.label()
                + " has stages on other dates than "
                + reference.label()
                + ", so no distance.");
      } else if (other != reference) {
        distances.addAll(distances(other, reference, paired));
        splits.addAll(split(other, reference, notes));
      }
    }
    if (!curved.isEmpty()
        && reference.model().states().size() > reference.problem().hydro().size()) {
      notes.add(
          "Along the curves, water in transit, commitments and stocks are at each run's initial values.");
    }
    return new Comparison(
        all.stream()
            .map(
                c ->
                    new Comparison.Entry(
                        c.label(),
                        c.run().path(),
                        c.run().record().study(),
                        c.run().record().solver(),
                        c.run().summary().orElseThrow(),
                        paired.summary(c.label()),
                        paired.excess(c.label()),
                        paired.ownSummary(c.label())))
            .toList(),
        List.copyOf(skipped),
        curved.isEmpty() ? null : reference.label(),
        curved.stream().flatMap(Comparer::curves).toList(),
        distances,
        splits,
        notes,
        inputDifferences(all),
        paired.onOwnInputs());
  }

  private List<Comparison.InputDifference> inputDifferences(List<Contender> all) {
    Contender first = all.getFirst();
    return all.stream()
        .filter(other -> !other.run().record().inputHash().equals(first.run().record().inputHash()))
        .map(
            other -> {
              List<String> changes =
                  VersionSource.of(catalog).differences(first.run(), other.run());
              return new Comparison.InputDifference(
                  other.label(),
                  first.label(),
                  changes.isEmpty()
                      ? List.of("something that the runs' copies of their studies do not show")
                      : changes);
            })
        .toList();
  }

  /** The shortest names that tell the runs apart. */
  private List<String> labels() {
    List<Function<RunFolder, String>> namings =
        List.of(
            run -> run.record().solver(),
            Comparer::caseAndVariant,
            run -> run.record().study() + ", " + run.record().solver(),
            RunFolder::name);
    return namings.stream()
        .map(naming -> runs.stream().map(naming).toList())
        .filter(names -> Set.copyOf(names).size() == runs.size())
        .findFirst()
        .orElseGet(
            () ->
                IntStream.range(0, runs.size())
                    .mapToObj(k -> (k + 1) + ": " + runs.get(k).name())
                    .toList());
  }

  private static String caseAndVariant(RunFolder run) {
    String name =
        Stream.of(run.record().variant(), run.record().caseName())
            .filter(Objects::nonNull)
            .collect(Collectors.joining(", "));
    return name.isEmpty() ? run.record().study() + ", " + run.record().solver() : name;
  }

  private static Stream<Comparison.Curve> curves(Contender contender) {
    return IntStream.range(0, contender.problem().stages().size())
        .mapToObj(
            step -> {
              FutureCost future = contender.future(step);
              return new Comparison.Curve(
                  contender.label(),
                  step + 1,
                  contender.span(step).month(),
                  contender.span(step).date(),
                  contender.span(step).days(),
                  Contender.curve(future, future));
            });
  }

  private static List<Comparison.Distance> distances(
      Contender other, Contender reference, PairedSimulation paired) {
    int offset = reference.offsetOf(other);
    return IntStream.range(0, Math.min(other.problem().stages().size(), reference.reach() - offset))
        .mapToObj(
            step -> {
              FutureCost target = reference.future(offset + step);
              FutureCost own = other.future(step);
              Values base = Contender.curve(target, target);
              Values curve = Contender.curve(own, target);
              Values apart = Values.from(base.size(), k -> curve.get(k) - base.get(k));
              double visited =
                  paired.meanWhereVisited(
                      other.label(), step, storage -> own.at(storage) - target.at(storage));
              return new Comparison.Distance(
                  other.label(),
                  step + 1,
                  other.span(step).month(),
                  other.span(step).date(),
                  other.span(step).days(),
                  base.get(base.size() - 1),
                  apart.get(apart.size() - 1),
                  visited,
                  apart.stream().map(Math::abs).average().orElse(0),
                  apart.stream().map(Math::abs).max().orElse(0));
            })
        .toList();
  }

  private List<Comparison.Split> split(Contender other, Contender reference, List<String> notes) {
    try {
      List<Comparison.Split> split =
          new Attribution(catalog, reference, threads, listener).split(other);
      if (split.isEmpty()) {
        notes.add(
            "%s and %s have the same information structure, outcomes and terminal cost: none of their distance is due to these."
                .formatted(other.label(), reference.label()));
      }
      return split;
    } catch (BadInputException | SolverFailure e) {
      notes.add("The distance of " + other.label() + " is not split: " + e.getMessage());
      return List.of();
    }
  }
}
