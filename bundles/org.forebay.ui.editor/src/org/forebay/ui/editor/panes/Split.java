package org.forebay.ui.editor.panes;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolder2Adapter;
import org.eclipse.swt.custom.CTabFolderEvent;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;

/**
 * Shares the room between a table and the pages about its selected row. A low editor has no height
 * for both, so there the pages fold down to their tabs under a long table, and open beside it.
 */
final class Split {
  /** In pixels, the height from which a table and its pages fit one above the other. */
  private static final int TALL = 470;

  /** The theme makes the tabs higher only after they are first laid out. */
  private static final int LEAST_STRIP = 29;

  private static final int FEW_ROWS = 5;

  private final SashForm sash;
  private final SheetPane table;
  private final CTabFolder pages;
  private final Runnable changed;
  private Optional<Mode> chosen = Optional.empty();
  private Optional<Mode> shown = Optional.empty();

  private enum Mode {
    STACKED,
    FOLDED,
    BESIDE
  }

  /**
   * @param changed called when the pages have been folded, opened or moved
   */
  Split(SashForm sash, SheetPane table, CTabFolder pages, Runnable changed) {
    this.sash = sash;
    this.table = table;
    this.pages = pages;
    this.changed = changed;
    pages.setMinimizeVisible(true);
    // One listener for both: the folder would tell a second one to undo what the first has done.
    pages.addCTabFolder2Listener(
        new CTabFolder2Adapter() {
          @Override
          public void minimize(@Nullable CTabFolderEvent event) {
            choose(Mode.FOLDED);
          }

          @Override
          public void restore(@Nullable CTabFolderEvent event) {
            open();
          }
        });
    pages.addListener(SWT.Selection, event -> open());
    // The tab that is in front already sends no selection.
    pages.addListener(
        SWT.MouseUp,
        event -> {
          if (isFolded() && pages.getItem(new Point(event.x, event.y)) != null) {
            open();
          }
        });
    sash.addListener(SWT.Resize, event -> arrange());
  }

  boolean isFolded() {
    return mode() == Mode.FOLDED;
  }

  /** Whether a form beside the table would leave both enough room. */
  boolean leavesRoom() {
    return mode() == Mode.STACKED && !namesOnly();
  }

  void open() {
    choose(Mode.BESIDE);
  }

  /** Follows the editor's size and the number of rows. */
  void arrange() {
    Mode mode = mode();
    boolean other = !shown.equals(Optional.of(mode));
    shown = Optional.of(mode);
    int height = sash.getSize().y;
    int strip = Math.max(LEAST_STRIP, pages.getTabHeight() + 4);
    if (mode == Mode.FOLDED && height > 2 * strip) {
      sash.setWeights(height - strip, strip);
    }
    if (other) {
      pages.setMinimized(mode == Mode.FOLDED);
      sash.setOrientation(mode == Mode.BESIDE ? SWT.HORIZONTAL : SWT.VERTICAL);
      if (mode != Mode.FOLDED) {
        int share =
            mode == Mode.BESIDE
                ? 45
                : namesOnly() || isLow() && chosen.isPresent() ? 40 : isLong() || isLow() ? 58 : 46;
        sash.setWeights(share, 100 - share);
      }

      changed.run();
    }
  }

  private void choose(Mode mode) {
    chosen = Optional.of(mode);
    arrange();
  }

  private Mode mode() {
    boolean low = isLow();
    Mode wanted =
        chosen.orElse(
            !low
                ? Mode.STACKED
                : namesOnly() ? Mode.BESIDE : isLong() ? Mode.FOLDED : Mode.STACKED);
    return wanted == Mode.BESIDE && !(low && sash.getParent().getSize().x >= Group.WIDE)
        ? Mode.STACKED
        : wanted;
  }

  /** A list of names alone, as of load blocks, needs little room. */
  private boolean namesOnly() {
    return table.grid().selection().sheet().columns().stream()
        .allMatch(column -> column.label().equals("Name") || column.label().equals("Tags"));
  }

  private boolean isLong() {
    return table.grid().selection().sheet().rows() > FEW_ROWS;
  }

  private boolean isLow() {
    int height = sash.getParent().getSize().y;
    return height > 0 && height < TALL;
  }
}
