package org.forebay.benders;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.forebay.programs.FirstPrice;

/**
 * How far the bound and the first stage's prices have moved over the second half of a run. It is
 * all that can be said of a risk-averse run, whose cost no sample bounds, and it proves nothing.
 *
 * @param marks the last few, oldest first
 */
record Drift(List<Mark> marks) {
  static final Drift NONE = new Drift(List.of());

  /** Enough to reach back half of any age. */
  private static final int KEPT = 3;

  /** In the first half of a run. Fewer may not have met the outcomes that matter. */
  private static final int LEAST_PATHS_TO_STALL = 200;

  /**
   * Where a run stood.
   *
   * @param iteration after which
   * @param lower its bound
   * @param prices its first stage's
   */
  record Mark(int iteration, double lower, List<FirstPrice> prices) {}

  /** Whether an iteration is marked: that which reaches the age 1, 2, 3, 4, 6, 8, 12 and so on. */
  static boolean due(int iteration, Workload work) {
    return level(iteration, work) > level(iteration - 1, work);
  }

  private static long level(int iteration, Workload work) {
    long age = work.age(iteration);
    long top = Long.highestOneBit(age);
    return age & (top | top / 2);
  }

  Drift plus(Mark mark) {
    List<Mark> more =
        new ArrayList<>(marks.subList(Math.max(0, marks.size() - KEPT + 1), marks.size()));
    more.add(mark);
    return new Drift(List.copyOf(more));
  }

  /**
   * Whether an iteration is marked, and the bound has risen by no more than a gap. A cost is off by
   * about the square of its prices' error, so they may move by the gap's root, as a share of the
   * highest.
   */
  boolean stalled(int iteration, double gap, Workload work) {
    if (!due(iteration, work) || work.pathsOfFirstHalf(iteration) < LEAST_PATHS_TO_STALL) {
      return false;
    }
    Mark now = marks.getLast();
    double highest =
        now.prices.stream().mapToDouble(price -> Math.abs(price.value())).max().orElse(0);
    return halfway(now, work)
        .filter(then -> now.lower - then.lower <= gap * Math.abs(now.lower))
        .filter(
            then ->
                now.prices.stream()
                    .allMatch(
                        price ->
                            Math.abs(price.value() - priceAt(then, price))
                                <= Math.sqrt(gap) * highest))
        .isPresent();
  }

  /** In words, up to where the run now stands. */
  Optional<String> note(Mark now, Workload work) {
    return halfway(now, work).map(then -> rise(then, now) + furthest(then, now) + ".");
  }

  private static String rise(Mark then, Mark now) {
    double size = Math.max(Math.abs(now.lower), Math.abs(then.lower));
    return String.format(
        Locale.ROOT,
        "From iteration %d to %d the objective rose by %.2f%%",
        then.iteration,
        now.iteration,
        size > 0 ? 100 * (now.lower - then.lower) / size : 0);
  }

  private static String furthest(Mark then, Mark now) {
    return now.prices.stream()
        .max(Comparator.comparingDouble(price -> Math.abs(price.value() - priceAt(then, price))))
        .map(
            price ->
                String.format(
                    Locale.ROOT,
                    ", and the first stage's marginal cost moved most in %s, from %.2f to %.2f",
                    price.area(),
                    priceAt(then, price),
                    price.value()))
        .orElse("");
  }

  private Optional<Mark> halfway(Mark now, Workload work) {
    return marks.reversed().stream()
        .filter(mark -> 2 * level(mark.iteration, work) <= work.age(now.iteration))
        .findFirst();
  }

  private static double priceAt(Mark mark, FirstPrice like) {
    return mark.prices.stream()
        .filter(price -> price.area().equals(like.area()))
        .mapToDouble(FirstPrice::value)
        .findFirst()
        .orElse(Double.NaN);
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(marks.size());
    for (Mark mark : marks) {
      out.writeInt(mark.iteration);
      out.writeDouble(mark.lower);
      out.writeInt(mark.prices.size());
      for (FirstPrice price : mark.prices) {
        out.writeUTF(price.area());
        out.writeUTF(price.unit());
        out.writeDouble(price.value());
      }
    }
  }

  static Drift read(DataInputStream in) throws IOException {
    List<Mark> marks = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      int iteration = in.readInt();
      double lower = in.readDouble();
      List<FirstPrice> prices = new ArrayList<>();
      for (int areas = in.readInt(); areas > 0; areas--) {
        prices.add(new FirstPrice(in.readUTF(), in.readUTF(), in.readDouble()));
      }
      marks.add(new Mark(iteration, lower, List.copyOf(prices)));
    }
    return new Drift(List.copyOf(marks));
  }
}
