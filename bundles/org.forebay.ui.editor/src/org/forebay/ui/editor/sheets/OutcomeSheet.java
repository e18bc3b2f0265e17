package org.forebay.ui.editor.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.core.Timed;
import org.forebay.model.hydrology.ChanceSet;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.HydrologyPackage.Literals;
import org.forebay.model.hydrology.MarkovPeriod;
import org.forebay.model.hydrology.MarkovState;
import org.forebay.model.hydrology.Weighted;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;
import org.forebay.ui.editor.documents.Place;

/**
 * Joint outcomes as a planner writes them: a row each, with its period, its probability, a value
 * for each plant and any other uncertain values. The model keeps them by period, so an edit
 * regroups the rows at its end.
 */
public final class OutcomeSheet implements Sheet {
  static final int MOST_STATES = 1000;

  private static final EAttribute VALUES = Literals.PLANT_VALUES__VALUES;
  private static final EAttribute DRAWN_VALUES = Literals.DRAWN_VALUES__VALUES;
  private static final EReference PLANTS = Literals.OUTCOMES__PLANTS;
  private static final EReference DRAWN = Literals.WEIGHTED__DRAWN;
  private static final int STATE = PeriodCells.KEYS.size();

  private final Slot owner;
  private final EReference list;
  private final PowerSystem system;
  private final boolean chain;
  private final boolean apart;
  private final List<HydroPlant> plants;
  private final List<ElementField> drawn = new ArrayList<>();
  private final Set<ElementField> dropped = new HashSet<>();
  private final Map<String, Namesakes> names = new HashMap<>();
  private final List<Column> columns = new ArrayList<>(PeriodCells.COLUMNS);
  private final List<Row> rows = new ArrayList<>();

  /** The columns before this one say where a row belongs. */
  private final int probability;

  /** A row's cells as numbers, and the fields that they came from. */
  private record Row(double[] values, Map<Integer, Place> places) {}

  /**
   * @param list the owner's periods: outcome sets, the periods of a Markov chain, or the sets that
   *     are drawn apart from the inflows
   */
  public OutcomeSheet(Slot owner, EReference list, PowerSystem system) {
    this.owner = owner;
    this.list = list;
    this.system = system;
    chain = list == Literals.MARKOV_INFLOWS__PERIODS;
    apart = list == Literals.CHANCE__SETS;
    plants = apart ? List.of() : system.getHydroPlants();
    if (chain || apart) {
      columns.add(
          new Column(
              "State",
              "from 1",
              "The state in which this outcome occurs."
                  + (apart ? " Leave it empty for every state." : "")));
    }
    probability = columns.size();
    columns.add(
        new Column(
            "Probability",
            "0 to 1",
            "Leave a period's probabilities empty if its outcomes are equally likely."));
    EReference described = Features.unit(list).isEmpty() ? PLANTS : list;
    plants.forEach(
        plant ->
            columns.add(
                new Column(
                    Elements.name(plant),
                    Features.unit(plant, described),
                    Features.documentation(list))));
    owner.list(list).stream()
        .flatMap(period -> sets(period).stream())
        .flatMap(set -> set.getDrawn().stream())
        .map(ElementField::of)
        .distinct()
        .forEach(this::include);
    for (EObject period : owner.list(list)) {
      List<? extends Weighted> sets = sets(period);
      sets.forEach(
          set ->
              read(
                  (Timed) period,
                  set instanceof ChanceSet own ? own.getState() : sets.indexOf(set) + 1,
                  set));
    }
  }

  private static List<? extends Weighted> sets(EObject period) {
    return period instanceof MarkovPeriod states ? states.getStates() : List.of((Weighted) period);
  }

  private void include(ElementField value) {
    drawn.add(value);
    columns.add(
        new Column(
            value.heading(names),
            value.unit(),
            value.describe() + " in this outcome. An empty cell leaves its own value."));
    rows.replaceAll(
        row -> {
          double[] values = Arrays.copyOf(row.values(), columns.size());
          values[values.length - 1] = Double.NaN;
          return new Row(values, row.places());
        });
  }

