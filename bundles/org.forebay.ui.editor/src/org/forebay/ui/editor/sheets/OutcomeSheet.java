package org.forebay.ui.editor.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.files.NumberText;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Numbers;
import org.forebay.model.Studies;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Timed;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.hydrology.InflowModel;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.MarkovPeriod;
import org.forebay.model.hydrology.MarkovState;
import org.forebay.model.hydrology.Outcomes;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.plants.HydroPlant;
import org.forebay.ui.editor.documents.Place;

/**
 * Joint outcomes as a planner writes them: a row each, with its stage or month, its probability and
 * a value for each plant. The model keeps them by period, so an edit regroups the rows at its end.
 */
public final class OutcomeSheet implements Sheet {
  private static final EAttribute VALUES = HydrologyPackage.Literals.PLANT_VALUES__VALUES;
  private static final EReference PLANTS = HydrologyPackage.Literals.OUTCOMES__PLANTS;
  private static final int STAGE = 0;
  private static final int MONTH = 1;
  private static final int STATE = 2;
  private static final int MOST_STATES = 1000;

  private final EReference list;
  private final List<EObject> periods;
  private final List<HydroPlant> plants;
  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** The columns before this one say where a row belongs. */
  private final int probability;

  /** A row's cells as numbers, and the fields that they came from. */
  private record Row(double[] values, Map<Integer, Place> places) {}

  /**
   * @param list the owner's periods: outcome sets, or the periods of a Markov chain
   */
  public OutcomeSheet(InflowModel owner, EReference list, List<HydroPlant> plants) {
    this.list = list;
    this.plants = plants;
    periods = Slot.of(owner).list(list);
    columns.add(
        new Column(
            "Stage",
            "from 1",
            "The stage of this outcome. Leave it empty to give a month instead, or both empty for every stage."));
    columns.add(
        new Column("Month", "1 to 12", "The month of every year to which this outcome belongs."));
    if (owner instanceof MarkovInflows) {
      columns.add(
          new Column("State", "from 1", "The state of the chain in which this outcome occurs."));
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
    for (EObject period : periods) {
      List<? extends Outcomes> sets =
          period instanceof MarkovPeriod chain ? chain.getStates() : List.of((Outcomes) period);
      sets.forEach(set -> read((Timed) period, sets.indexOf(set) + 1, set));
    }
  }

  private void read(Timed period, int state, Outcomes set) {
    Map<Integer, Place> places = new HashMap<>();
    places.put(STAGE, new Place(period, CorePackage.Literals.TIMED__STAGE));
    places.put(MONTH, new Place(period, CorePackage.Literals.TIMED__MONTH));
    places.put(STATE, new Place(period, HydrologyPackage.Literals.MARKOV_PERIOD__STATES));
    places.put(probability, new Place(set, HydrologyPackage.Literals.WEIGHTED__PROBABILITIES));
    List<Numbers> lists = new ArrayList<>(List.of(set.getProbabilities()));
    for (HydroPlant plant : plants) {
      PlantValues row = Studies.find(set.getPlants(), plant);
      places.put(
          probability + lists.size(),
          row == null ? new Place(set, PLANTS) : new Place(row, VALUES));
      lists.add(row == null ? Numbers.EMPTY : row.getValues());
    }
    int count = Math.max(1, lists.stream().mapToInt(Numbers::size).max().orElse(0));
    for (int k = 0; k < count; k++) {
      double[] values =
          Arrays.copyOf(new double[] {period.getStage(), period.getMonth(), state}, columns.size());
      for (int i = 0; i < lists.size(); i++) {
        values[probability + i] = lists.get(i).get(k);
      }
      rows.add(new Row(values, places));
    }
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
    return new SheetCell(
        SheetCell.Kind.NUMBER,
        values[column] == 0 ? "" : NumberText.format(values[column]),
        "",
        place,
        entered -> {
          long number =
              entered.isEmpty()
                  ? 0
                  : Cells.whole(entered, column == STATE ? MOST_STATES : Integer.MAX_VALUE);
          values[column] = column == STATE ? Math.max(1, number) : number;
          if (column != STATE && number != 0) {
            values[column == STAGE ? MONTH : STAGE] = 0;
          }
        });
  }

  @Override
  public String noun() {
    return "outcome";
  }

  @Override
  public boolean grow() {
    double[] values =
        rows.isEmpty()
            ? Arrays.copyOf(new double[] {0, 0, 1}, columns.size())
            : rows.getLast().values().clone();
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
  }

  @Override
  public void finish() {
    Map<List<Integer>, List<Row>> groups = new LinkedHashMap<>();
    rows.forEach(
        row ->
            groups
                .computeIfAbsent(
                    List.of((int) row.values()[STAGE], (int) row.values()[MONTH]),
                    key -> new ArrayList<>())
                .add(row));
    List<EObject> kept = new ArrayList<>();
    groups.forEach(
        (key, group) -> {
          Timed period = period(key.get(STAGE), key.get(MONTH));
          kept.add(period);
          if (period instanceof MarkovPeriod chain) {
            writeStates(chain.getStates(), group);
          } else {
            write((Outcomes) period, group);
          }
        });
    periods.retainAll(kept);
  }

  private Timed period(int stage, int month) {
    for (EObject each : periods) {
      if (each instanceof Timed period
          && period.getStage() == stage
          && period.getMonth() == month) {
        return period;
      }
    }
    Timed period = (Timed) EcoreUtil.create(list.getEReferenceType());
    period.setStage(stage);
    period.setMonth(month);
    periods.add(period);
    return period;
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

  private void write(Outcomes set, List<Row> group) {
    Numbers probabilities = column(group, probability);
    set.setProbabilities(Cells.trimmed(probabilities).isEmpty() ? Numbers.EMPTY : probabilities);
    for (int i = 0; i < plants.size(); i++) {
      Slot row = Slot.of(set).row(PLANTS, plants.get(i));
      Numbers values = column(group, probability + 1 + i);
      if (!row.numbers(VALUES).equals(values)) {
        row.ensure().eSet(VALUES, values);
      }
    }
  }

  private static Numbers column(List<Row> group, int column) {
    return Numbers.of(group.stream().mapToDouble(row -> row.values()[column]).toArray());
  }
}
