package org.forebay.cli.commands;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.reports.page.Block;

/** The sections of a page, for a terminal. Of a chart there is only the title. */
final class BlockText {
  private BlockText() {}

  static void print(PrintWriter out, List<Block.Section> sections) {
    sections.forEach(section -> print(out, section));
  }

  private static void print(PrintWriter out, Block block) {
    switch (block) {
      case Block.Section section -> {
        out.println();
        out.println(plain(section.title()));
        boolean first = true;
        for (Block part : section.blocks()) {
          if (part instanceof Block.Grid && !first) {
            out.println();
          }
          print(out, part);
          first = false;
        }
      }
      case Block.Paragraph paragraph -> out.println("  " + plain(paragraph.text()));
      case Block.Facts facts ->
          facts.facts().forEach(fact -> SimulationText.line(out, fact.name(), plain(fact.value())));
      case Block.Grid grid -> print(out, grid);
      case Block.Figure figure -> out.println("  " + plain(figure.chart().title()));
    }
  }

  private static void print(PrintWriter out, Block.Grid grid) {
    List<String> header =
        grid.header().stream().map(name -> name.replaceFirst("\\((.*)\\)$", "$1")).toList();
    List<List<String>> rows =
        Stream.concat(Stream.of(header), grid.rows().stream())
            .map(row -> row.stream().map(BlockText::plain).toList())
            .toList();
    List<String> formats = new ArrayList<>();
    for (int c = 0; c < grid.header().size(); c++) {
      int column = c;
      int width = rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
      formats.add("  %" + (c < grid.textColumns() ? "-" : "") + Math.max(1, width) + "s");
    }
    String format = String.join("", formats);
    rows.forEach(row -> out.println(format.formatted(row.toArray()).stripTrailing()));
  }

  /** Units keep to ASCII, and a name cannot steer the terminal. */
  private static String plain(String text) {
    return text.replace("m³", "m3").replaceAll("\\p{Cc}", " ");
  }
}
