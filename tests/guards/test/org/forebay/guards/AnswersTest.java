package org.forebay.guards;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison lets additions and rounding pass, and nothing else. */
class AnswersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {a:100, b:null}        | {a:100.00001, b:2, c:3} | a     | true
          {a:100}                | {a:100.001}             | a     | false
          {a:100}                | {a:100.9}               | a~0.01 | true
          {a:100}                | {a:101.1}               | a~0.01 | false
          {a:1, counters:{c:1}}  | {a:1, counters:{}}      | a     | true
          {a:1, counters:{c:1}}  | {a:1}                   | a     | false
          {counters:{c:1}}       | {counters:{}}           | counters.c | false
          {a:1, b:null}          | {a:1}                   | a     | false
          {a:1, b:2}             | {a:1, b:x}              | a     | false
          {a:1, b:2}             | {a:1, b:null}           | a     | false
          {a:x}                  | {a:y}                   | a     | false
          {a:1}                  | {a:1}                   | typo  | false
          {a:1, b:[{c:1}]}       | {a:1, b:[{d:1}]}        | a     | false
          {a:1, b:[{id:x}]}      | {a:1, b:[{id:y}]}       | a     | false
          {b:[{id:x, c:1}]}      | {b:[{id:y},{id:x, c:1}]}| b.x.c | true
          {a:1, b:[{c:1}]}       | {a:1, b:[]}             | a     | false
          {a:1, b:[{c:1}]}       | {a:1, b:[]}             | empty=b | true
          {a:1, b:[{c:1}]}       | {a:1, b:[{c:1}]}        | empty=b | false
          {a:1, b:[{c:1}]}       | {a:1}                   | empty=b | false
          {b:[{c:1},{c:2}]}      | {b:[{c:1},{c:3}]}       | b.0.c | true
          {b:[{c:1},{c:2}]}      | {b:[{c:1},{c:3}]}       | b.*.c | false
          """)
  void onlyABreachIsReported(String released, String now, String pinned, boolean kept) {
    List<String> breaches =
        Answers.breaches(
            JsonParser.parseString(released), JsonParser.parseString(now), List.of(pinned));
    assertEquals(kept, breaches.isEmpty(), breaches.toString());
  }
}
