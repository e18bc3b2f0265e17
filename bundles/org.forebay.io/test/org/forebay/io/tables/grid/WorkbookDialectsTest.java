package org.forebay.io.tables.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.forebay.io.flows.FlowFiles;
import org.forebay.io.flows.FlowTable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks written out part by part, as other programs write them. */
class WorkbookDialectsTest {
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          usual styles      | s="1"><v>37742                     | 2003 | 5
          usual styles      | s="2"><v>37742                     | 2003 | 5
          usual styles      | s="1"><v>1                         | 1900 | 1
          usual styles 1904 | s="1"><v>36280                     | 2003 | 5
          usual styles 1904 | ><v>36280                          | 2003 | 5
          usual styles 1904 | ><v>9862.5                         | 1931 | 1
          usual             | ><v>37742                          | 2003 | 5
          usual 1904        | t="d"><v>2003-05-01T00:00:00.000Z  | 2003 | 5
          strict styles     | s="1"><v>37742                     | 2003 | 5
          strict styles     | s="1" t="d"><v>2003-05-01          | 2003 | 5
          """)
  void aDateIsTheSameInEveryDialect(String dialect, String cell, int year, int month)
      throws IOException {
    FlowTable table = FlowFiles.read(workbook(dialect, cell));
    assertEquals(year, table.years().first());
    assertEquals(7.5, table.require("São João").flows().at(month - 1));
  }

  private Path workbook(String dialect, String date) throws IOException {
    boolean strict = dialect.contains("strict");
    boolean styles = dialect.contains("styles");
    String main =
        strict
            ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
            : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    String relations =
        strict
            ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
            : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String link =
        "<Relationships xmlns='%srelationships'><Relationship Id='r1' Type='%s/%s' Target='%s'/></Relationships>";
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types xmlns='%scontent-types'><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/>%s</Types>"
            .formatted(
                PACKAGE,
                TYPE,
                styles
                    ? "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/>"
                    : ""));
    parts.put(
        "_rels/.rels", link.formatted(PACKAGE, relations, "officeDocument", "xl/workbook.xml"));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        link.formatted(PACKAGE, relations, "worksheet", "worksheets/sheet1.xml"));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns='%s' xmlns:r='%s'><workbookPr date1904='%d'/><sheets><sheet name='Flows' sheetId='1' r:id='r1'/></sheets></workbook>"
            .formatted(main, relations, dialect.contains("1904") ? 1 : 0));
    if (styles) {
      parts.put(
          "xl/styles.xml",
          "<styleSheet xmlns='%s'><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='17'/></cellXfs></styleSheet>"
              .formatted(main));
    }
    parts.put(
        "xl/worksheets/sheet1.xml",
        """
        <worksheet xmlns='%s'><sheetData>
        <row r='1'><c r='A1' t='inlineStr'><is><t>%s</t></is></c>
        <c r='B1' t='inlineStr'><is><t>São João</t></is></c></row>
        <row r='2'><c r='A2' %s</v></c><c r='B2'><v>7.5</v></c></row>
        </sheetData></worksheet>"""
            .formatted(main, date.startsWith(">") ? "date" : "when", date));
    Path file = dir.resolve("a.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }
}
