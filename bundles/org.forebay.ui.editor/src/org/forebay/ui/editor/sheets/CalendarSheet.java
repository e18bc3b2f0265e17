package org.forebay.ui.editor.sheets;

import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.charts.Axis;
import org.forebay.files.NumberText;
import org.forebay.model.Features;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.studies.StudiesPackage.Literals;
import org.forebay.model.studies.Study;

/** The lengths of single stages, the dates that follow from them, and their own CVaR. */
public final class CalendarSheet {
  private CalendarSheet() {}

  /** The study's lists that the sheet holds. */
  public static final List<EAttribute> LISTS =
      List.of(
          Literals.STUDY__CALENDAR_DAYS,
          Literals.STUDY__CALENDAR_HOURS,
          Literals.STUDY__CALENDAR_CVAR_WEIGHT,
          Literals.STUDY__CALENDAR_CVAR_TAIL);

  public static Sheet of(Study study) {
    int given =
        LISTS.stream().mapToInt(list -> ((Numbers) study.eGet(list)).size()).max().orElse(0);
    Matrix sheet =
        Matrix.fixed(
            "Stage", Math.max(given, Dates.stages(study)), row -> Integer.toString(row + 1));
    sheet.add(
        column("Days", Literals.STUDY__CALENDAR_DAYS),
        () -> Slot.of(study),
        Literals.STUDY__CALENDAR_DAYS);
    sheet.add(
        column("Hours", Literals.STUDY__CALENDAR_HOURS),
        () -> Slot.of(study),
        Literals.STUDY__CALENDAR_HOURS);
    if (study.getStart() != null) {
      Horizon horizon = Horizon.of(study);
      String follows =
          "Follows from the start and the stages' lengths. To change it, type under Days or Hours.";
      String middle = "That of the stage's middle day. It picks the data that the stage gets.";
      derive(sheet, "First day", follows, stage -> Dates.weekday(horizon.start(stage)));
      derive(
          sheet,
          "Last day",
          follows,
          stage -> Dates.weekday(horizon.start(stage + 1).minusDays(1)));
      derive(
          sheet,
          "Length",
          follows,
          stage -> horizon.days(stage) + " d, " + NumberText.format(horizon.hours(stage)) + " h");
      derive(sheet, "Week", middle, stage -> Integer.toString(horizon.when(stage).week()));
      derive(sheet, "Month", middle, stage -> Axis.text(horizon.month(stage)));
    }
    for (EAttribute list :
        List.of(Literals.STUDY__CALENDAR_CVAR_WEIGHT, Literals.STUDY__CALENDAR_CVAR_TAIL)) {
      sheet.add(
          column(Features.label(list).replace(" by stage", ""), list), () -> Slot.of(study), list);
    }
    return sheet;
  }

  private static Sheet.Column column(String label, EAttribute list) {
    return new Sheet.Column(label, "if not as usual", Features.documentation(list));
  }

  private static void derive(Matrix sheet, String label, String help, IntFunction<String> byStage) {
    // What is pasted here is dropped, so that copied rows can be pasted back.
    sheet.add(
        new Sheet.Column(label, "", help),
        row -> new SheetCell(SheetCell.Kind.FIXED, byStage.apply(row + 1), "", null, pasted -> {}));
  }
}
