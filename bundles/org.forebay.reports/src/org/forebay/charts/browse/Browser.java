package org.forebay.charts.browse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.charts.Axis;
import org.forebay.charts.Colour;
import org.forebay.charts.browse.ChartDraft.Line;
import org.forebay.charts.browse.ResultView.Grouping;
import org.forebay.charts.browse.ResultView.Period;
import org.forebay.charts.browse.ResultView.Shape;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.charts.runs.PrintedUnits;
import org.forebay.charts.runs.RunText;
import org.forebay.engine.Json;
import org.forebay.files.BadInputException;
import org.forebay.solver.problem.Values;

/** Answers a {@link ResultView} from one run, or from several that are laid over each other. */
public final class Browser {
  /** There are no more colours than this. */
  private static final int MOST_LINES = 8;

  /** One group in one block, which each run may have. */
  private record Topic(String group, String block) {}

  private final List<RunResults> runs;
  private final List<String> labels;
  private final ResultView view;
  private final Measure measure;
  private final ViewPeriods periods;
  private final List<ScenarioPick> picks;
  private final ChartDraft draft = new ChartDraft();

  private Browser(List<RunResults> runs, ResultView view) {
    this.runs = runs;
    this.view = view;
    labels = PlottedRun.labels(runs.stream().map(RunResults::run).toList());
    measure = runs.getFirst().measure(view.quantity());
    runs.forEach(this::check);
    periods = new ViewPeriods(runs, view.by(), measure.overTime() == Measure.OverTime.LAST);
    picks =
        view.scenarios().stream()
            .map(name -> ScenarioPick.of(runs.getFirst(), name))
            .distinct()
            .toList();
  }

  /** Reads files, so it is not for a UI thread. What the runs cannot answer is bad input. */
  public static Browsed browse(List<RunResults> runs, ResultView view) {
    return new Browser(runs, view).answer();
  }

  private void check(RunResults run) {
    Measure own = run.measure(measure.id());
    if (view.energy() && !own.isPower()) {
      throw new BadInputException(own.title() + " is not in MW, so it cannot be given as energy");
    }
    if (view.inBlocks() && !run.hasBlocks(own)) {
      throw new BadInputException(
          own.title() + " of " + run.run().name() + " has one value for the whole stage");
    }
    if (view.by() == Period.BLOCK && !view.block().isEmpty()) {
      throw new BadInputException("By block shows every block. Choose a block by stage or by year");
    }
    if (!view.block().isEmpty() && !run.blocks().containsAll(blocks())) {
      throw Missing.among(
          run.run().name() + " has no load block " + String.join(" or ", blocks()), run.blocks());
    }
  }

  private List<String> blocks() {
    List<String> all = runs.getFirst().blocks();
    return view.block().equals(ResultView.EACH_BLOCK) && !all.contains(view.block())
        ? all
        : List.of(view.block());
  }

  private Browsed answer() {
    List<Map<Topic, Signal>> signals = runs.stream().map(this::signals).toList();
    List<Topic> topics = topics(signals);
    List<Topic> shown = view.shape() == Shape.TABLE ? topics : largest(topics, signals);
    List<Line> lines = lines(shown, signals);
    if (measure.id().equals(Measures.BALANCE)) {
      balance(lines, topics);
    } else if (view.shape() == Shape.STACK) {
      stack(
          lines,
          topics.stream()
              .filter(one -> !shown.contains(one))
              .map(signals.getFirst()::get)
              .toList());
    } else {
      if (shown.size() < topics.size()) {
        draft.caveat("the largest " + shown.size() + " of " + topics.size());
        draft.note("The table has all " + topics.size() + ".");
      }
      draw(lines, shown.size() == 1);
    }
    draft.note(
        runs.stream()
            .map(run -> RunText.scenarios(run.summary()))
            .distinct()
            .collect(Collectors.joining(" and ", "From ", ".")));
    Axis y = Axis.of(measure.title().replace(" in percent", ""), unit(lines));
    boolean full = measure.id().endsWith("_percent");
    return draft.finish(
        title(topics, lines),
        view.shape() == Shape.DURATION
            ? Axis.of("Time at or above the value", "%")
            : periods.axis(),
        full ? y.including(0, 100) : y.including(0));
  }

