package org.forebay.io.newave;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.fitting.Digits;
import org.forebay.io.newave.deck.General;
import org.forebay.model.Field;
import org.forebay.model.Numbers;
import org.forebay.model.Schedules;
import org.forebay.model.core.Profile;
import org.forebay.model.plants.Scheduled;

/**
 * Writes what varies by month as compactly as it allows. The months run to a year past the study
 * period, which repeats for ever, so a study's horizon can later be set to any length.
 */
record DeckCalendar(YearMonth start, int months) {

  static DeckCalendar of(General general) {
    return new DeckCalendar(general.start(), general.months() + 12 * (1 - general.postYears()));
  }

  Stream<YearMonth> stream() {
    return IntStream.range(0, months).mapToObj(start::plusMonths);
  }

  boolean isEverPositive(ToDoubleFunction<YearMonth> value) {
    return stream().mapToDouble(value).anyMatch(each -> each > 0);
  }

  /** The repeating year by month, and by stage up to the last month that differs from it. */
  <P extends Profile> P fill(P profile, ToDoubleFunction<YearMonth> value) {
    double[] values = stream().mapToDouble(value).map(Digits::round).toArray();
    double[] byMonth = new double[12];
    for (int t = months - 12; t < months; t++) {
      byMonth[start.plusMonths(t).getMonthValue() - 1] = values[t];
    }
    int stages = months - 12;
    while (stages > 0
        && values[stages - 1] == byMonth[start.plusMonths(stages - 1).getMonthValue() - 1]) {
      stages--;
    }
    profile.setByMonth(Numbers.of(byMonth));
    profile.setByStage(Numbers.of(Arrays.copyOf(values, stages)));
    return profile;
  }

  /** Sets a field to its first month's value, with a schedule if it ever changes. */
  void set(Scheduled element, String field, ToDoubleFunction<YearMonth> value) {
    set(element, field, value.applyAsDouble(start), value);
  }

  /** Sets a field to a base value, with a schedule if any month departs from it. */
  void set(Scheduled element, String field, double base, ToDoubleFunction<YearMonth> value) {
    double rounded = Digits.round(base);
    Field known = Schedules.field(element, field).orElseThrow();
    Objects.requireNonNull(known.holder(element)).eSet(known.feature(), rounded);
    if (stream().anyMatch(month -> Digits.round(value.applyAsDouble(month)) != rounded)) {
      fill(Schedules.ensure(element, field), value);
    }
  }
}
