package org.forebay.io.tables;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.forebay.io.tables.grid.Cell;

/** The values of the key inflow_model, and the tables that each reads. */
enum InflowKind {
  NONE,
  KNOWN(Schema.INFLOWS),
  OUTCOMES(Schema.INFLOWS),
  LOG_NORMAL(Schema.LOGNORMAL, Schema.CORRELATION),
  MARKOV(Schema.INFLOWS, Schema.TRANSITIONS),
  PAR(Schema.PAR, Schema.RESIDUALS, Schema.PAST_INFLOWS);

  private final List<Schema> tables;

  InflowKind(Schema... tables) {
    this.tables = List.of(tables);
  }

  List<Schema> tables() {
    return tables;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static InflowKind parse(Cell cell) {
    List<String> words = Stream.of(values()).map(InflowKind::word).toList();
    return values()[words.indexOf(CellValues.choice(cell.text(), words))];
  }
}
