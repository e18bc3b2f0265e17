package org.forebay.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Elements;
import org.forebay.model.Field;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Schedules;
import org.forebay.model.When;
import org.forebay.model.core.Element;
import org.forebay.model.core.Profile;
import org.forebay.model.hydrology.ChanceSet;
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.MarkovPeriod;
import org.forebay.model.hydrology.MarkovState;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.OutcomeSet;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.Weighted;
import org.forebay.model.plants.Balance;
import org.forebay.model.plants.BlockFactor;
import org.forebay.model.plants.ConstraintSpan;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.LoadBlock;
import org.forebay.model.plants.OfField;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.plants.UserConstraint;
import org.forebay.model.studies.Study;

/** The values that a field takes over the stages, the load blocks and the outcomes. */
final class ValueRanges {
  private final List<When> calendar;
  private final List<LoadBlock> blocks;
  private final Map<Key, Map<LoadBlock, Profile>> factors = new HashMap<>();
  private final Set<Key> drawn = new HashSet<>();
  private final Map<When, List<Pairing>> pairings = new HashMap<>();
  private final @Nullable Study study;

  /** One field of one element. */
  record Key(Element element, String field) {
    static Key of(OfField data) {
      return new Key(data.getElement(), data.getField());
    }
  }

  /** Two values that occur together, and where: ", in stage 2 (May), block peak". */
  record Hit(double first, double second, String where) {}

  /** Sets that are drawn in the same stage and state; either may be absent. */
  private record Pairing(@Nullable Weighted inflows, @Nullable Weighted apart) {}

  ValueRanges(PowerSystem system, @Nullable Study study, List<When> calendar) {
    this.calendar = calendar;
    this.study = study;
    blocks = system.getLoadBlocks();
    for (LoadBlock block : blocks) {
      block.getFactors().stream()
          .filter(ValueRanges::counts)
          .forEach(
              factor ->
                  factors
                      .computeIfAbsent(Key.of(factor), key -> new HashMap<>())
                      .put(block, factor));
    }
    if (study != null) {
      Stream.concat(inflowSets(study).stream(), chanceSets(study).stream())
          .forEach(set -> set.getDrawn().forEach(values -> drawn.add(Key.of(values))));
    }
  }

  /** Whether the factor's field applies in each block, and not to a whole stage. */
  static boolean counts(BlockFactor factor) {
    String field = String.valueOf(factor.getField());
    return Schedules.target(factor).filter(Field::variesByBlock).isPresent()
        && !(factor.getElement() instanceof HydroPlant plant
            && plant.getBalance() == Balance.STAGE
            && field.matches(".*_(outflow|spill)"))
        && !(factor.getElement() instanceof UserConstraint rule
            && (rule.getPer() == ConstraintSpan.STAGE
                || rule.getSettledIn() != null && field.equals("penalty")));
  }

  static List<? extends Weighted> inflowSets(Study study) {
    return switch (study.getInflows()) {
      case OutcomeInflows explicit -> explicit.getPeriods();
      case ParInflows par -> par.getResiduals();
      case MarkovInflows chain ->
          chain.getPeriods().stream().flatMap(p -> p.getStates().stream()).toList();
      case null, default -> List.<Weighted>of();
    };
  }

  static List<ChanceSet> chanceSets(Study study) {
    return study.getChance() == null ? List.of() : study.getChance().getSets();
  }

  /** Whether a block factor or an outcome changes a field. */
  boolean variesWithinStages(Element element, String field) {
    return factors.containsKey(new Key(element, field)) || drawn.contains(new Key(element, field));
  }

  /**
   * Whether a plant is part of an energy reservoir in some stage; without a study, whether it names
   * one.
   */
  boolean isAggregated(HydroPlant plant) {
    return study instanceof Study known ? HybridChecks.applies(known) : plant.getGroup() != null;
  }

  List<When> calendar() {
    return calendar;
  }

  /** Whether a schedule, a factor or an outcome changes the field. */
  boolean varies(Scheduled element, String field) {
    var key = new Key(element, field);
    return Schedules.find(element, field) != null
        || factors.containsKey(key)
        || drawn.contains(key);
  }

  /** Whether the field is 0, unlimited or not given, wherever no factor applies. */
  boolean isBlank(Scheduled element, String field) {
    double base = Schedules.base(element, field);
    return (base == 0 || !Double.isFinite(base))
        && Schedules.find(element, field) == null
        && !drawn.contains(new Key(element, field));
  }

  /** Whether the field passes a test anywhere. */
  boolean ever(Scheduled element, String field, DoublePredicate test) {
    return find(element, field, field, (value, same) -> test.test(value)).isPresent();
  }

