package org.forebay.reports;

import java.util.ArrayList;
import java.util.List;
import org.forebay.engine.rolling.Roll;
import org.forebay.model.Redating;
import org.forebay.reports.page.Block;

/** What a roll did, for people. */
public final class RollText {
  private RollText() {}

  public static List<Block.Section> sections(Roll.Report report) {
    List<String> done = new ArrayList<>();
    done.add(
        "It now has %d %s, up to %s. Dated data stay on their dates."
            .formatted(report.stages(), report.stages() == 1 ? "stage" : "stages", report.end()));
    if (!report.passed().isEmpty()) {
      done.add(
          "Values before the new start are left out: " + Redating.listed(report.passed()) + ".");
    }
    if (report.runOut().isEmpty()) {
      done.add("No data have run out at the far end.");
    }
    done.addAll(report.taken());
    Block.Section first = section("Rolled from " + report.from() + " to " + report.start(), done);
    return report.warnings().isEmpty()
        ? List.of(first)
        : List.of(first, section("To check", report.warnings()));
  }

  private static Block.Section section(String title, List<String> sentences) {
    return new Block.Section(title, sentences.stream().<Block>map(Block.Paragraph::new).toList());
  }
}
