package org.forebay.engine.export;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.RandomEntry;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;

/**
 * A model as a policy graph in StochOptFormat 1.0.
 *
 * <p>A node has the outcomes of one stage that lead to one regime. Past random entries are states.
 * The discount is the chance of going on to the next stage. Under decision-hazard a stage is a node
 * that decides, followed by nodes that draw, and the decisions pass between them as states.
 */
public final class SofExport implements ModelExport {
  private static final double SAME_PROBABILITY = 1e-14;

  private record Subproblem(int step, StageTemplate template, StageTemplate.Phase phase) {}

  /** Outcomes that share a subproblem and the regime that they lead to. */
  private record Branch(Subproblem subproblem, int regime) {}

  /** A node that draws. Its outcomes' probabilities sum to 1. */
  private record Draw(String name, Branch branch, List<Outcome> outcomes) {}

  private final StageModel model;
  private final String title;
  private final List<String> states = new ArrayList<>();
  private final List<String> lags = new ArrayList<>();
  private final Set<String> decisions = new LinkedHashSet<>();
  private final List<String> noises = new ArrayList<>();
  private final Map<StageProblem, StageTemplate> templates = new IdentityHashMap<>();
  private final Map<Subproblem, String> subproblems = new LinkedHashMap<>();
  private final Map<Branch, List<Draw>> draws = new HashMap<>();
  private final Deque<Draw> unwritten = new ArrayDeque<>();
  private final Map<String, Integer> named = new HashMap<>();
  private final Map<List<Integer>, Map<String, Double>> entries = new HashMap<>();
  private final JsonObject nodes = new JsonObject();
  private final Map<String, Double> first;
  private int rows;
  private int columns;

  /** What the format cannot state is bad input. */
  public SofExport(StageModel model, String title) {
    this.model = model;
    this.title = title;
    if (!model.convex()) {
      throw refusal("head-dependent production", "");
    }
    if (model.riskAverse()
        && model.process().scenarios(model.stages() + (model.periodic() ? 1 : 0)) > 1) {
      throw refusal(
          "risk aversion (CVaR)",
          " Export it with --set cvar_weight=0, and give the risk measure to the solver.");
    }
    ExportLabels labels = new ExportLabels();
    model.states().forEach(state -> states.add(labels.next(state.name())));
    for (RandomEntry entry : model.randomEntries()) {
      String label = labels.next(entry.name());
      noises.add(label + ".noise");
      for (int age = 0; age < order(); age++) {
        lags.add(label + ".lag" + (age + 1));
      }
    }
    first = entry(0, 0);
    while (!unwritten.isEmpty()) {
      addNode(unwritten.removeFirst());
    }
    for (Subproblem subproblem : subproblems.keySet()) {
      FlatProgram program = program(subproblem);
      rows += program.rows.size();
      columns += program.columns.size();
    }
  }

  private static BadInputException refusal(String what, String advice) {
    return new BadInputException(
        "The study has " + what + ", which StochOptFormat cannot state." + advice);
  }

  private int order() {
    return model.process().initialLags().size() / Math.max(1, model.randomEntries().size());
  }

  /** The nodes with which a step begins after a regime, and their probabilities. */
  private Map<String, Double> entry(int step, int regime) {
    return entries.computeIfAbsent(List.of(step, regime), key -> newEntry(step, regime));
  }

