package org.forebay.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;

/** The elements that a {@link Problem} cannot carry, and the range of their values. */
final class Additions {
  final Problem problem;
  private final int drawnEntries;
  private final Map<String, List<ResolvedElement>> byKind = new HashMap<>();
  private final Map<List<Object>, ResolvedElement> byRow = new HashMap<>();
  private final Map<List<Object>, List<ResolvedElement>> referring = new HashMap<>();

  /** By stage, the random entries of one outcome for each set of drawn values. */
  private final List<List<Values>> draws = new ArrayList<>();

  Additions(Problem problem, List<ResolvedElement> all, Inflows process) {
    this.problem = problem;
    drawnEntries = process.outcomes(0, 0).getFirst().noise().size() - problem.hydro().size();
    for (ResolvedElement element : all) {
      byKind.computeIfAbsent(element.kind(), unused -> new ArrayList<>()).add(element);
      byRow.put(List.of(element.kind(), element.index()), element);
      for (String field : element.texts().keySet()) {
        if (element.numbers().containsKey(field)) {
          referring
              .computeIfAbsent(
                  List.of(element.kind(), field, element.row(field)), unused -> new ArrayList<>())
              .add(element);
        }
      }
    }
    for (int t = 0; t < stages() && !all.isEmpty(); t++) {
      Map<Values, Values> distinct = new LinkedHashMap<>();
      outcomes(process, t)
          .forEach(outcome -> distinct.putIfAbsent(drawn(outcome.noise()), outcome.noise()));
      draws.add(List.copyOf(distinct.values()));
    }
  }

  /** Every outcome that a stage can have, in any cycle and regime. */
  static Stream<Outcome> outcomes(Inflows process, int stage) {
    return Stream.of(process.at(stage), process.stages().get(stage))
        .flatMap(inflows -> inflows.outcomes().stream())
        .flatMap(List::stream);
  }

  /** The drawn values among the random entries. They follow the inflows. */
  Values drawn(Values random) {
    int plants = problem.hydro().size();
    return Values.from(drawnEntries, k -> random.get(plants + k));
  }

  int stages() {
    return problem.stages().size();
  }

  boolean isEmpty() {
    return byKind.isEmpty();
  }

  /** Whether there is an element of any of these kinds. */
  boolean has(String... kinds) {
    return Stream.of(kinds).anyMatch(byKind::containsKey);
  }

  List<ResolvedElement> of(String kind) {
    return byKind.getOrDefault(kind, List.of());
  }

  /** The element in a row of a table, which says nothing if a problem carries all of it. */
  ResolvedElement at(String kind, int row) {
    return byRow.getOrDefault(List.of(kind, row), ResolvedElement.NONE);
  }

  /** The elements of a kind whose field refers to a row. */
  List<ResolvedElement> referringTo(String kind, String field, int row) {
    return referring.getOrDefault(List.of(kind, field, row), List.of());
  }

  /** The terms of constraints that measure an element. */
  List<ResolvedElement> termsOn(String kind, int row) {
    return referringTo(Kinds.TERMS, "name", row).stream()
        .filter(term -> term.text("table").equals(kind))
        .toList();
  }

  /** An element in each outcome of a stage, in one block. */
  Stream<FieldValues> cases(ResolvedElement element, int step, int block) {
    List<Values> outcomes =
        element.drawn().isEmpty() ? List.of(Values.EMPTY) : draws.get(step % stages());
    return outcomes.stream().map(random -> new FieldValues(element, step, random, block));
  }

  /** The same in each block, and over the whole stage. */
  Stream<FieldValues> cases(ResolvedElement element, int step) {
    int blocks = element.factors().isEmpty() ? 0 : problem.stage(step).blocks().size();
    return IntStream.range(FieldValues.WHOLE_STAGE, blocks)
        .boxed()
        .flatMap(block -> cases(element, step, block));
  }

  double most(ResolvedElement element, int step, int block, ToDoubleFunction<FieldValues> value) {
    return cases(element, step, block).mapToDouble(value).max().orElseThrow();
  }

  double most(ResolvedElement element, int step, ToDoubleFunction<FieldValues> value) {
    return cases(element, step).mapToDouble(value).max().orElseThrow();
  }

  double least(ResolvedElement element, int step, ToDoubleFunction<FieldValues> value) {
    return cases(element, step).mapToDouble(value).min().orElseThrow();
  }

  /** The highest value in any stage, outcome and block. */
  double most(ResolvedElement element, ToDoubleFunction<FieldValues> value) {
    return IntStream.range(0, stages())
        .mapToDouble(t -> most(element, t, value))
        .max()
        .orElseThrow();
  }

  /** The sum of each stage's highest value, over all the steps whose cost counts. */
  double total(ResolvedElement element, ToDoubleFunction<FieldValues> value) {
    return cycles() * IntStream.range(0, stages()).mapToDouble(t -> most(element, t, value)).sum();
  }

  /** How often the stages are played until their costs count for a billionth. */
  double cycles() {
    return problem.periodic()
        ? Math.ceil(StrictMath.log(1e-9) / StrictMath.log(problem.discountFactor()) / stages())
        : 1;
  }

  /** Whether a plant's storage is in GWh. A problem calls it an energy equivalent. */
  boolean isGwh(int plant) {
    return at(Kinds.HYDRO, plant).text("kind").equals("gwh");
  }

  /** Units of storage that one unit of flow fills during a step. */
  double tau(int step, int plant) {
    return isGwh(plant) ? problem.stage(step).hours() / 1000 : problem.tau(step, plant);
  }

  /** A plant's further fields at a step; before it enters, it has no limits. */
  ResolvedElement plant(int step, int plant) {
    return isActive(step, plant) ? at(Kinds.HYDRO, plant) : ResolvedElement.NONE;
  }

  boolean isActive(int step, int plant) {
    return at(Kinds.HYDRO, plant).at(step, Values.EMPTY).number("active", 1) > 0;
  }
}
