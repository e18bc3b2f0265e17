package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Numbers;
import org.forebay.model.costs.CostsPackage.Literals;
import org.forebay.model.costs.PiecewiseCost;
import org.forebay.model.costs.PiecewiseTerminal;
import org.forebay.model.costs.QuadraticCost;
import org.forebay.model.costs.QuadraticTerminal;
import org.forebay.model.costs.RefillPenalty;

/** Every cost function must be convex, or cuts would not bound it. */
record CostChecks(Findings findings) {
  private static final String CONVEX = "a negative coefficient makes the cost non-convex";
  private static final double SLOPE_ROUNDING = 1e-9;

  void check(@Nullable EObject cost) {
    if (cost instanceof QuadraticCost quadratic) {
      boolean convex = quadratic.getQuadratic() >= 0;
      findings.require(convex, quadratic, Literals.QUADRATIC_COST__QUADRATIC, CONVEX);
    } else if (cost instanceof QuadraticTerminal terminal) {
      findings.require(terminal.getA() >= 0, terminal, Literals.QUADRATIC_TERMINAL__A, CONVEX);
    } else if (cost instanceof RefillPenalty refill) {
      findings.fields(refill);
    } else if (cost instanceof PiecewiseCost curve) {
      points(curve, Literals.PIECEWISE_COST__OUTPUTS_MW, Literals.PIECEWISE_COST__COSTS);
    } else if (cost instanceof PiecewiseTerminal curve) {
      points(curve, Literals.PIECEWISE_TERMINAL__STORAGES, Literals.PIECEWISE_TERMINAL__COSTS);
    }
  }

  private void points(EObject curve, EAttribute xs, EAttribute ys) {
    Numbers x = (Numbers) curve.eGet(xs);
    Numbers y = (Numbers) curve.eGet(ys);
    if (x.size() < 2) {
      findings.error(curve, xs, "needs at least two points");
    } else if (findings.size(curve, ys, x.size(), "each point")) {
      double before = Double.NEGATIVE_INFINITY;
      for (int i = 1; i < x.size(); i++) {
        if (x.get(i) <= x.get(i - 1)) {
          findings.error(
              curve, xs, "must rise, but " + format(x.get(i)) + " follows " + format(x.get(i - 1)));
          return;
        }
        double slope = (y.get(i) - y.get(i - 1)) / (x.get(i) - x.get(i - 1));
        if (Magnitude.MONEY.isExceededBy(slope)) {
          String what = "the slope after " + format(x.get(i - 1)) + " is";
          findings.error(curve, ys, Magnitude.MONEY.refusal(what, slope));
        } else if (slope < before - SLOPE_ROUNDING * Math.abs(before)) {
          findings.error(
              curve, ys, "the cost is non-convex: its slope falls at " + format(x.get(i - 1)));
        }
        before = slope;
      }
    }
  }
}
