package org.forebay.versioning.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** One thing in the common ancestor and in the two variants; null where it does not exist. */
record Trio<T>(@Nullable T base, @Nullable T mine, @Nullable T theirs) {
  <R> Trio<R> map(Function<T, @Nullable R> part) {
    return new Trio<>(
        base == null ? null : part.apply(base),
        mine == null ? null : part.apply(mine),
        theirs == null ? null : part.apply(theirs));
  }

  @Nullable
  T of(Side side) {
    return side == Side.MINE ? mine : theirs;
  }

  /** Those that exist, the current variant's first. */
  List<T> present() {
    List<T> present = new ArrayList<>();
    for (T each : Arrays.asList(mine, theirs, base)) {
      if (each != null) {
        present.add(each);
      }
    }
    return present;
  }

  T any() {
    return present().getFirst();
  }

  /** The side to take without asking: there is one unless both changed it, and differently. */
  Optional<Side> evident() {
    if (Objects.equals(mine, theirs) || Objects.equals(base, theirs)) {
      return Optional.of(Side.MINE);
    }
    return Objects.equals(base, mine) ? Optional.of(Side.THEIRS) : Optional.empty();
  }

  /** The evident side's, or else that of the side which the user chooses. */
  @Nullable
  T settle(Supplier<Side> ask) {
    return of(evident().orElseGet(ask));
  }
}
