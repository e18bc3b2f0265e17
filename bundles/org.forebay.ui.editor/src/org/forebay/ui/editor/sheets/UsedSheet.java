package org.forebay.ui.editor.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.BadInputException;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.model.Schedules;
import org.forebay.model.When;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.Schedule;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.validation.UsedValues;
import org.forebay.model.validation.UsedValues.Source;
import org.forebay.model.validation.UsedValues.Use;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.documents.Replacements;

/** Each value of one element as it will be solved, stage by stage, with where it came from. */
public final class UsedSheet {
  private UsedSheet() {}

  public static Sheet of(EditContext context, Optional<Scheduled> selected) {
    UsedValues used = context.replacements().used();
    List<When> calendar = used.calendar();
    Matrix titles = used.isDated() ? Matrix.byStage(context.asStudy()) : Matrix.byMonth();
    Matrix sheet =
        Matrix.fixed(
            titles.columns().getFirst().label(),
            selected.isPresent() ? calendar.size() : 0,
            row -> titles.cell(row, 0).text());
    if (selected.isEmpty()) {
      return sheet;
    }
    Scheduled element = selected.get();
    String help =
        " of "
            + Elements.name(element)
            + (used.isDated()
                ? " as it is solved; a range spans the blocks and outcomes."
                : " by month. Schedules by week and by stage show here in a study.");
    // What varies comes first: it is what the table above cannot show.
    Schedules.fields(element).stream()
        .filter(
            name ->
                used.replacement(element, name).isEmpty() && isWorthShowing(used, element, name))
        .sorted(Comparator.comparing(name -> !used.varies(element, name)))
        .forEach(
            name -> {
              Field field = Schedules.field(element, name).orElseThrow();
              sheet.add(
                  new Sheet.Column(
                      Features.label(field.feature()),
                      Features.unit(element, field.feature()),
                      Features.label(field.feature()) + help),
                  row ->
                      cell(
                          element,
                          field,
                          calendar.get(row),
                          used.at(element, name, calendar.get(row))));
            });
    if (element instanceof HydroPlant plant) {
      sheet.add(
          new Sheet.Column(
              "Production",
              "",
              "How its water becomes power. An energy reservoir sums the limits of its plants."),
          row -> SheetCell.fixed(used.production(plant, calendar.get(row))));
    }
    return sheet;
  }

  private static boolean isWorthShowing(UsedValues used, Scheduled element, String name) {
    Field field = Schedules.field(element, name).orElseThrow();
    return used.varies(element, name)
        || field.since() == 1
        || field.holder(element) instanceof EObject holder && holder.eIsSet(field.feature());
  }

  private static SheetCell cell(Scheduled element, Field field, When when, Use use) {
    String source = use.source().label() + (use.byBlock() ? " × block factors" : "");
    return new SheetCell(
        SheetCell.Kind.FIXED,
        Replacements.range(use.least(), use.most()) + SheetCell.ASIDE + source,
        "",
        source(element, field, when, use.source()),
        pasted -> {
          throw new BadInputException(
              "this table only shows the values; Enter goes to their source");
        });
  }

  private static @Nullable Place source(Scheduled element, Field field, When when, Source source) {
    if (source.isSchedule()
        && Schedules.find(element, field.column()) instanceof Schedule schedule) {
      return new Place(schedule, UsedValues.series(schedule, when).orElseThrow());
    }
    if (source == Source.BEFORE_ENTRY) {
      return new Place(element, PlantsPackage.Literals.HYDRO_PLANT__ENTRY);
    }
    return source == Source.OWN && field.holder(element) instanceof EObject holder
        ? new Place(holder, field.feature())
        : null;
  }
}
