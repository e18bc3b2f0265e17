package org.forebay.io.tables.grid;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Restates Strict OOXML and ISO date cells, which the library does not read, in the usual form. */
final class WorkbookDialects {
  private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
  private static final String USUAL =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final Pattern DATE_CELL =
      Pattern.compile("(<(?:\\w+:)?c\\s[^<>]{0,200}?\\bt\\s*=\\s*[\"'])d(?=[\"'])");

  private WorkbookDialects() {}

  /** A copy in memory, in which a date cell is a cell of text. */
  static byte[] usual(Path file) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        var copy = new ZipOutputStream(bytes)) {
      copy.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().matches("(?i).*\\.(xml|rels)")) {
          try (InputStream in = zip.getInputStream(entry)) {
            // One character for each byte, so that the part's own encoding passes through.
            String part = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            String usual = DATE_CELL.matcher(part.replace(STRICT, USUAL)).replaceAll("$1str");
            copy.putNextEntry(new ZipEntry(entry.getName()));
            copy.write(usual.getBytes(StandardCharsets.ISO_8859_1));
          }
        }
      }
    }
    return bytes.toByteArray();
  }
}
