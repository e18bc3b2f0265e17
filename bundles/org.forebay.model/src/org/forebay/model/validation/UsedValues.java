package org.forebay.model.validation;

import java.time.YearMonth;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Elements;
import org.forebay.model.Horizon;
import org.forebay.model.Periods;
import org.forebay.model.Schedules;
import org.forebay.model.Studies;
import org.forebay.model.When;
import org.forebay.model.core.CorePackage.Literals;
import org.forebay.model.core.Profile;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.studies.PlantCondition;
import org.forebay.model.studies.Study;

/** The value that a field will have in each stage, and where it comes from. */
public final class UsedValues {
  /** Before its entry a plant only passes water on, which leaves these fields in force. */
  private static final Set<String> BEFORE_ENTRY = Set.of("withdrawal", "withdrawal_cost");

  private final PowerSystem system;
  private final Optional<Study> study;
  private final ValueRanges ranges;
  private final Set<HydroPlant> withPlanes = new HashSet<>();
  private final List<YearMonth> months;

  /** Where a value comes from. */
  public enum Source {
    OWN("own value"),
    MONTH("schedule by month"),
    WEEK("schedule by week"),
    STAGE("schedule by stage"),
    OUTCOMES("outcomes"),
    BEFORE_ENTRY("before entry");

    private final String label;

    Source(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    public boolean isSchedule() {
      return this == MONTH || this == WEEK || this == STAGE;
    }
  }

  /**
   * A field in one stage, from its least to its most over the load blocks and outcomes. NaN stands
   * for a value that is not given.
   *
   * @param byBlock whether a load block's factor changes it
   */
  public record Use(double least, double most, Source source, boolean byBlock) {}

  private UsedValues(PowerSystem system, @Nullable Study dated) {
    this.system = system;
    study = dated == null ? Optional.empty() : Optional.of(dated);
    ranges =
        new ValueRanges(system, dated, dated == null ? When.MONTHS : Horizon.of(dated).stages());
    system.getPlanes().forEach(plane -> withPlanes.add(plane.getPlant()));
    months =
        dated == null
            ? List.of()
            : IntStream.rangeClosed(1, dated.getStages())
                .mapToObj(Horizon.of(dated)::month)
                .toList();
  }

  /** Over the twelve months. */
  public static UsedValues of(PowerSystem system) {
    return new UsedValues(system, null);
  }

  /** Over a study's stages, or over the twelve months while it has no start or no stages. */
  public static UsedValues of(Study study) {
    boolean dated =
        study.getStart() != null
            && study.getStages() >= 1
            && study.getStages() <= Validation.MAX_STAGES;
    return new UsedValues(study.getSystem(), dated ? study : null);
  }

  /** Which of a profile's lists gives its value in a stage, if any does. */
  public static Optional<EAttribute> series(@Nullable Profile profile, When when) {
    if (profile == null) {
      return Optional.empty();
    }
    if (profile.getByStage().has(when.stage() - 1)) {
      return Optional.of(Literals.PROFILE__BY_STAGE);
    }
    if (profile.getByWeek().has(when.week() - 1)) {
      return Optional.of(Literals.PROFILE__BY_WEEK);
    }
    return profile.getByMonth().has(when.month() - 1)
        ? Optional.of(Literals.PROFILE__BY_MONTH)
        : Optional.empty();
  }

  public List<When> calendar() {
    return ranges.calendar();
  }

  /** Whether the calendar is a study's stages. */
  public boolean isDated() {
    return study.isPresent();
  }

  /** Whether a schedule, a block's factor or an outcome changes the field. */
  public boolean varies(Scheduled element, String field) {
    return ranges.varies(element, field);
  }

  /** What takes the place of a field in every stage, such as "its planes". */
  public Optional<String> replacement(Scheduled element, String field) {
    if (element instanceof HydroPlant plant
        && field.equals("productivity")
        && !ranges.isAggregated(plant)) {
      return withPlanes.contains(plant)
          ? Optional.of("its production planes")
          : plant.getHead() != null
              ? Optional.of("its head-dependent production")
              : Optional.empty();
    }
    return Optional.empty();
  }

  /** How a plant's production is modelled in a stage. */
  public String production(HydroPlant plant, When when) {
    if (isBeforeEntry(plant, when)) {
      return "none before entry";
    }
    if (study.isPresent()
        && study.get().getDetailedStages() instanceof Integer detailed
        && when.stage() > detailed) {
      String group = Objects.requireNonNullElse(plant.getGroup(), "").strip();
      return "in energy reservoir " + (group.isEmpty() ? Elements.name(plant.getArea()) : group);
    }
    return withPlanes.contains(plant)
        ? "by planes"
        : plant.getHead() != null ? "by head" : "by productivity";
  }

  public Use at(Scheduled element, String field, When when) {
    if (element instanceof HydroPlant plant
        && isBeforeEntry(plant, when)
        && !BEFORE_ENTRY.contains(field)) {
      double value = beforeEntry(plant, field);
      return new Use(value, value, Source.BEFORE_ENTRY, false);
    }
    boolean ofLink = element instanceof org.forebay.model.plants.Link && field.equals("capacity");
    if (!ofLink && !ranges.variesWithinStages(element, field)) {
      double value = Schedules.at(element, field, when);
      return new Use(value, value, source(element, field, when), false);
    }
    var all = new DoubleSummaryStatistics();
    boolean byBlock = false;
    for (int block = 0; block < Math.max(1, system.getLoadBlocks().size()); block++) {
      double link = ofLink ? capacityFactor(element, when, block) : 1;
      double factor = link * ranges.factor(element, field, when, block);
      byBlock |= factor != 1;
      // A factor of zero closes even what has no limit.
      ranges
          .values(element, field, when, block)
          .forEach(value -> all.accept(factor == 0 ? 0 : value * link));
    }
    return new Use(all.getMin(), all.getMax(), source(element, field, when), byBlock);
  }

  private Source source(Scheduled element, String field, When when) {
    if (ranges.isDrawn(element, field, when)) {
      return Source.OUTCOMES;
    }
    return series(Schedules.find(element, field), when)
        .map(
            list ->
                list == Literals.PROFILE__BY_STAGE
                    ? Source.STAGE
                    : list == Literals.PROFILE__BY_WEEK ? Source.WEEK : Source.MONTH)
        .orElse(Source.OWN);
  }

  private double capacityFactor(Scheduled link, When when, int block) {
    return system.getLoadBlocks().stream()
        .skip(block)
        .limit(1)
        .flatMap(each -> each.getCapacityFactors().stream())
        .filter(factor -> factor.getLink() == link)
        .mapToDouble(factor -> Periods.at(factor, when, 1))
        .findFirst()
        .orElse(1);
  }

  private boolean isBeforeEntry(HydroPlant plant, When when) {
    return isDated()
        && plant.getEntry() != null
        && months.get(when.stage() - 1).isBefore(plant.getEntry());
  }

  private double beforeEntry(HydroPlant plant, String field) {
    return switch (field) {
      case "min_storage", "max_storage" ->
          Studies.find(study.orElseThrow().getPlants(), plant) instanceof PlantCondition start
              ? start.getInitialStorage()
              : plant.getMinStorage();
      case "max_outflow", "max_spill" -> Double.POSITIVE_INFINITY;
      default -> field.endsWith("_cost") && !field.equals("spill_cost") ? Double.NaN : 0;
    };
  }
}