  private Map<String, Double> newEntry(int step, int regime) {
    List<Outcome> outcomes = model.process().outcomes(step, regime);
    boolean split = model.information() == Information.DECISION_HAZARD && outcomes.size() > 1;
    StageTemplate.Phase phase = split ? StageTemplate.Phase.AFTER_DRAW : StageTemplate.Phase.WHOLE;
    Map<Branch, List<Outcome>> branches = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      Branch branch =
          new Branch(new Subproblem(step, template(step, outcome), phase), outcome.regime());
      branches.computeIfAbsent(branch, key -> new ArrayList<>()).add(outcome);
    }
    Map<String, Double> next = new LinkedHashMap<>();
    branches.forEach(
        (branch, some) -> {
          double chance = some.stream().mapToDouble(Outcome::probability).sum();
          List<Outcome> given =
              some.stream()
                  .map(
                      o ->
                          new Outcome(Math.min(1, o.probability() / chance), o.noise(), o.regime()))
                  .toList();
          next.put(draw(branch, given).name(), branches.size() == 1 ? 1 : Math.min(1, chance));
        });
    if (!split) {
      return next;
    }
    StageTemplate template = template(step, outcomes.getFirst());
    Arrays.stream(template.handedOver())
        .forEach(j -> decisions.add(template.labels.get(j) + ".decided"));
    String name = unique("node", "t" + (step + 1) + "_decide");
    Subproblem deciding = new Subproblem(step, template, StageTemplate.Phase.BEFORE_DRAW);
    nodes.add(
        name, MathOptFormat.object("subproblem", name(deciding), "successors", scaled(next, 1)));
    return Map.of(name, 1.0);
  }

  private StageTemplate template(int step, Outcome outcome) {
    StageProblem stage = model.stage(step, outcome.noise());
    Values withLags = model.process().at(step).inflow(outcome, model.process().initialLags());
    if (model.stage(step, withLags) != stage) {
      throw refusal("costs or limits that follow autoregressive random entries", "");
    }
    return templates.computeIfAbsent(stage, StageTemplate::new);
  }

  /** In a Markov chain, every regime before a stage leads to the same nodes. */
  private Draw draw(Branch branch, List<Outcome> outcomes) {
    List<Draw> known = draws.computeIfAbsent(branch, key -> new ArrayList<>());
    for (Draw draw : known) {
      if (same(draw.outcomes(), outcomes)) {
        return draw;
      }
    }
    int step = branch.subproblem().step();
    boolean chain =
        model.process().stages().stream().anyMatch(stage -> stage.outcomes().size() > 1);
    String name =
        unique("node", "t" + (step + 1) + (chain ? "_regime" + (branch.regime() + 1) : ""));
    known.add(new Draw(name, branch, outcomes));
    unwritten.add(known.getLast());
    return known.getLast();
  }

  private static boolean same(List<Outcome> these, List<Outcome> those) {
    return these.size() == those.size()
        && IntStream.range(0, these.size())
            .allMatch(
                k ->
                    these.get(k).noise().equals(those.get(k).noise())
                        && Math.abs(these.get(k).probability() / those.get(k).probability() - 1)
                            <= SAME_PROBABILITY);
  }

  private String unique(String kind, String name) {
    int count = named.getOrDefault(kind + name, 0) + 1;
    named.put(kind + name, count);
    return count == 1 ? name : name + "~" + count;
  }

  private String name(Subproblem subproblem) {
    String suffix = subproblem.phase() == StageTemplate.Phase.BEFORE_DRAW ? "_decide" : "";
    return subproblems.computeIfAbsent(
        subproblem, key -> unique("subproblem", "t" + (key.step() + 1) + suffix));
  }

  private void addNode(Draw draw) {
    JsonArray realizations = new JsonArray();
    for (Outcome outcome : draw.outcomes()) {
      JsonObject support = new JsonObject();
      for (int k = 0; k < noises.size(); k++) {
        support.addProperty(noises.get(k), outcome.noise().get(k));
      }
      realizations.add(
          MathOptFormat.object("probability", outcome.probability(), "support", support));
    }
    Subproblem subproblem = draw.branch().subproblem();
    JsonObject node =
        MathOptFormat.object("subproblem", name(subproblem), "realizations", realizations);
    nodes.add(draw.name(), node);
    int step = subproblem.step();
    if (!model.isLast(step)) {
      if (model.discount(step) > 1) {
        throw refusal("a discount factor above 1", "");
      }
      // The very first stage has its own inflows, so a cycle runs from the second stage on.
      int next = step == model.stages() ? 1 : step + 1;
      node.add("successors", scaled(entry(next, draw.branch().regime()), model.discount(step)));
    }
  }

  private static JsonObject scaled(Map<String, Double> chances, double factor) {
    JsonObject successors = new JsonObject();
    chances.forEach((name, chance) -> successors.addProperty(name, chance * factor));
    return successors;
  }

  private List<String> allStates() {
    return Stream.of(states, lags, decisions).flatMap(Collection::stream).toList();
  }

  private FlatProgram program(Subproblem subproblem) {
    FlatProgram program = new FlatProgram();
    StageTemplate template = subproblem.template();
    List<String> all = allStates();
    // The column of a state's incoming value is its place among all states.
    List<ColumnSum> in =
        all.stream().map(state -> ColumnSum.ofColumn(program.free(state, ".in"))).toList();
    List<ColumnSum> out = new ArrayList<>(in.subList(0, states.size() + lags.size()));
    decisions.forEach(decision -> out.add(new ColumnSum()));
    boolean deciding = subproblem.phase() == StageTemplate.Phase.BEFORE_DRAW;
    List<ColumnSum> random = new ArrayList<>();
    for (int k = 0; !deciding && k < noises.size(); k++) {
      ColumnSum entry = ColumnSum.ofColumn(program.free(noises.get(k), ""));
      for (int age = 0; age < order(); age++) {
        int lag = k * order() + age;
        entry.add(
            states.size() + lag, model.process().at(subproblem.step()).lagCoefficients().get(lag));
        out.set(states.size() + lag, age == 0 ? entry : in.get(states.size() + lag - 1));
      }
      random.add(entry);
    }
    StageTemplate.Copy copy =
        new StageTemplate.Copy(program, "", new int[template.labels.size()], in, random);
    int[] handedOver =
        subproblem.phase() == StageTemplate.Phase.WHOLE ? new int[0] : template.handedOver();
    for (int j : handedOver) {
      copy.columns()[j] = all.indexOf(template.labels.get(j) + ".decided");
    }
    int[] places = Arrays.copyOf(copy.columns(), copy.columns().length);
    program.objective.add(template.write(subproblem.phase(), copy), 1);
    if (deciding) {
      Arrays.stream(handedOver)
          .forEach(j -> out.set(places[j], ColumnSum.ofColumn(copy.columns()[j])));
    } else {
      List<ColumnSum> end = template.end(copy);
      IntStream.range(0, end.size()).forEach(k -> out.set(k, end.get(k)));
      if (model.isLast(subproblem.step())) {
        program.objective.add(
            template.terminal(model.terminal(), copy), model.discount(subproblem.step()));
      }
    }
    for (int k = 0; k < all.size(); k++) {
      int column = program.free(all.get(k), ".out");
      program.zero(all.get(k), ".out", ColumnSum.ofColumn(column).add(out.get(k), -1));
    }
    return program;
  }

  @Override
  public List<String> notes() {
    return List.of(
        String.format(
            Locale.ROOT,
            "A policy graph (nodes: %d, subproblems: %d, states: %d). Its optimum is the study's.",
            nodes.size(),
            subproblems.size(),
            allStates().size()));
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public void write(Writer out) throws IOException {
    Gson gson = new GsonBuilder().disableHtmlEscaping().create();
    JsonObject initial = new JsonObject();
    JsonObject ends = new JsonObject();
    State start = model.initialState();
    double[] known = DoubleStream.concat(start.storage().stream(), start.lags().stream()).toArray();
    for (String state : allStates()) {
      initial.addProperty(state, initial.size() < known.length ? known[initial.size()] : 0);
      ends.add(state, MathOptFormat.object("in", state + ".in", "out", state + ".out"));
    }
    // The format does not require validation scenarios, but SDDP.jl reads that key.
    JsonObject head =
        MathOptFormat.object(
            "version",
            MathOptFormat.object("major", 1, "minor", 0),
            "name",
            title,
            "description",
            "Written by Forebay. " + notes().getFirst(),
            "root",
            MathOptFormat.object("state_variables", initial, "successors", scaled(first, 1)),
            "nodes",
            nodes,
            "validation_scenarios",
            new JsonArray());
    out.write("{");
    for (var entry : head.entrySet()) {
      out.write("\n" + gson.toJson(entry.getKey()) + ":" + gson.toJson(entry.getValue()) + ",");
    }
    // Subproblems are built and written one at a time, so that a long study takes little memory.
    String separator = "\n\"subproblems\":{\n";
    for (var entry : subproblems.entrySet()) {
      boolean deciding = entry.getKey().phase() == StageTemplate.Phase.BEFORE_DRAW;
      JsonObject subproblem =
          MathOptFormat.object(
              "state_variables", ends,
              "random_variables", gson.toJsonTree(deciding ? List.of() : noises),
              "subproblem", MathOptFormat.of(program(entry.getKey())));
      out.write(separator + gson.toJson(entry.getValue()) + ":" + gson.toJson(subproblem));
      separator = ",\n";
    }
    out.write("\n}}\n");
  }
}
