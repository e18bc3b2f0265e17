package org.forebay.ui.editor.overview;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Elements;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PowerSystem;
import org.forebay.ui.Focus;
import org.forebay.ui.editor.diagram.DiagramCanvas;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.figures.Basin;
import org.forebay.ui.editor.figures.NetworkDrawing;
import org.forebay.ui.editor.figures.RiverDrawing;
import org.forebay.ui.editor.figures.Schematic;
import org.forebay.ui.editor.figures.Schematic.Item;
import org.forebay.ui.editor.panes.Pane;

/** The network or the rivers, with the figures of a stage. */
final class DiagramPage implements Pane {
  private final NetworkDrawing network = new NetworkDrawing();
  private final EditContext context;
  private final Lens lens;
  private final Composite page;
  private final LensBar bar;
  private final DiagramCanvas canvas;

  /** Only a page of rivers has one. */
  private final Optional<Combo> basinList;

  private List<Basin> basins = List.of();
  private String basin = "";

  DiagramPage(
      Composite parent, EditContext context, Lens lens, boolean rivers, Consumer<EObject> open) {
    this.context = context;
    this.lens = lens;
    page = new Composite(parent, SWT.NONE);
    bar = new LensBar(page, lens);
    canvas = new DiagramCanvas(page, true);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.listen(
        subject -> {
          if (subject instanceof HydroPlant) {
            Focus.selectPlant(Elements.name(subject));
          }
        },
        open);
    basinList =
        rivers
            ? Optional.of(
                LensBar.combo(bar.tools(), "A basin, by its last plant", this::chooseBasin))
            : Optional.empty();
    var find = new Text(bar.tools(), SWT.BORDER);
    find.setMessage("Find");
    find.setToolTipText("Goes to a name. Enter goes to the next.");
    find.setLayoutData(new RowData(90, SWT.DEFAULT));
    find.addListener(SWT.Modify, event -> find(find.getText(), false));
    find.addListener(SWT.DefaultSelection, event -> find(find.getText(), true));
    var zoom = new ToolBar(bar.tools(), SWT.FLAT);
    tool(zoom, " − ", "Zoom out (-)", () -> canvas.zoom(1 / DiagramCanvas.STEP));
    tool(zoom, " + ", "Zoom in (+)", () -> canvas.zoom(DiagramCanvas.STEP));
    tool(zoom, "Fit", "Show all (0)", canvas::fit);
  }

  @Override
  public Control control() {
    return page;
  }

  @Override
  public void refresh() {
    bar.refresh();
    canvas.show(
        basinList.map(this::rivers).orElseGet(() -> network.draw(context.system(), lens.moment())));
  }

  private Schematic rivers(Combo list) {
    PowerSystem system = context.system();
    List<Basin> all = Basin.allOf(system.getHydroPlants());
    basins = all.stream().filter(one -> one.plants().size() > 1 && all.size() > 1).toList();
    int chosen = basins.stream().map(Basin::name).toList().indexOf(basin);
    List<String> names =
        basins.stream().map(one -> one.name() + " (" + one.plants().size() + ")").toList();
    LensBar.fill(list, "All basins", names, chosen);
    return RiverDrawing.of(
        chosen < 0 ? system.getHydroPlants() : basins.get(chosen).plants(),
        system.getWaterways(),
        lens.moment(),
        context.findings());
  }

  private void chooseBasin(int index) {
    basin = index == 0 ? "" : basins.get(index - 1).name();
    refresh();
    canvas.fit();
  }

  /** The shortest name that holds the text comes first, so that B1 is found before B10. */
  private void find(String text, boolean next) {
    String wanted = Words.fold(text);
    List<Item> found =
        canvas.drawing().items().stream()
            .map(Item::subject)
            .distinct()
            .filter(subject -> Words.fold(Elements.name(subject)).contains(wanted))
            .sorted(Comparator.comparingInt(subject -> Elements.name(subject).length()))
            .flatMap(subject -> canvas.drawing().find(subject).stream())
            .toList();
    if (wanted.isEmpty() || found.isEmpty()) {
      canvas.select(Optional.empty());
    } else {
      int at = next ? canvas.selected().map(found::indexOf).orElse(-1) + 1 : 0;
      canvas.goTo(found.get(at % found.size()));
    }
  }

  private static void tool(ToolBar bar, String label, String help, Runnable work) {
    var item = new ToolItem(bar, SWT.PUSH);
    item.setText(label);
    item.setToolTipText(help);
    item.addListener(SWT.Selection, event -> work.run());
  }
}
