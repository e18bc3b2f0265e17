package org.forebay.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.validation.Finding;
import org.forebay.ui.Commands;
import org.forebay.ui.Editors;
import org.forebay.ui.Icons;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;

/**
 * What is wrong in the open studies and systems. A double click goes to the field, and the context
 * menu has the fixes.
 */
public final class ProblemsView extends ViewPart {
  private static final List<ProblemsView> OPEN = new ArrayList<>();

  /** More rows would only slow the table; the title gives the full count. */
  private static final int MOST_SHOWN = 200;

  private static Optional<EditContext> front = Optional.empty();

  private Optional<TableViewer> viewer = Optional.empty();

  /** Lists an editor's findings before those of the others. */
  static void putFirst(Optional<EditContext> context) {
    if (!front.equals(context)) {
      front = context;
      update();
    }
  }

  /** Reads the findings of the open editors again. */
  static void update() {
    front = front.filter(ModelEditor.DOCUMENTS.contexts()::contains);
    OPEN.forEach(ProblemsView::fill);
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    var layout = new TableColumnLayout();
    var body = new Composite(parent, SWT.NONE);
    body.setLayout(layout);
    var table = new TableViewer(body, SWT.FULL_SELECTION);
    table.getTable().setHeaderVisible(true);
    table.setContentProvider(ArrayContentProvider.getInstance());
    column(table, layout, 26, "Where", Finding::place, true);
    column(table, layout, 45, "Problem", Finding::cause, false);
    column(
        table,
        layout,
        17,
        "Fix (right-click)",
        finding -> finding.fixes().isEmpty() ? "" : finding.fixes().getFirst().label(),
        false);
    column(
        table,
        layout,
        12,
        "File",
        finding ->
            ModelFiles.file(finding.element()) instanceof Path file
                ? file.getFileName().toString()
                : "",
        false);
    table.addDoubleClickListener(
        event -> {
          if (table.getStructuredSelection().getFirstElement() instanceof Finding finding) {
            open(finding);
          }
        });
    ColumnViewerToolTipSupport.enableFor(table);
    createMenu(table);
    viewer = Optional.of(table);
    OPEN.add(this);
    body.addDisposeListener(event -> OPEN.remove(this));
    fill();
  }

  @Override
  public void setFocus() {
    viewer.ifPresent(table -> table.getControl().setFocus());
  }

  private void fill() {
    List<Finding> findings =
        frontFirst().flatMap(context -> context.findings().stream()).distinct().toList();
    viewer.ifPresent(table -> table.setInput(findings.stream().limit(MOST_SHOWN).toList()));
    setPartName(findings.isEmpty() ? "Problems" : "Problems (" + findings.size() + ")");
  }

  private static void createMenu(TableViewer table) {
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          if (table.getStructuredSelection().getFirstElement() instanceof Finding finding) {
            finding
                .fixes()
                .forEach(
                    fix ->
                        shown.add(
                            Commands.action(
                                Widgets.literal(fix.label()),
                                () ->
                                    open(finding)
                                        .ifPresent(
                                            context -> context.edit(fix.label(), fix.change())))));
            shown.add(Commands.action("&Go to the Field", () -> open(finding)));
          }
        });
    table.getControl().setMenu(menu.createContextMenu(table.getControl()));
  }

  private static Stream<EditContext> frontFirst() {
    return ModelEditor.DOCUMENTS.contexts().stream()
        .sorted(Comparator.comparing(context -> !front.equals(Optional.of(context))));
  }

  /** Prefers the editor in front, as a system's problem shows in each study that uses it. */
  private static Optional<EditContext> open(Finding finding) {

    Optional<EditContext> owner =
        frontFirst().filter(context -> context.findings().contains(finding)).findFirst();
    owner
        .flatMap(context -> Editors.open(context.document().path()))
        .ifPresent(editor -> ((ModelEditor) editor).reveal(Place.of(finding)));
    return owner;
  }

  private static void column(
      TableViewer table,
      TableColumnLayout layout,
      int weight,
      String title,
      Function<Finding, String> text,
      boolean icon) {
    var column = new TableViewerColumn(table, SWT.NONE);
    column.getColumn().setText(title);
    layout.setColumnData(column.getColumn(), new ColumnWeightData(weight));
    column.setLabelProvider(
        new CellLabelProvider() {
          @Override
          @NonNullByDefault({})
          public void update(ViewerCell cell) {
            Finding finding = (Finding) cell.getElement();
            cell.setText(text.apply(finding));
            cell.setImage(icon ? (finding.isError() ? Icons.ERROR : Icons.WARNING).image() : null);
          }

          @Override
          @NonNullByDefault({})
          public String getToolTipText(Object element) {
            return text.apply((Finding) element).replaceAll("(.{70,}?) ", "$1\n");
          }
        });
  }
}
