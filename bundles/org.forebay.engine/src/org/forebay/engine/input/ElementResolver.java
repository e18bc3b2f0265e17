package org.forebay.engine.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.formulation.Kinds;
import org.forebay.formulation.ResolvedElement;
import org.forebay.model.ElementTable;
import org.forebay.model.Elements;
import org.forebay.model.Field;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Schedules;
import org.forebay.model.Studies;
import org.forebay.model.When;
import org.forebay.model.core.Element;
import org.forebay.model.core.Profile;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.HydroKind;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.LoadBlock;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.studies.PlantCondition;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.Values;

/** Resolves what a problem cannot carry of a study's elements, as the metamodel describes them. */
final class ElementResolver {
  private final Study study;
  private final PowerSystem system;
  private final Horizon horizon;
  private final List<When> stages;
  private final DrawnFields drawn;
  private final Map<EObject, Integer> rows = new HashMap<>();

  /** By element and field, each load block's factors on it. */
  private final Map<EObject, Map<String, Map<LoadBlock, List<Profile>>>> factors = new HashMap<>();

  ElementResolver(Study study, DrawnFields drawn) {
    this.study = study;
    this.drawn = drawn;
    system = study.getSystem();
    horizon = Horizon.of(study);
    stages = horizon.stages();
    Map<EReference, Integer> counts = new HashMap<>();
    system
        .eContents()
        .forEach(
            element ->
                rows.put(
                    element, counts.merge(element.eContainmentFeature(), 1, Integer::sum) - 1));
    for (LoadBlock block : system.getLoadBlocks()) {
      block
          .getFactors()
          .forEach(factor -> addFactor(block, factor.getElement(), factor.getField(), factor));
      // A problem holds these multiplied out, which is no help once the value is drawn.
      block.getDemandFactors().stream()
          .filter(factor -> drawn.of(factor.getArea()).containsKey(DrawnFields.DEMAND))
          .forEach(factor -> addFactor(block, factor.getArea(), DrawnFields.DEMAND, factor));
      block.getCapacityFactors().stream()
          .filter(factor -> drawn.of(factor.getLink()).containsKey("capacity"))
          .forEach(factor -> addFactor(block, factor.getLink(), "capacity", factor));
    }
  }

  private void addFactor(LoadBlock block, EObject element, String field, Profile factor) {
    factors
        .computeIfAbsent(element, unused -> new HashMap<>())
        .computeIfAbsent(field, unused -> new HashMap<>())
        .computeIfAbsent(block, unused -> new ArrayList<>())
        .add(factor);
  }

  List<ResolvedElement> elements() {
    List<ResolvedElement> resolved = new ArrayList<>();
    if (!horizon.isMonthly() || study.getDiscountRate() != null) {
      resolved.add(
          new ResolvedElement(
              Kinds.CALENDAR,
              0,
              Map.of(),
              Map.of(
                  "start", Values.of(study.getStart().toEpochDay()),
                  "days", byStage(when -> horizon.days(when.stage())),
                  "discount", byStage(when -> horizon.discount(when.stage()))),
              Map.of(),
              Map.of()));
    }
    new StageRisks(study).element().ifPresent(resolved::add);
    system.getAreas().forEach(area -> resolve(area, List.of()).ifPresent(resolved::add));
    for (ElementTable table : ElementTable.ALL) {
      table
          .elements(system)
          .forEach(element -> resolve(element, table.columns().values()).ifPresent(resolved::add));
    }
    addHybridHorizon(resolved);
    return resolved;
  }

  /** Groups count only where some stage is aggregated. */
  private void addHybridHorizon(List<ResolvedElement> resolved) {
    Integer detailed = study.getDetailedStages();
    if (detailed == null || detailed >= study.getStages() || system.getHydroPlants().isEmpty()) {
      return;
    }
    resolved.add(
        new ResolvedElement(
            Kinds.HYBRID,
            0,
            Map.of(),
            Map.of("detailed_stages", Values.of(detailed)),
            Map.of(),
            Map.of()));
    for (HydroPlant plant : system.getHydroPlants()) {
      String group = Objects.requireNonNullElse(plant.getGroup(), "").strip();
      boolean own = plant.eIsSet(PlantsPackage.Literals.HYDRO_PLANT__PRODUCTIVITY);
      Map<String, Values> given =
          plant.getHead() != null && own
              ? Map.of("productivity", Values.of(plant.getProductivity()))
              : hasPlanes(plant) && (own || Schedules.find(plant, "productivity") != null)
                  ? Map.of(
                      "productivity", byStage(when -> Schedules.at(plant, "productivity", when)))
                  : Map.of();
      if (!group.isEmpty() || !given.isEmpty()) {
        resolved.add(
            new ResolvedElement(
                Kinds.GROUPS,
                row(plant),
                Map.of("name", Elements.name(plant), "group", group),
                given,
                Map.of(),
                Map.of()));
      }
    }
  }

