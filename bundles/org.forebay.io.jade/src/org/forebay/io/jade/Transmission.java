package org.forebay.io.jade;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.fitting.Note;
import org.forebay.io.jade.folder.JadeFile;
import org.forebay.io.jade.folder.JadeRow;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.PlantsFactory;

/**
 * The lines, as a link for each direction and loss tranche. JADE takes half of a loss at each end:
 * a flow x with the loss fraction f sends (1 + f/2) x, of which the share f / (1 + f/2) is lost.
 */
final class Transmission {
  private static final String LOSS_MODEL = "Loss model";

  /** The six segments of a quadratic loss in vSPD, the market's model, as shares of capacity. */
  private static final double[] SEGMENT_ENDS = {0.14495, 0.32247, 0.5, 0.67753, 0.85505, 1};

  private static final double[] SEGMENT_SLOPES = {
    0.1087125, 0.46742, 0.82247, 1.17753, 1.53258, 1.8912875
  };

  private enum Losses {
    NONE,
    RESISTIVE,
    PIECEWISE
  }

  private record Segment(double mw, double fraction) {}

  private Transmission() {}

  static void add(JadeStudy made) {
    Optional<JadeFile> found =
        made.nodes().size() > 1
            ? Optional.of(made.folder.required("transmission.csv"))
            : made.folder.optional("transmission.csv");
    if (found.isEmpty()) {
      return;
    }
    JadeFile file = found.get();
    int width = file.header().size();
    Losses shown =
        JadeRow.indexOf("LOSS_TRANCHE_1", file.header()) >= 0
            ? Losses.PIECEWISE
            : JadeRow.indexOf("RESISTANCE", file.header()) >= 0 ? Losses.RESISTIVE : Losses.NONE;
    Losses losses =
        made.run
            .find(LOSS_MODEL)
            .map(
                row ->
                    Losses.values()[
                        Math.min(
                            2,
                            row.oneOf(
                                LOSS_MODEL,
                                List.of("none", "resistive", "piecewise", "piecewise linear")))])
            .orElse(shown);
    List<String> further = new ArrayList<>(List.of("RESISTANCE"));
    IntStream.rangeClosed(1, width / 2)
        .forEach(k -> further.addAll(List.of("LOSS_TRANCHE_" + k, "LOSS_FRACTION_" + k)));
    Outages outages =
        new Outages(made, "line_outages.csv", "transmission_outages.csv", "LINE", "REDUCTION");
    List<JadeRow> rows = file.rows("FROM_NODE,TO_NODE,CAPACITY", further);
    Map<List<Area>, JadeRow> lines = new LinkedHashMap<>();
    for (JadeRow row : rows) {
      List<Area> ends = List.of(made.area(row, "FROM_NODE"), made.area(row, "TO_NODE"));
      if (ends.getFirst() == ends.getLast()) {
        throw row.fault("a line must join two nodes");
      }
      if (lines.putIfAbsent(ends, row) instanceof JadeRow earlier) {
        made.note(
            Note.ignored(
                file.name(),
                "line " + row.line() + ", which joins the same nodes as line " + earlier.line()));
      }
    }
    lines.forEach(
        (ends, row) -> {
          List<Segment> segments = segments(row, losses);
          JadeStudy.ByBlock left =
              outages.left(
                  row.text("FROM_NODE") + "_to_" + row.text("TO_NODE"), row.amount("CAPACITY"));
          addLinks(made, ends, segments, left);
          if (!lines.containsKey(ends.reversed())) {
            addLinks(made, ends.reversed(), segments, left);
          }
        });
    outages.report();
    made.note(
        Note.read(
            file.name(),
            lines.size()
                + " lines, as "
                + switch (losses) {
                  case NONE -> "links without losses";
                  case RESISTIVE ->
                      "six links each way for the resistive losses; capacities are of the power sent";
                  case PIECEWISE ->
                      "a link for each direction and loss tranche; capacities are of the power sent";
                }));
    if (losses == Losses.NONE && shown != Losses.NONE) {
      made.note(Note.ignored(file.name(), "its losses, since the run's loss model is none"));
    }
  }

  /** From the least loss up, which is the order in which they fill. */
  private static List<Segment> segments(JadeRow row, Losses losses) {
    double capacity = row.amount("CAPACITY");
    if (losses == Losses.NONE) {
      return List.of(new Segment(Double.POSITIVE_INFINITY, 0));
    }
    List<Segment> segments = new ArrayList<>();
    double start = 0;
    int count =
        losses == Losses.RESISTIVE
            ? SEGMENT_ENDS.length
            : IntStream.rangeClosed(1, row.cells().size())
                .filter(
                    k -> !row.isEmpty("LOSS_TRANCHE_" + k) || !row.isEmpty("LOSS_FRACTION_" + k))
                .max()
                .orElse(1);
    for (int k = 0; k < count; k++) {
      String limit = "LOSS_TRANCHE_" + (k + 1);
      String loss = losses == Losses.RESISTIVE ? "RESISTANCE" : "LOSS_FRACTION_" + (k + 1);
      double end = losses == Losses.RESISTIVE ? SEGMENT_ENDS[k] * capacity : row.amount(limit);
      // A resistance is per unit on a base of 100 MW.
      double fraction =
          row.amount(loss) * (losses == Losses.RESISTIVE ? SEGMENT_SLOPES[k] * capacity / 100 : 1);
      if (end < start) {
        throw row.fault(limit, "the limits are cumulative, so they must not fall");
      }
      if (fraction > 1) {
        throw row.fault(loss, "more than the whole flow would be lost");
      }
      segments.add(new Segment(end - start, fraction));
      start = end;
    }
    segments.sort(Comparator.comparingDouble(Segment::fraction));
    return segments;
  }

  private static void addLinks(
      JadeStudy made, List<Area> ends, List<Segment> segments, JadeStudy.ByBlock left) {
    double filled = 0;
    int number = 0;
    for (Segment segment : segments) {
      double before = filled;
      double sent = 1 + segment.fraction() / 2;
      Link link = PlantsFactory.eINSTANCE.createLink();
      link.setFrom(ends.getFirst());
      link.setTo(ends.getLast());
      link.setName(
          ends.getFirst().getName()
              + "_to_"
              + ends.getLast().getName()
              + (segments.size() > 1 ? " " + ++number : ""));
      link.setLoss(JadeStudy.tidy(segment.fraction() / sent));
      made.system.getLinks().add(link);
      made.setByBlock(
          link, "capacity", (t, b) -> sent * Math.clamp(left.at(t, b) - before, 0, segment.mw()));
      filled += segment.mw();
    }
  }
}
