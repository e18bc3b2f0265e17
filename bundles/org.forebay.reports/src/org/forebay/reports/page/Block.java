package org.forebay.reports.page;

import java.util.List;
import org.forebay.charts.Chart;

/** A part of a document. All its text is plain text. */
public sealed interface Block {

  /** A paragraph. */
  record Paragraph(String text) implements Block {}

  /** A chart, captioned by its title. */
  record Figure(Chart chart) implements Block {}

  /** Named values. */
  record Facts(List<Fact> facts) implements Block {}

  /** A value of {@link Facts}. */
  record Fact(String name, String value) {}

  /**
   * A table.
   *
   * @param header the columns' names
   * @param textColumns how many of the first columns hold words; the rest hold numbers
   * @param rows the cells
   */
  record Grid(List<String> header, int textColumns, List<List<String>> rows) implements Block {}

  /**
   * Blocks under a heading.
   *
   * @param title the heading
   * @param folded whether the reader has to open it
   * @param blocks its content
   */
  record Section(String title, boolean folded, List<Block> blocks) implements Block {
    /** A section that is shown open. */
    public Section(String title, List<Block> blocks) {
      this(title, false, blocks);
    }
  }
}