  private boolean hasPlanes(Element element) {
    return system.getPlanes().stream().anyMatch(plane -> plane.getPlant() == element);
  }

  /** The name of the table that holds an element. */
  static String table(EObject element) {
    return element instanceof Area
        ? Kinds.AREAS
        : Field.of(element.eContainingFeature()).detail("table");
  }

  /** Empty if a problem carries all of it. A field that is not given is an empty text, or NaN. */
  private Optional<ResolvedElement> resolve(Element element, Collection<Field> fields) {
    boolean carried = Kinds.CARRIED.contains(table(element));
    Map<String, String> texts = new HashMap<>();
    Map<String, Values> numbers = new HashMap<>();
    for (Field field : fields) {
      EObject holder = holder(element, field);
      // A study that settles nothing keeps the input, and so the hash, that its stored runs have.
      boolean ifGiven =
          carried || field.feature() == PlantsPackage.Literals.USER_CONSTRAINT__SETTLED_IN;
      if (holder != null
          && !field.isTags()
          && field.feature() != PlantsPackage.Literals.HYDRO_PLANT__GROUP
          && (!ifGiven || isBeyondProblem(element, holder, field))) {
        put(element, field, holder.eGet(field.feature()), texts, numbers);
      }
    }
    Map<String, List<Values>> byBlock = new HashMap<>();
    factors
        .getOrDefault(element, Map.of())
        .forEach(
            (field, given) ->
                byBlock.put(
                    field,
                    system.getLoadBlocks().stream()
                        .map(
                            block ->
                                byStage(
                                    when ->
                                        given.getOrDefault(block, List.of()).stream()
                                            .mapToDouble(factor -> Periods.at(factor, when, 1))
                                            .reduce(1, (a, b) -> a * b)))
                        .toList()));

    boolean plain =
        carried
            && texts.isEmpty()
            && numbers.isEmpty()
            && byBlock.isEmpty()
            && drawn.of(element).isEmpty();
    if (element instanceof HydroPlant plant
        && plant.getEntry() != null
        && (hasPlanes(plant) || !plain)) {
      numbers.put(
          "active",
          byStage(when -> horizon.month(when.stage()).isBefore(plant.getEntry()) ? 0 : 1));
    } else if (plain) {
      return Optional.empty();
    }
    if (element instanceof Link && texts.containsKey("name")) {
      texts.put("own_name", Elements.name(element));
    }
    texts.putIfAbsent("name", Elements.name(element));
    return Optional.of(
        new ResolvedElement(
            table(element), row(element), texts, numbers, byBlock, drawn.of(element)));
  }

  private @Nullable EObject holder(Element element, Field field) {
    PlantCondition condition =
        element instanceof HydroPlant plant ? Studies.find(study.getPlants(), plant) : null;
    return field.feature().getEContainingClass().isInstance(condition)
        ? condition
        : Field.allOf(element.eClass()).containsValue(field) ? field.holder(element) : null;
  }

  /** The released records have no place for the fields and choices of later formats. */
  private static boolean isBeyondProblem(Element element, EObject holder, Field field) {
    Object value = holder.eGet(field.feature());
    boolean given =
        holder.eIsSet(field.feature()) && !(value instanceof String text && text.isBlank())
            || element instanceof Scheduled owner && Schedules.find(owner, field.column()) != null;
    return value == HydroKind.GWH || given && !field.detail("since").isEmpty();
  }

  private void put(
      Element element,
      Field field,
      @Nullable Object value,
      Map<String, String> texts,
      Map<String, Values> numbers) {
    String column = field.column();
    if (field.variesByTime() && element instanceof Scheduled owner) {
      numbers.put(column, byStage(when -> Schedules.at(owner, column, when)));
    } else if (field.isNumber()) {
      numbers.put(
          column, Values.of(value instanceof Number number ? number.doubleValue() : Double.NaN));
    } else if (value instanceof Numbers list) {
      numbers.put(column, Problems.values(list));
    } else if (value instanceof EObject target) {
      texts.put(column, Elements.name(target));
      numbers.put(column, Values.of(row(target)));
      if (field.feature().getEType() instanceof EClass type && type.isAbstract()) {
        texts.put("table", table(target));
      }
    } else {
      texts.put(column, value == null ? "" : value.toString());
    }
  }

  private int row(EObject element) {
    return rows.getOrDefault(element, -1);
  }

  private Values byStage(ToDoubleFunction<When> value) {
    Values values = Values.of(stages.stream().mapToDouble(value).toArray());
    return values.stream().distinct().count() == 1 ? Values.of(values.get(0)) : values;
  }
}
