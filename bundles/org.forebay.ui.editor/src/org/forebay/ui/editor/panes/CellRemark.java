package org.forebay.ui.editor.panes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.validation.Finding;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.documents.Replacements;
import org.forebay.ui.editor.documents.Replacements.Replacement;
import org.forebay.ui.editor.sheets.SheetCell;

/**
 * What there is to say about a cell beyond its help: its problem, or what overrides it.
 *
 * @param text empty if there is nothing
 * @param actions by label, its fixes and the way to what overrides it
 */
record CellRemark(String text, boolean isProblem, Map<String, Runnable> actions) {
  static final CellRemark NONE = new CellRemark("", false, Map.of());

  /**
   * @param row its index, if the cell is one of a list
   * @param wording of a problem
   */
  static CellRemark of(
      EditContext context, SheetCell cell, int row, Function<Finding, String> wording) {
    Optional<Finding> finding = context.findingAt(cell.place());
    Optional<Replacement> replacement = cell.replacement(context, row);
    Map<String, Runnable> actions = new LinkedHashMap<>();
    finding.stream()
        .flatMap(found -> found.fixes().stream())
        .limit(1)
        .forEach(fix -> actions.put(fix.label(), () -> context.edit(fix.label(), fix.change())));
    replacement
        .flatMap(Replacement::source)
        .ifPresent(source -> actions.put("Show what overrides it", () -> context.show(source)));
    Replacements.Subject.of(cell.place())
        .filter(subject -> replacement.flatMap(Replacement::source).isPresent())
        .flatMap(Replacements.Subject::schedule)
        .ifPresent(
            schedule ->
                actions.put(
                    "Remove the schedule",
                    () -> context.edit("Remove Schedule", () -> EcoreUtil.remove(schedule))));
    if (cell.kind() == SheetCell.Kind.FIXED && cell.place() instanceof Place source) {
      actions.put("Go to its source", () -> context.show(source));
    }
    return new CellRemark(
        finding.map(wording).or(() -> replacement.map(Replacement::explanation)).orElse(""),
        finding.isPresent(),
        actions);
  }

  static CellRemark refusal(String text) {
    return new CellRemark(text, true, Map.of());
  }

  /** The actions as the text of a link widget. Each link's target is its position. */
  String links() {
    List<String> labels = List.copyOf(actions.keySet());
    return IntStream.range(0, labels.size())
        .mapToObj(
            k ->
                "<a href=\""
                    + k
                    + "\">"
                    + Widgets.literal(labels.get(k).replace("<", "‹"))
                    + "</a>")
        .collect(Collectors.joining("   "));
  }

  void follow(String link) {
    List.copyOf(actions.values()).get(Integer.parseInt(link)).run();
  }
}
