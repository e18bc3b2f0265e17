package org.forebay.engine.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StateVariable;

/** A model's whole scenario tree, or one of its stages, in free MPS. */
public final class MpsExport implements ModelExport {
  private static final String COST = "cost";

  private final String title;
  private final FlatProgram program;
  private final List<String> notes;
  private final List<String> legend;

  private MpsExport(String title, FlatProgram program, List<String> notes, List<String> legend) {
    this.title = title;
    this.program = program;
    this.notes = notes;
    this.legend = legend;
    // Readers disagree on the sign of a right-hand side in the objective, but not on a column.
    if (program.objective.constant() != 0) {
      program.objective.add(program.column("constant", "", 1, 1), program.objective.constant());
    }
  }

  /** One program whose optimum is the model's. What MPS cannot state is bad input. */
  public static MpsExport ofTree(StageModel model, String title) {
    if (model.periodic()) {
      throw new BadInputException(
          "The study repeats for ever, so it has no whole tree. Use --format sof, or export one stage with --stage N.");
    }
    if (!model.convex()) {
      throw new BadInputException(
          "The study has head-dependent production, which MPS cannot state. With --stage N, one stage is made linear and written.");
    }
    TreeEquivalent tree = new TreeEquivalent(model);
    String note =
        String.format(
            Locale.ROOT,
            "The whole scenario tree (stages: %d, nodes: %,d). Its optimum is the study's.",
            model.stages(),
            tree.legend.size());
    return new MpsExport(title, tree.program, List.of(note), tree.legend);
  }

  /**
   * One stage, from the initial state and with the expected random entries, without a future cost.
   *
   * @param stage counted from 1
   */
  public static MpsExport ofStage(StageModel model, String title, int stage) {
    if (stage < 1 || stage > model.stages()) {
      throw new BadInputException(
          "--stage", "", "must be from 1 to " + model.stages() + ", not " + stage);
    }
    Values random = expected(model, stage - 1);
    FlatProgram program = new FlatProgram();
    String node = "@t" + stage;
    ExportLabels labels = new ExportLabels();
    List<ColumnSum> start = new ArrayList<>();
    for (StateVariable state : model.states()) {
      String label = labels.next(state.name()) + ".start";
      start.add(ColumnSum.ofColumn(program.column(label, node, state.initial(), state.initial())));
    }
    List<ColumnSum> drawn = new ArrayList<>();
    for (int k = 0; k < random.size(); k++) {
      String label = labels.next(model.randomEntries().get(k).name()) + ".drawn";
      drawn.add(ColumnSum.ofColumn(program.column(label, node, random.get(k), random.get(k))));
    }
    StageTemplate template = new StageTemplate(model.stage(stage - 1, random));
    StageTemplate.Copy copy =
        new StageTemplate.Copy(program, node, new int[template.labels.size()], start, drawn);
    program.objective.add(template.write(StageTemplate.Phase.WHOLE, copy), 1);
    List<String> notes = new ArrayList<>();
    notes.add("Stage " + stage + " alone, which begins on " + model.date(stage - 1) + ".");
    notes.add(
        "It starts from the study's initial state, and knows that the inflows are the stage's expected ones.");
    notes.add(
        "It has no future cost, no terminal cost and no discounting, so stored water is worth nothing.");
    if (!model.convex()) {
      notes.add(
          "Head-dependent production is made linear, by its tangent at a usual storage and flow.");
    }
    return new MpsExport(title, program, notes, List.of());
  }

