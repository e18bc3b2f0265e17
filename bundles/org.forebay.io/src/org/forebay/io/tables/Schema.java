package org.forebay.io.tables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.io.tables.grid.Words;

/** The tables, in the order in which they are written, with their fixed columns. */
enum Schema {
  STUDY("key value"),
  AREAS("name id"),
  HYDRO(
      "name area kind downstream min_storage max_storage initial_storage productivity min_turbined"
          + " max_turbined min_outflow shortfall_cost spill_cost evaporation withdrawal entry gauge"
          + " first_inflow specific_productivity forebay tailrace loss_percent loss_m terminal_a"
          + " terminal_b terminal_c refill_penalty terminal_storages terminal_costs id"),
  THERMAL("name area min max fixed_cost cost quadratic_cost curve_outputs curve_costs id"),
  DEFICIT("area depth cost id"),
  LINKS("from to capacity cost id"),
  DEMAND("stage month", true),
  INFLOWS("stage month state probability", true),
  SCHEDULE("stage month table name field value"),
  BLOCKS("stage month name share id"),
  BLOCK_FACTORS("stage month block area link factor"),
  LOGNORMAL("name month mean_ln sd_ln shift"),
  CORRELATION("month name", true),
  TRANSITIONS("stage month from to probability"),
  PAR("name month mean deviation coefficients"),
  RESIDUALS("stage month probability", true),
  PAST_INFLOWS("lag", true),
  HISTORY("year month", true),
  TERMINAL_CUTS("intercept", true);

  /** Columns whose cells say nothing about the decimal mark, even if they look like numbers. */
  static final Set<String> TEXT_COLUMNS =
      Set.of(
          "name",
          "id",
          "area",
          "downstream",
          "gauge",
          "entry",
          "from",
          "to",
          "block",
          "link",
          "stage",
          "month");

  private final String columns;
  private final boolean open;

  Schema(String columns) {
    this(columns, false);
  }

  Schema(String columns, boolean open) {
    this.columns = columns;
    this.open = open;
  }

  /** The name of its sheet, and of its file without ".csv". */
  String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<String> columns() {
    return List.of(columns.split(" "));
  }

  /** Whether a column for each plant or area follows the fixed ones. */
  boolean isOpen() {
    return open;
  }

  static Optional<Schema> titled(String title) {
    return Stream.of(values())
        .filter(s -> Words.fold(s.title()).equals(Words.fold(title)))
        .findAny();
  }
}
