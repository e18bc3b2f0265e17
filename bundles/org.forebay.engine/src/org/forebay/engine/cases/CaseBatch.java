package org.forebay.engine.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.EngineFailure;
import org.forebay.engine.StageSpan;
import org.forebay.engine.cases.CaseResults.CaseDifference;
import org.forebay.engine.cases.CaseResults.Entry;
import org.forebay.engine.cases.CaseResults.Status;
import org.forebay.engine.compare.Costing;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunPlaces;
import org.forebay.engine.runs.RunRecord;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.simulation.CostSplit;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.CaseTable;
import org.forebay.io.tables.CaseTable.Case;
import org.forebay.io.tables.Overrides;
import org.forebay.model.studies.Study;
import org.forebay.solver.Solution;

/**
 * Solves each case on its own inputs, and costs all on the same random numbers. A case that fails
 * is noted and passed over. One whose run is already there is taken from it, so a batch resumes.
 */
public final class CaseBatch {
  /** What the study as it is goes by, if no row stands for it. */
  private static final String BASE = "Base";

  /**
   * What to run.
   *
   * @param settings those of every case, before its own
   * @param out the folder of the runs and the results; null puts the runs among the study's
   * @param request gives each input its solver and options
   * @param history whether to cost the cases on the flow history
   */
  public record Plan(
      Path study,
      Map<String, String> settings,
      CaseTable table,
      @Nullable Path out,
      Function<StudyInput, RunRequest> request,
      boolean history) {}

  private final SolverCatalog catalog;
  private final Plan plan;
  private final RunListener listener;
  private final StudyInput unchanged;
  private final Case base;
  private final Path runs;
  private final Path folder;
  private final Map<String, Entry> entries = new HashMap<>();
  private @Nullable Costing yardstick;

  /** A study, options or a folder that no case could use are bad input. */
  public CaseBatch(SolverCatalog catalog, Plan plan, RunListener listener) {
    this.catalog = catalog;
    this.plan = plan;
    this.listener = listener;
    unchanged = StudyInput.load(plan.study(), plan.settings(), () -> catalog);
    RunRequest request = plan.request().apply(unchanged);
    request.resolve(catalog.descriptor(request.chosenSolver()));
    if (plan.history()) {
      Scenarios.history(unchanged.resolved());
    }
    base =
        plan.table().cases().stream()
            .filter(each -> each.settings().isEmpty())
            .findFirst()
            .orElseGet(() -> new Case(unusedName(plan.table()), Map.of(), Map.of()));
    Path out = plan.out();
    runs = out == null ? RunPlaces.writableRunsOf(plan.study()) : out.toAbsolutePath().normalize();
    String table = String.valueOf(plan.table().file().getFileName());
    folder = out == null ? runs.resolve(table.replaceFirst("\\.[^.]*$", "") + ".cases") : runs;
    if (out != null && !Files.exists(folder.resolve(CaseResults.FILE))) {
      RunPlaces.checkFree(out);
    }
  }