  /** The mean of a step's random entries, as seen from the start. */
  private static Values expected(StageModel model, int step) {
    Map<Integer, Double> regimes = Map.of(0, 1.0);
    Values lags = model.process().initialLags();
    Values mean = Values.EMPTY;
    for (int t = 0; t <= step; t++) {
      double[] sum = new double[model.randomEntries().size()];
      Map<Integer, Double> next = new TreeMap<>();
      for (var before : regimes.entrySet()) {
        for (Outcome outcome : model.process().outcomes(t, before.getKey())) {
          double probability = before.getValue() * outcome.probability();
          next.put(outcome.regime(), next.getOrDefault(outcome.regime(), 0.0) + probability);
          Values random = model.process().at(t).inflow(outcome, lags);
          Arrays.setAll(sum, k -> sum[k] + probability * random.get(k));
        }
      }
      mean = Values.of(sum);
      lags = Inflows.shift(lags, mean);
      regimes = next;
    }
    return mean;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public int rows() {
    return program.rows.size();
  }

  @Override
  public int columns() {
    return program.columns.size();
  }

  @Override
  public void write(Writer out) throws IOException {
    out.write("* Written by Forebay, in free MPS. Minimise.\n");
    for (String line : Stream.concat(notes.stream(), legend.stream()).toList()) {
      out.write("* " + line + "\n");
    }
    out.write(
        "NAME "
            + (title.isEmpty() ? "study" : ExportLabels.plain(title))
            + "\nROWS\n N "
            + COST
            + "\n");
    for (FlatProgram.Constraint row : program.rows) {
      out.write((row.equal() ? " E " : " L ") + row.name() + "\n");
    }
    writeColumns(out);
    out.write("RHS\n");
    for (FlatProgram.Constraint row : program.rows) {
      if (row.bound() != 0) {
        entry(out, "rhs", row.name(), row.bound());
      }
    }
    out.write("BOUNDS\n");
    for (FlatProgram.Unknown column : program.columns) {
      writeBounds(out, column);
    }
    if (!program.objective.squares().isEmpty()) {
      out.write("QUADOBJ\n");
      for (var square : program.objective.squares().entrySet()) {
        // The section holds Q of x'Qx / 2.
        String name = program.columns.get(square.getKey()).name();
        entry(out, name, name, 2 * square.getValue());
      }
    }
    out.write("ENDATA\n");
  }

  /** MPS lists the matrix by column, so the rows are transposed. */
  private void writeColumns(Writer out) throws IOException {
    int[] first = new int[columns() + 1];
    program.rows.forEach(row -> Arrays.stream(row.columns()).forEach(j -> first[j + 1]++));
    Arrays.parallelPrefix(first, (a, b) -> a + b);
    int[] next = Arrays.copyOf(first, columns());
    int[] rowOf = new int[first[columns()]];
    double[] factors = new double[rowOf.length];
    for (int i = 0; i < rows(); i++) {
      FlatProgram.Constraint row = program.rows.get(i);
      for (int k = 0; k < row.columns().length; k++) {
        int place = next[row.columns()[k]]++;
        rowOf[place] = i;
        factors[place] = row.factors()[k];
      }
    }
    double[] costs = program.objective.dense(columns());
    out.write("COLUMNS\n");
    for (int j = 0; j < costs.length; j++) {
      String name = program.columns.get(j).name();
      if (costs[j] != 0 || first[j] == first[j + 1]) {
        entry(out, name, COST, costs[j]);
      }
      for (int place = first[j]; place < first[j + 1]; place++) {
        entry(out, name, program.rows.get(rowOf[place]).name(), factors[place]);
      }
    }
  }

  private static void writeBounds(Writer out, FlatProgram.Unknown column) throws IOException {
    if (column.low() == column.high()) {
      entry(out, "FX bound", column.name(), column.low());
      return;
    }
    if (Double.isInfinite(column.low())) {
      out.write(
          (Double.isInfinite(column.high()) ? " FR" : " MI") + " bound " + column.name() + "\n");
    } else if (column.low() != 0) {
      entry(out, "LO bound", column.name(), column.low());
    }
    if (Double.isFinite(column.high())) {
      entry(out, "UP bound", column.name(), column.high());
    }
  }

  private static void entry(Writer out, String first, String second, double number)
      throws IOException {
    out.write(
        " " + first + " " + second + " " + ModelExport.finite(number, first + " " + second) + "\n");
  }
}