  private void read(Timed period, int state, Weighted set) {
    Map<Integer, Place> places = new HashMap<>();
    double[] keys = new double[STATE + 1];
    for (int key = 0; key < STATE; key++) {
      places.put(key, new Place(period, PeriodCells.KEYS.get(key)));
      keys[key] = (Integer) period.eGet(PeriodCells.KEYS.get(key));
    }
    keys[STATE] = state;
    places.put(
        STATE,
        new Place(period, apart ? Literals.CHANCE_SET__STATE : Literals.MARKOV_PERIOD__STATES));
    places.put(probability, new Place(set, Literals.WEIGHTED__PROBABILITIES));
    List<Numbers> lists = new ArrayList<>(List.of(set.getProbabilities()));
    for (int column = probability + 1; column < columns.size(); column++) {
      Slot holder = holder(set, column);
      EAttribute values = isOptional(column) ? DRAWN_VALUES : VALUES;
      places.put(
          column,
          holder.place(values) instanceof Place place
              ? place
              : new Place(set, isOptional(column) ? DRAWN : PLANTS));
      lists.add(holder.numbers(values));
    }
    int count = Math.max(1, lists.stream().mapToInt(Numbers::size).max().orElse(0));
    for (int k = 0; k < count; k++) {
      double[] values = Arrays.copyOf(keys, columns.size());
      for (int i = 0; i < lists.size(); i++) {
        values[probability + i] = lists.get(i).get(k);
      }
      rows.add(new Row(values, places));
    }
  }

  private Slot holder(Weighted set, int column) {
    return isOptional(column)
        ? drawn.get(column - firstDrawn()).in(Slot.of(set), DRAWN)
        : Slot.of(set).row(PLANTS, plants.get(column - probability - 1));
  }

