package org.forebay.io.flows;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.model.Seasons;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up flows in the layouts of GRDC, USGS and HidroWeb. */
class AgencyExportsTest {
  private static final double CFS = 0.028316846592;
  private static final double GAP = Double.NaN;
  private static final LocalDate FIRST = LocalDate.of(2001, 1, 1);
  private static final String HIDROWEB =
      "Sistema de Informações Hidrológicas\n\nNivelConsistencia: 1 = Bruto, 2 = Consistido\n\n"
          + "EstacaoCodigo;NivelConsistencia;Data;Hora;MediaDiaria;Maxima;Media;MediaStatus"
          + join(31, d -> ";Vazao%02d".formatted(d + 1))
          + join(31, d -> ";Vazao%02dStatus".formatted(d + 1))
          + "\n";

  @TempDir Path folder;

  private static String join(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(
        folder.resolve("export.txt"), text.replace("\n", "\r\n"), StandardCharsets.ISO_8859_1);
  }

  private static void assertSeries(FlowTable table, String key, double... flows) {
    assertArrayEquals(
        flows, table.require(key).flows().flows().stream().limit(flows.length).toArray(), 1e-9);
  }

  private static List<String> labels(FlowTable table) {
    return table.gauges().stream().map(Gauge::label).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "unit-in-heading.csv, 2001, 24, 103.5",
    "missing-999999.csv, 2001, 23, 101.087",
    "daily-flows.csv, 2001, 2, 25.25",
    "grdc-monthly.txt, 2001, 24, 103.5",
    "usgs-monthly.rdb, 2001, 24, 103.5",
    "spanish-months.csv, 2001, 24, 103.5",
    "hidroweb-repeated-row.csv, 2001, 24, 103.5",
    "two-digit-1930.csv, 1930, 24, 103.5"
  })
  void eachSampleIsOneSeriesInCubicMetres(String name, int first, int months, double mean) {
    Path samples =
        Path.of(System.getProperty("forebay.root", "../.."), "bundles/org.forebay.io/test/flows");
    FlowTable table = FlowFiles.read(samples.resolve(name));
    assertEquals(1, table.gauges().size());
    var known =
        table.gauges().getFirst().flows().flows().stream()
            .filter(Double::isFinite)
            .summaryStatistics();
    // Once 2031 has passed, the years 30 and 31 may be those.
    assertEquals(
        first,
        table.years().first() - (first == 1930 && LocalDate.now().getYear() > 2031 ? 100 : 0));
    assertEquals(months, known.getCount());
    assertEquals(mean, known.getAverage(), 0.005);
  }

  private static String grdc(int number, String columns, String rows) {
    return "# Title: GRDC STATION DATA FILE\n# Field delimiter: ;\n# GRDC-No.:  %d\n# Station:  MILL %d\n"
            .formatted(number, number)
        + "# Catchment area (km²): 582.0\n"
        + "# a remark, of many\n".repeat(60)
        + "# Unit of measure:   m³/s\n# DATA\nYYYY-MM-DD;hh:mm; "
        + columns
        + "\n"
        + rows;
  }

  private static String grdcDays(int number) {
    return grdc(
        number,
        "Value",
        join(31, d -> FIRST.plusDays(d) + ";--:--;  " + (d < 30 ? d + 1 : -999) + ".000\n"));
  }

  private static String grdcMonths(int number) {
    return grdc(
        number,
        "Original; Calculated; Flag",
        """
        2001-01-00;--:--;   160.000;   161.000; 100
        2001-02-00;--:--;  -999.000;   152.000; 100
        2001-03-00;--:--;  -999.000;   130.000;  40
        2001-04-00;--:--;  -999.000;  -999.000;   0
        2001-05-00;--:--;    70.000;  -999.000;   0
        """);
  }

  @Test
  void grdcMonthsAndDays() throws IOException {
    FlowTable table = FlowFiles.read(file(grdcMonths(11) + grdcDays(12)));
    assertEquals(List.of("MILL 11 (11)", "MILL 12 (12)"), labels(table));
    assertSeries(table, "11", 160, 152, GAP, GAP, 70);
    assertSeries(table, "12", 15.5, GAP);
    String corrected =
        join(
            31,
            d -> FIRST.plusDays(d) + ";--:--; 5.000; " + (d == 0 ? "900.000; 99\n" : "7.000; 1\n"));
    assertSeries(FlowFiles.read(file(grdc(1, "Original; Calculated; Flag", corrected))), "1", 7);
  }

  @Test
  void aDownloadOpensAsTheZipThatItIs() throws IOException {
    Path zip = folder.resolve("download.zip");
    try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Map.Entry<String, String> entry :
          Map.of(
                  "11_Q_Month.txt", grdcMonths(11),
                  "11_Q_Day.Cmd.txt", grdcDays(11),
                  "12_Q_Day.Cmd.txt", grdcDays(12),
                  "5_Cotas.csv", HIDROWEB.replace("Vazao", "Cota") + hidroWeb(5, 2, 1, "9", 31),
                  "stations.geojson", "{}")
              .entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    FlowTable table = FlowFiles.read(zip);
    assertEquals(2, table.gauges().size());
    assertSeries(table, "11", 160, 152);
    assertSeries(table, "12", 15.5);
    assertSeries(FlowFiles.read(zip, FlowOptions.NONE.by(Seasons.WEEKS)), "11", 4, 11);
  }

  @Test
  void usgsSitesEachHaveTheirOwnHeader() throws IOException {
    String text =
        "# US Geological Survey, Water Resources\n".repeat(250)
            + "agency_cd\tsite_no\tdatetime\t7_00065_00003\t7_00065_00003_cd\t8_00060_00003\t8_00060_00003_cd\n"
            + "5s\t15s\t20d\t14n\t10s\t14n\t10s\n"
            + join(
                31,
                d ->
                    "USGS\t01646500\t"
                        + FIRST.plusDays(d)
                        + "\t3.1\tA\t"
                        + (d == 4 ? "Ice" : "1000")
                        + "\tA:e\n")
            + "#\n# Data provided for site 401723105400000\n"
            + "agency_cd\tsite_no\tdatetime\t9_00060_00001\t9_00060_00001_cd\t9_00060_00003\t9_00060_00003_cd\n"
            + "5s\t15s\t20d\t14n\t10s\t14n\t10s\n"
            + join(
                31,
                d ->
                    "USGS\t401723105400000\t"
                        + FIRST.plusDays(d)
                        + "\t90\tP\t"
                        + (d + 1)
                        + "\tP\n");
    FlowTable table = FlowFiles.read(file(text));
    assertEquals(List.of("01646500", "401723105400000"), labels(table));
    assertSeries(table, "1646500", 1000 * CFS);
    assertSeries(table, "401723105400000", 16 * CFS);
    assertTrue(Note.report(table.notes()).contains("Ice in 1 cell"));
    Path levels = file(text.replace("00060", "00010"));
    assertTrue(
        assertThrows(BadInputException.class, () -> FlowFiles.read(levels))
            .reason()
            .contains("00060"));
  }

  @Test
  void usgsStatisticsOfOtherParametersAreLeftOut() throws IOException {
    String text =
        """
        agency_cd,site_no,parameter_cd,ts_id,year_nu,month_nu,mean_va
        USGS,1646500,10,4,2001,1,3.5
        USGS,1646500,60,5,2001,1,1000
        USGS,1646500,60,6,2001,1,1010
        """;
    assertSeries(FlowFiles.read(file(text)), "01646500", 1000 * CFS, GAP);
  }

  private static String hidroWeb(int station, int level, int month, String mean, int days) {
    return "%d;%d;01/%02d/2001;;1;999,5;%s;1".formatted(station, level, month, mean)
        + join(31, d -> d < days ? ";" + (100 * level + d) + ",5" : ";")
        + ";1".repeat(31)
        + ";\n";
  }

  @Test
  void hidroWebPrefersCheckedRowsAndFallsBackOnDays() throws IOException {
    Path export =
        file(
            HIDROWEB
                + hidroWeb(11100000, 1, 4, "44,125", 30)
                + hidroWeb(11100000, 2, 4, "", 0)
                + hidroWeb(11100000, 2, 3, "", 10)
                + hidroWeb(11100000, 2, 2, "", 28)
                + hidroWeb(11100000, 1, 1, "115,5", 31)
                + hidroWeb(11100000, 2, 1, "215,5", 31)
                + hidroWeb(12200000, 1, 1, "7,0", 31));
    FlowTable table = FlowFiles.read(export);
    assertEquals(List.of("11100000", "12200000"), labels(table));
    assertSeries(table, "11100000", 215.5, 214, GAP, 44.125);
    assertSeries(
        FlowFiles.read(export, FlowOptions.NONE.by(Seasons.WEEKS)), "11100000", 203.5, 210.5);
    Path noCode = file(HIDROWEB + hidroWeb(7, 2, 1, "9", 31).substring(1));
    assertTrue(
        assertThrows(BadInputException.class, () -> FlowFiles.read(noCode))
            .reason()
            .contains("code"));
    Path levels = file(HIDROWEB.replace("Vazao", "Cota") + hidroWeb(1, 2, 1, "9", 31));
    assertTrue(
        assertThrows(BadInputException.class, () -> FlowFiles.read(levels))
            .reason()
            .contains("not flows"));
  }
}
