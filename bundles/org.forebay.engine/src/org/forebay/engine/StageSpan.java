package org.forebay.engine;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.solver.stages.StageModel;

/**
 * The days of one stage.
 *
 * @param date the first of them
 */
public record StageSpan(LocalDate date, int days) implements Comparable<StageSpan> {
  private static final int WEEK = 7;

  /** Those of a step. */
  public static StageSpan of(StageModel model, int step) {
    LocalDate first = model.date(step);
    return new StageSpan(first, (int) ChronoUnit.DAYS.between(first, model.date(step + 1)));
  }

  /** A calendar month. */
  public static StageSpan of(YearMonth month) {
    return new StageSpan(month.atDay(1), month.lengthOfMonth());
  }

  /** Those of the horizon, or of one cycle. */
  public static List<StageSpan> all(StageModel model) {
    return IntStream.range(0, model.stages()).mapToObj(step -> of(model, step)).toList();
  }

  /** What a model's stages are called: month, week or day, or stage if they differ. */
  public static String noun(StageModel model) {
    List<String> nouns = all(model).stream().map(StageSpan::noun).distinct().toList();
    return nouns.size() == 1 ? nouns.getFirst() : "stage";
  }

  /** What it is called: month, week, day or stage. */
  public String noun() {
    return isMonth() ? "month" : days == WEEK ? "week" : days == 1 ? "day" : "stage";
  }

  /** The month that it belongs to, which is that of its middle day. */
  public YearMonth month() {
    return YearMonth.from(date.plusDays(days / 2));
  }

  /** The first day after it. */
  public LocalDate next() {
    return date.plusDays(days);
  }

  public LocalDate last() {
    return date.plusDays(days - 1L);
  }

  /** Whether it is a whole calendar month. */
  public boolean isMonth() {
    return equals(of(month()));
  }

  /** Its end in a table: 2030-05 for a whole month, else its last day. */
  public String ending() {
    return isMonth() ? month().toString() : last().toString();
  }

  /** 2030-05 for a whole month, else its first day. */
  @Override
  public String toString() {
    return isMonth() ? month().toString() : date.toString();
  }

  @Override
  public int compareTo(StageSpan other) {
    return date.equals(other.date) ? Integer.compare(days, other.days) : date.compareTo(other.date);
  }
}
