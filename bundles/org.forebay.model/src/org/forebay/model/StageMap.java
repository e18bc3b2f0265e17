package org.forebay.model;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.forebay.model.studies.StageLength;
import org.forebay.model.studies.StudiesFactory;
import org.forebay.model.studies.Study;

/** Moves a study's window, and tells which old stage each new one is. Stages count from 1. */
final class StageMap {
  final Horizon before;
  final Horizon after;
  final int oldStages;
  final int stages;

  /** Whether the stages that both windows have begin on the same days. */
  final boolean aligned;

  private final boolean periodic;
  private final List<Integer> sources = new ArrayList<>();

  StageMap(Study study, LocalDate start, int stages) {
    this.stages = stages;
    oldStages = Math.clamp(study.getStages(), 1, Horizon.MAX_STAGES);
    periodic = study.isPeriodic();
    before = Horizon.of(study);
    boolean later = start.isAfter(study.getStart());
    Horizon earlier = later ? before : usual(study, start);
    LocalDate day = later ? start : study.getStart();
    int stage = earlier.stageOn(day, Horizon.MAX_STAGES);
    aligned = earlier.start(stage).equals(day);
    if (aligned && stage <= oldStages && !periodic && !study.getCalendarDays().isEmpty()) {
      study.setCalendarDays(days(study, later ? stage - 1 : 1 - stage));
    }
    study.setStart(start);
    study.setStages(stages);
    after = Horizon.of(study);
  }

  private static Horizon usual(Study study, LocalDate start) {
    Study plain = StudiesFactory.eINSTANCE.createStudy();
    plain.setStart(start);
    plain.setStageLength(study.getStageLength());
    return Horizon.of(plain);
  }

  /** Stages keep their lengths. A calendar that ends on an unusual length goes on with it. */
  private Numbers days(Study study, int passed) {
    Numbers old = study.getCalendarDays();
    boolean goesOn =
        study.getStageLength() == StageLength.MONTH
            && old.size() >= oldStages
            && !before.when(oldStages).wholeMonth();
    double[] days = new double[Math.max(0, goesOn ? stages : old.size() - passed)];
    for (int k = 0; k < days.length; k++) {
      days[k] = old.get(Math.min(k + passed, old.size() - 1));
    }
    return trimmed(days);
  }

  static Numbers trimmed(double[] values) {
    int size = values.length;
    while (size > 0 && Double.isNaN(values[size - 1])) {
      size--;
    }
    return Numbers.of(DoubleStream.of(values).limit(size).toArray());
  }

  /** The old stage that holds a new one's middle day; 0 before the old start. */
  int source(int stage) {
    while (sources.size() < stage) {
      LocalDate middle = after.middle(sources.size() + 1);
      sources.add(periodic ? inCycle(middle) : before.stageOn(middle, Horizon.MAX_STAGES));
    }
    return sources.get(stage - 1);
  }

  private int inCycle(LocalDate day) {
    LocalDate first = before.start(1);
    if (before.isMonthly()) {
      return 1 + Math.floorMod(ChronoUnit.MONTHS.between(first, day.withDayOfMonth(1)), oldStages);
    }
    long cycle = ChronoUnit.DAYS.between(first, before.start(oldStages + 1));
    return before.stageOn(
        first.plusDays(Math.floorMod(ChronoUnit.DAYS.between(first, day), cycle)), oldStages);
  }

  /** The last new stage that data reach, which were given up to an old stage. */
  int reach(int last) {
    int stage = stages;
    while (!periodic && stage < Horizon.MAX_STAGES && source(stage + 1) <= last) {
      stage++;
    }
    return stage;
  }

  /** Whether a stage of the new window lies outside the old one. */
  boolean isNew(int stage) {
    return stage <= stages && (source(stage) == 0 || source(stage) > oldStages);
  }

  /**
   * The old stage with data that is nearest in whole years to a new one; failing that, the nearest.
   */
  int sameSeason(int stage, IntPredicate given, int last) {
    int direction = source(stage) == 0 ? 1 : -1;
    for (int years = direction; ; years += direction) {
      int old = before.stageOn(after.middle(stage).plusYears(years), last);
      if (direction > 0 ? old > last : old == 0) {
        return nearest(stage, given, last);
      }
      if (old >= 1 && old <= last && given.test(old)) {
        return old;
      }
    }
  }

  /** The old stage with data that is nearest to a new one. */
  int nearest(int stage, IntPredicate given, int last) {
    int direction = source(stage) == 0 ? 1 : -1;
    int old = direction > 0 ? 1 : last;
    while (!given.test(old) && old + direction >= 1 && old + direction <= last) {
      old += direction;
    }
    return old;
  }
}
