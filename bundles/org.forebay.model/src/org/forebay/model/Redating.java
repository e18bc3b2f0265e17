package org.forebay.model;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Profile;
import org.forebay.model.core.Timed;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Schedule;
import org.forebay.model.studies.StudiesPackage.Literals;
import org.forebay.model.studies.Study;

/** Moves a study's start. What is given by stage, in the study or its system, stays on its date. */
public final class Redating {
  private static final int MOST_NAMED = 6;

  /**
   * What a move did.
   *
   * @param passed the data of which some values now lie before the start, and are gone
   * @param runOut the data that do not reach all new stages
   * @param notes sentences on the conditions at the start
   */
  public record Moved(List<String> passed, List<RunOut> runOut, List<String> notes) {
    /** All but what has passed, as sentences. */
    public List<String> warnings() {
      List<String> warnings = new ArrayList<>();
      runOut.stream()
          .map(each -> List.of(each.from(), each.instead()))
          .distinct()
          .forEach(
              key ->
                  warnings.add(
                      "Data have run out from %s, so %s: %s."
                          .formatted(key.getFirst(), key.getLast(), listed(names(key)))));
      warnings.addAll(notes);
      return warnings;
    }

    private List<String> names(List<String> key) {
      return runOut.stream()
          .filter(each -> key.equals(List.of(each.from(), each.instead())))
          .map(RunOut::data)
          .toList();
    }
  }

  /**
   * Data that the old window had to its end, and that a new stage lacks.
   *
   * @param from the first day of the first such stage
   * @param instead what those stages get
   */
  public record RunOut(String data, String from, String instead) {}

  private final StageMap map;
  private final Set<String> passed = new LinkedHashSet<>();
  private final List<RunOut> runOut = new ArrayList<>();

  private Redating(StageMap map) {
    this.map = map;
  }

  /** Moves the start, and keeps the number of stages. */
  public static Moved move(Study study, LocalDate start) {
    return move(study, start, study.getStages(), null);
  }

  /**
   * @param observed a plant's inflow in the month or week of a day, or NaN. If given, past inflows
   *     are renewed even where the study had none
   */
  public static Moved move(
      Study study,
      LocalDate start,
      int stages,
      @Nullable ToDoubleBiFunction<HydroPlant, LocalDate> observed) {
    if (study.getStart() == null
        || start.equals(study.getStart())
        || stages < 1
        || stages > Horizon.MAX_STAGES) {
      study.setStart(start);
      return new Moved(List.of(), List.of(), List.of());
    }
    var map = new StageMap(study, start, stages);
    var redating = new Redating(map);
    boolean dated = redating.moveAll(study);
    List<String> notes = new ArrayList<>();
    if (dated && !map.aligned) {
      notes.add(
          "The new stages begin on other days than the old. Each has the data of the old stage that holds its middle day.");
    }
    notes.addAll(new StartConditions(study, map).move(observed));
    return new Moved(List.copyOf(redating.passed), List.copyOf(redating.runOut), notes);
  }

  /** Whether a system has values by stage or committed outputs, which a move changes. */
  public static boolean isDated(PowerSystem system) {
    return !dated(system).isEmpty()
        || system.getThermalPlants().stream().anyMatch(plant -> !plant.getCommitted().isEmpty());
  }

  /** A few names, and how many more there are. */
  public static String listed(Collection<String> names) {
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
        + (names.size() > MOST_NAMED ? "; and " + (names.size() - MOST_NAMED) + " more" : "");
  }

  private static List<Profile> dated(@Nullable EObject root) {
    List<Profile> found = new ArrayList<>();
    if (root != null) {
      root.eAllContents()
          .forEachRemaining(
              part -> {
                if (part instanceof Profile profile && !profile.getByStage().isEmpty()) {
                  found.add(profile);
                }
              });
    }
    return found;
  }

  /** Whether there was anything to move. */
  private boolean moveAll(Study study) {
    List<Profile> profiles = new ArrayList<>(dated(study.getSystem()));
    profiles.addAll(dated(study.getInflows()));
    profiles.forEach(this::move);
    boolean any = !profiles.isEmpty();
    for (EAttribute list :
        List.of(
            Literals.STUDY__CALENDAR_HOURS,
            Literals.STUDY__CALENDAR_CVAR_WEIGHT,
            Literals.STUDY__CALENDAR_CVAR_TAIL)) {
      boolean hours = list == Literals.STUDY__CALENDAR_HOURS;
      if (study.eGet(list) instanceof Numbers old && !old.isEmpty() && (map.aligned || !hours)) {
        study.eSet(list, moved(Features.label(list), old, !hours, stage -> hours));
        any = true;
      }
    }
    for (EObject part : study.eContents()) {
      for (EReference list : part.eClass().getEAllContainments()) {
        if (CorePackage.Literals.TIMED.isSuperTypeOf(list.getEReferenceType())) {
          any |= moveRows(part, list);
        }
      }
    }
    return any;
  }

