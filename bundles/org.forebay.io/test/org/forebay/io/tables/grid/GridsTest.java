package org.forebay.io.tables.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.forebay.files.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridsTest {
  @TempDir Path dir;

  private Path workbook() throws IOException {
    Path file = dir.resolve("a.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        var workbook = new Workbook(out, "Test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Data");
      sheet.value(2, 0, LocalDate.of(2003, 5, 1));
      sheet.style(2, 0).format("mmm/yy").set();
      sheet.value(2, 1, 1.234);
      sheet.style(2, 1).format("[Red]0.0").set();
      sheet.value(2, 2, 0.0109);
      sheet.style(2, 2).format("0.00%").set();
      sheet.formula(2, 4, "B3*2");
    }
    return file;
  }

  private String refusal(Path file) {
    return assertThrows(BadInputException.class, () -> Grids.read(file)).reason();
  }

  private Path zip(String entry, byte[] content, int times) throws IOException {
    Path file = dir.resolve("b.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry(entry));
      for (int i = 0; i < times; i++) {
        zip.write(content);
      }
    }
    return file;
  }

  @Test
  void readsDatesPercentagesAndUncalculatedFormulas() throws IOException {
    Grid grid = Grids.read(workbook()).getFirst();
    Grid.Row row = grid.rows().getFirst();
    assertEquals(
        List.of("2003-05-01", "1.234", "1.09%", "", "=B3*2"),
        row.cells().stream().map(Cell::text).toList());
    assertEquals(1.234, NumberStyle.COMMA.parse(row.cell(1)));
    assertEquals("sheet Data, row 3, column AB", grid.place(row, 27));
  }

  @Test
  void datesOfAMacWorkbookCountFrom1904() throws IOException {
    Path file = workbook();
    try (var zip = FileSystems.newFileSystem(file)) {
      Path part = zip.getPath("xl/workbook.xml");
      Files.writeString(
          part, Files.readString(part).replace("date1904=\"false\"", "date1904=\"1\""));
    }
    assertEquals("2007-05-02", Grids.read(file).getFirst().rows().getFirst().cell(0).text());
  }

  @Test
  void refusesADamagedWorkbook() throws IOException {
    byte[] bytes = Files.readAllBytes(workbook());
    Path cut = Files.write(dir.resolve("cut.xlsx"), Arrays.copyOf(bytes, bytes.length / 2));
    assertEquals("is damaged, or is not an .xlsx workbook", refusal(cut));
    assertEquals("is damaged, or is not an .xlsx workbook", refusal(zip("notes.txt", bytes, 1)));
  }

  @Test
  void refusesEntities() throws IOException {
    byte[] xml =
        "<!DOCTYPE a [<!ENTITY e SYSTEM \"a.xlsx\">]><a>&e;</a>".getBytes(StandardCharsets.UTF_8);
    assertEquals("a DOCTYPE is not allowed", refusal(zip("xl/workbook.xml", xml, 1)));
  }

  @Test
  void refusesWhatIsTooLarge() throws IOException {
    assertTrue(refusal(zip("xl/a.xml", new byte[1 << 20], 257)).contains("limit of 256 MB"));
    Path big = dir.resolve("big.csv");
    try (var file = new RandomAccessFile(big.toFile(), "rw")) {
      file.setLength(65 << 20);
    }
    assertTrue(refusal(big).contains("limit of 64 MB"));
    Path many = Files.writeString(dir.resolve("many.csv"), (",".repeat(9999) + "1\n").repeat(501));
    assertTrue(refusal(many).contains("limit of 5 million cells"));
  }
}
