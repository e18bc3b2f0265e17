package org.forebay.io.flows;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.hydrology.FlowSeries;
import org.forebay.io.tables.grid.TextDecoder;
import org.forebay.solver.problem.Values;

/** The Brazilian sector's flow file, in binary or in text, whatever its name says. */
public final class Vazoes {
  static final int FEW = 320;
  private static final int MANY = 600;
  private static final int SAMPLED_BYTES = 4096;

  /** Thirty times the Amazon in flood; a float or a text read as an integer is far above it. */
  private static final int MOST_FLOW = 10_000_000;

  private static final Pattern ROW = Pattern.compile("[ \\d]{2}\\d [12]\\d{3}[ \\d.-]{6,72}");

  private Vazoes() {}

  /**
   * Reads either form.
   *
   * @param firstYear of a binary file, which does not state it
   * @param gauges in a binary record, should the content not settle it
   */
  public static FlowTable read(String file, byte[] content, int firstYear, int gauges) {
    return isBinary(content) || content.length == 0
        ? binary(file, content, firstYear, gauges)
        : text(file, TextDecoder.decode(content));
  }

  /** Small 32-bit integers have two zero bytes in a row, which no text has, even in UTF-16. */
  static boolean isBinary(byte[] content) {
    return IntStream.range(0, Math.min(content.length, SAMPLED_BYTES) / 4)
        .anyMatch(k -> content[4 * k + 2] == 0 && content[4 * k + 3] == 0);
  }

  /** Whether the first line that is not blank is a gauge, a year and flows in fixed columns. */
  static boolean isText(String content) {
    return content
        .lines()
        .filter(line -> !line.isBlank())
        .findFirst()
        .filter(
            line ->
                line.stripTrailing().length() == 80 && ROW.matcher(line.stripTrailing()).matches())
        .isPresent();
  }

  private static FlowTable binary(String file, byte[] content, int firstYear, int assumed) {
    IntBuffer values = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    for (int k = 0; k < values.limit(); k++) {
      if (Math.abs((long) values.get(k)) > MOST_FLOW) {
        throw new BadInputException(
            file,
            "byte " + 4 * k,
            "this is not a flow; a binary flow file holds little-endian 32-bit integers");
      }
    }
    int other = assumed == MANY ? FEW : MANY;
    int width = mismatch(values, other) < mismatch(values, assumed) ? other : assumed;
    int months = values.limit() / width;
    if (content.length == 0 || content.length % (4 * width) != 0) {
      throw new BadInputException(
          file,
          "byte " + content.length,
          "the file is truncated: it ends inside the record of "
              + YearMonth.of(firstYear, 1).plusMonths(months)
              + ", and records of "
              + width
              + " gauges have "
              + 4 * width
              + " bytes");
    }
    List<Gauge> gauges = new ArrayList<>();
    for (int g = 0; g < width; g++) {
      int column = g;
      Values flows = Values.from(months, t -> values.get(t * width + column));
      if (flows.stream().anyMatch(flow -> flow != 0)) {
        gauges.add(new Gauge("", g + 1, new FlowSeries(flows)));
      }
    }
    Note start = Note.read("first year", "a binary file does not state it; taken as " + firstYear);
    return FlowTable.of(
        file, "binary, " + width + " gauges a record", firstYear, gauges, List.of(start));
  }

  /**
   * How far each value is from the one a record later. At the right width, that is the same river.
   */
  private static double mismatch(IntBuffer values, int width) {
    return IntStream.range(width, values.limit())
        .mapToDouble(
            k ->
                Math.abs(values.get(k) - values.get(k - width))
                    / (1.0 + Math.abs(values.get(k)) + Math.abs(values.get(k - width))))
        .average()
        .orElse(1);
  }

  static FlowTable text(String file, String content) {
    Observations flows = new Observations(file);
    List<String> lines = content.replace("\u001a", "").lines().toList();
    for (int n = 0; n < lines.size(); n++) {
      String line = lines.get(n).stripTrailing();
      String place = "line " + (n + 1);
      if (line.isEmpty()) {
        continue;
      }
      if (!ROW.matcher(line).matches() || (line.length() - 8) % 6 != 0) {
        throw new BadInputException(
            file,
            place,
            "expected a gauge in columns 1-3, a year in 5-8 and flows 6 columns wide; are the columns shifted?");
      }
      for (int from = 8; from < line.length(); from += 6) {
        String field = line.substring(from, from + 6);
        if (!field.matches(" *(-?\\d+\\.?\\d*)?")) {
          throw new BadInputException(
              file,
              place + ", columns " + (from + 1) + "-" + (from + 6),
              "'" + field + "' is not a flow; are the columns shifted?");
        }
        YearMonth month = YearMonth.of(Integer.parseInt(line.substring(4, 8)), from / 6);
        flows.add(
            line.substring(0, 3).strip(),
            Gauge.Measure.UNSTATED,
            Moment.of(month),
            field.isBlank() ? Double.NaN : Double.parseDouble(field),
            () -> place);
      }
    }
    return flows.table("ONS text, a line for each gauge and year", List.of(), Optional.empty());
  }
}