  private void move(Profile profile) {
    IntPredicate hasUsual =
        stage -> {
          When when = map.after.when(stage);
          return profile.getByWeek().has(when.week() - 1)
              || profile.getByMonth().has(when.month() - 1);
        };
    String name = Elements.describe(profile);
    profile.setByStage(moved(name, profile.getByStage(), profile instanceof Schedule, hasUsual));
    if (profile instanceof Schedule
        && profile.getByStage().isEmpty()
        && profile.getByWeek().isEmpty()
        && profile.getByMonth().isEmpty()) {
      EcoreUtil.remove(profile);
    }
  }

  /**
   * A list that filled the old window goes on; one that did not, such as an outage, simply ends.
   *
   * @param mayBeLevel whether it can be a level that steps, such as a capacity, and has no seasons
   * @param hasUsual whether a new stage has a value of its week or month
   */
  private Numbers moved(String name, Numbers old, boolean mayBeLevel, IntPredicate hasUsual) {
    IntPredicate given = stage -> old.has(stage - 1);
    boolean level = mayBeLevel && isLevel(old);
    boolean whole = fillsTheWindow(given);
    double[] values = new double[map.reach(old.size())];
    boolean told = false;
    for (int stage = 1; stage <= values.length; stage++) {
      values[stage - 1] = old.get(map.source(stage) - 1);
      boolean reachedEnd = whole || map.source(stage) > 0 && given.test(map.oldStages);
      if (Double.isNaN(values[stage - 1]) && map.isNew(stage) && reachedEnd) {
        String instead = "the usual value holds";
        if (whole && !hasUsual.test(stage)) {
          int standIn =
              level
                  ? map.nearest(stage, given, old.size())
                  : map.sameSeason(stage, given, old.size());
          values[stage - 1] = old.get(standIn - 1);
          instead = borrowed(stage, standIn);
        }
        if (!told) {
          runOut.add(new RunOut(name, Days.text(map.after.start(stage)), instead));
          told = true;
        }
      }
    }
    notePassed(name, given, old.size(), values.length);
    return StageMap.trimmed(values);
  }

  /** A known first inflow may stand in for the first stage's data. */
  private boolean fillsTheWindow(IntPredicate given) {
    return IntStream.rangeClosed(Math.min(2, map.oldStages), map.oldStages).allMatch(given);
  }

  /** Whether the values of the last year never turn, and so show no seasons. */
  private boolean isLevel(Numbers old) {
    LocalDate yearAgo = map.before.middle(old.size()).minusYears(1);
    return IntStream.range(Math.max(1, map.before.stageOn(yearAgo, old.size())), old.size())
            .mapToDouble(k -> Math.signum(old.get(k) - old.get(k - 1)))
            .filter(sign -> Math.abs(sign) == 1)
            .distinct()
            .count()
        < 2;
  }

  private String borrowed(int stage, int standIn) {
    YearMonth from = map.before.month(standIn);
    YearMonth to = map.after.month(stage);
    return from.getMonth() == to.getMonth() && !from.equals(to)
        ? "the same season of the nearest year is used again"
        : "the nearest value is used again";
  }

  private void notePassed(String name, IntPredicate given, int last, int reach) {
    Set<Integer> kept = new HashSet<>();
    IntStream.rangeClosed(1, reach).map(map::source).forEach(kept::add);
    if (IntStream.rangeClosed(1, last).filter(given).anyMatch(stage -> !kept.contains(stage))) {
      passed.add(name);
    }
  }

  /** Outcomes and transitions, which have rows for their stages. */
  private boolean moveRows(EObject owner, EReference list) {
    @SuppressWarnings("unchecked")
    List<Timed> rows = (List<Timed>) owner.eGet(list);
    Map<Integer, List<Timed>> old =
        rows.stream()
            .filter(row -> row.getStage() > 0)
            .collect(Collectors.groupingBy(Timed::getStage));
    if (old.isEmpty()) {
      return false;
    }
    String name = Features.label(owner.eClass()) + ", " + Features.label(list);
    int last = old.keySet().stream().reduce(0, Math::max);
    rows.removeIf(row -> row.getStage() > 0);
    List<Timed> usual = List.copyOf(rows);
    boolean told = false;
    int reach = map.reach(last);
    for (int stage = 1; stage <= reach; stage++) {
      int source = map.source(stage);
      if (!old.containsKey(source) && map.isNew(stage) && fillsTheWindow(old::containsKey)) {
        boolean borrows = Periods.allAt(usual, map.after.when(stage)).isEmpty();
        source = borrows ? map.sameSeason(stage, old::containsKey, last) : 0;
        if (!told) {
          String instead = borrows ? borrowed(stage, source) : "the usual value holds";
          runOut.add(new RunOut(name, Days.text(map.after.start(stage)), instead));
          told = true;
        }
      }
      for (Timed row : old.getOrDefault(source, List.of())) {
        Timed copy = EcoreUtil.copy(row);
        copy.setStage(stage);
        rows.add(copy);
      }
    }
    notePassed(name, old::containsKey, last, reach);
    return true;
  }
}
