package org.forebay.ui.editor.sheets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.files.BadInputException;
import org.forebay.model.Features;
import org.forebay.model.hydrology.Chance;
import org.forebay.model.hydrology.ChanceSet;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.HydrologyPackage.Literals;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.TransitionRow;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;
import org.forebay.ui.editor.documents.Place;

/**
 * How the states of a study's other outcomes follow each other: a row for each period and state.
 */
public final class TransitionSheet implements Sheet {
  private static final int FROM = PeriodCells.KEYS.size();
  private static final EAttribute PROBABILITIES = Literals.TRANSITION_ROW__PROBABILITIES;

  private final Study study;
  private final List<Column> columns = new ArrayList<>(PeriodCells.COLUMNS);
  private final int states;

  public TransitionSheet(Study study) {
    this.study = study;
    int most = 2;
    for (TransitionRow row : list()) {
      most = Math.max(most, Math.max(row.getFrom(), row.getProbabilities().size()));
    }
    if (study.getChance() instanceof Chance chance) {
      most =
          Math.max(most, chance.getSets().stream().mapToInt(ChanceSet::getState).max().orElse(0));
    }
    states = Math.min(most, OutcomeSheet.MOST_STATES);
    columns.add(
        new Column("From state", "from 1", Features.documentation(Literals.TRANSITION_ROW__FROM)));
    for (int state = 1; state <= states; state++) {
      columns.add(
          new Column(
              "To state " + state,
              "probability",
              "The probability of reaching this state. A row's sum is 1."));
    }
  }

  private List<TransitionRow> list() {
    return study.getChance() instanceof Chance chance ? chance.getTransitions() : List.of();
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public int rows() {
    return list().size();
  }

  @Override
  public int frozen() {
    return FROM + 1;
  }

  @Override
  public SheetCell cell(int index, int column) {
    TransitionRow row = list().get(index);
    if (column < FROM) {
      EAttribute key = PeriodCells.KEYS.get(column);
      return PeriodCells.of(
          column,
          (Integer) row.eGet(key),
          new Place(row, key),
          (each, value) -> row.eSet(PeriodCells.KEYS.get(each), value));
    }
    if (column == FROM) {
      return Cells.of(Slot.of(row), Literals.TRANSITION_ROW__FROM);
    }
    int to = column - FROM - 1;
    return Cells.number(
        row.getProbabilities().get(to),
        "",
        new Place(row, PROBABILITIES),
        value -> row.setProbabilities(Cells.trimmed(row.getProbabilities().with(to, value))));
  }

  @Override
  public String noun() {
    return "transition";
  }

  /** The new row is for the last one's period and the next state. */
  @Override
  public boolean grow() {
    TransitionRow row = HydrologyFactory.eINSTANCE.createTransitionRow();
    if (!list().isEmpty()) {
      TransitionRow last = list().getLast();
      PeriodCells.KEYS.forEach(key -> row.eSet(key, last.eGet(key)));
      row.setFrom(last.getFrom() % states + 1);
    }
    return add(row);
  }

  @Override
  public void duplicate(int row) {
    add(EcoreUtil.copy(list().get(row)));
  }

  @Override
  public void remove(List<Integer> rows) {
    list().removeAll(rows.stream().map(list()::get).toList());
  }

  private boolean add(TransitionRow row) {
    if (study.getInflows() instanceof MarkovInflows) {
      throw new BadInputException(
          "the states are those of the inflows' Markov chain, whose transitions are on the Inflows page");
    }
    return ((Chance) Slot.of(study).part(StudiesPackage.Literals.STUDY__CHANCE).ensure())
        .getTransitions()
        .add(row);
  }
}
