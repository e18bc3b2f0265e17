package org.forebay.model;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.core.CoreFactory;
import org.forebay.model.core.Profile;
import org.forebay.model.core.Timed;

/** Picks the data that apply to a stage. Stages and months count from 1. */
public final class Periods {
  public static final int MONTHS = 12;

  private Periods() {}

  /** The stage's own value, else its month's, else {@code otherwise}. */
  public static double at(@Nullable Profile profile, int stage, int month, double otherwise) {
    if (profile == null) {
      return otherwise;
    }
    if (profile.getByStage().has(stage - 1)) {
      return profile.getByStage().get(stage - 1);
    }
    return profile.getByMonth().has(month - 1) ? profile.getByMonth().get(month - 1) : otherwise;
  }

  /** The period for this stage, else for its month, else for every stage; null if none. */
  public static <T extends Timed> @Nullable T at(List<T> periods, int stage, int month) {
    @Nullable T found = null;
    for (T period : periods) {
      if (period.getStage() != 0) {
        if (period.getStage() == stage) {
          return period;
        }
      } else if (period.getMonth() == month || period.getMonth() == 0 && found == null) {
        found = period;
      }
    }
    return found;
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
