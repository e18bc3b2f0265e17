package org.forebay.ui.editor.panes;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.forebay.model.core.CorePackage;
import org.forebay.ui.Commands;
import org.forebay.ui.Icons;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.grid.GridControl;
import org.forebay.ui.editor.sheets.Matrix;
import org.forebay.ui.editor.sheets.Sheet;

/** A grid with its tools above, and below it the help or the problem of the cell at the cursor. */
public final class SheetPane implements Pane {
  private final EditContext context;
  private final Supplier<List<View>> source;
  private final Composite body;
  private final Composite bar;
  private final Combo chooser;
  private final Text filter;
  private final ToolBar rowTools;
  private final ToolBar columnTools;
  private final ColumnTools columns;
  private final GridControl grid;
  private final StatusLine status;
  private String chosen;
  private List<Boolean> filled = List.of();
  private int revision;

  /**
   * One of the sheets that a pane can show.
   *
   * @param hasData the first view that has is shown first
   */
  public record View(String label, boolean hasData, Supplier<Sheet> sheet) {}

  public SheetPane(Composite parent, EditContext context, Supplier<List<View>> source) {
    this.context = context;
    this.source = source;
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    bar = Widgets.columns(body, 5);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(8, 2).applyTo(bar);
    chooser = new Combo(bar, SWT.READ_ONLY);
    filter = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
    rowTools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    columnTools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    View first = initial(source.get());
    chosen = first.label();
    grid = new GridControl(body, context, first.sheet());
    columns = new ColumnTools(context, grid);
    status = new StatusLine(body, context);
    GridDataFactory.swtDefaults().applyTo(chooser);
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(filter);
    GridDataFactory.swtDefaults().applyTo(rowTools);
    GridDataFactory.swtDefaults().applyTo(columnTools);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);

