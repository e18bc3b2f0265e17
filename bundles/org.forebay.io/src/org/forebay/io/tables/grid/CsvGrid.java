package org.forebay.io.tables.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.forebay.files.BadInputException;
import org.forebay.files.Csv;

/** Splits text into cells, finding for itself whether commas, semicolons or tabs part them. */
final class CsvGrid {
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*(?=\\R)");
  private static final int SAMPLE_ROWS = 200;
  private static final int MAX_LINE_CHARS = 1 << 20;

  private CsvGrid() {}

  static Grid parse(Path file, String content) {
    return parse(file, "", content, new Grids.Budget(file));
  }

  /**
   * @param entry its name in a zip; else empty
   */
  static Grid parse(Path file, String entry, String content, Grids.Budget budget) {
    if (content.indexOf(0) >= 0) {
      throw new BadInputException(file, entry, "is not a text file: it holds zero bytes");
    }
    if (content.lines().anyMatch(line -> line.length() > MAX_LINE_CHARS)) {
      throw new BadInputException(
          file, entry, "has a line longer than the limit of a million characters");
    }
    Matcher declared = DECLARED.matcher(content);
    boolean isDeclared = declared.lookingAt() && !declared.group(1).equals("\"");
    String text = isDeclared ? content.substring(declared.end()) : content;
    char delimiter = isDeclared ? declared.group(1).charAt(0) : delimiter(withoutComments(text));
    List<Grid.Row> rows = new ArrayList<>();
    int number = 0;
    try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
      for (CSVRecord record : parser) {
        budget.add(rows, ++number, record.stream().map(CsvGrid::cell).toList());
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          file,
          (entry.isEmpty() ? "" : entry + ", ") + "row " + (number + 1),
          "a quotation mark is never closed");
    }
    return new Grid(file, entry, delimiter, rows);
  }

  private static Cell cell(String raw) {
    return Cell.of(Csv.unprotect(raw));
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  /** Agencies start a file with many lines of comments, whose prose says nothing of the cells. */
  private static String withoutComments(String text) {
    String rest =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith("//"))
            .limit(10 * SAMPLE_ROWS)
            .collect(Collectors.joining("\n"));
    return rest.lines().count() < 2 ? text : rest;
  }

  /** Commas also stand inside numbers, so a tab or semicolon that parts most rows wins. */
  private static char delimiter(String text) {
    List<Integer> byComma = widths(text, ',');
    String firstLine = text.lines().findFirst().orElse("");
    boolean cleanCommas =
        firstLine.chars().noneMatch(c -> c == ';' || c == '\t')
            && firstLine.contains(",")
            && byComma.stream().distinct().count() == 1;
    if (!cleanCommas) {
      for (char candidate : new char[] {'\t', ';', '|'}) {
        List<Integer> widths = widths(text, candidate);
        long parted = widths.stream().filter(width -> width > 1).count();
        long rest = widths.stream().dropWhile(width -> width == 1).count();
        if (parted >= Math.min(2, widths.size()) && parted * 2 > rest) {
          return candidate;
        }
      }
    }
    return ',';
  }

  private static List<Integer> widths(String text, char delimiter) {
    List<Integer> widths = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
      parser.stream()
          .filter(record -> record.stream().anyMatch(cell -> !cell.isBlank()))
          .limit(SAMPLE_ROWS)
          .forEach(record -> widths.add(record.size()));
    } catch (IOException | UncheckedIOException e) {
      // The rows before an unclosed quotation mark still show the delimiter.
    }
    return widths;
  }
}
