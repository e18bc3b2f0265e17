package org.forebay.lp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A family of rows that are all written out, such as limits that seldom bind. Immutable. */
public final class ListedRows implements RowFamily {

  /**
   * The row {@code sum of factor x column >= bound}.
   *
   * @param columns its columns, none twice
   * @param factors the coefficient of each
   * @param bound the right-hand side
   * @param size the order of magnitude of its terms, by which violations are compared; positive
   */
  public record Row(int[] columns, double[] factors, double bound, double size) {
    /** By how much some values of the columns fall short of the bound. */
    public double shortfall(double[] x) {
      double missing = bound;
      for (int k = 0; k < columns.length; k++) {
        missing -= factors[k] * x[columns[k]];
      }
      return missing;
    }
  }

  private final List<Row> rows;
  private final int[] first;

  /** The family of the given rows, whose indices are their ids. */
  public ListedRows(List<Row> rows) {
    this.rows = List.copyOf(rows);
    first = rows.stream().mapToInt(row -> Arrays.stream(row.columns()).min().orElse(0)).toArray();
  }

  @Override
  public int separate(double[] x, double tolerance) {
    int worst = NONE;
    double most = tolerance;
    for (int id = 0; id < first.length; id++) {
      Row row = rows.get(id);
      double missing = row.shortfall(x);
      if (missing > most * row.size()) {
        most = missing / row.size();
        worst = id;
      }
    }
    return worst;
  }

  @Override
  public int expected() {
    return rows.size() / 3;
  }

  @Override
  public int firstColumn(int id) {
    return first[id];
  }

  @Override
  public int coefficients(int id, double[] into) {
    Row row = rows.get(id);
    int width = 0;
    for (int column : row.columns()) {
      width = Math.max(width, column - first[id] + 1);
    }
    Arrays.fill(into, 0, width, 0);
    for (int k = 0; k < row.columns().length; k++) {
      into[row.columns()[k] - first[id]] = row.factors()[k];
    }
    return width;
  }

  @Override
  public boolean hasRowsOf(RowFamily other) {
    return other instanceof ListedRows listed
        && listed.rows.size() == rows.size()
        && IntStream.range(0, rows.size())
            .allMatch(
                id ->
                    Arrays.equals(rows.get(id).columns(), listed.rows.get(id).columns())
                        && Arrays.equals(rows.get(id).factors(), listed.rows.get(id).factors()));
  }

  @Override
  public double bound(int id) {
    return rows.get(id).bound();
  }
}
