package org.forebay.ui.editor.overview;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.forebay.charts.Chart;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.figures.Figures;
import org.forebay.ui.editor.figures.SupplyCharts;
import org.forebay.ui.editor.panes.Pane;
import org.forebay.ui.editor.panes.PlotPane;

/** Capacity and energy against demand, for the system or one area. It needs no run. */
final class SupplyPage implements Pane {
  private final Lens lens;
  private final Composite page;
  private final Combo areas;
  private final Label verdict;
  private final List<Pane> charts;
  private Optional<String> area = Optional.empty();

  SupplyPage(Composite parent, Lens lens) {
    this.lens = lens;
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    Composite head = Widgets.columns(page, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 2).spacing(12, 0).applyTo(head);
    areas = new Combo(head, SWT.READ_ONLY);
    areas.addListener(
        SWT.Selection,
        event -> {
          area = areas.getSelectionIndex() == 0 ? Optional.empty() : Optional.of(areas.getText());
          refresh();
        });
    verdict = Widgets.note(head, "");
    var both = new SashForm(page, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(both);
    both.addListener(
        SWT.Resize,
        event ->
            both.setOrientation(
                both.getSize().x > both.getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL));
    charts = List.of(plot(both, SupplyCharts::capacity), plot(both, SupplyCharts::energy));
  }

  @Override
  public Control control() {
    return page;
  }

  @Override
  public void refresh() {
    lens.update();
    List<String> names = lens.ofStudy().map(Figures::areas).orElse(List.of());
    area = area.filter(name -> names.isEmpty() || names.contains(name));
    LensBar.offer(areas, "Whole system", names, area.map(names::indexOf).orElse(-1));
    verdict.setText(Widgets.literal(supply().map(SupplyCharts::verdict).orElse("")));
    verdict.requestLayout();
    charts.forEach(Pane::refresh);
  }

  private Optional<SupplyCharts> supply() {
    return lens.ofStudy().map(figures -> new SupplyCharts(figures, area));
  }

  private Pane plot(Composite parent, Function<SupplyCharts, Chart> chart) {
    return new PlotPane(
        parent, () -> supply().map(chart).orElseGet(() -> Chart.message(lens.studyObstacle())));
  }
}
