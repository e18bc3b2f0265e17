package org.forebay.reports.export;

import static org.forebay.engine.tables.TidyTable.Content.DATE;
import static org.forebay.engine.tables.TidyTable.Content.NUMBER;
import static org.forebay.engine.tables.TidyTable.Content.TEXT;
import static org.forebay.engine.tables.TidyTable.Content.WHOLE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.forebay.engine.Json;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.engine.tables.TidyTable;
import org.forebay.reports.brief.RunBrief;

/** A run's summary, as tables of unrounded numbers. */
final class BriefTables {
  private BriefTables() {}

  static List<TidyTable> of(RunFolder run, SimulationFolder simulation) {
    RunBrief brief = RunBrief.of(run, simulation);
    TidyTable summary = summary(run, simulation, brief);
    if (!simulation.exists()) {
      return List.of(summary);
    }
    return List.of(
        summary,
        TidyTable.of(
            "costs",
            List.of(TEXT.columns("kind", "label"), NUMBER.columns("mean", "share")),
            rows(brief.costs(), c -> List.of(c.kind(), c.label(), c.mean(), c.share()))),
        TidyTable.of(
            "violated-limits",
            List.of(
                TEXT.columns("element", "limit", "unit"),
                WHOLE.columns("stages"),
                DATE.columns("first"),
                NUMBER.columns("probability", "max", "mean_penalty")),
            rows(
                brief.violations(),
                v ->
                    List.of(
                        v.element(),
                        v.limit(),
                        v.unit(),
                        v.stages(),
                        v.first(),
                        v.probability(),
                        v.max(),
                        v.meanPenalty()))),
        TidyTable.of(
            "deficits",
            List.of(TEXT.columns("area"), DATE.columns("date"), NUMBER.columns("risk", "mean_mwh")),
            rows(brief.deficits(), d -> List.of(d.area(), d.date(), d.risk(), d.meanMwh()))),
        TidyTable.of(
            "first-stage",
            List.of(TEXT.columns("quantity", "element", "unit"), NUMBER.columns("value")),
            rows(brief.decisions(), d -> List.of(d.quantity(), d.element(), d.unit(), d.value()))));
  }

  private static <T> TidyTable.Source rows(List<T> items, Function<T, List<?>> cells) {
    return sink -> {
      for (T item : items) {
        sink.row(cells.apply(item));
      }
    };
  }

  private static TidyTable summary(RunFolder run, SimulationFolder simulation, RunBrief brief) {
    RunSummary summary = run.summary().orElseThrow();
    List<List<?>> rows = new ArrayList<>();
    rows.add(text("study", run.record().study()));
    rows.add(text("run", run.name()));
    rows.add(text("solver", run.record().solver()));
    rows.add(text("status", brief.status()));
    brief.warnings().forEach(warning -> rows.add(text("warning", warning)));
    rows.add(text("currency", brief.currency()));
    rows.add(
        List.of(
            "objective",
            summary.objective(),
            summary.objectiveIsLowerBound() ? "a lower bound on the cost" : "an estimate"));
    if (summary.upperBound() instanceof Double upper
        && summary.upperBoundKind() instanceof Enum<?> kind
        && summary.gap() instanceof Double gap) {
      rows.add(List.of("upper_bound", upper, Json.name(kind)));
      rows.add(List.of("gap", gap, ""));
    }
    if (simulation.exists()) {
      SimulationSummary totals = simulation.summary();
      rows.add(List.of("scenarios", (double) totals.scenarios(), Json.name(totals.sampling())));
      rows.add(List.of("mean_cost", totals.meanCost(), "discounted"));
      rows.add(List.of("standard_error", totals.standardError(), ""));
      rows.add(List.of("deficit_risk", totals.deficitRisk(), ""));
      rows.add(List.of("deficit_mwh", totals.deficitMwh(), ""));
      rows.add(List.of("violation_risk", totals.violationRisk(), ""));
      rows.add(List.of("spilled_energy_mwh", totals.spilledEnergyMwh(), ""));
    }
    summary.notes().forEach(note -> rows.add(text("note", note)));
    run.record().settings().forEach((key, value) -> rows.add(text("set", key + "=" + value)));
    rows.add(text("input_hash", run.record().inputHash()));
    return TidyTable.of(
        "summary",
        List.of(TEXT.columns("item"), NUMBER.columns("value"), TEXT.columns("text")),
        rows(rows, row -> row));
  }

  private static List<?> text(String item, String text) {
    return List.of(item, Double.NaN, text);
  }
}
