package org.forebay.ui.editor.documents;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.NumberText;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.model.Numbers;
import org.forebay.model.Schedules;
import org.forebay.model.Studies;
import org.forebay.model.core.CorePackage.Literals;
import org.forebay.model.core.Profile;
import org.forebay.model.hydrology.PlantSeries;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Schedule;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.UsedValues;
import org.forebay.model.validation.UsedValues.Source;
import org.forebay.model.validation.UsedValues.Use;

/** Tells which values of a model are not the ones that get solved, because others replace them. */
public final class Replacements {
  private static final MathContext SHOWN = new MathContext(7);

  private final UsedValues used;
  private final boolean firstInflowKnown;
  private final Map<Place, Optional<Replacement>> known = new HashMap<>();

  /**
   * What is used in place of a value.
   *
   * @param whole whether the value itself is used in no stage
   * @param shown what is used instead, for the cell; empty to show the value itself
   * @param most the greatest of that, to sort by; NaN if nothing is shown
   * @param source where the replacing values are edited
   */
  public record Replacement(
      boolean whole, String shown, double most, String explanation, Optional<Place> source) {}

  /** A field that a schedule can replace, by its column's name. */
  public record Subject(Scheduled element, String field) {
    public static Optional<Subject> of(@Nullable Place place) {
      if (place == null) {
        return Optional.empty();
      }
      EObject owner =
          place.element() instanceof Scheduled ? place.element() : place.element().eContainer();
      String column = Field.of(place.feature()).column();
      return owner instanceof Scheduled element
              && Schedules.field(element, column)
                  .filter(field -> field.feature() == place.feature())
                  .isPresent()
          ? Optional.of(new Subject(element, column))
          : Optional.empty();
    }

    public Optional<Schedule> schedule() {
      return Schedules.find(element, field) instanceof Schedule found
          ? Optional.of(found)
          : Optional.empty();
    }

    /** Changes each value of the schedule, if there is one. */
    public void changeSchedule(DoubleUnaryOperator change) {
      for (Schedule schedule : schedule().stream().toList()) {
        for (EAttribute list : Literals.PROFILE.getEAttributes()) {
          schedule.eSet(
              list,
              Numbers.of(
                  ((Numbers) schedule.eGet(list))
                      .stream()
                          .map(
                              value -> Double.isFinite(value) ? change.applyAsDouble(value) : value)
                          .toArray()));
        }
      }
    }
  }

  Replacements(PowerSystem system, Optional<Study> study) {
    used = study.map(UsedValues::of).orElseGet(() -> UsedValues.of(system));
    firstInflowKnown =
        study.filter(Studies::knowsFirstInflow).filter(each -> !each.isPeriodic()).isPresent();
  }

  public UsedValues used() {
    return used;
  }

  /** For a single value. */
  public Optional<Replacement> at(@Nullable Place place) {
    return place == null
        ? Optional.empty()
        : known.computeIfAbsent(place, key -> Subject.of(key).flatMap(this::of));
  }

  /** For a single value, or for the one at an index of a list by month, week or stage. */
  public Optional<Replacement> at(@Nullable Place place, int index) {
    return place != null && place.feature().getEContainingClass() == Literals.PROFILE
        ? inProfile((Profile) place.element(), place.feature(), index)
        : at(place);
  }

  /** "1350", "0 – 1350" or "no limit". */
  public static String range(double least, double most) {
    return Double.compare(least, most) == 0 ? number(least) : number(least) + " – " + number(most);
  }

  private static String number(double value) {
    if (Double.isFinite(value)) {
      return NumberText.format(BigDecimal.valueOf(value).round(SHOWN).doubleValue());
    }
    return Double.isNaN(value) ? "none" : "no limit";
  }

