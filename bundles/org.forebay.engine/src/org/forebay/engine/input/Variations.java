package org.forebay.engine.input;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.TerminalCost;

/** A problem with one part replaced. */
public final class Variations {
  private Variations() {}

  public static Problem withTerminal(Problem p, TerminalCost terminal) {
    return with(p, p.stages(), p.inflows(), terminal, p.information());
  }

  public static Problem withInformation(Problem p, Information information) {
    return with(p, p.stages(), p.inflows(), p.terminal(), information);
  }

  public static Problem withInflows(Problem p, Inflows inflows) {
    return with(p, p.stages(), inflows, p.terminal(), p.information());
  }

  /** The first steps of a problem, also of a periodic one, closed by a terminal cost. */
  public static Problem shortened(Problem p, int steps, TerminalCost terminal) {
    Inflows inflows =
        new Inflows(
            p.inflows().opening(),
            IntStream.range(0, steps)
                .mapToObj(step -> p.inflows().stages().get(step % p.stages().size()))
                .toList(),
            p.inflows().initialLags());
    return new Problem(
        p.name(),
        p.areas(),
        p.hydro(),
        IntStream.range(0, steps).mapToObj(p::stage).toList(),
        inflows,
        terminal,
        p.discountFactor(),
        p.information(),
        p.risk(),
        false,
        p.violationFactor());
  }

  private static Problem with(
      Problem p,
      List<Stage> stages,
      Inflows inflows,
      TerminalCost terminal,
      Information information) {
    return new Problem(
        p.name(),
        p.areas(),
        p.hydro(),
        stages,
        inflows,
        terminal,
        p.discountFactor(),
        information,
        p.risk(),
        p.periodic(),
        p.violationFactor());
  }
}
