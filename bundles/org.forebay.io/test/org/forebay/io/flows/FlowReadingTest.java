package org.forebay.io.flows;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.fitting.Years;
import org.forebay.io.flows.FlowOptions.DateOrder;
import org.forebay.io.flows.FlowOptions.DecimalMark;
import org.forebay.io.tables.grid.Months;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Units, gap marks, dates, and the options that settle them. */
class FlowReadingTest {
  @TempDir Path folder;

  /** From pairs of a name and a value, such as "unit cfs". */
  static FlowOptions options(String words) {
    List<String> given = List.of(words.split(" "));
    Function<String, Optional<String>> value =
        name -> Optional.of(given.indexOf(name)).filter(at -> at >= 0).map(at -> given.get(at + 1));
    return new FlowOptions(
        value.apply("first-year").map(Integer::parseInt).orElse(0),
        Optional.empty(),
        value.apply("unit").map(FlowUnit::require),
        value.apply("decimal").map(DecimalMark::valueOf),
        value.apply("date-order").map(DateOrder::valueOf),
        value.apply("gap").stream().toList(),
        value.apply("column").orElse(""));
  }

  private FlowTable read(String text, String options) throws IOException {
    return FlowFiles.read(
        Files.writeString(folder.resolve("rio.csv"), text.replace('¶', '\n')), options(options));
  }

  private static double[] flows(FlowTable table) {
    assertEquals(1, table.gauges().size(), table.gauges().toString());
    return table.gauges().getFirst().flows().flows().stream().filter(Double::isFinite).toArray();
  }

