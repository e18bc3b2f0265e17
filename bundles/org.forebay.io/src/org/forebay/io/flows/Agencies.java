package org.forebay.io.flows;

import java.util.Optional;
import org.forebay.io.tables.grid.Grid;

/** The exports of national and world agencies, which their headers give away. */
final class Agencies {
  private Agencies() {}

  /** Reads the grid and names its layout, if it is such an export. */
  static Optional<String> read(FlowCells cells) {
    return Grdc.read(cells).or(() -> Usgs.read(cells)).or(() -> HidroWeb.read(cells));
  }

  /** Whether it is an export that has flows, and not rain or levels alone. */
  static boolean hasFlows(Grid grid) {
    return grid.rows().stream()
        .anyMatch(row -> Grdc.isHeader(row) || Usgs.isHeader(row) || HidroWeb.isFlowHeader(row));
  }
}