  private Optional<Replacement> of(Subject subject) {
    Scheduled element = subject.element();
    String field = subject.field();
    Optional<String> other = used.replacement(element, field);
    if (other.isPresent()) {
      return Optional.of(
          new Replacement(
              true,
              "not used",
              Double.NaN,
              "Not used: " + Elements.name(element) + " generates by " + other.get() + ".",
              Optional.empty()));
    }
    if (!used.varies(element, field)) {
      return Optional.empty();
    }
    List<Use> uses = used.calendar().stream().map(when -> used.at(element, field, when)).toList();
    List<Use> replaced =
        uses.stream()
            .filter(use -> use.source().isSchedule() || use.source() == Source.OUTCOMES)
            .toList();
    Optional<Place> source = subject.schedule().flatMap(Replacements::filledList);
    if (replaced.isEmpty()
        || !used.isDated()
            && source.filter(list -> list.feature() != Literals.PROFILE__BY_MONTH).isPresent()) {
      return source.filter(list -> !used.isDated()).map(Replacements::undated);
    }
    double most = replaced.stream().mapToDouble(Use::most).max().orElseThrow();
    String range = range(replaced.stream().mapToDouble(Use::least).min().orElseThrow(), most);
    boolean whole = uses.stream().noneMatch(use -> use.source() == Source.OWN);
    boolean scheduled = replaced.stream().anyMatch(use -> use.source().isSchedule());
    String period = used.isDated() ? "stage" : "month";
    String explanation =
        "%s its own value, %s, in %s: %s is used there."
            .formatted(
                scheduled ? "A schedule overrides" : "Outcomes override",
                number(Schedules.base(element, field)),
                whole
                    ? "every " + period
                    : replaced.size() + " of the " + uses.size() + " " + period + "s",
                range);
    return Optional.of(
        new Replacement(
            whole,
            whole ? range : "",
            whole ? most : Double.NaN,
            explanation,
            scheduled ? source : Optional.empty()));
  }

  /** A system alone does not say which stages and weeks there are. */
  private static Replacement undated(Place list) {
    DoubleSummaryStatistics values =
        ((Numbers) list.element().eGet(list.feature()))
            .stream().filter(value -> !Double.isNaN(value)).summaryStatistics();
    return new Replacement(
        false,
        "",
        Double.NaN,
        "A schedule overrides it in %d %s: %s is used there."
            .formatted(
                values.getCount(),
                list.feature() == Literals.PROFILE__BY_STAGE ? "stages" : "weeks",
                range(values.getMin(), values.getMax())),
        Optional.of(list));
  }

  /** The list that takes precedence, of those that have values. */
  private static Optional<Place> filledList(Profile profile) {
    return Stream.of(
            Literals.PROFILE__BY_STAGE, Literals.PROFILE__BY_WEEK, Literals.PROFILE__BY_MONTH)
        .filter(profile::eIsSet)
        .findFirst()
        .map(list -> new Place(profile, list));
  }

  private Optional<Replacement> inProfile(Profile profile, EStructuralFeature list, int index) {
    if (!used.isDated() || !((Numbers) profile.eGet(list)).has(index)) {
      return Optional.empty();
    }
    if (list == Literals.PROFILE__BY_STAGE) {
      boolean first = index == 0 && firstInflowKnown && profile instanceof PlantSeries;
      return first || index >= used.calendar().size()
          ? Optional.of(
              new Replacement(
                  true,
                  "",
                  Double.NaN,
                  first
                      ? "Not used: the first inflow, on the Reservoirs page, takes its place."
                      : "Not used: the study ends with stage " + used.calendar().size() + ".",
                  Optional.empty()))
          : Optional.empty();
    }
    List<EAttribute> taken =
        used.calendar().stream()
            .filter(
                when ->
                    (list == Literals.PROFILE__BY_WEEK ? when.week() : when.month()) == index + 1)
            .map(when -> UsedValues.series(profile, when).orElseThrow())
            .toList();
    List<EAttribute> others = taken.stream().filter(each -> each != list).toList();
    if (others.isEmpty()) {
      return Optional.empty();
    }
    boolean whole = others.size() == taken.size();
    return Optional.of(
        new Replacement(
            whole,
            "",
            Double.NaN,
            "Values %s override this in %s of its stages."
                .formatted(
                    Features.label(others.getFirst()).toLowerCase(Locale.ROOT),
                    whole ? "all" : others.size() + ""),
            Optional.of(new Place(profile, others.getFirst()))));
  }
}