  private Map<Topic, Signal> signals(RunResults run) {
    Measure own = run.measure(measure.id());
    // The first run decides what is usual, or a lone plant would not meet another run's total.
    ResultView settled = view.withGroup(ElementGroup.sort(view, measure), view.name());
    Map<Topic, Signal> signals = new LinkedHashMap<>();
    Map<String, List<ViewPeriods.Slot>> slots = new HashMap<>();
    for (ElementGroup group : ElementGroup.of(run, own, settled)) {
      for (String block : blocks()) {
        signals.put(
            new Topic(group.name(), block),
            new Signal(
                run,
                own,
                group,
                slots.computeIfAbsent(block, name -> periods.of(run, name)),
                view.energy()));
      }
    }
    return signals;
  }

  /** One axis has one unit, which is that of the first group. */
  private List<Topic> topics(List<Map<Topic, Signal>> signals) {
    List<Topic> all = signals.stream().flatMap(own -> own.keySet().stream()).distinct().toList();
    String unit = first(all.getFirst(), signals).unit();
    List<Topic> same = all.stream().filter(one -> first(one, signals).unit().equals(unit)).toList();
    if (same.size() < all.size()) {
      draft.caveat("without " + (all.size() - same.size()) + " in other units");
    }
    return same;
  }

  private static Signal first(Topic topic, List<Map<Topic, Signal>> signals) {
    return signals.stream()
        .flatMap(own -> Stream.ofNullable(own.get(topic)))
        .findFirst()
        .orElseThrow();
  }

  private List<Topic> largest(List<Topic> all, List<Map<Topic, Signal>> signals) {
    if (all.size() <= MOST_LINES) {
      return all;
    }
    Map<Topic, Double> size = new HashMap<>();
    all.forEach(
        one ->
            size.put(
                one,
                first(one, signals).mean().stream().filter(Double::isFinite).map(Math::abs).sum()));
    return all.stream()
        .sorted(Comparator.comparingDouble(one -> -size.getOrDefault(one, 0.0)))
        .limit(view.shape() == Shape.STACK ? MOST_LINES - 1 : MOST_LINES)
        .toList();
  }

