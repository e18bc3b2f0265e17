package org.forebay.planes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.forebay.planes.PlaneFit.Detail;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.Test;

class PlaneFitTest {

  private static final double NONE = Double.POSITIVE_INFINITY;

  /** Levels with a closed form, so that the true power is stated here again. */
  private record Site(
      double head,
      double swing,
      double bend,
      double rise,
      double loss,
      double low,
      double useful,
      double flow,
      double limit,
      double mean) {

    static Site drawn(int seed) {
      SplittableRandom random = new SplittableRandom(seed);
      double head = 10 * Math.pow(30, random.nextDouble());
      double flow = 5 * Math.pow(4000, random.nextDouble());
      return new Site(
          head,
          head * random.nextDouble(0.3),
          random.nextDouble(0.5),
          head * random.nextDouble(0.1),
          head * random.nextDouble(0.03),
          random.nextDouble(1e4),
          seed % 3 == 0 ? 0 : Math.pow(3e4, random.nextDouble()),
          flow,
          seed % 2 == 0 ? NONE : 0.009 * head * flow * random.nextDouble(0.8, 1.2),
          flow * random.nextDouble(0.3, 1));
    }

    double power(double storage, double turbined, double spill) {
      double x = useful > 0 ? (storage - low) / useful : 0;
      double net =
          head
              + swing * (x - bend * x * x)
              - rise * (turbined + spill) / flow
              - loss * Math.pow(turbined / flow, 2);
      return Math.min(limit, 0.009 * net * turbined);
    }

    Powerhouse plant() {
      double b = useful > 0 ? swing / useful : 0;
      double c = useful > 0 ? -b * bend / useful : 0;
      Values forebay = Values.of(head - b * low + c * low * low, b - 2 * c * low, c);
      return new Powerhouse(
          new Production.HeadDependent(0.009, forebay, Values.of(0, rise / flow), 0, 0),
          loss / flow / flow,
          low,
          low + useful,
          flow,
          limit);
    }

    PlaneFit fit(Detail detail) {
      return PlaneFit.of(plant(), RiverFlows.ofMean(mean, flow), detail);
    }
  }

  private static double lowest(PlaneFit fit, double storage, double turbined, double spill) {
    return fit.planes().stream()
        .mapToDouble(plane -> plane.at(storage, turbined, spill))
        .min()
        .orElseThrow();
  }

  private static Powerhouse simple(Values forebay, Values tailrace, double useful, double flow) {
    return new Powerhouse(
        new Production.HeadDependent(0.01, forebay, tailrace, 0, 0), 0, 0, useful, flow, NONE);
  }

  @Test
  void theReportedErrorsAreThoseOfRandomPointsAndAreSmall() {
    for (int seed = 0; seed < 60; seed++) {
      Site site = Site.drawn(seed);
      PlaneFit fit = site.fit(Detail.USUAL);
      SplittableRandom random = new SplittableRandom(seed);
      int count = 5000;
      double mean = 0;
      double bias = 0;
      double largest = 0;
      double spilling = 0;
      for (int k = 0; k < count; k++) {
        double storage = site.low + site.useful * random.nextDouble();
        double flow = site.flow * random.nextDouble();
        double spill = 2 * site.mean * random.nextDouble();
        double error =
            Math.min(site.limit, lowest(fit, storage, flow, 0)) - site.power(storage, flow, 0);
        mean += Math.abs(error) / count;
        bias += error / count;
        largest = Math.max(largest, Math.abs(error));
        spilling +=
            Math.abs(
                    Math.min(site.limit, lowest(fit, storage, site.flow, spill))
                        - site.power(storage, site.flow, spill))
                / count;
      }
      PlaneErrors said = fit.errors();
      String where = "seed " + seed + ": " + fit;
      double slack = 5e-4 * said.peakMw();
      assertEquals(mean, said.meanMw(), 0.05 * mean + slack, where);
      assertEquals(spilling, said.meanSpillingMw(), 0.05 * spilling + slack, where);
      assertTrue(
          largest <= said.largestMw() + slack && largest >= 0.7 * said.largestMw() - slack, where);
      // No concave function follows storage x flow: its hull is off by up to a quarter of the
      // swing.
      assertTrue(said.percent(largest) < 1.5 + 25 * site.swing / site.head, where);
      assertTrue(said.percent(Math.abs(bias)) < 1, where);
      assertTrue(said.percent(spilling) < 4, where);
      assertTrue(fit.planes().size() <= Detail.USUAL.mostPlanes(), where);
    }
  }

