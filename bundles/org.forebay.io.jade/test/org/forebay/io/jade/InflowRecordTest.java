package org.forebay.io.jade;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.io.jade.folder.YearWeek;
import org.junit.jupiter.api.Test;

class InflowRecordTest {
  private static List<YearWeek> weeks(int count) {
    return IntStream.range(0, count).mapToObj(new YearWeek(2000, 1)::plus).toList();
  }

  @Test
  void aYearThatStaysWetIsSpreadByTheRootOfTheLength() {
    double[] flows = IntStream.range(0, 104).mapToDouble(i -> i < 52 ? 12 : 8).toArray();
    double[] adjusted = InflowRecord.adjust(flows, weeks(104), 4);
    assertEquals(10 + 2 * 2, adjusted[0], 1e-12);
    assertEquals(10 - 2 * 2, adjusted[52], 1e-12);
    // Two wet weeks and two dry ones cancel.
    assertEquals(10, adjusted[50], 1e-12);
  }

  @Test
  void everyWeekKeepsItsMeanAndNoInflowIsNegative() {
    Random random = new Random(1);
    for (int length : new int[] {1, 2, 7, 51}) {
      double[] flows = random.doubles(52 * 20, -1, 30).toArray();
      double[] adjusted = InflowRecord.adjust(flows, weeks(flows.length), length);
      assertTrue(DoubleStream.of(adjusted).allMatch(flow -> flow >= 0));
      for (int week = 0; week < 52; week++) {
        double change =
            IntStream.iterate(week, i -> i < flows.length, i -> i + 52)
                .mapToDouble(i -> adjusted[i] - flows[i])
                .sum();
        assertEquals(0, change, 1e-9);
      }
    }
  }
}
