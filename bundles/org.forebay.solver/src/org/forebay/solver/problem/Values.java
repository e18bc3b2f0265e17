package org.forebay.solver.problem;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;

/** An immutable vector of numbers. */
public final class Values implements Serializable {
  /** The vector with no entries. */
  public static final Values EMPTY = new Values(new double[0]);

  private static final long serialVersionUID = 1;

  private final double[] entries;

  private Values(double[] entries) {
    this.entries = entries;
  }

  /** A vector holding a copy of the given numbers. */
  public static Values of(double... entries) {
    return new Values(Arrays.copyOf(entries, entries.length));
  }

  /** A vector whose entries are the function's values at 0 to {@code size - 1}. */
  public static Values from(int size, IntToDoubleFunction entry) {
    double[] entries = new double[size];
    Arrays.setAll(entries, entry);
    return new Values(entries);
  }

  /** The number of entries. */
  public int size() {
    return entries.length;
  }

  /** The entry at an index counted from 0. */
  public double get(int index) {
    return entries[index];
  }

  /** A copy of the entries. */
  public double[] toArray() {
    return Arrays.copyOf(entries, entries.length);
  }

  /** The entries in order. */
  public DoubleStream stream() {
    return Arrays.stream(entries);
  }

  /** The inner product with a vector at least as long. */
  public double dot(Values other) {
    double sum = 0;
    for (int i = 0; i < entries.length; i++) {
      sum += entries[i] * other.entries[i];
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Values values && Arrays.equals(entries, values.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }

  @Override
  public String toString() {
    return Arrays.toString(entries);
  }
}
