package org.forebay.io.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.ElementTable;
import org.forebay.model.Elements;
import org.forebay.model.Field;
import org.forebay.model.FormatVersions;
import org.forebay.model.Ids;
import org.forebay.model.Numbers;
import org.forebay.model.Schedules;
import org.forebay.model.Studies;
import org.forebay.model.core.Element;
import org.forebay.model.core.Named;
import org.forebay.model.core.Profile;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.BlockFactor;
import org.forebay.model.plants.CapacityFactor;
import org.forebay.model.plants.ConstraintTerm;
import org.forebay.model.plants.DemandFactor;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.LoadBlock;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Schedule;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.studies.SolverOption;
import org.forebay.model.studies.Study;

/** Lays a valid study and its system out as tables. */
final class StudyWriter {
  private final Study study;
  private final PowerSystem system;
  private final Subjects subjects;
  private final Map<Element, String> references = new HashMap<>();

  private StudyWriter(Study study) {
    this.study = study;
    this.system = study.getSystem();
    this.subjects = new Subjects(system);
  }

  static List<Draft> drafts(Study study) {
    Ids.assign(study.getSystem());
    var writer = new StudyWriter(study);
    List<Draft> drafts = new ArrayList<>(new InflowWriter(study).drafts());
    drafts.addAll(
        List.of(
            writer.keys(),
            writer.calendar(),
            writer.areas(),
            writer.demand(),
            writer.schedule(),
            writer.blocks(),
            writer.blockFactors()));
    ElementTable.ALL.forEach(table -> drafts.add(writer.elements(table)));
    Set<Schema> always = new HashSet<>(List.of(Schema.HYDRO, Schema.THERMAL));
    always.addAll(InflowWriter.kind(study).tables().stream().limit(1).toList());
    return drafts.stream()
        .filter(draft -> !draft.isEmpty() || always.contains(draft.schema()))
        .sorted(Comparator.comparing(Draft::schema, Schema.ORDER))
        .toList();
  }

  private Draft keys() {
    var draft = new Draft(Schema.STUDY);
    StudyKeys.FIELDS.forEach(
        (key, field) ->
            StudyKeys.holder(study, field.feature())
                .filter(holder -> holder.eIsSet(field.feature()) || !isRecent(field))
                .map(holder -> holder.eGet(field.feature()))
                .ifPresentOrElse(
                    value -> draft.add().put("key", spelling(key)).put("value", value),
                    () -> {
                      // Left out, a name would be made up on reading.
                      if (key.endsWith("name")) {
                        draft.add().put("key", key);
                      }
                    }));
    for (SolverOption option : study.getSolverOptions()) {
      draft.add().put("key", StudyKeys.OPTION + option.getKey()).put("value", option.getValue());
    }
    draft.add().put("key", StudyReader.MODEL_KEY).put("value", InflowWriter.kind(study).word());
    draft.add().put("key", StudyReader.VERSION_KEY).put("value", FormatVersions.needed(study));
    return draft;
  }

  /** A key that format 1 lacks is written only if it is used. */
  private static boolean isRecent(Field field) {
    return field.since() > 1
        || field.part() instanceof EReference part && Field.of(part).since() > 1;
  }

  private String spelling(String key) {
    return key.equals(StudyKeys.OUTCOME_STATE) && StudyKeys.outcomesHaveTheChain(study)
        ? StudyKeys.STATE
        : key;
  }

  private Draft calendar() {
    var draft = new Draft(Schema.CALENDAR);
    Map<String, Numbers> lists = new HashMap<>(Map.of("days", study.getCalendarDays()));
    Schema.CALENDAR_LISTS.forEach((column, list) -> lists.put(column, (Numbers) study.eGet(list)));
    int stages = lists.values().stream().mapToInt(Numbers::size).max().orElse(0);
    for (int i = 0; i < stages; i++) {
      int index = i;
      if (lists.values().stream().anyMatch(list -> list.has(index))) {
        Draft.Row row = draft.add().put("stage", index + 1);
        lists.forEach((column, list) -> row.put(column, list.get(index)));
      }
    }
    return draft;
  }