    filter.setMessage("Filter");
    filter.addListener(SWT.Modify, event -> applyFilter());
    chooser.addListener(SWT.Selection, event -> choose(chooser.getText()));
    tool(rowTools, "Add", Icons.ADD, this::addRow);
    tool(rowTools, "Duplicate", Icons.COPY, this::duplicateRows);
    tool(rowTools, "Delete", Icons.REMOVE, this::deleteRows);
    tool(columnTools, "Add Column…", Icons.ADD, columns::add);
    tool(columnTools, "Remove Column", Icons.REMOVE, columns::remove);
    grid.onMove(this::showStatus);
    createMenu();
  }

  public static SheetPane of(Composite parent, EditContext context, Supplier<Sheet> sheet) {
    return new SheetPane(parent, context, () -> List.of(new View("", true, sheet)));
  }

  /** Views of profiles by month, week and stage, from a function that adds their columns. */
  public static List<View> profileViews(
      EditContext context,
      Collection<? extends EObject> profiles,
      BiFunction<Matrix, EAttribute, Sheet> columns) {
    EAttribute byMonth = CorePackage.Literals.PROFILE__BY_MONTH;
    EAttribute byWeek = CorePackage.Literals.PROFILE__BY_WEEK;
    EAttribute byStage = CorePackage.Literals.PROFILE__BY_STAGE;
    return List.of(
        new View(
            "By month, every year",
            profiles.stream().anyMatch(profile -> profile.eIsSet(byMonth)),
            () -> columns.apply(Matrix.byMonth(), byMonth)),
        new View(
            "By week, overriding the month",
            profiles.stream().anyMatch(profile -> profile.eIsSet(byWeek)),
            () -> columns.apply(Matrix.byWeek(), byWeek)),
        new View(
            "By stage, overriding both",
            profiles.stream().anyMatch(profile -> profile.eIsSet(byStage)),
            () -> columns.apply(Matrix.byStage(context.asStudy()), byStage)));
  }

  public GridControl grid() {
    return grid;
  }

  /** The row of tools, which has room for one more control. */
  Composite bar() {
    return bar;
  }

  /** The heading of the column at the cursor. */
  public String columnLabel() {
    return grid.selection().sheet().columns().get(grid.selection().column()).label();
  }

  public String viewLabel() {
    return chosen;
  }

  @Override
  public Control control() {
    return body;
  }

  @Override
  public void refresh() {
    List<View> views = source.get();
    String[] labels = views.stream().map(View::label).toArray(String[]::new);
    List<Boolean> now = views.stream().map(View::hasData).toList();
    // Another row was selected. Its values must not stay hidden behind an empty view.
    boolean elsewhere = revision == context.revision() && !now.equals(filled) && now.contains(true);
    filled = now;
    revision = context.revision();
    Optional<View> same =
        views.stream()
            .filter(view -> view.label().equals(chosen) && (view.hasData() || !elsewhere))
            .findFirst();
    if (same.isPresent()) {
      grid.refresh(same.get().sheet());
    } else {
      chosen = initial(views).label();
      grid.show(initial(views).sheet());
    }
    if (!Arrays.equals(labels, chooser.getItems())) {
      chooser.setItems(labels);
      chooser.requestLayout();
    }
    chooser.setText(chosen);
    Sheet sheet = grid.selection().sheet();
    show(chooser, views.size() > 1);
    show(filter, sheet.sortable());
    show(rowTools, !sheet.noun().isEmpty());
    show(columnTools, sheet.hasOptionalColumns());
    show(bar, Arrays.stream(bar.getChildren()).anyMatch(Control::getVisible));
    showStatus();
  }

  @Override
  public boolean reveal(Place place) {
    for (View view : source.get()) {
      Optional<Point> cell = find(view.sheet().get(), place);
      if (cell.isPresent()) {
        choose(view.label());
        select(cell.get().y, cell.get().x);
        grid.forceFocus();
        return true;
      }
    }
    return false;
  }

  /** Moves to the row of the element that holds this one, if there is such a row. */
  public boolean selectRowOf(EObject element) {
    Sheet sheet = grid.selection().sheet();
    OptionalInt row =
        IntStream.range(0, sheet.rows()).filter(each -> holds(sheet, each, element)).findFirst();
    row.ifPresent(found -> select(found, 0));
    return row.isPresent();
  }

  private static boolean holds(Sheet sheet, int row, EObject element) {
    return sheet.subject(row).filter(subject -> EcoreUtil.isAncestor(subject, element)).isPresent();
  }

  /** Of the cells of a list, the first that has a value. */
  private static Optional<Point> find(Sheet sheet, Place place) {
    Optional<Point> empty = Optional.empty();
    for (int row = 0; row < sheet.rows(); row++) {
      for (int column = 0; column < sheet.columns().size(); column++) {
        if (sheet.cell(row, column).place() instanceof Place shown
            && (shown.equals(place) || place.shownAt().contains(shown))) {
          if (!sheet.cell(row, column).text().isEmpty()) {
            return Optional.of(new Point(column, row));
          }
          empty = empty.isPresent() ? empty : Optional.of(new Point(column, row));
        }
      }
    }
    return empty;
  }

  private static View initial(List<View> views) {
    return views.stream().filter(View::hasData).findFirst().orElse(views.getFirst());
  }

  private void choose(String label) {
    if (!label.equals(chosen)) {
      context.commitTyping();
      chosen = label;
      source.get().stream()
          .filter(view -> view.label().equals(label))
          .findFirst()
          .ifPresent(view -> grid.show(view.sheet()));
      refresh();
    }
  }

  private void select(int sheetRow, int column) {
    grid.selection().moveToSheetRow(sheetRow, column);
    filter.setText(grid.selection().filter());
    grid.moved();
  }

  private void applyFilter() {
    if (!filter.getText().equals(grid.selection().filter())) {
      grid.selection().filter(filter.getText());
      grid.moved();
    }
  }

  private void addRow() {
    append("Add", Sheet::grow);
  }

  private void duplicateRows() {
    append("Duplicate", sheet -> grid.selection().selectedRows().forEach(sheet::duplicate));
  }

  private void append(String verb, Consumer<Sheet> change) {
    context.commitTyping();
    Sheet sheet = grid.selection().sheet();
    int last = grid.selection().selectedRows().stream().reduce(-1, Math::max);
    if (grid.edit(verb + " " + sheet.noun(), "Nothing was added", () -> change.accept(sheet))) {
      boolean atEnd = sheet.sortable() || verb.equals("Add");
      select(atEnd ? grid.selection().sheet().rows() - 1 : last, 0);
      grid.forceFocus();
    }
  }

  private void deleteRows() {
    context.commitTyping();
    List<Integer> rows = grid.selection().selectedRows();
    List<EObject> elements =
        rows.stream().flatMap(row -> grid.selection().sheet().subject(row).stream()).toList();
    Runnable plain = () -> grid.selection().sheet().remove(rows);
    (elements.isEmpty() ? Optional.of(plain) : DeleteQuestion.ask(context, elements))
        // The files may have been read again while the question was open.
        .filter(deletion -> elements.stream().noneMatch(EObject::eIsProxy))
        .ifPresent(
            deletion ->
                grid.edit(
                    "Delete " + grid.selection().sheet().noun(), "Nothing was deleted", deletion));
  }

  private void showStatus() {
    status.show(grid);
    columnTools.getItem(1).setEnabled(columns.canRemove());
    rowTools.getItem(1).setEnabled(grid.selection().rows() > 0);
    rowTools.getItem(2).setEnabled(grid.selection().rows() > 0);
  }

  private static void tool(ToolBar tools, String label, Icons icon, Runnable work) {
    var item = new ToolItem(tools, SWT.PUSH);
    item.setText(label);
    item.setImage(icon.image());
    item.addListener(SWT.Selection, event -> work.run());
  }

  private void createMenu() {
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          status
              .actions()
              .forEach(
                  (label, action) -> shown.add(Commands.action(Widgets.literal(label), action)));
          shown.add(new Separator());
          shown.add(Commands.action("Cu&t", grid::cut));
          shown.add(Commands.action("&Copy", grid::copy));
          shown.add(Commands.action("Copy with &Headings", grid::copyWithHeadings));
          shown.add(Commands.action("&Paste", grid::paste));
          shown.add(Commands.action("&Fill Down\tCtrl+D", grid::fillDown));
          shown.add(Commands.action("C&lear", grid::clear));
          if (rowTools.getVisible() && grid.selection().rows() > 0) {
            shown.add(new Separator());
            shown.add(Commands.action("D&uplicate Rows", this::duplicateRows));
            shown.add(Commands.action("&Delete Rows", this::deleteRows));
          }
          if (columnTools.getVisible()) {
            shown.add(new Separator());
            shown.add(Commands.action("&Add Column…", columns::add));
            if (columns.canRemove()) {
              shown.add(Commands.action("&Remove Column", columns::remove));
            }
          }
        });
    grid.setMenu(menu.createContextMenu(grid));
  }

  private static void show(Control control, boolean shown) {
    if (control.getVisible() != shown) {
      control.setVisible(shown);
      ((GridData) control.getLayoutData()).exclude = !shown;
      control.requestLayout();
    }
  }
}
