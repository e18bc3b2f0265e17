package org.forebay.engine.runs;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** The start of a run folder's name, such as Dry-year-Gas-plus-20-sddp. */
final class RunLabel {
  private static final int LONGEST_PART = 40;

  private RunLabel() {}

  /** Of those parts that are given, in letters and digits that any file system takes. */
  static String of(@Nullable String variant, @Nullable String caseName, String solver) {
    String label =
        Arrays.stream(new @Nullable String[] {variant, caseName})
            .map(part -> plain(Objects.requireNonNullElse(part, "")))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("-"));
    return label.isEmpty() ? solver : label + "-" + solver;
  }

  private static String plain(String text) {
    String words =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("\\+(?=\\d)", " plus ")
            .replaceAll("(?<![\\w])[-\u2212](?=\\d)", " minus ")
            .replaceAll("[^\\w.]+", "-");
    return words
        .substring(0, Math.min(words.length(), LONGEST_PART))
        .replaceAll("^[-.]+|[-.]+$", "");
  }
}