  @Test
  void waterGivesPowerOnlyThroughTheTurbinesAndNoFloodBreaksAPlane() {
    for (int seed = 0; seed < 60; seed++) {
      Site site = Site.drawn(seed);
      double turbines = site.flow * (seed % 5) / 4;
      RiverFlows river = new RiverFlows(site.mean, 20 * site.mean, turbines);
      PlaneFit fit = PlaneFit.of(site.plant(), river, new Detail(1 + seed % 8, 0));
      String where = "seed " + seed + ": " + fit;
      assertEquals(0, lowest(fit, site.low, 0, 0), where);
      assertEquals(0, lowest(fit, site.low + site.useful, 0, 0), where);
      assertTrue(lowest(fit, site.low, turbines, river.flood()) >= 0, where);
      for (Plane plane : fit.planes()) {
        assertTrue(
            plane.perTurbined() > 0 && plane.perSpilled() <= 0 && plane.perStorage() >= 0, where);
      }
    }
  }

  @Test
  void aConstantHeadIsOneExactPlane() {
    PlaneFit fit =
        PlaneFit.of(
            simple(Values.of(130), Values.of(30), 500, 200),
            RiverFlows.ofMean(100, 200),
            new Detail(9, 0));
    assertEquals(1, fit.planes().size());
    assertEquals(1, fit.planes().getFirst().perTurbined(), 2e-6);
    assertEquals(0, fit.errors().largestMw(), 1e-3);
  }

  /** Power is q (1 + v / 1000), whose hull is McCormick's: 1.5 q, and q + 0.2 v. */
  @Test
  void aStraightForebayGivesTheTwoKnownPlanes() {
    PlaneFit fit =
        PlaneFit.of(
            simple(Values.of(100, 0.1), Values.of(0), 500, 200),
            RiverFlows.ofMean(100, 200),
            new Detail(9, 0));
    assertEquals(2, fit.planes().size());
    Plane second = fit.planes().get(1);
    double scale = second.perTurbined();
    assertTrue(scale > 0.93 && scale < 0.99, "" + scale);
    assertEquals(1.5, fit.planes().getFirst().perTurbined() / scale, 1e-5);
    assertEquals(0.2, second.perStorage() / scale, 1e-5);
    assertEquals(0, second.intercept(), 1e-5);
  }

  @Test
  void aTailraceThatTurnsDownDoesNotMakeSpillPay() {
    PlaneFit fit =
        PlaneFit.of(
            simple(Values.of(100), Values.of(0, 0.04, -1e-4), 0, 200),
            RiverFlows.ofMean(400, 200),
            Detail.USUAL);
    assertTrue(fit.planes().size() > 1);
    assertTrue(fit.planes().stream().allMatch(plane -> plane.perSpilled() <= 0), fit.toString());
  }

  @Test
  void morePlanesFollowACurveMoreClosely() {
    Site site = new Site(50, 0, 0, 5, 2, 10, 0, 1000, NONE, 0);
    PlaneFit few = site.fit(new Detail(2, 0));
    PlaneFit many = site.fit(new Detail(12, 0));
    assertEquals(2, few.planes().size());
    assertTrue(many.errors().largestMw() < few.errors().largestMw() / 5);
    assertTrue(site.fit(new Detail(12, 0.1)).planes().size() < many.planes().size());
  }

  @Test
  void aPlantWithoutHeadOrTurbinesGivesNothing() {
    for (Powerhouse plant :
        List.of(
            simple(Values.of(10), Values.of(20), 5, 100),
            simple(Values.of(30), Values.of(20), 5, 0))) {
      assertEquals(
          List.of(new Plane(0, 0, 0, 0)),
          PlaneFit.of(plant, RiverFlows.ofMean(50, 0), Detail.USUAL).planes());
    }
  }
}