  /** The first stage, block and outcome in which two fields of an element pass a test. */
  Optional<Hit> find(
      Scheduled element, String first, String second, BiPredicate<Double, Double> test) {
    boolean varies = varies(element, first) || varies(element, second);
    boolean byBlock =
        factors.containsKey(new Key(element, first))
            || factors.containsKey(new Key(element, second));
    for (When when : varies ? calendar : calendar.subList(0, 1)) {
      List<Hit> outcomes = outcomes(element, first, second, when);
      for (int block = 0; block < (byBlock ? blocks.size() : 1); block++) {
        double one = factor(element, first, when, block);
        double other = factor(element, second, when, block);
        for (Hit hit : outcomes) {
          if (test.test(hit.first * one, hit.second * other)) {
            String where =
                ", in "
                    + when
                    + (byBlock ? ", block " + Elements.name(blocks.get(block)) : "")
                    + hit.where;
            return Optional.of(new Hit(hit.first * one, hit.second * other, varies ? where : ""));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The field's value in each outcome of a stage, in a block counted from 0. */
  DoubleStream values(Scheduled element, String field, When when, int block) {
    double factor = factor(element, field, when, block);
    return outcomes(element, field, field, when).stream().mapToDouble(hit -> hit.first * factor);
  }

  /** Whether an outcome of the stage replaces the field. */
  boolean isDrawn(Scheduled element, String field, When when) {
    return outcomes(element, field, field, when).stream().anyMatch(hit -> !hit.where.isEmpty());
  }

  /** A load block's factor on the field; 1 where it has none. */
  double factor(Scheduled element, String field, When when, int block) {
    Map<LoadBlock, Profile> own = factors.get(new Key(element, field));
    return own == null ? 1 : Periods.at(own.get(blocks.get(block)), when, 1);
  }

  private List<Hit> outcomes(Scheduled element, String first, String second, When when) {
    var one = new Key(element, first);
    var other = new Key(element, second);
    var own = new Hit(Schedules.at(element, first, when), Schedules.at(element, second, when), "");
    if (!(study instanceof Study known) || !drawn.contains(one) && !drawn.contains(other)) {
      return List.of(own);
    }
    List<Hit> hits = new ArrayList<>();
    for (Pairing pairing : pairings.computeIfAbsent(when, key -> pairings(known, when))) {
      for (Hit hit : replace(own, pairing.inflows, one, other, " of the inflows")) {
        hits.addAll(replace(hit, pairing.apart, one, other, ""));
      }
    }
    return hits;
  }

  private static List<Hit> replace(
      Hit own, @Nullable Weighted set, Key one, Key other, String source) {
    Numbers firsts = column(set, one);
    Numbers seconds = column(set, other);
    int count = Math.max(firsts.size(), seconds.size());
    return count == 0
        ? List.of(own)
        : IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Hit(
                        firsts.has(i) ? firsts.get(i) : own.first,
                        seconds.has(i) ? seconds.get(i) : own.second,
                        own.where + ", outcome " + (i + 1) + source))
            .toList();
  }

  private static Numbers column(@Nullable Weighted set, Key key) {
    return set == null
        ? Numbers.EMPTY
        : set.getDrawn().stream()
            .filter(values -> Key.of(values).equals(key))
            .map(DrawnValues::getValues)
            .findFirst()
            .orElse(Numbers.EMPTY);
  }

  private static List<Pairing> pairings(Study study, When when) {
    List<ChanceSet> apart = Periods.allAt(chanceSets(study), when);
    List<Pairing> pairings = new ArrayList<>();
    if (study.getInflows() instanceof MarkovInflows chain
        && Periods.at(chain.getPeriods(), when) instanceof MarkovPeriod period) {
      for (MarkovState state : period.getStates()) {
        pairings.add(new Pairing(state, inState(apart, pairings.size() + 1)));
      }
      return pairings;
    }
    OutcomeSet inflows =
        switch (study.getInflows()) {
          case OutcomeInflows explicit -> Periods.<OutcomeSet>at(explicit.getPeriods(), when);
          case ParInflows par -> Periods.<OutcomeSet>at(par.getResiduals(), when);
          case null, default -> null;
        };
    apart.forEach(set -> pairings.add(new Pairing(inflows, set)));
    return apart.isEmpty() ? List.of(new Pairing(inflows, null)) : pairings;
  }

  /** Of a stage's sets, that of the state, else that for every state. */
  static @Nullable ChanceSet inState(List<ChanceSet> sets, int state) {
    ChanceSet found = null;
    for (ChanceSet set : sets) {
      if (set.getState() == state || set.getState() == 0 && found == null) {
        found = set;
      }
    }
    return found;
  }
}
