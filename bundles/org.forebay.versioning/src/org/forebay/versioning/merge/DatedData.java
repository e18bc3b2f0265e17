package org.forebay.versioning.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.forebay.model.Numbers;
import org.forebay.model.core.Profile;
import org.forebay.model.core.Timed;
import org.forebay.model.studies.Study;
import org.forebay.versioning.diff.Part;

/** Values by stage count from a study's start, so those of two starts cannot be merged by cell. */
final class DatedData {
  private DatedData() {}

  /** Whether one variant moved the start, and the other has new values by stage for another. */
  static boolean clash(Trio<Part> parts) {
    Trio<EObject> studies = parts.map(Part::source);
    return studies.base() instanceof Study base
        && studies.mine() instanceof Study mine
        && studies.theirs() instanceof Study theirs
        && !Objects.equals(mine.getStart(), theirs.getStart())
        && (clash(base, mine, theirs) || clash(base, theirs, mine));
  }

  private static boolean clash(Study base, Study moved, Study edited) {
    return !Objects.equals(moved.getStart(), base.getStart()) && !of(edited).equals(of(base));
  }

  private static List<Object> of(Study study) {
    List<Object> values = new ArrayList<>();
    addLists(study, values);
    study
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof Profile profile && !profile.getByStage().isEmpty()) {
                values.add(profile.getByStage());
              } else if (part instanceof Timed row && row.getStage() > 0) {
                values.add(row.getStage());
                addLists(row, values);
                row.eAllContents().forEachRemaining(inner -> addLists(inner, values));
              }
            });
    return values;
  }

  private static void addLists(EObject part, List<Object> values) {
    part.eClass().getEAllAttributes().stream()
        .map(part::eGet)
        .filter(Numbers.class::isInstance)
        .forEach(values::add);
  }
}
