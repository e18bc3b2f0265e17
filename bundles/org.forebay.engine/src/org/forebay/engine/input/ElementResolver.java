package org.forebay.engine.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.forebay.formulation.ResolvedElement;
import org.forebay.model.ElementTable;
import org.forebay.model.Elements;
import org.forebay.model.Field;
import org.forebay.model.Horizon;
import org.forebay.model.Schedules;
import org.forebay.model.core.Element;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.Values;

/** Resolves the elements that a problem cannot carry, as the metamodel describes them. */
public final class ElementResolver {
  /** The tables that the released API has records for. No other is ever added. */
  private static final Set<EReference> CARRIED =
      Set.of(
          Literals.POWER_SYSTEM__HYDRO_PLANTS,
          Literals.POWER_SYSTEM__THERMAL_PLANTS,
          Literals.POWER_SYSTEM__LINKS,
          Literals.POWER_SYSTEM__DEFICIT_TIERS);

  private ElementResolver() {}

  public static List<ResolvedElement> of(Study study) {
    List<ResolvedElement> resolved = new ArrayList<>();
    for (ElementTable table : ElementTable.ALL) {
      if (!CARRIED.contains(table.list())) {
        table.elements(study.getSystem()).forEach(e -> resolved.add(resolve(study, table, e)));
      }
    }
    return resolved;
  }

  /** A field that is not given is an empty text, or NaN. */
  private static ResolvedElement resolve(Study study, ElementTable table, Element element) {
    Map<String, String> texts = new HashMap<>(Map.of("name", Elements.name(element)));
    Map<String, Values> numbers = new HashMap<>();
    for (Field field : Field.allOf(table.type()).values()) {
      EObject holder = field.holder(element);
      Object value = holder == null ? null : holder.eGet(field.feature());
      if (field.variesByTime() && element instanceof Scheduled owner) {
        numbers.put(field.column(), byStage(study, owner, field.column()));
      } else if (field.isNumber()) {
        numbers.put(
            field.column(), Values.of(value instanceof Number n ? n.doubleValue() : Double.NaN));
      } else if (value instanceof EObject target) {
        texts.put(field.column(), Elements.name(target));
      } else {
        texts.put(field.column(), value == null ? "" : value.toString());
      }
    }
    return new ResolvedElement(table.name(), texts, numbers);
  }

  private static Values byStage(Study study, Scheduled element, String field) {
    Values values =
        Values.from(
            study.getStages(), t -> Schedules.at(element, field, Horizon.of(study).when(t + 1)));
    return values.stream().distinct().count() == 1 ? Values.of(values.get(0)) : values;
  }
}
