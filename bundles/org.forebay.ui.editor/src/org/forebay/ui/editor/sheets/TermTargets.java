package org.forebay.ui.editor.sheets;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.forebay.files.BadInputException;
import org.forebay.model.core.Element;
import org.forebay.model.core.Named;
import org.forebay.model.plants.ConstraintTerm;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.plants.UserConstraint;
import org.forebay.ui.editor.documents.Place;

/** The elements that a constraint's term can measure. */
final class TermTargets {
  private TermTargets() {}

  static SheetCell cell(ConstraintTerm term) {
    List<EObject> targets =
        term.eContainer().eContents().stream().filter(TermTargets::isMeasurable).toList();
    var names = new Namesakes(targets);
    SheetCell choice =
        SheetCell.choice(
            term.getElement() == null ? "" : names.label(term.getElement()),
            new Place(term, PlantsPackage.Literals.CONSTRAINT_TERM__ELEMENT),
            () -> Cells.withNone(targets.stream()),
            target -> target.map(names::label).orElse(""),
            target -> term.setElement(target.isPresent() ? (Element) target.get() : null));
    return new SheetCell(
        choice.kind(),
        choice.text(),
        "",
        choice.place(),
        choice.choices(),
        entered -> {
          List<EObject> meant = names.called(entered);
          if (meant.size() > 1 && !entered.isEmpty()) {
            throw new BadInputException(
                "\""
                    + entered
                    + "\" is ambiguous: write "
                    + meant.stream().map(names::label).collect(Collectors.joining(" or ")));
          }
          choice.setter().accept(entered);
        });
  }

  private static boolean isMeasurable(EObject element) {
    return element instanceof Link
        || element instanceof Named
            && element instanceof Scheduled
            && !(element instanceof UserConstraint);
  }
}
