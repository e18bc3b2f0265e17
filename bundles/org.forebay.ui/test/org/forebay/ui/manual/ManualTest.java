package org.forebay.ui.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.forebay.ui.manual.ManualPage.Face;
import org.forebay.ui.manual.ManualPage.Heading;
import org.forebay.ui.manual.ManualPage.Picture;
import org.forebay.ui.manual.ManualPage.Piece;
import org.forebay.ui.manual.ManualPage.Prose;
import org.forebay.ui.manual.ManualPage.Stretch;
import org.forebay.ui.manual.ManualPage.Tabulation;
import org.forebay.ui.manual.ManualPage.Wording;
import org.junit.jupiter.api.Test;

class ManualTest {
  private final Path root =
      Path.of(System.getProperty("forebay.root")).toAbsolutePath().normalize();
  private final Manual manual = new Manual(root);

  @Test
  void everyScreensPlaceEveryLinkAndEveryPictureExists() {
    List<String> wanted = new ArrayList<>(Topics.places());
    wanted.add(Manual.CONTENTS + "#documentation");
    for (String place :
        Stream.concat(Stream.of(Manual.CONTENTS), manual.places().stream()).toList()) {
      for (Piece piece : manual.page(place).pieces()) {
        links(piece).filter(target -> !Manual.isWeb(target)).forEach(wanted::add);
        if (piece instanceof Picture picture) {
          wanted.add(root.relativize(picture.file()).toString());
        }
      }
    }
    Map<String, ManualPage> pages = new HashMap<>();
    List<String> broken =
        wanted.stream()
            .distinct()
            .filter(
                place -> {
                  String file = place.replaceFirst("#.*", "");
                  return !Files.isRegularFile(root.resolve(file))
                      || place.contains("#")
                          && !pages.computeIfAbsent(file, manual::page).has(Manual.anchor(place));
                })
            .toList();
    assertEquals(List.of(), broken);
  }

  @Test
  void theInnermostScreenThatHasAPlaceDecides() {
    String editor = "org.forebay.ui.editor.study";
    assertEquals("docs/diagrams.md#the-network", Topics.of(List.of(editor, "Overview", "Network")));
    assertEquals(
        "docs/elements.md#power", Topics.of(List.of(editor, "System", "Network", "Lines")));
    assertEquals("docs/tables.md#hydro", Topics.of(List.of(editor, "System", "Hydro", "Plants")));
    assertEquals(Topics.USUAL, Topics.of(List.of("Rename")));
  }

  @Test
  void markdownKeepsItsWordsAndLeadsOnlyToPagesAndTheWeb() {
    String markdown =
        """
        # The `max` of it?

        2. **Bold [link](other.md#part)** and <b>
           more

        | A | B |
        |---|---|
        | [out](../../x.md) [run](file:///bin/sh) | [web](https://example.org) |
        """;
    List<Piece> pieces = MarkdownReader.read(root, root.resolve("docs/a.md"), markdown).pieces();
    assertEquals("the-max-of-it", ((Heading) pieces.get(0)).anchor());
    var item =
        new Wording(
            "Bold link and <b> more",
            List.of(
                new Stretch(5, 9, Face.LINK, "docs/other.md#part"),
                new Stretch(0, 9, Face.BOLD, "")));
    assertEquals(new Prose(item, 1, "2."), pieces.get(1));
    assertEquals("A\tB\nout run\tweb", pieces.get(2).plain());
    assertEquals(List.of("https://example.org"), links(pieces.get(2)).toList());
  }

  @Test
  void searchLeadsToTheSectionAndAMissingPageSaysSo() {
    assertEquals(
        List.of("docs/run-folders.md#warm-starts"),
        links(manual.search("WARM starts folders").pieces().get(1)).toList());
    assertEquals("Nothing found", manual.search("zzzz").title());
    assertTrue(manual.page("docs/none.md").pieces().getLast().plain().contains("none.md"));
  }

  private static Stream<String> links(Piece piece) {
    Stream<Wording> words =
        switch (piece) {
          case Prose prose -> Stream.of(prose.words());
          case Tabulation table -> table.rows().stream().flatMap(List::stream);
          default -> Stream.empty();
        };
    return words
        .flatMap(one -> one.stretches().stream())
        .filter(one -> one.face() == Face.LINK)
        .map(Stretch::target);
  }
}
