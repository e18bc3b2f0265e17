package org.forebay.model;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.model.studies.StageLength;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;

/**
 * The dates of a study's stages, as the study stands now. Stages count from 1, and go on past its
 * last. A stage belongs to the week and month of its middle day.
 */
public final class Horizon {
  public static final int MAX_STAGES =
      (int) Field.of(StudiesPackage.Literals.STUDY__STAGES).bound("max");

  private static final double DAYS_PER_YEAR = 365.25;

  private final Study study;

  /** The first day of each stage that the calendar covers, and of the one after them. */
  private final List<LocalDate> listed = new ArrayList<>();

  private Horizon(Study study) {
    this.study = study;
    listed.add(study.getStart());
    for (double days : study.getCalendarDays().toArray()) {
      LocalDate last = listed.getLast();
      listed.add(days >= 1 ? last.plusDays((long) Math.min(days, 1e5)) : after(last, 1));
    }
  }

  /** The horizon of a study that has a start. */
  public static Horizon of(Study study) {
    return new Horizon(study);
  }

  private LocalDate after(LocalDate day, long stages) {
    return switch (study.getStageLength()) {
      case MONTH -> day.withDayOfMonth(1).plusMonths(stages);
      case WEEK -> day.plusWeeks(stages);
      case DAY -> day.plusDays(stages);
    };
  }

  public LocalDate start(int stage) {
    return stage <= listed.size()
        ? listed.get(stage - 1)
        : after(listed.getLast(), stage - listed.size());
  }

  /**
   * The stage that holds a day: 0 before the start, and {@code most + 1} after that many stages.
   */
  public int stageOn(LocalDate day, int most) {
    int low = 0;
    for (int high = most + 1; low < high; ) {
      int stage = (low + high + 1) / 2;
      if (start(stage).isAfter(day)) {
        high = stage - 1;
      } else {
        low = stage;
      }
    }
    return low;
  }

  public int days(int stage) {
    return (int) ChronoUnit.DAYS.between(start(stage), start(stage + 1));
  }

  /** The calendar's hours for the stage, else the study's for every stage, else its days'. */
  public double hours(int stage) {
    Double fixed = study.getStageHours();
    if (study.getCalendarHours().has(stage - 1)) {
      return study.getCalendarHours().get(stage - 1);
    }
    return fixed != null ? fixed : 24.0 * days(stage);
  }

  public LocalDate middle(int stage) {
    return start(stage).plusDays(days(stage) / 2);
  }

  public YearMonth month(int stage) {
    return YearMonth.from(middle(stage));
  }

  public When when(int stage) {
    LocalDate middle = middle(stage);
    return new When(stage, middle.getMonthValue(), Days.week(middle), isWholeMonth(stage));
  }

  /** A stage's season, from 0. Those before the start, 0 and below, are each one season long. */
  public int season(Seasons seasons, int stage) {
    return seasons.at(stage >= 1 ? middle(stage) : seasons.before(middle(1), 1 - stage));
  }

  /** The study's own stages. */
  public List<When> stages() {
    return IntStream.rangeClosed(1, study.getStages()).mapToObj(this::when).toList();
  }

  /** Whether every stage of the study is one calendar month. */
  public boolean isMonthly() {
    return study.getStageLength() == StageLength.MONTH && listed.size() == 1
        ? isWholeMonth(1)
        : IntStream.rangeClosed(1, study.getStages()).allMatch(this::isWholeMonth);
  }

  private boolean isWholeMonth(int stage) {
    return start(stage).getDayOfMonth() == 1 && start(stage).plusMonths(1).equals(start(stage + 1));
  }

  /** The calendar's CVaR weight for the outcomes of a stage, else the study's. */
  public double cvarWeight(int stage) {
    return study.getCalendarCvarWeight().has(stage - 1)
        ? study.getCalendarCvarWeight().get(stage - 1)
        : study.getCvarWeight();
  }

  /** The same for the tail. */
  public double cvarTail(int stage) {
    return study.getCalendarCvarTail().has(stage - 1)
        ? study.getCalendarCvarTail().get(stage - 1)
        : study.getCvarTail();
  }

  /** The weight of the cost after a stage against the stage's own. */
  public double discount(int stage) {
    Double rate = study.getDiscountRate();
    return rate == null
        ? study.getDiscountFactor()
        : StrictMath.pow(1 + rate, -days(stage) / DAYS_PER_YEAR);
  }
}