  /** February 2001 has 2,419,200 seconds, or 672 hours. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date,Alder (cfs)¶2001-02,1000                        | 28.316846592
          date,Q [ft³/s]¶2001-02,1000                          | 28.316846592
          date,Q （cfs）¶2001-02,1000                          | 28.316846592
          date,Old Mill m3/s¶2001-02,7                         | 7
          date,Gauge 106 m3/s¶2001-02,7                        | 7
          date,flow_cfs¶2001-02,1000                           | 28.316846592
          date,FlowCFS¶2001-02,1000                            | 28.316846592
          date,kcfs¶2001-02,1                                  | 28.316846592
          date;Discharge, cubic feet per second¶2001-02;1000   | 28.316846592
          date,Caudal en l/s¶2001-02,1500                      | 1.5
          date,flow_ls¶2001-02,1500                            | 1.5
          date,Q (L s-1)¶2001-02,1500                          | 1.5
          date,Q (mean; m³ s⁻¹)¶2001-02,15                     | 15
          date,Alder (ML/day)¶2001-02,864                      | 10
          date,Alder (hm3)¶2001-02,24.192                      | 10
          date,Alder (hm³/mes)¶2001-02,24.192                  | 10
          date,Tilsig (mill. m3)¶2001-02,24.192                | 10
          date,Alder (10^6 m3)¶2001-02,24.192                  | 10
          date,Alder (1000 m³)¶2001-02,24192                   | 10
          date,Alder (acre-feet)¶2001-02,2419.2                | 1.23348183754752
          date,Alder (GWh)¶2001-02,6.72                        | 10
          date,SE (MWmed)¶2001-02,10                           | 10
          date,Alder¶,l/s¶2001-02,1500                         | 1.5
          date,Alder¶yyyy-mm,[l/s]¶2001-02,1500                | 1.5
          Alder,date¶l/s,¶1500,2001-02                         | 1.5
          date,Alder,Birch¶,l/s,pails¶2001-02,1500,4           | 1.5
          ,,Alder¶year,month,l/s¶2001,2,1500                   | 1.5
          Alder¶date,l/s¶2001-02,1500                          | 1.5
          date,flow,unit¶2001-02,1500,l/s                      | 1.5
          date,flow,¶2001-02,1500,l/s                          | 1.5
          site,date,value,unit¶A,2001-02,3,m¶A,2001-02,1500,l/s | 1.5
          date,Level (m),Flow (l/s),Flag¶2001-02,3,1500,1      | 1.5
          station_id,date,flow¶1234,2001-02,7                  | 7
          Monthly means 1931-2020 in l/s¶date,Alder¶2001-02,1500 | 1.5
          Station,Alder¶Unit,l/s¶date,Alder¶2001-02,1500       | 1.5
          date,Alder¶2001-02,1500¶Values in litres per second  | 1.5
          Furnas, 1216 MW¶Volume (hm3),22950¶Area (km²)¶date,Furnas (MG)¶2001-02,7 | 7
          Flows (l/s)¶year,J,F,M,A,M,J,J,A,S,O,N,D¶2001,,1500  | 1.5
          year,unit,J,F,M,A,M,J,J,A,S,O,N,D¶2001,hm3,,24.192   | 10
          Flows in l/s¶2001,,1500,,,,,,,,,,-                   | 1.5
          year,week,Alder (hm3)¶2001,52,6.912                  | 10
          """)
  void aStatedUnitIsConverted(String text, double flow) throws IOException {
    assertArrayEquals(new double[] {flow}, flows(read(text, "")), 1e-9);
  }

  @Test
  void energyStaysEnergyThroughAWrittenFile() throws IOException {
    FlowFiles.write(read("date,SE (GWh),Alder¶2001-02,6.72,5", ""), folder.resolve("out.csv"));
    FlowTable again = FlowFiles.read(folder.resolve("out.csv"));
    assertEquals(Gauge.Measure.ENERGY, again.require("SE").measure());
    assertEquals(10, again.require("SE").flows().at(1), 1e-12);
    assertEquals(5, again.require("Alder").flows().at(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date,Alder (mm)¶2001-02,5             | "mm" cannot be converted        | unit l/s       | 0.005
          date,Runoff mm¶2001-02,5              | "mm" cannot                     | unit m3/s      | 5
          date,Q (100 m3)¶2001-02,5             | "100 m3" cannot                 | unit m3/s      | 5
          date,Alder (l/s/km2)¶2001-02,5        | "l/s/km2" cannot                | unit m3/s      | 5
          date,Q (m3/s x 100)¶2001-02,5         | "m3/s x 100" cannot             | unit m3/s      | 5
          date,Alder¶unit,buckets¶2001-02,5     | "buckets" cannot                | unit m3/s      | 5
          Runoff in mm¶date,Alder¶2001-02,5     | "mm" cannot                     | unit m3/s      | 5
          In cfs¶or in l/s¶date,Alder¶2001-02,5 | several units: cfs, l/s         | unit l/s       | 0.005
          date;Alder¶2001-02;1.234              | "1.234" is ambiguous            | decimal COMMA  | 1234
          date;Alder¶2001-02;1.234              | "1.234" is ambiguous            | decimal POINT  | 1.234
          date,Alder¶03/04/2001,5               | "03/04/2001" is ambiguous       | date-order MDY | 5
          date,Alder¶2001-02,5¶2001-03,dry?     | row 3, column B: "dry?" is not  | gap dry?       | 5
          site,date,a,b¶A,2001-02,5,6           | could hold the flows: a, b      | column b       | 6
          year,month,Alder¶5,2,7                | "5" is not a year               | first-year 2005 | 7
          """)
  void aDoubtNamesTheOptionThatSettlesIt(String text, String doubt, String option, double flow)
      throws IOException {
    String message = assertThrows(UnsettledException.class, () -> read(text, "")).getMessage();
    assertTrue(message.contains(doubt) && message.contains("--" + option.split(" ")[0]), message);
    assertArrayEquals(new double[] {flow}, flows(read(text, option)), 1e-12);
  }

  @Test
  void everyBadCellIsNamedAtOnce() {
    String message =
        assertThrows(
                BadInputException.class, () -> read("date,A¶2001-01,1o¶2001-02,5¶2001-03,l2", ""))
            .getMessage();
    assertTrue(message.contains("row 2, column B") && message.contains("row 4, column B"), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-999999",
        "-99.9",
        "-99",
        "-999.000",
        "-9999,9",
        "99999.999",
        "9999",
        "999.9",
        "-1",
        "-8888",
        "-32768",
        "1e20",
        "NA",
        "n.d.",
        "---",
        "***",
        "Ice",
        "#N/A"
      })
  void aUsualMarkIsAGapAndIsCounted(String mark) throws IOException {
    FlowTable table =
        read("date;A (l/s)¶2001-01;100¶2001-02;%1$s¶2001-03;%1$s¶2001-04;200".formatted(mark), "");
    assertArrayEquals(new double[] {0.1, 0.2}, flows(table), 1e-12);
    assertTrue(Note.report(table.notes()).contains(mark + " in 2 cells"), table.notes().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "9999,8000,''",
    "999,400,''",
    "99999,150000,''",
    "-99,-40,''",
    "-1,0.5,''",
    "-999,5,gap none"
  })
  void aNumberLikeTheRestOfItsSeriesIsAFlow(double odd, double other, String option)
      throws IOException {
    assertArrayEquals(
        new double[] {odd, other},
        flows(read("date,A¶2001-01," + odd + "¶2001-02," + other, option)));
  }

  @Test
  void anOptionWithoutEffectIsReported() throws IOException {
    String report =
        Note.report(read("date,A¶2001-01,5", "gap -7 date-order DMY first-year 1950").notes());
    Stream.of("gap mark -7", "\"Date order\"", "\"First year\"")
        .forEach(item -> assertTrue(report.contains(item), report));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "pt", "es", "fr", "de", "nb"})
  void monthsAreKnownByTheNamesThatTheJdkGivesThem(String language) {
    for (Month month : Month.values()) {
      for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
        String name = month.getDisplayName(style, Locale.of(language));
        assertEquals(month.getValue(), Months.named(name).orElse(0), name);
      }
    }
    assertTrue(Months.named("jui").isEmpty());
  }

  /** Any record that ended in the last hundred years, forwards or backwards, however long. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "MMM-uu",
        "dd/MM/uu",
        "M/d/uu",
        "uu-MM-dd",
        "uuMMdd",
        "MM/uu",
        "d-MMM-uu",
        "uu-MMM",
        "uu,M"
      })
  void twoDigitYearsFollowTheOrderOfTheRecord(String pattern) throws IOException {
    var random = new Random(pattern.hashCode());
    var format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    for (int years : new int[] {2 + random.nextInt(9), pattern.startsWith("M") ? 105 : 3}) {
      int last = Year.now().getValue() - 1 - random.nextInt(98);
      LocalDate first = LocalDate.of(last - years + 1, 1, 1);
      List<String> rows = new ArrayList<>();
      IntStream.range(0, 12 * years)
          .forEach(t -> rows.add(format.format(first.plusMonths(t)) + "," + (t + 0.5)));
      if (random.nextBoolean()) {
        Collections.reverse(rows);
      }
      String header = pattern.contains(",") ? "year,month,A¶" : "date,A¶";
      FlowTable table = read(header + String.join("¶", rows), "");
      assertEquals(new Years(first.getYear(), last), table.years());
      assertArrayEquals(
          IntStream.range(0, 12 * years).mapToDouble(t -> t + 0.5).toArray(), flows(table));
    }
  }

  @Test
  void aTwoDigitYearIsNeverInTheFuture() throws IOException {
    YearMonth next = YearMonth.now().plusMonths(1);
    String text =
        "date,A¶" + DateTimeFormatter.ofPattern("MMM-uu", Locale.ENGLISH).format(next) + ",55";
    assertEquals(next.getYear() - 100, read(text, "").years().first());
    assertEquals(
        next.getYear() - 200, read(text, "first-year " + (next.getYear() - 200)).years().first());
    assertThrows(UnsettledException.class, () -> read(text, "first-year " + next.getYear()));
  }

  @Test
  void eachSeriesHasItsOwnCenturies() throws IOException {
    String months = ",1".repeat(12);
    FlowTable table =
        read(
            "site,year,J,F,M,A,M,J,J,A,S,O,N,D"
                + Stream.of("A,99", ",00", ",20", "B,24", ",25", ",60", ",90")
                    .map(start -> "¶" + start + months)
                    .collect(Collectors.joining()),
            "");
    assertEquals(new Years(1924, 2020), table.years());
    assertEquals(1, table.require("A").flows().at(12 * (2000 - 1924)));
  }

  @Test
  void theStepsOfAColumnShowItsOrder() throws IOException {
    for (String pattern : List.of("dd/MM/uuuu", "MM/dd/uuuu")) {
      String rows =
          IntStream.range(0, 14)
              .mapToObj(
                  t ->
                      DateTimeFormatter.ofPattern(pattern)
                              .format(LocalDate.of(2001, 1 + t % 12, 5).plusYears(t / 12))
                          + ","
                          + (t + 1))
              .collect(Collectors.joining("¶"));
      assertArrayEquals(
          IntStream.rangeClosed(1, 14).asDoubleStream().toArray(),
          flows(read("date,A¶" + rows, "")));
    }
    String either = "date,A¶05/01/2001,1¶05/02/2001,2¶05/03/2001,3";
    assertThrows(UnsettledException.class, () -> read(either, ""));
    assertArrayEquals(new double[] {1, 2, 3}, flows(read(either, "date-order DMY")));
  }

  @Test
  void aRepeatedRowChangesNothing() throws IOException {
    FlowTable table =
        read("year,month,Station A,Station B¶2001,1,5,6¶,2,7,8¶,2,7,8¶2001,1,5,6", "");
    assertEquals(
        List.of("Station A", "Station B"), table.gauges().stream().map(Gauge::label).toList());
    assertEquals(8, table.require("Station B").flows().at(1));
  }

  @Test
  void daysMayRunAcrossTheColumns() throws IOException {
    IntFunction<String> days =
        n -> IntStream.rangeClosed(1, n).mapToObj(d -> "," + d).collect(Collectors.joining());
    String text = "year,month" + days.apply(31) + "¶2001,1" + days.apply(31) + "¶2001,2";
    assertArrayEquals(new double[] {16, 14.5}, flows(read(text + days.apply(28) + ",,,", "")));
    assertEquals(31, read(text + days.apply(31), "").gauges().size());
  }
}
