package org.forebay.ui.editor;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.forebay.files.BadInputException;
import org.forebay.model.Elements;
import org.forebay.ui.Icons;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.Deletion;
import org.forebay.ui.editor.documents.Document;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.OverriddenEdit;

/**
 * Tells, above an editor's pages, of what needs a decision: a file changed outside, stray data, or
 * an edit that a schedule overrides.
 */
final class Banner {
  private final Composite body;
  private final EditContext context;
  private List<String> shown = List.of();
  private List<Notice> current = List.of();

  private record Notice(String text, Map<String, Runnable> actions) {}

  Banner(Composite parent, EditContext context) {
    this.context = context;
    body = Widgets.columns(parent, 1);
    ((GridData) body.getLayoutData()).exclude = true;
  }

  void refresh() {
    List<Notice> notices = new ArrayList<>();
    context
        .watched()
        .forEach(
            file ->
                file.conflict().ifPresent(text -> notices.add(new Notice(text, choices(file)))));
    List<EObject> strays = context.asStudy().map(Deletion::strays).orElse(List.of());
    if (!strays.isEmpty()) {
      String names = Deletion.listed(strays.stream().map(Elements::name).distinct().toList());
      notices.add(
          new Notice(
              "The study has data for elements that are not in its system: " + names + ".",
              Map.of(
                  "Remove That Data",
                  () ->
                      context.edit(
                          "Remove Stray Data",
                          () -> Deletion.strays(context.study()).forEach(Deletion::remove)))));
    }
    var edit = new OverriddenEdit(context);
    edit.text().ifPresent(text -> notices.add(new Notice(text, edit.choices())));
    current = notices;
    List<String> texts =
        notices.stream().map(notice -> notice.text() + notice.actions().keySet()).toList();
    if (!texts.equals(shown)) {
      shown = texts;
      Widgets.clear(body);
      IntStream.range(0, notices.size()).forEach(this::show);
      body.setVisible(!notices.isEmpty());
      ((GridData) body.getLayoutData()).exclude = notices.isEmpty();
      body.getParent().layout(true, true);
    }
  }

  private Map<String, Runnable> choices(Document file) {
    Map<String, Runnable> choices = new LinkedHashMap<>();
    if (file.isDirty() && Files.exists(file.path())) {
      choices.put("Reload and Lose My Edits", () -> context.revert(file));
    }
    choices.put(
        Files.exists(file.path()) ? "Overwrite the File" : "Save",
        () -> {
          try {
            context.save(file);
          } catch (BadInputException e) {
            Messages.error("The file was not saved", e);
          }
        });
    return choices;
  }

  /** A card stays while its words do, so its buttons look up what they do when they are pressed. */
  private void show(int index) {
    Notice notice = current.get(index);
    Composite card = Widgets.styled(Widgets.columns(body, 1), "notice");
    GridLayoutFactory.fillDefaults()
        .numColumns(2 + notice.actions().size())
        .margins(8, 6)
        .applyTo(card);
    new Label(card, SWT.NONE).setImage(Icons.WARNING.image());
    Widgets.styled(Widgets.note(card, notice.text()), "");
    notice
        .actions()
        .keySet()
        .forEach(
            label ->
                Widgets.button(
                    card,
                    label,
                    () -> current.get(index).actions().getOrDefault(label, () -> {}).run()));
  }
}