  private Draft areas() {
    var draft = new Draft(Schema.AREAS);
    system.getAreas().stream()
        .filter(area -> area.getTags() != null || !Ids.suggest(area).equals(area.getId()))
        .forEach(area -> draft.add().put("name", area).put("tags", area.getTags()).id(area));
    return draft;
  }

  private Draft demand() {
    var draft = new Draft(Schema.DEMAND, system.getAreas());
    Map<Area, Profile> demands = new LinkedHashMap<>();
    system.getAreas().stream()
        .filter(area -> area.getDemand() != null)
        .forEach(area -> demands.put(area, area.getDemand()));
    draft.addProfiles(demands);
    if (draft.isEmpty()) {
      draft.add().at(Period.EVERY);
    }
    return draft;
  }

  private Draft elements(ElementTable table) {
    var draft = new Draft(Schema.of(table));
    for (Element element : table.elements(system)) {
      Draft.Row row = draft.add().id(element).putAll(element);
      if (element instanceof HydroPlant plant) {
        row.putAll(Studies.ensureCondition(study, plant));
      } else if (element instanceof ConstraintTerm term) {
        row.put(
            "name", subjects.reference(term.getElement(), SystemReader.having(term.getQuantity())));
      }
    }
    return draft;
  }

  /** The element's name, or its id where parallel links share that name. */
  private String reference(Element element, List<? extends Element> siblings) {
    return references.computeIfAbsent(
        element,
        key -> {
          String name = Elements.name(element);
          long namesakes = siblings.stream().filter(e -> Elements.name(e).equals(name)).count();
          return namesakes > 1 ? element.getId() : name;
        });
  }

  private Draft schedule() {
    var draft = new Draft(Schema.SCHEDULE);
    // A row needs its table where several elements of that name have the field.
    Set<List<String>> taken = new HashSet<>();
    for (var table : ScheduleReader.owners(system).entrySet()) {
      Set<List<String>> earlier = Set.copyOf(taken);
      for (Scheduled owner : table.getValue()) {
        String name = Words.fold(Elements.name(owner));
        Schedules.fields(owner).forEach(field -> taken.add(List.of(name, field)));
        for (Schedule schedule : owner.getSchedules()) {
          boolean clear =
              owner instanceof Named
                  && !earlier.contains(List.of(name, schedule.getField()))
                  && subjects.isClear(
                      owner, other -> ScheduleReader.varying(other).contains(schedule.getField()));
          draft.addProfile(
              schedule,
              "value",
              row ->
                  row.put("table", clear ? null : table.getKey())
                      .put("name", reference(owner, table.getValue()))
                      .put("field", schedule.getField()));
        }
      }
    }
    return draft;
  }

  private Draft blocks() {
    var draft = new Draft(Schema.BLOCKS);
    for (LoadBlock block : system.getLoadBlocks()) {
      draft.addProfile(
          block.getShare(),
          "share",
          row -> row.put("name", block).put("tags", block.getTags()).id(block));
    }
    return draft;
  }

  private Draft blockFactors() {
    var draft = new Draft(Schema.BLOCK_FACTORS);
    for (LoadBlock block : system.getLoadBlocks()) {
      for (DemandFactor factor : block.getDemandFactors()) {
        draft.addProfile(
            factor, "factor", r -> r.put("block", block).put("area", factor.getArea()));
      }
      for (CapacityFactor factor : block.getCapacityFactors()) {
        String link = reference(factor.getLink(), system.getLinks());
        draft.addProfile(factor, "factor", row -> row.put("block", block).put("link", link));
      }
      for (BlockFactor factor : block.getFactors()) {
        String name = subjects.reference(factor.getElement(), Subjects.having(factor.getField()));
        draft.addProfile(
            factor,
            "factor",
            row -> row.put("block", block).put("name", name).put("field", factor.getField()));
      }
    }
    return draft;
  }
}
