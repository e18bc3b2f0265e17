package org.forebay.ui.editor.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.forebay.model.Numbers;
import org.forebay.model.Schedules;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;
import org.forebay.ui.editor.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyIndexTest {
  private StudyIndex index;

  @Test
  void findsNamesUsesTagsFieldsAndScheduledValues(@TempDir Path folder) {
    Study study = ModelFiles.loadStudy(new Fixture(folder).wet);
    HydroPlant lower = study.getSystem().getHydroPlants().getLast();
    lower.setName("Promissão");
    lower.setTags("tiete");
    Schedules.ensure(lower, "min_outflow").setByStage(Numbers.of(1, 7.25));
    index = new StudyIndex(study);

    List<String> named = find("PROMISSAO");
    assertEquals(
        List.of("Hydro plant Promissão: Name", "Hydro plant Upper: Downstream"),
        named.subList(0, 2));
    assertTrue(named.contains("Plant condition Promissão: Initial storage"), named.toString());
    assertEquals(List.of("Hydro plant Promissão: Tags"), find("tietê"));
    assertEquals(List.of("Hydro plant Upper: Maximum storage"), find("upper max_storage"));
    assertEquals(lower, index.find("7.25").getFirst().place().element().eContainer());
    assertEquals(List.of(), find("  "));
    assertEquals(List.of(), find("upper tiete"));
  }

  private List<String> find(String query) {
    return index.find(query).stream().map(hit -> hit.where() + ": " + hit.field()).toList();
  }
}
