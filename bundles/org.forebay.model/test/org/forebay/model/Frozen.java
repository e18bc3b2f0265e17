package org.forebay.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;

/** The frozen files of format 1. They must keep opening, and are never edited. */
public final class Frozen {
  public static final Path FOLDER =
      Path.of(System.getProperty("forebay.root"), "bundles/org.forebay.model/test/format-1");

  private Frozen() {}

  public static Study study(String name) {
    return ModelFiles.loadStudy(FOLDER.resolve(name + ".study"));
  }

  /** Copies a study and its system, with the first {@code old} in either replaced. */
  public static Path edited(Path dir, String name, String old, String replacement)
      throws IOException {
    boolean found = false;
    for (String file : List.of("river.system", name + ".study")) {
      String text = Files.readString(FOLDER.resolve(file));
      if (!found && text.contains(old)) {
        found = true;
        text = text.replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(replacement));
      }
      Files.writeString(dir.resolve(file), text);
    }
    assertTrue(found, old + " is not in the frozen files");
    return dir.resolve(name + ".study");
  }
}
