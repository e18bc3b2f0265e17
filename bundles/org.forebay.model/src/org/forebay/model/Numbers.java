package org.forebay.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.NumberText;

/** An immutable list of numbers. A gap is NaN in memory and a dash in text. */
public final class Numbers {
  public static final Numbers EMPTY = new Numbers(new double[0]);
  private static final String GAP = "-";

  private final double[] values;

  private Numbers(double[] values) {
    this.values = values;
  }

  public static Numbers of(double... values) {
    // Adding zero turns -0 into 0, so that equal text means equal lists.
    return new Numbers(Arrays.stream(values).map(value -> value + 0.0).toArray());
  }

  public static Numbers of(Collection<Double> values) {
    return of(values.stream().mapToDouble(Double::doubleValue).toArray());
  }

  public static Numbers repeat(double value, int count) {
    return of(DoubleStream.generate(() -> value).limit(count).toArray());
  }

  /** Reads what {@link #toString} writes. */
  public static Numbers parse(String text) {
    // A large study has some 200,000 numbers, and is read before the JIT has warmed to streams.
    StringTokenizer words = new StringTokenizer(text);
    double[] values = new double[words.countTokens()];
    for (int i = 0; i < values.length; i++) {
      values[i] = parseOne(words.nextToken()) + 0.0;
    }
    return new Numbers(values);
  }

  private static double parseOne(String word) {
    if (word.equals(GAP)) {
      return Double.NaN;
    }
    double value = Double.parseDouble(word);
    if (Double.isNaN(value)) {
      throw new NumberFormatException("NaN is not a number; a gap is written as a dash");
    }
    return value;
  }

  public int size() {
    return values.length;
  }

  public boolean isEmpty() {
    return values.length == 0;
  }

  /** The value at an index from 0; NaN in a gap or outside the list. */
  public double get(int index) {
    return index >= 0 && index < values.length ? values[index] : Double.NaN;
  }

  public boolean has(int index) {
    return !Double.isNaN(get(index));
  }

  /** A copy with one value replaced, lengthened with gaps if need be. */
  public Numbers with(int index, double value) {
    double[] copy = Arrays.copyOf(values, Math.max(values.length, index + 1));
    Arrays.fill(copy, values.length, copy.length, Double.NaN);
    copy[index] = value + 0.0;
    return new Numbers(copy);
  }

  public double[] toArray() {
    return values.clone();
  }

  public DoubleStream stream() {
    return Arrays.stream(values);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Numbers numbers && Arrays.equals(values, numbers.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    var text = new StringJoiner(" ");
    for (double value : values) {
      text.add(Double.isNaN(value) ? GAP : NumberText.format(value));
    }
    return text.toString();
  }
}
