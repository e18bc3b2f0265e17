package org.forebay.engine.input;

import java.util.List;
import org.forebay.formulation.ResolvedElement;
import org.forebay.model.studies.Study;

final class ElementResolver {
  static List<ResolvedElement> of(Study study) {
    return List.of();
  }
}