  private int firstDrawn() {
    return probability + 1 + plants.size();
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public int rows() {
    return rows.size();
  }

  @Override
  public int frozen() {
    return probability;
  }

  @Override
  public SheetCell cell(int row, int column) {
    double[] values = rows.get(row).values();
    Place place = rows.get(row).places().get(column);
    if (column >= probability) {
      return Cells.number(
          values[column], columns.get(column).unit(), place, value -> values[column] = value);
    }
    return column == STATE
        ? PeriodCells.whole(
            (int) values[STATE],
            MOST_STATES,
            place,
            state -> values[STATE] = chain ? Math.max(1, state) : state)
        : PeriodCells.of(column, (int) values[column], place, (key, value) -> values[key] = value);
  }

  @Override
  public String note(int row) {
    int stage = (int) rows.get(row).values()[0];
    return EcoreUtil.getRootContainer(owner.about()) instanceof Study study
            && study.getStart() != null
            && stage >= 1
            && stage <= Dates.stages(study)
        ? "Stage " + stage + " is " + Dates.stage(Horizon.of(study), stage) + ". "
        : "";
  }

  @Override
  public int column(String heading) {
    int found = Sheet.super.column(heading);
    if (found >= 0 || !heading.contains(".")) {
      return found;
    }
    ElementField.byChance(system)
        .forEach(
            (name, value) -> {
              if (name.equalsIgnoreCase(heading) && !drawn.contains(value)) {
                include(value);
              }
            });
    return Sheet.super.column(heading);
  }

  @Override
  public boolean hasOptionalColumns() {
    return true;
  }

  @Override
  public List<String> offeredColumns() {
    Map<String, ElementField> all = ElementField.byChance(system);
    all.values().removeAll(drawn);
    return List.copyOf(all.keySet());
  }

  @Override
  public boolean isOptional(int column) {
    return column >= firstDrawn();
  }

  @Override
  public void removeColumn(int column) {
    dropped.add(drawn.get(column - firstDrawn()));
  }

  @Override
  public Optional<HydroPlant> inflowOf(int column) {
    return list != Literals.PAR_INFLOWS__RESIDUALS && column > probability && column < firstDrawn()
        ? Optional.of(plants.get(column - probability - 1))
        : Optional.empty();
  }

  @Override
  public String noun() {
    return "outcome";
  }

  @Override
  public boolean grow() {
    double[] values = rows.isEmpty() ? new double[columns.size()] : rows.getLast().values().clone();
    if (rows.isEmpty() && chain) {
      values[STATE] = 1;
    }
    Arrays.fill(values, probability, values.length, Double.NaN);
    return rows.add(new Row(values, rows.isEmpty() ? new HashMap<>() : rows.getLast().places()));
  }

  @Override
  public void duplicate(int row) {
    rows.add(new Row(rows.get(row).values().clone(), rows.get(row).places()));
  }

  @Override
  public void remove(List<Integer> removed) {
    rows.removeAll(removed.stream().map(rows::get).toList());
    if (rows.isEmpty()) {
      dropped.addAll(drawn);
    }
  }

  @Override
  public void finish() {
    if (rows.isEmpty() && !dropped.containsAll(drawn)) {
      grow(); // Only an outcome can hold a new column.
    }
    if (rows.isEmpty() && owner.existing() == null) {
      return;
    }
    List<EAttribute> keys = new ArrayList<>(PeriodCells.KEYS);
    if (apart) {
      keys.add(Literals.CHANCE_SET__STATE);
    }
    Map<List<Integer>, List<Row>> groups = new LinkedHashMap<>();
    rows.forEach(
        row ->
            groups
                .computeIfAbsent(
                    Arrays.stream(row.values(), 0, keys.size())
                        .mapToObj(value -> (int) value)
                        .toList(),
                    key -> new ArrayList<>())
                .add(row));
    Slot periods = Slot.of(owner.ensure());
    List<EObject> kept = new ArrayList<>();
    groups.forEach(
        (key, group) -> {
          EObject period =
              periods
                  .row(
                      list,
                      each -> keys.stream().map(each::eGet).toList().equals(key),
                      each ->
                          IntStream.range(0, keys.size())
                              .forEach(k -> each.eSet(keys.get(k), key.get(k))),
                      periods.about())
                  .ensure();
          kept.add(period);
          if (period instanceof MarkovPeriod states) {
            writeStates(states.getStates(), group);
          } else {
            write((Weighted) period, group);
          }
        });
    periods.list(list).retainAll(kept);
  }

  private void writeStates(List<MarkovState> states, List<Row> group) {
    int count = group.stream().mapToInt(row -> (int) row.values()[STATE]).max().orElse(0);
    while (states.size() < count) {
      states.add(HydrologyFactory.eINSTANCE.createMarkovState());
    }
    states.subList(count, states.size()).clear();
    IntStream.range(0, count)
        .forEach(
            k ->
                write(
                    states.get(k),
                    group.stream().filter(row -> row.values()[STATE] == k + 1).toList()));
  }

  private void write(Weighted set, List<Row> group) {
    set.getDrawn().removeIf(values -> dropped.contains(ElementField.of(values)));
    for (int column = probability + 1; column < columns.size(); column++) {
      if (isOptional(column) && dropped.contains(drawn.get(column - firstDrawn()))) {
        continue;
      }
      Slot holder = holder(set, column);
      EAttribute feature = isOptional(column) ? DRAWN_VALUES : VALUES;
      Numbers values = values(group, column);
      // The first set holds every column, so that an empty one stays, and in its place.
      boolean needed =
          !isOptional(column)
              || holder.existing() != null
              || !Cells.trimmed(values).isEmpty()
              || group.contains(rows.getFirst());
      if (needed && !holder.numbers(feature).equals(values)) {
        holder.ensure().eSet(feature, values);
      }
    }
    Numbers probabilities = values(group, probability);
    // With no other list to count the outcomes, gaps among the probabilities do.
    boolean counted = group.size() < 2 || !plants.isEmpty() || !set.getDrawn().isEmpty();
    set.setProbabilities(
        counted && Cells.trimmed(probabilities).isEmpty() ? Numbers.EMPTY : probabilities);
  }

  private static Numbers values(List<Row> group, int column) {
    return Numbers.of(group.stream().mapToDouble(row -> row.values()[column]).toArray());
  }
}
