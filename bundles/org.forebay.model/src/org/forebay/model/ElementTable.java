package org.forebay.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.forebay.model.core.Element;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.StudiesPackage;

/**
 * A list of a system that is a table with a row for each element.
 *
 * @param list a containment of the system that names its table
 */
public record ElementTable(EReference list) {
  /** In the metamodel's order. */
  public static final List<ElementTable> ALL =
      PlantsPackage.Literals.POWER_SYSTEM.getEAllContainments().stream()
          .map(ElementTable::new)
          .filter(table -> !table.name().isEmpty())
          .toList();

  /** In the order of a workbook's sheets. */
  public static List<ElementTable> asWritten() {
    return Field.byName(ALL.stream().map(table -> Field.of(table.list)).toList(), "table")
        .values()
        .stream()
        .map(field -> new ElementTable((EReference) field.feature()))
        .toList();
  }

  public String name() {
    return Field.of(list).detail("table");
  }

  public EClass type() {
    return list.getEReferenceType();
  }

  /** The system's own list. */
  @SuppressWarnings("unchecked")
  public List<Element> elements(PowerSystem system) {
    return (List<Element>) system.eGet(list);
  }

  /** The elements' fields, and those that a study keeps about them in the same table. */
  public Map<String, Field> columns() {
    List<Field> fields = new ArrayList<>(Field.allOf(type()).values());
    for (EReference rows : StudiesPackage.Literals.STUDY.getEAllContainments()) {
      if (Field.of(rows).detail("table").equals(name())) {
        fields.addAll(Field.allOf(rows.getEReferenceType()).values());
      }
    }
    return Field.byName(fields, "column");
  }
}
