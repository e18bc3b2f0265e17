package org.forebay.engine.export;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.forebay.solver.stages.Name;

/** Gives out labels that any reader takes: in ASCII, without blanks, and no two the same. */
final class ExportLabels {
  /** Readers take names of up to 255 characters, and a name has two parts that users write. */
  private static final int LONGEST = 80;

  private final Map<String, Integer> used = new HashMap<>();

  /** Such as {@code turbined[Tres_Marias,Peak]}; one that is taken gets {@code ~2}, and so on. */
  String next(Name name) {
    String label =
        new Name(plain(name.quantity()), plain(name.element()), plain(name.block())).toString();
    int count = used.getOrDefault(label, 0) + 1;
    used.put(label, count);
    return count == 1 ? label : label + "~" + count;
  }

  /** Accents are dropped, letters of other scripts become their codes, and the rest underscores. */
  static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    String bare = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    for (int c : bare.codePoints().toArray()) {
      if (Character.isLetterOrDigit(c)) {
        plain.append(c < 128 ? Character.toString(c) : "u" + Integer.toHexString(c));
      } else {
        plain.append(c == '-' || c == '.' ? (char) c : '_');
      }
    }
    return plain.substring(0, Math.min(LONGEST, plain.length()));
  }
}
