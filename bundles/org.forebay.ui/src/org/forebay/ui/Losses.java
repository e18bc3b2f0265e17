package org.forebay.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/** What other bundles know would be lost with a project, for the question before it is deleted. */
public final class Losses {
  private static final List<Function<Path, Optional<String>>> SOURCES =
      new CopyOnWriteArrayList<>();

  private Losses() {}

  /** The source names a loss in words that can follow "and". */
  public static void askAlso(Function<Path, Optional<String>> source) {
    SOURCES.add(source);
  }

  /** Empty, or a clause for each loss that begins with a comma. */
  public static String of(Path project) {
    return SOURCES.stream()
        .flatMap(source -> source.apply(project).stream())
        .distinct()
        .reduce("", (text, loss) -> text + ", and " + loss);
  }
}
