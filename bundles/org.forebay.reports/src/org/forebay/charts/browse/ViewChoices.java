package org.forebay.charts.browse;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.forebay.charts.browse.ResultView.Grouping;
import org.forebay.charts.browse.ResultView.Period;
import org.forebay.charts.browse.ResultView.Shape;
import org.forebay.engine.Json;
import org.forebay.engine.simulation.Sampling;

/** What can be asked of a run next, as lists to choose from. */
public final class ViewChoices {
  private static final int MOST_SCENARIOS = 130;

  /** A part of a view that one list chooses. */
  public enum Facet {
    QUANTITY,
    GROUP,
    PERIOD,
    BLOCK,
    UNIT,
    SHAPE,
    SCENARIO
  }

  /** An item of a list, with what it does to a view. */
  public record Choice(String label, UnaryOperator<ResultView> change) {}

  /** A list, and the place in it of the present view. */
  public record Options(List<Choice> all, int chosen) {
    public List<String> labels() {
      return all.stream().map(Choice::label).toList();
    }
  }

  /**
   * A quantity that a run has.
   *
   * @param unit as the run's files spell it
   * @param elements the number that have it
   */
  public record Listed(String id, String title, String unit, int elements) {}

  private final RunResults run;
  private final ResultView view;
  private final Map<Facet, Options> lists = new EnumMap<>(Facet.class);

  private ViewChoices(RunResults run, ResultView view) {
    this.run = run;
    this.view = view;
  }

  /** The view to start with. */
  public static ResultView first(RunResults run) {
    return ResultView.of(run.measures().getFirst().id());
  }

  public static List<Listed> quantities(RunResults run) {
    return run.measures().stream()
        .map(
            one ->
                new Listed(
                    one.id(), one.title(), one.terms().getFirst().unit(), one.terms().size()))
        .toList();
  }

  /** Reads files. A value that the run lacks, as from a saved view, is listed as it is. */
  public static Map<Facet, Options> of(RunResults run, ResultView view) {
    ViewChoices choices = new ViewChoices(run, view);
    choices.quantity();
    run.find(view.quantity()).ifPresent(choices::rest);
    return choices.lists;
  }

  /** The view, without what a run or its quantity cannot give. Reads files. */
  public static ResultView fitted(RunResults run, ResultView view) {
    Measure measure = run.find(view.quantity()).orElse(run.measures().getFirst());
    ResultView fit = view.withQuantity(measure.id()).withEnergy(view.energy() && measure.isPower());
    if (!run.hasBlocks(measure)) {
      fit = fit.withBlock("").withPeriod(view.by() == Period.BLOCK ? Period.STAGE : view.by());
    }
    boolean balance = measure.id().equals(Measures.BALANCE);
    Grouping sort = ElementGroup.sort(view, measure);
    if (ElementGroup.named(ElementGroup.all(run, measure, sort), view.name()).isEmpty()
        || balance && view.name().isEmpty()) {
      fit = fit.withGroup(Grouping.USUAL, "");
    }
    if (balance && view.block().equals(ResultView.EACH_BLOCK)) {
      fit = fit.withBlock("");
    }
    boolean drawn =
        shapes(measure).contains(view.shape()) && !(balance && view.shape() == Shape.STACK);
    return drawn ? fit : fit.withShape(Shape.FAN);
  }

  private void quantity() {
    List<Measure> all = run.measures();
    long derived =
        all.stream()
            .takeWhile(one -> !one.id().equals(one.terms().getFirst().source().id()))
            .count();
    Stream<Choice> choices =
        Stream.concat(
                all.stream().limit(derived),
                all.stream().skip(derived).sorted(Comparator.comparing(Measure::title)))
            .map(one -> new Choice(one.title(), old -> old.withQuantity(one.id())));
    add(
        Facet.QUANTITY,
        choices.toList(),
        one -> run.find(one.quantity()).map(Measure::id).orElse(one.quantity()),
        view.quantity());
  }

