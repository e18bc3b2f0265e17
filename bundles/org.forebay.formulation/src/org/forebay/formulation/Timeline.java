package org.forebay.formulation;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Problem;

/**
 * The dates of a study's steps. A periodic study's cycles follow each other.
 *
 * @param starts the first day of each stage, and of the one after the last
 */
public record Timeline(List<LocalDate> starts) implements Serializable {
  /** Copies the list. */
  public Timeline {
    starts = List.copyOf(starts);
  }

  /**
   * The dates of a problem's stages, given its {@link Kinds#CALENDAR} or {@link
   * ResolvedElement#NONE}.
   */
  public static Timeline of(Problem problem, ResolvedElement calendar) {
    int stages = problem.stages().size();
    return calendar == ResolvedElement.NONE
        ? months(problem.month(0), stages)
        : days(
            LocalDate.ofEpochDay((long) calendar.number("start", 0)),
            stages,
            t -> (int) calendar.number("days", t));
  }

  /** Whole months. */
  public static Timeline months(YearMonth first, int stages) {
    return new Timeline(
        IntStream.rangeClosed(0, stages).mapToObj(t -> first.plusMonths(t).atDay(1)).toList());
  }

  /** Stages that follow each other from a day on. */
  public static Timeline days(LocalDate first, int stages, IntUnaryOperator days) {
    List<LocalDate> starts = new ArrayList<>(List.of(first));
    for (int t = 0; t < stages; t++) {
      starts.add(starts.getLast().plusDays(days.applyAsInt(t)));
    }
    return new Timeline(starts);
  }

  /** The number of stages, or of those in a cycle. */
  public int stages() {
    return starts.size() - 1;
  }

  /** Whether every stage is a calendar month. */
  public boolean isMonthly() {
    for (int t = 0; t < stages(); t++) {
      if (starts.get(t).getDayOfMonth() != 1
          || !starts.get(t).plusMonths(1).equals(starts.get(t + 1))) {
        return false;
      }
    }
    return true;
  }

  /** The first day of a step. */
  public LocalDate date(int step) {
    if (step <= stages()) {
      return starts.get(step);
    }
    long cycle = ChronoUnit.DAYS.between(starts.getFirst(), starts.getLast());
    return isMonthly()
        ? starts.getFirst().plusMonths(step)
        : starts.get(step % stages()).plusDays(step / stages() * cycle);
  }

  /** The day whose week and month a step belongs to. */
  public LocalDate middle(int step) {
    return date(step).plusDays(ChronoUnit.DAYS.between(date(step), date(step + 1)) / 2);
  }

  /** The month that a step belongs to. */
  public YearMonth month(int step) {
    return YearMonth.from(middle(step));
  }
}
