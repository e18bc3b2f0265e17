package org.forebay.model.validation;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.model.Elements;
import org.forebay.model.Periods;
import org.forebay.model.Studies;
import org.forebay.model.studies.Study;

/** A stage of a study, or with stage 0 a month of a system that is checked on its own. */
record When(int stage, int month) {
  static final List<When> MONTHS =
      IntStream.rangeClosed(1, Periods.MONTHS).mapToObj(month -> new When(0, month)).toList();

  static List<When> stages(Study study) {
    return IntStream.rangeClosed(1, study.getStages())
        .mapToObj(stage -> new When(stage, Studies.month(study, stage).getMonthValue()))
        .toList();
  }

  @Override
  public String toString() {
    String name = Elements.period(0, month);
    return stage == 0 ? name : "stage " + stage + " (" + name + ")";
  }
}
