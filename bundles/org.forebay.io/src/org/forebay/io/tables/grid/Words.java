package org.forebay.io.tables.grid;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares names as people mean them, whatever their case, accents and spacing. */
public final class Words {
  private static final Pattern IGNORED = Pattern.compile("[\\p{M}\\p{Z}\\p{Cf}\\s_-]+");
  private static final int LONGEST_QUOTE = 60;

  private Words() {}

  /**
   * "Promissão", "PROMISSAO" and " promissao" fold alike; so do "max_storage" and "Max Storage".
   */
  public static String fold(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD);
    return IGNORED.matcher(plain).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** Removes spaces of every kind, no-break and zero-width ones too, from both ends. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (to > from && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
  }

  public static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return "\"" + (cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
  }

  /** The candidate of which the word is most likely a misspelling. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    String folded = fold(word);
    int allowed = folded.length() > 4 ? 2 : 1;
    return candidates.stream()
        .filter(candidate -> Math.abs(fold(candidate).length() - folded.length()) <= allowed)
        .filter(candidate -> distance(folded, fold(candidate)) <= allowed)
        .min(Comparator.comparingInt(candidate -> distance(folded, fold(candidate))));
  }

  /** The end of a message about an unknown word: the likely one, or else what there is. */
  public static String hint(String word, Collection<String> candidates) {
    String some = candidates.stream().limit(40).collect(Collectors.joining(", "));
    return nearest(word, candidates)
        .map(likely -> "; did you mean " + quote(likely) + "?")
        .orElse(candidates.isEmpty() ? "" : "; expected one of: " + some);
  }

  // Levenshtein's distance, one row at a time.
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