  private static String unusedName(CaseTable table) {
    return Stream.iterate(BASE, name -> name + " study")
        .filter(
            name -> table.cases().stream().noneMatch(each -> each.name().equalsIgnoreCase(name)))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Runs the batch, or as much as the listener allows.
   *
   * @param onward gets the results before each case
   */
  public CaseResults run(Consumer<CaseResults> onward) {
    for (Case each :
        Stream.concat(Stream.of(base), plan.table().cases().stream()).distinct().toList()) {
      if (!listener.cancelled()) {
        onward.accept(stored());
        entries.put(each.name(), attempt(each));
      }
    }
    return stored();
  }

  private CaseResults stored() {
    List<String> notes = new ArrayList<>(unchanged.notes());
    plan.table().warnings().forEach(warning -> notes.add("Warning: " + warning));
    if (unchanged.model().riskAverse()) {
      notes.add(
          "Cases are set side by side by mean cost, which a risk-averse policy does not minimise.");
    }
    String currency = unchanged.study() instanceof Study study ? study.getCurrency() : null;
    CaseResults results =
        new CaseResults(
            unchanged.problem().name(),
            currency == null || currency.isBlank() ? "$" : currency.strip(),
            folder,
            entry(base),
            plan.table().cases().stream().map(this::entry).toList(),
            notes);
    try {
      Files.createDirectories(folder);
      if (plan.out() == null) {
        Files.writeString(folder.resolve(".gitignore"), "*\n");
      }
      results.write();
    } catch (IOException e) {
      throw BadInputException.cannotWrite(folder, e);
    }
    return results;
  }

  private Entry entry(Case each) {
    return entries.getOrDefault(
        each.name(), Entry.without(each.name(), each.settings(), Status.NOT_RUN, null, null));
  }

  private Entry attempt(Case each) {
    Path path = null;
    try {
      StudyInput input =
          each.settings().isEmpty()
              ? unchanged
              : StudyInput.load(
                  plan.study(),
                  Overrides.inTurn(plan.settings(), each.settings()),
                  each.origins(),
                  () -> catalog);
      RunRequest request = plan.request().apply(input);
      Runner runner = new Runner(catalog).forCase(each.name(), runs);
      Optional<RunFolder> earlier = earlier(each, request);
      boolean reused = earlier.flatMap(RunFolder::summary).filter(CaseBatch::hasEnded).isPresent();
      RunFolder run =
          earlier.isPresent()
              ? runner.resume(earlier.get(), request.threads(), listener)
              : runner.run(request, listener);
      path = run.path();
      RunSummary summary = run.summary().orElseThrow();
      if (!hasEnded(summary) || listener.cancelled()) {
        throw new CancellationException();
      }
      return costed(each, request, run, summary, reused);
    } catch (CancellationException stopped) {
      return Entry.without(each.name(), each.settings(), Status.CANCELLED, path, null);
    } catch (RuntimeException | OutOfMemoryError failure) {
      boolean worded = failure instanceof BadInputException || failure instanceof EngineFailure;
      String error = worded ? failure.getMessage() : failure.toString();
      return Entry.without(each.name(), each.settings(), Status.FAILED, path, error);
    }
  }

  private static boolean hasEnded(RunSummary summary) {
    return summary.status() != Solution.Status.CANCELLED;
  }

  /** The run of this case that was asked for in the same way, of the same input. */
  private Optional<RunFolder> earlier(Case each, RunRequest request) {
    String solver = request.chosenSolver();
    Map<String, String> options =
        catalog.settled(solver, request.resolve(catalog.descriptor(solver))).values();
    String hash = request.input().hash();
    try (Stream<Path> children = Files.list(runs)) {
      return children
          .filter(
              child -> RunFolder.isRun(child) && !child.getFileName().toString().startsWith("."))
          .sorted()
          .flatMap(CaseBatch::opened)
          .filter(
              run -> {
                RunRecord record = run.record();
                return each.name().equals(record.caseName())
                    && record.inputHash().equals(hash)
                    && record.settings().equals(request.input().settings())
                    && record.solver().equals(solver)
                    && record.options().equals(options)
                    && Objects.equals(record.scenarios(), request.scenarios())
                    && (!(request.seed() instanceof Long seed) || seed == record.seed());
              })
          .findFirst();
    } catch (IOException e) {
      throw BadInputException.cannotRead(runs, e);
    }
  }

  private static Stream<RunFolder> opened(Path path) {
    try {
      return Stream.of(RunFolder.open(path));
    } catch (BadInputException damaged) {
      return Stream.empty();
    }
  }

  private Entry costed(
      Case each, RunRequest request, RunFolder run, RunSummary summary, boolean reused) {
    Costing before = yardstick;
    long seed = run.record().seed();
    Scenarios scenarios =
        plan.history()
            ? Scenarios.history(run.input())
            : before != null
                ? before.like(run.model())
                : request.scenarios() instanceof Integer count
                    ? Scenarios.atMost(run.model(), count, seed)
                    : Scenarios.byDefault(run.model(), seed);
    Costing own =
        new Costing(
            run.model(),
            run.policy(catalog)::newPlanner,
            scenarios,
            request.threads(),
            listener.monitor("Costing " + each.name()));
    if (each == base) {
      yardstick = own;
    }
    List<String> notes = new ArrayList<>(request.input().notes());
    notes.removeAll(unchanged.notes());
    if (!each.settings().isEmpty()
        && request.input().resolved().equals(unchanged.resolved())
        && request.input().options().equals(unchanged.options())
        && request.input().solver().equals(unchanged.solver())) {
      notes.add("Warning: its cells change nothing that is solved.");
    }
    if (!StageSpan.all(run.model()).equals(StageSpan.all(unchanged.model()))) {
      notes.add(
          "Warning: its stages are not those of the base, so the costs are of different periods.");
    }
    return new Entry(
        each.name(),
        Status.valueOf(summary.status().name()),
        summary.objective(),
        summary.objectiveIsLowerBound(),
        run.path(),
        each.settings(),
        own.summary().meanCost(),
        own.summary().costs(),
        yardstick instanceof Costing from ? difference(own, from) : null,
        own.summary(),
        reused,
        null,
        notes);
  }

  private static CaseDifference difference(Costing own, Costing base) {
    Costing.Margin margin = own.less(base);
    return new CaseDifference(
        margin.mean(),
        margin.share(),
        margin.standardError(),
        margin.interval(),
        margin.pairing(),
        own.summary().costs() instanceof CostSplit costs
                && base.summary().costs() instanceof CostSplit from
            ? costs.plus(-1, from)
            : null);
  }
}
