package org.forebay.model;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.core.CoreFactory;
import org.forebay.model.core.Profile;
import org.forebay.model.core.Timed;

/** Picks the data that apply to a stage. Stages, weeks and months count from 1. */
public final class Periods {
  public static final int MONTHS = 12;
  public static final int WEEKS = 52;

  private Periods() {}

  /** The stage's own value, else its week's, else its month's, else {@code otherwise}. */
  public static double at(@Nullable Profile profile, When when, double otherwise) {
    if (profile == null) {
      return otherwise;
    }
    if (profile.getByStage().has(when.stage() - 1)) {
      return profile.getByStage().get(when.stage() - 1);
    }
    if (profile.getByWeek().has(when.week() - 1)) {
      return profile.getByWeek().get(when.week() - 1);
    }
    int month = when.month() - 1;
    return profile.getByMonth().has(month) ? profile.getByMonth().get(month) : otherwise;
  }

  /** The first of {@link #allAt}; null if there is none. */
  public static <T extends Timed> @Nullable T at(List<T> periods, When when) {
    List<T> found = allAt(periods, when);
    return found.isEmpty() ? null : found.getFirst();
  }

  /** The rows for this stage, else those for its week, else for its month, else for every stage. */
  public static <T extends Timed> List<T> allAt(List<T> periods, When when) {
    List<T> found = new ArrayList<>();
    int best = 1;
    for (T period : periods) {
      int rank = rank(period, when);
      if (rank > best) {
        found.clear();
        best = rank;
      }
      if (rank == best) {
        found.add(period);
      }
    }
    return found;
  }

  /** How closely a period fits a stage; 0 if it is for another. */
  private static int rank(Timed period, When when) {
    if (period.getStage() != 0) {
      return period.getStage() == when.stage() ? 4 : 0;
    }
    if (period.getWeek() != 0) {
      return period.getWeek() == when.week() ? 3 : 0;
    }
    return period.getMonth() == 0 ? 1 : period.getMonth() == when.month() ? 2 : 0;
  }

  public static Profile byMonth(Numbers values) {
    Profile profile = CoreFactory.eINSTANCE.createProfile();
    profile.setByMonth(values);
    return profile;
  }

  public static Profile byStage(Numbers values) {
    Profile profile = CoreFactory.eINSTANCE.createProfile();
    profile.setByStage(values);
    return profile;
  }

  public static Profile constant(double value) {
    return byMonth(Numbers.repeat(value, MONTHS));
  }
}
