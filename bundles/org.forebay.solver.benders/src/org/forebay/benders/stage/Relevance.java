package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.benders.cuts.Coordinates;
import org.forebay.programs.StateSpace;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Equation;
import org.forebay.solver.stages.Limit;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.Term;

/**
 * Finds what the cost from each step on depends on. A storage matters if that step reads it. A lag
 * matters if it has a weight in a random entry that matters, or does when it is one stage older.
 */
final class Relevance {
  private Relevance() {}

  /**
   * The coordinates before each step, and after the last of a model that ends.
   *
   * @param forms the problems that each step can be; a periodic model has one step more than stages
   */
  static List<Coordinates> of(StageModel model, StateSpace space, List<Set<StageProblem>> forms) {
    int steps = forms.size();
    List<BitSet> live = Stream.generate(BitSet::new).limit(steps + 1).toList();
    if (space.lags() > 0) {
      List<BitSet> entries = forms.stream().map(each -> read(each, Term.Source.RANDOM)).toList();
      for (boolean grew = true; grew; ) {
        grew = false;
        for (int step = steps - 1; step >= 0; step--) {
          BitSet after = live.get(model.periodic() && step == steps - 1 ? 1 : step + 1);
          grew |=
              mark(
                  model.process().at(step).lagCoefficients(),
                  space.lags() / model.randomEntries().size(),
                  entries.get(step),
                  after,
                  live.get(step));
        }
      }
    }
    List<Coordinates> before = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      int first =
          read(forms.get(step), Term.Source.START).stream()
              .map(space::coordinate)
              .filter(d -> d >= 0)
              .min()
              .orElse(0);
      before.add(new Coordinates(model, space, first, live.get(step)));
    }
    before.add(new Coordinates(model, space, 0, new BitSet()));
    return before;
  }

  private static boolean mark(
      Values weights, int order, BitSet entries, BitSet after, BitSet before) {
    int known = before.cardinality();
    for (int k = 0; k < weights.size(); k++) {
      int entry = k / order;
      if (weights.get(k) != 0 && (entries.get(entry) || after.get(entry * order))
          || (k + 1) % order > 0 && after.get(k + 1)) {
        before.set(k);
      }
    }
    return before.cardinality() > known;
  }

  private static BitSet read(Set<StageProblem> forms, Term.Source source) {
    BitSet read = new BitSet();
    for (StageProblem form : forms) {
      Stream.concat(
              form.equations().stream().map(Equation::sum),
              form.limits().stream().map(Limit::excess))
          .flatMap(sum -> sum.terms().stream())
          .filter(term -> term.source() == source)
          .forEach(term -> read.set(term.index()));
    }
    return read;
  }
}
