package org.forebay.formulation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.forebay.formulation.StageWriter.Block;
import org.forebay.solver.stages.Name;

/**
 * The user's own constraints: limits on a sum of outputs, in each block or for the mean over the
 * stage. The sum is a variable, so that its equation gives the shadow price: what one more unit of
 * both limits would add to the cost, if it lasted the whole stage.
 */
final class Constraints implements Formulation {
  /** The output behind each table's quantities. */
  private static final Map<String, String> OUTPUTS =
      Map.ofEntries(
          Map.entry("hydro storage", Quantities.STORAGE),
          Map.entry("hydro turbined", Quantities.TURBINED),
          Map.entry("hydro spilled", Quantities.SPILLED),
          Map.entry("hydro outflow", "outflow"),
          Map.entry("hydro generation", "hydro_generation"),
          Map.entry("thermal generation", ThermalPlants.GENERATION),
          Map.entry("renewables generation", "renewable_generation"),
          Map.entry("batteries generation", "battery_generation"),
          Map.entry("links flow", "exchange"),
          Map.entry("lines flow", "line_flow"),
          Map.entry("waterways flow", "waterway_flow"),
          Map.entry("markets purchase", "net_purchase"),
          Map.entry("stocks storage", "stock_level"),
          Map.entry("stocks purchase", "stock_purchase"));

  /** Whether a term's quantity is in MW. */
  static boolean isPower(ResolvedElement term) {
    return term.text("quantity").equals("generation")
        || !Set.of(Kinds.HYDRO, Kinds.WATERWAYS, Kinds.STOCKS).contains(term.text("table"));
  }

  /** The plant whose water a term measures. */
  static int plant(Additions added, ResolvedElement term) {
    int row = term.row("name");
    return term.text("table").equals(Kinds.HYDRO)
        ? row
        : added.at(Kinds.WATERWAYS, row).row("from");
  }

  @Override
  public void addStates(Setting setting) {
    Settlement.addStates(setting);
  }

  @Override
  public void write(StageWriter stage) {
    for (ResolvedElement constraint : stage.elements(Kinds.CONSTRAINTS)) {
      List<ResolvedElement> terms =
          stage.setting.added.referringTo(Kinds.TERMS, "constraint", constraint.index());
      Map<Block, Sum> allowances =
          Settlement.applies(constraint)
              ? new Settlement(stage.setting, constraint)
                  .write(
                      stage,
                      constraint.text("per").equals("block")
                          ? stage.blocks
                          : List.of(StageWriter.WHOLE))
              : Map.of();
      Sum mean = new Sum();
      for (Block block : stage.blocks) {
        Sum sum = new Sum();
        terms.forEach(
            term ->
                sum.add(
                    quantity(stage, term, block),
                    stage.fields(term).in(block.index()).number("coefficient")));
        mean.add(sum, block.share());
        if (constraint.text("per").equals("block")) {
          limit(stage, constraint, block, sum, allowances.getOrDefault(block, new Sum()));
        }
      }
      if (!constraint.text("per").equals("block")) {
        limit(
            stage,
            constraint,
            StageWriter.WHOLE,
            mean,
            allowances.getOrDefault(StageWriter.WHOLE, new Sum()));
      }
    }
  }

  private static Sum quantity(StageWriter stage, ResolvedElement term, Block block) {
    String table = term.text("table");
    int row = term.row("name");
    String element =
        switch (table) {
          case Kinds.HYDRO -> stage.setting.plants.get(row);
          case Kinds.THERMAL -> stage.setting.thermal.get(row);
          case Kinds.LINKS -> stage.setting.links.get(row);
          default -> stage.setting.added.at(table, row).name();
        };
    String output = Objects.requireNonNull(OUTPUTS.get(table + " " + term.text("quantity")));
    return output.equals("outflow")
        ? new Sum()
            .add(stage.reported(Quantities.TURBINED, element, block))
            .add(stage.reported(Quantities.SPILLED, element, block))
        : stage.reported(output, element, block);
  }

  /** A miss within the allowance is left to the {@link Settlement}. */
  private static void limit(
      StageWriter stage, ResolvedElement constraint, Block span, Sum sum, Sum allowance) {
    FieldValues fields = stage.fields(constraint).in(span.index());
    String name = constraint.name();
    double size = stage.sizeOf(sum);
    double least = fields.numberOr("min", Double.NEGATIVE_INFINITY);
    double most = fields.number("max");
    double price =
        Settlement.applies(constraint)
            ? Settlement.AT_ONCE * new Settlement(stage.setting, constraint).highestPenalty()
            : fields.numberOr("penalty", stage.setting.prices.constraint(constraint.index()));
    Name equation = new Name("constraint", name, span.name());
    StageWriter.Draft draft =
        stage.variable(equation, size).between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    Sum level = (stage.follows(sum) ? draft.follows() : draft).add();
    stage.equation(equation).add(sum).add(level, -1);
    if (least > -StageWriter.OUT_OF_REACH * size) {
      stage.limit(
          new Name(Quantities.CONSTRAINT + "min", name, span.name()),
          "units",
          Sum.of(least).add(level, -1).add(allowance, -1).times(span.share()),
          price,
          size);
    }
    if (most < StageWriter.OUT_OF_REACH * size) {
      stage.limit(
          new Name(Quantities.CONSTRAINT + "max", name, span.name()),
          "units",
          Sum.of(-most).add(level).add(allowance, -1).times(span.share()),
          price,
          size);
    }
    stage.report("constraint_level", name, "units", span, level);
    stage.report(
        "shadow_price", name, "$/unit", span, stage.dual(equation).times(1 / span.share()));
  }
}