  /** With several topics, colours tell topics and strokes tell runs. */
  private List<Line> lines(List<Topic> topics, List<Map<Topic, Signal>> signals) {
    boolean groups = topics.stream().map(Topic::group).distinct().count() > 1;
    boolean many = topics.size() > 1;
    List<Line> lines = new ArrayList<>();
    for (int k = 0; k < topics.size(); k++) {
      for (int run = 0; run < runs.size(); run++) {
        Topic topic = topics.get(k);
        Signal signal = signals.get(run).get(topic);
        String own =
            Stream.of(groups ? topic.group() : "", blocks().size() > 1 ? topic.block() : "")
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(", "));
        boolean strokes = many || measure.id().equals(Measures.BALANCE);
        if (signal != null) {
          lines.add(
              new Line(
                  signal,
                  runs.size() == 1 ? own : labels.get(run) + (own.isEmpty() ? "" : ": " + own),
                  Colour.of(many ? k : run),
                  ChartDraft.STROKES.get(strokes ? run % ChartDraft.STROKES.size() : 0)));
        }
      }
    }
    return lines;
  }

  private void draw(List<Line> lines, boolean oneTopic) {
    boolean risk = measure.overElements() == Measure.Joined.ANY;
    boolean certain = runs.stream().allMatch(run -> run.summary().scenarios() == 1);
    boolean spread = view.shape() != Shape.SCENARIOS && oneTopic;
    for (Line line : lines) {
      RunResults run = line.signal().results();
      if (view.shape() == Shape.DURATION) {
        draft.duration(line, picks, measure.title());
      } else if (spread && !risk && (lines.size() == 1 || picks.isEmpty())) {
        draft.fan(line, measure.title());
        draft.picked(line, picks, true);
      } else if (!picks.isEmpty()) {
        draft.picked(line, picks, false);
        nameThePick(lines.size() > 1);
      } else if (view.shape() == Shape.SCENARIOS && !certain) {
        if (run.scenarios().isEmpty()) {
          throw new BadInputException(ScenarioPick.whyNotKept(run));
        }
        if (!oneTopic) {
          throw new BadInputException("Pick a scenario, or one element or group to see them all");
        }
        draft.strands(line);
      } else {
        draft.mean(line, line.name().isEmpty() ? measure.title() : line.name());
        if (!risk && !certain) {
          draft.caveat("means");
        }
      }
    }
  }

  private void nameThePick(boolean inTitle) {
    if (inTitle && picks.size() == 1) {
      draft.caveat(picks.getFirst().label().replace(" (", ", the ").replace(")", ""));
    }
  }

  private void balance(List<Line> lines, List<Topic> topics) {
    if (topics.size() > 1 || view.shape() == Shape.DURATION) {
      throw new BadInputException(
          "The energy balance is a stack or a table, of one area, one tag or the total");
    }
    requireOnePick();
    lines.forEach(
        line -> new EnergyBalance(line.signal(), picks.stream().findFirst()).draw(draft, line));
  }

  private void stack(List<Line> lines, List<Signal> others) {
    if (measure.overElements() != Measure.Joined.SUM || runs.size() > 1) {
      throw new BadInputException("A stack shows one run, and a quantity that can be summed");
    }
    if (blocks().size() > 1 && !view.energy()) {
      throw new BadInputException("Blocks follow each other, so only their energy can be stacked");
    }
    List<Signal> all = Stream.concat(lines.stream().map(Line::signal), others.stream()).toList();
    List<Measure.Term> terms = all.stream().flatMap(one -> one.group().terms().stream()).toList();
    if (terms.stream().distinct().count() * blocks().size() < terms.size()) {
      throw new BadInputException(
          "Some elements have several tags, so a stack would count them twice");
    }
    requireOnePick();
    Values x = all.getFirst().positions();
    for (Line line : lines) {
      draft.stack(
          line.name().isEmpty() ? measure.title() : line.name(),
          x,
          stacked(line.signal()),
          line.colour());
    }
    if (!others.isEmpty()) {
      List<Values> rest = others.stream().map(this::stacked).toList();
      draft.stack(
          others.size() + " others",
          x,
          Values.from(x.size(), k -> rest.stream().mapToDouble(one -> one.get(k)).sum()),
          Colour.GREY);
    }
  }

  private Values stacked(Signal signal) {
    return picks.isEmpty() ? signal.mean() : signal.scenario(picks.getFirst().in(signal.results()));
  }

  private void requireOnePick() {
    if (picks.size() > 1) {
      throw new BadInputException("A stack shows the mean or one scenario, not several");
    }
    nameThePick(true);
    if (picks.isEmpty() && runs.stream().anyMatch(run -> run.summary().scenarios() > 1)) {
      draft.caveat("means");
    }
  }

  private String unit(List<Line> lines) {
    List<String> units =
        lines.stream()
            .map(Line::signal)
            .map(one -> PrintedUnits.pretty(one.unit(), one.results().run()))
            .map(unit -> unit.startsWith("% of useful") ? "% of useful volume" : unit)
            .distinct()
            .toList();
    if (units.size() > 1) {
      throw new BadInputException(
          "The runs give "
              + measure.title()
              + " in "
              + String.join(" and ", units)
              + ", so they cannot share an axis");
    }
    return units.getFirst();
  }

  private String title(List<Topic> topics, List<Line> lines) {
    Signal first = lines.getFirst().signal();
    boolean joined = lines.stream().anyMatch(line -> line.signal().group().terms().size() > 1);
    Grouping sort = ElementGroup.sort(view, measure);
    boolean one = topics.stream().map(Topic::group).distinct().count() == 1;
    String name = first.group().name();
    int members = first.group().terms().size();
    String of =
        !one
            ? sort == Grouping.ELEMENT ? "" : " by " + Json.name(sort)
            : sort == Grouping.TOTAL
                ? members > 1 ? ": whole system" : ""
                : ": " + (sort == Grouping.TAG ? "tag " : "") + name;
    if (measure.isPrice() && joined) {
      draft.caveat("unweighted mean of the elements");
    }
    boolean level = measure.overTime() == Measure.OverTime.LAST;
    String when =
        switch (view.by()) {
          case STAGE -> level ? ", at the end of each stage" : "";
          case BLOCK -> ", block by block";
          case YEAR -> level ? ", at the end of each year" : ", by year";
        };
    String block =
        view.block().isEmpty()
            ? ""
            : blocks().size() > 1 ? ", in each block" : ", in block " + view.block();
    return (view.shape() == Shape.DURATION ? "Duration curve. " : "")
        + measure.title()
        + of
        + block
        + when;
  }
}
