package org.forebay.versioning.diff;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Finds which document of a later version each earlier one has become. */
public final class Renames {
  /** The share of lines that a study must keep to count as moved, not as removed and added. */
  private static final double LEAST_LIKENESS = 0.6;

  private Renames() {}

  /** By earlier path. A document that was removed has no entry. */
  public static Map<String, ComparedFile> follow(
      Map<String, ComparedFile> before, Map<String, ComparedFile> after) {
    Map<String, ComparedFile> successors = new HashMap<>(after);
    successors.keySet().retainAll(before.keySet());
    List<ComparedFile> fresh = new ArrayList<>(after.values());
    fresh.removeIf(document -> before.containsKey(document.path()));
    Map<ComparedFile, Set<String>> lines = new IdentityHashMap<>();
    // Exact copies are paired first, so that a look-alike cannot take their place.
    for (boolean exact : List.of(true, false)) {
      for (ComparedFile old : before.values()) {
        if (successors.containsKey(old.path())) {
          continue;
        }
        ToDoubleFunction<ComparedFile> likeness =
            other ->
                exact
                    ? old.fingerprint().equals(other.fingerprint()) ? 1 : 0
                    : likeness(old, other, lines);
        fresh.stream()
            .filter(other -> other.form() == old.form())
            .filter(other -> likeness.applyAsDouble(other) >= LEAST_LIKENESS)
            .max(Comparator.comparingDouble(likeness))
            .ifPresent(
                moved -> {
                  successors.put(old.path(), moved);
                  fresh.removeIf(other -> other == moved);
                });
      }
    }
    return successors;
  }

  private static double likeness(
      ComparedFile one, ComparedFile other, Map<ComparedFile, Set<String>> lines) {
    if (!one.form().isModelFile() && one.form() != ComparedFile.Form.TABLES) {
      return 0;
    }
    Set<String> first = lines.computeIfAbsent(one, Renames::lines);
    Set<String> second = lines.computeIfAbsent(other, Renames::lines);
    return first.stream().filter(second::contains).count()
        / Math.max(1.0, Math.max(first.size(), second.size()));
  }

  /** Those that hold data: every file has the same declaration and closing tags. */
  private static Set<String> lines(ComparedFile document) {
    return document.files().keySet().stream()
        .flatMap(name -> new String(document.read(name), StandardCharsets.ISO_8859_1).lines())
        // A reference's path changes when either file moves.
        .map(line -> line.strip().replaceAll("=\"[^\"#]*#", "=\"#"))
        .filter(line -> !line.startsWith("</") && !line.startsWith("<?"))
        .collect(Collectors.toSet());
  }
}
