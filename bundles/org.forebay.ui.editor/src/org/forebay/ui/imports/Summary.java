package org.forebay.ui.imports;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EReference;
import org.forebay.charts.Axis;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Horizon;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Finding;
import org.forebay.model.validation.Validation;

/** What a valid study holds, in words and as tables. Making it is slow work. */
record Summary(String text, Map<String, List<List<?>>> tables) {

  /**
   * @param remarks further lines, such as what was ignored
   */
  static Summary of(Study study, List<String> remarks) {
    List<Finding> warnings = Validation.requireValid(study);
    PowerSystem system = study.getSystem();
    List<String> lines = new ArrayList<>();
    lines.add(Elements.name(study) + "\n");
    lines.add(
        "Stages: %s, from %s to %s"
            .formatted(
                study.getStages(),
                Axis.text(YearMonth.from(study.getStart())),
                Axis.text(Horizon.of(study).month(study.getStages()))));
    for (EReference list : system.eClass().getEAllContainments()) {
      if (system.eGet(list) instanceof List<?> elements && !elements.isEmpty()) {
        lines.add(Features.label(list) + ": " + elements.size());
      }
    }
    if (study.getInflows() != null) {
      lines.add("Inflow model: " + Elements.name(study.getInflows()));
    }
    lines.add("");
    lines.addAll(remarks);
    warnings.forEach(warning -> lines.add("Warning: " + warning.message()));
    return new Summary(String.join("\n", lines), StudyFiles.tables(study));
  }

  void show(Preview preview) {
    preview.text("Summary", text);
    preview.tables("Tables", tables);
  }
}
