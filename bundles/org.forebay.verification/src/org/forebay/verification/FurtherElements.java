package org.forebay.verification;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.forebay.formulation.ResolvedElement;
import org.forebay.solver.problem.Values;

/**
 * The elements that a problem cannot carry, in the whole tree. Their physics is stated here a
 * second time, from their data alone, so that it can check their formulation.
 *
 * @param all of every kind
 */
record FurtherElements(List<ResolvedElement> all) {
  /**
   * One load block of one node of the tree.
   *
   * @param power the usual size of a quantity in MW
   * @param balances by area: what it gets less what it uses
   * @param cost of the block, before the price factor
   */
  record Site(
      LinearProgram program, int step, double power, Function<String, Sum> balances, Sum cost) {}

  /** One kind of element. */
  private interface Kind {
    /** The marginal costs at which an element offers power, which the penalties must exceed. */
    DoubleStream offers(ResolvedElement element, int step);

    void supply(ResolvedElement element, Site site);
  }

  /** What is available is either used or curtailed, each at its price. */
  private record Renewable() implements Kind {
    @Override
    public DoubleStream offers(ResolvedElement plant, int step) {
      return DoubleStream.of(plant.number("cost", step) - plant.number("curtailment_cost", step));
    }

    @Override
    public void supply(ResolvedElement plant, Site site) {
      double available = plant.number("available", site.step());
      int used = site.program().column(0, available, site.power());
      int curtailed = site.program().nonNegative(site.power());
      site.program().zero(new Sum().add(used, 1).add(curtailed, 1).plus(-available));
      site.balances().apply(plant.text("area")).add(used, 1);
      site.cost().add(used, plant.number("cost", site.step()));
      site.cost().add(curtailed, plant.number("curtailment_cost", site.step()));
    }
  }

  /** By the name of their table. */
  private static final Map<String, Kind> KINDS = Map.of("renewables", new Renewable());

  FurtherElements {
    all.forEach(FurtherElements::kind);
  }

  Values offers(int step) {
    return Values.of(all.stream().flatMapToDouble(e -> kind(e).offers(e, step)).toArray());
  }

  void supply(Site site) {
    all.forEach(element -> kind(element).supply(element, site));
  }

  private static Kind kind(ResolvedElement element) {
    Kind kind = KINDS.get(element.kind());
    if (kind == null) {
      throw new IllegalArgumentException("A whole-tree solution knows no " + element.kind());
    }
    return kind;
  }
}
