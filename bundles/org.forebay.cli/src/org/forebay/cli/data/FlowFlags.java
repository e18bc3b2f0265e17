package org.forebay.cli.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.io.flows.FlowOptions;
import org.forebay.io.flows.FlowOptions.DateOrder;
import org.forebay.io.flows.FlowOptions.DecimalMark;
import org.forebay.io.flows.FlowUnit;
import picocli.CommandLine.Option;

/** The flags that settle what a flow file leaves open. */
public final class FlowFlags {
  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "The unit of the flows, such as l/s, cfs, hm3 or GWh (the file's; else m3/s).")
  private @Nullable String unit;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark of a number like 1.234: point or comma.")
  private @Nullable DecimalMark decimal;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "The order in a date like 01/02/03: dmy, mdy or ymd.")
  private @Nullable DateOrder dateOrder;

  @Option(
      names = "--gap",
      paramLabel = "MARK",
      description =
          "A further mark of a missing flow. May be repeated. With none, even -999 is a flow.")
  private List<String> gaps = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "HEADING",
      description = "The column of flows, where several have numbers.")
  private String column = "";

  @Option(
      names = "--first-year",
      paramLabel = "YEAR",
      description = "The first year of a binary file (1931), or of a record with two-digit years.")
  private @Nullable Integer firstYear;

  FlowOptions options() {
    return new FlowOptions(
        firstYear instanceof Integer year ? FlowOptions.requireYear(year) : 0,
        Optional.empty(),
        unit instanceof String name ? Optional.of(FlowUnit.require(name)) : Optional.empty(),
        decimal instanceof DecimalMark mark ? Optional.of(mark) : Optional.empty(),
        dateOrder instanceof DateOrder order ? Optional.of(order) : Optional.empty(),
        gaps,
        column);
  }
}