  private void rest(Measure measure) {
    boolean balance = measure.id().equals(Measures.BALANCE);
    add(
        Facet.GROUP,
        groups(measure, balance),
        one -> List.of(groupSort(one, measure), one.name()),
        view.name().isEmpty() ? "Each " + Json.name(view.group()) : view.name());
    boolean blocks = run.hasBlocks(measure);
    add(
        Facet.PERIOD,
        Stream.of(Period.values())
            .filter(by -> blocks || by != Period.BLOCK)
            .map(
                by ->
                    new Choice(
                        capital(by),
                        old -> old.withPeriod(by).withBlock(by == Period.BLOCK ? "" : old.block())))
            .toList(),
        ResultView::by,
        capital(view.by()));
    List<Choice> parts =
        new ArrayList<>(List.of(new Choice("Whole stage", old -> old.withBlock(""))));
    if (blocks && view.by() != Period.BLOCK) {
      if (!balance) {
        parts.add(new Choice("Each block", old -> old.withBlock(ResultView.EACH_BLOCK)));
      }
      run.blocks().forEach(name -> parts.add(new Choice(name, old -> old.withBlock(name))));
    }
    add(Facet.BLOCK, parts, ResultView::block, view.block());
    add(
        Facet.UNIT,
        Stream.of(false, true)
            .limit(measure.isPower() ? 2 : 1)
            .map(energy -> new Choice(energy ? "GWh" : "MW", old -> old.withEnergy(energy)))
            .toList(),
        ResultView::energy,
        "GWh");
    add(
        Facet.SHAPE,
        shapes(measure).stream()
            .map(
                shape ->
                    new Choice(
                        shape == Shape.DURATION ? "Duration curve" : capital(shape),
                        old -> old.withShape(shape)))
            .toList(),
        one -> balance && one.shape() != Shape.TABLE ? Shape.STACK : one.shape(),
        capital(view.shape()));
    add(Facet.SCENARIO, scenarios(), ResultView::scenarios, String.join(", ", view.scenarios()));
  }

  /** Where there is one element, it is also the total; an area is its own element. */
  private static Grouping groupSort(ResultView view, Measure measure) {
    Grouping sort = ElementGroup.sort(view, measure);
    if (measure.terms().size() == 1) {
      return Grouping.TOTAL;
    }
    return sort == Grouping.ELEMENT && measure.isOfAreas() ? Grouping.AREA : sort;
  }

  private static List<Shape> shapes(Measure measure) {
    return measure.id().equals(Measures.BALANCE)
        ? List.of(Shape.STACK, Shape.TABLE)
        : Stream.of(Shape.values())
            .filter(shape -> shape != Shape.STACK || measure.overElements() == Measure.Joined.SUM)
            .toList();
  }

  private List<Choice> groups(Measure measure, boolean balance) {
    List<Choice> each = new ArrayList<>();
    List<Choice> single = new ArrayList<>();
    each.add(new Choice("Whole system", old -> old.withGroup(Grouping.TOTAL, "")));
    for (Grouping sort : List.of(Grouping.AREA, Grouping.KIND, Grouping.TAG, Grouping.ELEMENT)) {
      List<ElementGroup> groups = ElementGroup.all(run, measure, sort);
      boolean idle = groups.size() < (sort == Grouping.TAG ? 1 : 2);
      if (idle || measure.terms().size() == 1 || sort == Grouping.ELEMENT && measure.isOfAreas()) {
        continue;
      }
      if (!balance) {
        each.add(new Choice("Each " + Json.name(sort), old -> old.withGroup(sort, "")));
      }
      groups.stream()
          .map(ElementGroup::name)
          .sorted(sort == Grouping.AREA ? (a, b) -> 0 : Collator.getInstance())
          .map(
              name ->
                  new Choice(
                      sort == Grouping.ELEMENT ? name : capital(sort) + ": " + name,
                      old -> old.withGroup(sort, name)))
          .forEach(single::add);
    }
    each.addAll(single);
    return each;
  }

  private List<Choice> scenarios() {
    List<Choice> all =
        new ArrayList<>(List.of(new Choice("All", old -> old.withScenarios(List.of()))));
    if (run.scenarios().size() > 1) {
      if (!run.run().problem().hydro().isEmpty()) {
        all.add(new Choice("Driest", old -> old.withScenarios(List.of(ResultView.DRIEST))));
        all.add(new Choice("Wettest", old -> old.withScenarios(List.of(ResultView.WETTEST))));
      }
      run.scenarios().stream()
          .limit(run.summary().sampling() == Sampling.HISTORY ? Long.MAX_VALUE : MOST_SCENARIOS)
          .forEach(name -> all.add(new Choice(name, old -> old.withScenarios(List.of(name)))));
    }
    return all;
  }

  /** The chosen item is the one that leaves the view's {@code part} as it is. */
  private void add(
      Facet facet, List<Choice> given, Function<ResultView, Object> part, String otherwise) {
    List<Choice> all = new ArrayList<>(given);
    int chosen =
        all.stream()
            .map(one -> part.apply(one.change().apply(view)))
            .toList()
            .indexOf(part.apply(view));
    if (chosen < 0) {
      all.add(new Choice(otherwise, UnaryOperator.identity()));
    }
    lists.put(facet, new Options(List.copyOf(all), chosen < 0 ? all.size() - 1 : chosen));
  }

  private static String capital(Enum<?> constant) {
    return constant.name().charAt(0) + Json.name(constant).substring(1);
  }
}
