package org.forebay.io.tables.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.forebay.files.BadInputException;

/** The text tables of a zip, and of the zips in it. Each is named as a sheet would be. */
public final class ZippedGrids {
  private final Path file;
  private final Grids.Budget budget;
  private final List<Grid> grids = new ArrayList<>();
  private int bytesLeft = Grids.MAX_MEGABYTES << 20;

  private ZippedGrids(Path file) {
    this.file = file;
    budget = new Grids.Budget(file);
  }

  /** Nothing if the file is no whole zip, or is a workbook. */
  public static List<Grid> read(Path file) {
    try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      if (zip.getEntry("[Content_Types].xml") != null) {
        return List.of();
      }
    } catch (IOException noZip) {
      return List.of();
    }
    var found = new ZippedGrids(file);
    try (InputStream in = Files.newInputStream(file)) {
      found.collect(in, true);
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(file, "is a damaged zip file: " + e.getMessage());
    }
    return found.grids.stream().sorted(Comparator.comparing(Grid::sheet)).toList();
  }

  private void collect(InputStream source, boolean outermost) throws IOException {
    try (var zip = new ZipInputStream(source, StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String name = entry.getName().replaceFirst("(?s).*[/\\\\]", "");
        byte[] content = zip.readNBytes(bytesLeft + 1);
        bytesLeft -= content.length;
        if (bytesLeft < 0) {
          throw new BadInputException(
              file, "unpacks to more than the limit of " + Grids.MAX_MEGABYTES + " MB");
        }
        if (name.matches("(?i)[^.].*\\.(csv|tsv|txt|rdb|day|mon)")) {
          grids.add(CsvGrid.parse(file, name, TextDecoder.decode(content), budget));
        } else if (outermost && name.matches("(?i)[^.].*\\.zip")) {
          collect(new ByteArrayInputStream(content), false);
        }
      }
    }
  }
}
