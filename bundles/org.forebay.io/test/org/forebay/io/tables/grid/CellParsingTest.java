package org.forebay.io.tables.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellParsingTest {
  @Test
  void readsWhatTheJdkWritesInEachLocale() throws java.text.ParseException {
    var random = new Random(6);
    for (String tag : List.of("en-US", "pt-BR", "fr-FR", "de-CH", "sv-SE")) {
      var format =
          new DecimalFormat(
              "#,##0.####", DecimalFormatSymbols.getInstance(Locale.forLanguageTag(tag)));
      List<String> texts =
          Stream.generate(
                  () -> format.format(random.nextGaussian() * Math.pow(10, random.nextInt(8))))
              .limit(300)
              .toList();
      NumberStyle style = NumberStyle.detect(texts.stream().map(Cell::of));
      for (String text : texts) {
        assertEquals(format.parse(text).doubleValue(), style.parse(text), 0, text);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1.234", "1,234", "1.2.3", "12,34,56", "NaN", "5d", "0x10", "1e999", "1 2", "-"})
  void refusesWhatIsNotClearlyANumber(String text) {
    assertThrows(CellException.class, () -> NumberStyle.UNKNOWN.parse(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2003-05",
        "2003/5",
        "05/2003",
        "5.2003",
        "200305",
        "2003M05",
        "2003-05-01T00:00:00Z",
        "01/05/2003",
        "5/1/2003",
        "31/05/2003",
        "May 2003",
        "May-03",
        "mai/03",
        "MAIO DE 2003",
        "May 1, 2003",
        "01-May-03",
        "37742"
      })
  void readsTheUsualSpellingsOfAMonthAndYear(String text) {
    assertEquals(YearMonth.of(2003, 5), Months.yearMonth(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"03/04/2003", "05/03", "03-May", "2003", "2003-13", "May", "31/02/2003", "soon"})
  void refusesWhatIsNotClearlyAMonthAndYear(String text) {
    assertThrows(CellException.class, () -> Months.yearMonth(text));
  }

  @ParameterizedTest
  @CsvSource({
    "Março,3", "FEV,2", "Sept.,9", "set,9", "out,10", "dez,12", "08,8", "ma,0", "13,0", "-1,0"
  })
  void readsMonthNames(String text, int month) {
    assertEquals(month, Months.month(text).orElse(0));
  }
}
