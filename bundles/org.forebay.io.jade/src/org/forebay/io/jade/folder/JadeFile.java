package org.forebay.io.jade.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.TextDecoder;
import org.forebay.io.tables.grid.Words;

/**
 * The lines of a file that hold data. It is read line by line, as JADE does, since comments may
 * hold stray quotation marks.
 *
 * @param notes the report, which is told of columns that are taken under another name
 */
public record JadeFile(Path path, List<JadeRow> lines, List<Note> notes) {
  private static final int MAX_MEGABYTES = 64;
  private static final List<String> REMARKS = List.of("notes", "comments", "remarks");

  static JadeFile read(Path path, List<Note> notes) {
    List<String> texts;
    try {
      if (Files.size(path) > MAX_MEGABYTES << 20) {
        throw new BadInputException(path, "is larger than " + MAX_MEGABYTES + " MB");
      }
      texts =
          TextDecoder.decode(Files.readAllBytes(path))
              .lines()
              .map(line -> line.split("%", 2)[0])
              .toList();
    } catch (IOException e) {
      throw BadInputException.cannotRead(path, e);
    }
    char delimiter = delimiter(texts);
    Map<Integer, List<String>> found = new LinkedHashMap<>();
    for (int i = 0; i < texts.size(); i++) {
      List<String> cells = split(texts.get(i), delimiter);
      if (!cells.isEmpty() && !cells.getFirst().startsWith("sep=")) {
        found.put(i + 1, cells);
      }
    }
    if (found.isEmpty()) {
      throw new BadInputException(path, "is empty");
    }
    NumberStyle style =
        delimiter == ','
            ? NumberStyle.PROBABLY_POINT
            : NumberStyle.detect(found.values().stream().flatMap(List::stream).map(Cell::of))
                .or(NumberStyle.usualWith(delimiter));
    List<JadeRow> lines = new ArrayList<>();
    found.forEach((line, cells) -> lines.add(new JadeRow(path, line, cells, style, Map.of())));
    return new JadeFile(path, lines, notes);
  }

  /** JADE's own is the comma; a spreadsheet may have saved another. */
  private static char delimiter(List<String> lines) {
    String first =
        lines.stream().filter(line -> line.matches(".*[,;\\t].*")).findFirst().orElse(",");
    return first.contains(",") ? ',' : first.contains(";") ? ';' : '\t';
  }

  /** The cells of a line, up to the last that is not empty. */
  private static List<String> split(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    var cell = new StringBuilder();
    boolean quoted = false;
    for (char c : line.toCharArray()) {
      if (c == '"') {
        quoted = !quoted;
      } else if (c == delimiter && !quoted) {
        cells.add(Cell.of(cell.toString()).text());
        cell.setLength(0);
      } else {
        cell.append(c);
      }
    }
    cells.add(Cell.of(cell.toString()).text());
    while (!cells.isEmpty() && cells.getLast().isEmpty()) {
      cells.removeLast();
    }
    return cells;
  }

  public String name() {
    return path.getFileName().toString();
  }

  public List<String> header() {
    return lines.getFirst().cells();
  }

  /** The headings that follow the first few. */
  public List<String> headingsAfter(int count) {
    if (header().size() <= count) {
      throw lines.getFirst().fault("the header needs more than " + count + " columns");
    }
    return header().stream()
        .skip(count)
        .filter(heading -> JadeRow.indexOf(heading, REMARKS) < 0)
        .toList();
  }

  /**
   * The rows under the header. JADE finds most columns by position, so a required one may have
   * another heading, as long as it is in its usual place.
   *
   * @param required their headings in the usual order, with commas between them
   * @param further the other headings that are allowed
   */
  public List<JadeRow> rows(String required, List<String> further) {
    JadeRow head = lines.getFirst();
    List<String> needed = List.of(required.split(","));
    List<String> known = Stream.concat(needed.stream(), further.stream()).toList();
    if (header().stream().noneMatch(heading -> JadeRow.indexOf(heading, needed) >= 0)) {
      throw head.fault("expected the header " + required);
    }
    Map<String, Integer> columns = new HashMap<>();
    for (int i = 0; i < header().size(); i++) {
      String heading = header().get(i);
      if (JadeRow.indexOf(heading, REMARKS) >= 0) {
        notes.add(Note.ignored(name(), "the column " + heading));
        continue;
      }
      if (i < needed.size()
          && JadeRow.indexOf(heading, known) < 0
          && JadeRow.indexOf(needed.get(i), header()) < 0) {
        notes.add(Note.read(name(), "the column " + Words.quote(heading) + " as " + needed.get(i)));
        heading = needed.get(i);
      }
      if (heading.isEmpty() || JadeRow.indexOf(heading, known) < 0) {
        throw head.fault(
            "unknown column " + Words.quote(heading) + "; expected " + Note.list(known));
      }
      if (columns.put(JadeRow.key(heading), i) != null) {
        throw head.fault("the column " + heading + " is given twice");
      }
    }
    for (String heading : needed) {
      if (!columns.containsKey(JadeRow.key(heading))) {
        throw head.fault("the column " + heading + " is missing");
      }
    }
    List<JadeRow> rows = lines.stream().skip(1).map(row -> row.under(columns)).toList();
    for (JadeRow row : rows) {
      if (row.cells().size() > header().size()) {
        throw row.fault(
            "has " + row.cells().size() + " cells, but the header has " + header().size());
      }
    }
    return rows;
  }

  public List<JadeRow> rows(String required) {
    return rows(required, List.of());
  }

  /**
   * A file whose first line names the series from its third cell on, as a plain table. The lines
   * between that one and YEAR,WEEK are left out.
   */
  public JadeFile withoutPreamble() {
    int last =
        IntStream.range(0, lines.size())
            .filter(i -> JadeRow.key(lines.get(i).cell(0)).equals("YEAR"))
            .findFirst()
            .orElseThrow(() -> new BadInputException(path, "the line YEAR,WEEK is missing"));
    JadeRow head = lines.getFirst();
    List<String> cells =
        Stream.concat(Stream.of("YEAR", "WEEK"), header().stream().skip(2)).toList();
    List<JadeRow> plain = new ArrayList<>(lines.subList(last + 1, lines.size()));
    plain.addFirst(new JadeRow(path, head.line(), cells, head.style(), Map.of()));
    return new JadeFile(path, plain, notes);
  }

  /** The line that starts with this word, under the headings of the first line. */
  public JadeRow labelled(String label) {
    Map<String, Integer> columns = new HashMap<>();
    for (int i = 0; i < header().size(); i++) {
      columns.put(JadeRow.key(header().get(i)), i);
    }
    return lines.stream()
        .filter(row -> JadeRow.key(row.cell(0)).equals(label))
        .findFirst()
        .orElseThrow(() -> new BadInputException(path, "the line " + label + " is missing"))
        .under(columns);
  }

  /** The rows of a file with the columns YEAR and WEEK, and then one for each series. */
  public WeeklyRows weekly() {
    return WeeklyRows.of(path, "", rows("YEAR,WEEK", headingsAfter(2)));
  }
}
