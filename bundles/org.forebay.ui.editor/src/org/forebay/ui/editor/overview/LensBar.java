package org.forebay.ui.editor.overview;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.forebay.charts.Axis;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.figures.StageFigures;

/** The head of a page: the choice of run, stage and block, the page's own tools, and a remark. */
final class LensBar {
  private final Lens lens;
  private final Composite page;
  private final Composite tools;
  private final Combo runs;
  private final Scale stage;
  private final Label date;
  private final Combo blocks;
  private final Composite notice;
  private final Label remark;

  /**
   * @param page gets a layout of one column
   */
  LensBar(Composite page, Lens lens) {
    this.page = page;
    this.lens = lens;
    tools = row(page);
    runs =
        combo(
            tools,
            "The run whose results are shown",
            index ->
                lens.choose(
                    index == 0 ? Optional.empty() : Optional.of(lens.runs().get(index - 1))));
    stage = new Scale(tools, SWT.HORIZONTAL);
    stage.setLayoutData(new RowData(150, SWT.DEFAULT));
    stage.setToolTipText("The stage");
    stage.setPageIncrement(1);
    stage.addListener(SWT.Selection, event -> lens.moveTo(stage.getSelection()));
    date = Widgets.label(tools, "000: 00 May 0000");
    date.setLayoutData(new RowData(date.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT));
    blocks = combo(tools, "The load block", this::chooseBlock);
    notice = Widgets.styled(new Composite(page, SWT.NONE), "notice");
    GridLayoutFactory.fillDefaults().margins(10, 2).applyTo(notice);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(notice);
    remark = new Label(notice, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(remark);
  }

  /** A row of tools at the top of a page, which wraps in a narrow editor. */
  private static Composite row(Composite page) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    var row = new Composite(page, SWT.NONE);
    RowLayoutFactory.fillDefaults().margins(8, 2).spacing(6).applyTo(row);
    ((RowLayout) row.getLayout()).center = true;
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
    return row;
  }

  static Combo combo(Composite row, String help, IntConsumer chosen) {
    var combo = new Combo(row, SWT.READ_ONLY);
    combo.setLayoutData(new RowData());
    combo.setToolTipText(help);
    combo.addListener(SWT.Selection, event -> chosen.accept(combo.getSelectionIndex()));
    return combo;
  }

  /** As {@link #offer}, for a list in a bar, which is hidden if there are no others. */
  static void fill(Combo combo, String first, List<String> others, int chosenOther) {
    offer(combo, first, others, chosenOther);
    reveal(combo, !others.isEmpty());
  }

  /** Gives a list a first item and some others; -1 chooses the first. */
  static void offer(Combo combo, String first, List<String> others, int chosenOther) {
    List<String> items = Stream.concat(Stream.of(first), others.stream()).toList();
    if (!List.of(combo.getItems()).equals(items)) {
      combo.setItems(items.toArray(String[]::new));
      combo.requestLayout();
    }
    combo.select(chosenOther + 1);
  }

  /** Where a page adds its own tools. */
  Composite tools() {
    return tools;
  }

  void refresh() {
    lens.update();
    List<String> names = lens.runs().stream().map(Path::getFileName).map(Path::toString).toList();
    fill(runs, "No run", names, lens.run().map(lens.runs()::indexOf).orElse(-1));
    Optional<StageFigures> moment = lens.moment();
    int stages = moment.map(at -> at.figures().stages().size()).orElse(0);
    reveal(stage, stages > 1);
    reveal(date, stages > 0);
    moment.ifPresent(
        at -> {
          stage.setMaximum(Math.max(1, stages - 1));
          stage.setSelection(at.step());
          date.setText(at.step() + 1 + ": " + Axis.start(at.figures().stages().get(at.step())));
        });
    fill(
        blocks,
        "All blocks",
        moment.map(at -> at.figures().blocks()).filter(all -> all.size() > 1).orElse(List.of()),
        moment.map(StageFigures::block).orElse(-1));
    String text = Widgets.literal(lens.remark());
    if (!text.equals(remark.getText()) || notice.getVisible() == text.isEmpty()) {
      remark.setText(text);
      notice.setVisible(!text.isEmpty());
      ((GridData) notice.getLayoutData()).exclude = text.isEmpty();
      page.layout(new Control[] {remark}, SWT.DEFER);
    }
  }

  private void chooseBlock(int index) {
    lens.chooseBlock(index == 0 ? "" : blocks.getItem(index));
  }

  private static void reveal(Control control, boolean shown) {
    if (control.getVisible() != shown) {
      control.setVisible(shown);
      ((RowData) control.getLayoutData()).exclude = !shown;
      control.requestLayout();
    }
  }
}
