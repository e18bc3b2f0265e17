package org.forebay.io.tables.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.BadInputException;
import org.forebay.files.NumberText;

/** Reads an .xlsx workbook in place: nothing is unpacked to disk and no entity is fetched. */
final class WorkbookGrids {
  private static final int MAX_UNPACKED_MEGABYTES = 256;
  private static final int PROLOG_BYTES = 4096;
  private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_CODES = Pattern.compile("(?i)[dy]|mmm");
  private static final Pattern STYLES = Pattern.compile("styleSheet");
  private static final Pattern MIDNIGHT = Pattern.compile("^(\\d{4}-\\d\\d-\\d\\d)T00:00[:0.]*Z?$");

  /** The library misses date1904="1", which is what Excel writes. */
  private static final Pattern FROM_1904 = Pattern.compile("date1904\\s*=\\s*.(1|true)");

  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  private WorkbookGrids() {}

  static List<Grid> read(Path file) {
    try {
      inspect(file);
      boolean from1904 = hasPart(file, "workbook", FROM_1904);
      var options = new ReadingOptions(hasPart(file, "styles", STYLES), true);
      try (var workbook = new ReadableWorkbook(file.toFile(), options)) {
        return grids(file, workbook, from1904);
      } catch (BadInputException e) {
        throw e;
      } catch (RuntimeException unusual) {
        var usual = new ByteArrayInputStream(WorkbookDialects.usual(file));
        try (var workbook = new ReadableWorkbook(usual, options)) {
          return grids(file, workbook, from1904);
        }
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library signals a damaged part with whichever unchecked exception it runs into.
      var fault = new BadInputException(file, "is damaged, or is not an .xlsx workbook");
      fault.initCause(e);
      throw fault;
    }
  }

  private static List<Grid> grids(Path file, ReadableWorkbook workbook, boolean from1904)
      throws IOException {
    var budget = new Grids.Budget(file);
    List<Grid> grids = new ArrayList<>();
    for (Sheet sheet : workbook.getSheets().toList()) {
      List<Grid.Row> rows = new ArrayList<>();
      try (Stream<Row> stream = sheet.openStream()) {
        stream.forEach(
            row ->
                budget.add(
                    rows, row.getRowNum(), row.stream().map(c -> cell(c, from1904)).toList()));
      }
      grids.add(new Grid(file, sheet.getName(), Grid.NO_DELIMITER, rows));
    }
    return grids;
  }

  /** Counts the bytes that really come out, since an archive can lie about its sizes. */
  private static void inspect(Path file) throws IOException {
    long left = (long) MAX_UNPACKED_MEGABYTES << 20;
    try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] prolog = in.readNBytes(PROLOG_BYTES);
          if (entry.getName().matches(".*\\.(xml|rels)")
              && TextDecoder.decode(prolog).contains("<!DOCTYPE")) {
            throw new BadInputException(file, entry.getName(), "a DOCTYPE is not allowed");
          }
          left -= prolog.length + (entry.getSize() > left ? entry.getSize() : in.skip(left + 1));
        }
        if (left < 0) {
          throw new BadInputException(
              file, "unpacks to more than the limit of " + MAX_UNPACKED_MEGABYTES + " MB");
        }
      }
    }
  }

  /** Whether a part of this name starts with a text that has the pattern. */
  private static boolean hasPart(Path file, String name, Pattern pattern) throws IOException {
    try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().matches("(?i)(.*/)?" + name + "[^/]*\\.xml")) {
          try (InputStream in = zip.getInputStream(entry)) {
            if (pattern.matcher(TextDecoder.decode(in.readNBytes(1 << 16))).find()) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell, boolean from1904) {
    if (cell == null) {
      return Cell.EMPTY;
    }
    if (cell.getType() == CellType.ERROR) {
      return Cell.of(Objects.requireNonNullElse(cell.getRawValue(), "#ERROR"));
    }
    if (cell.getValue() instanceof BigDecimal number) {
      String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
      String codes = FORMAT_LITERALS.matcher(format).replaceAll("");
      if (DATE_CODES.matcher(codes).find()) {
        return Cell.of(Months.ofSerial(number.doubleValue(), from1904).toString());
      }
      String text =
          codes.contains("%")
              ? NumberText.format(number.movePointRight(2).doubleValue()) + "%"
              : NumberText.format(number.doubleValue());
      return new Cell(text, number.doubleValue(), from1904);
    }
    if (cell.getValue() == null) {
      // A formula that was never calculated must not pass for an empty cell.
      return cell.getFormula() == null ? Cell.EMPTY : Cell.of("=" + cell.getFormula());
    }
    return Cell.of(
        ESCAPE
            .matcher(MIDNIGHT.matcher(cell.getValue().toString()).replaceFirst("$1"))
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16)))));
  }
}
