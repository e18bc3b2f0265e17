package org.forebay.reports.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.forebay.charts.Chart;
import org.forebay.charts.Colour;

/** A document as one page that runs no script and loads nothing. */
public final class Html {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8"/>
      <meta name="viewport" content="width=device-width, initial-scale=1"/>
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
      <title>{}</title>
      <style>
      """;

  /** A table of no more rows is printed on one page. */
  private static final int UNBROKEN_ROWS = 12;

  private final Markup out = new Markup();

  private Html() {}

  /** The page's text. */
  public static String page(ReportPage document) {
    Html html = new Html();
    html.write(document);
    return html.out.text();
  }

  private void write(ReportPage document) {
    out.add(HEAD, document.title());
    out.add(styleSheet());
    palette(false);
    out.add("@media screen and (prefers-color-scheme: dark) {\n");
    palette(true);
    out.add(
        "}\n</style></head><body>\n<h1>{}</h1><p class=\"subtitle\">{}</p>\n<nav>",
        document.title(),
        document.subtitle());
    List<Block.Section> sections = document.sections();
    for (int k = 0; k < sections.size(); k++) {
      out.add("<a href=\"#part-{}\">{}</a>", k + 1, sections.get(k).title());
    }
    out.add("</nav>\n");
    for (int k = 0; k < sections.size(); k++) {
      out.add("<h2 id=\"part-{}\">{}</h2>\n", k + 1, sections.get(k).title());
      blocks(sections.get(k).blocks());
    }
    out.add("</body></html>\n");
  }

  private static String styleSheet() {
    try (InputStream in = Html.class.getResourceAsStream("page.css")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void palette(boolean dark) {
    for (Colour colour : Colour.values()) {
      out.add(
          ".{} { color: #{}; }\n",
          colour.name().toLowerCase(Locale.ROOT),
          "%06x".formatted(colour.rgb(dark)));
    }
  }

  private void blocks(List<Block> blocks) {
    out.add("<div class=\"blocks\">\n");
    for (Block block : blocks) {
      switch (block) {
        case Block.Paragraph paragraph -> out.add("<p>{}</p>\n", paragraph.text());
        case Block.Figure figure -> figure(figure.chart());
        case Block.Facts facts -> facts(facts.facts());
        case Block.Grid grid -> grid(grid);
        case Block.Section section -> section(section);
      }
    }
    out.add("</div>\n");
  }

  private void section(Block.Section section) {
    out.add(
        section.folded() ? "<details><summary>{}</summary>\n" : "<section><h3>{}</h3>\n",
        section.title());
    blocks(section.blocks());
    out.add(section.folded() ? "</details>\n" : "</section>\n");
  }

  private void figure(Chart chart) {
    if (chart.isMessage()) {
      out.add("<p>{}</p>\n", chart.title());
      return;
    }
    out.add("<figure><figcaption>{}</figcaption><ul>", chart.title());
    chart
        .series()
        .forEach(
            series -> out.add("<li><i class=\"{}\"></i>{}</li>", Svg.style(series), series.name()));
    out.add("</ul>\n");
    Svg.draw(chart, out);
    out.add("</figure>\n");
  }

  private void facts(List<Block.Fact> facts) {
    out.add("<dl>\n");
    facts.forEach(fact -> out.add("<dt>{}</dt><dd>{}</dd>\n", fact.name(), fact.value()));
    out.add("</dl>\n");
  }

  private void grid(Block.Grid grid) {
    out.add(
        "<div class=\"table {}\"><table><thead>\n",
        grid.rows().size() <= UNBROKEN_ROWS ? "short" : "long");
    row("th", grid.header(), grid.textColumns());
    out.add("</thead>\n");
    grid.rows().forEach(cells -> row("td", cells, grid.textColumns()));
    out.add("</table></div>\n");
  }

  private void row(String tag, List<String> cells, int textColumns) {
    out.add("<tr>");
    for (int k = 0; k < cells.size(); k++) {
      out.add(
          k < textColumns ? "<{}>{}</{}>" : "<{} class=\"number\">{}</{}>", tag, cells.get(k), tag);
    }
    out.add("</tr>\n");
  }
}
