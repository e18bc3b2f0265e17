package org.forebay.versioning.git;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.forebay.engine.runs.RunFolder;
import org.forebay.files.AtomicFiles;

/** What snapshots leave out: results, which a run can make again, and programs' passing files. */
public final class Ignored {
  public static final String FILE = Constants.GITIGNORE_FILENAME;
  private static final String HEADING = "# Forebay: results and temporary files are not versioned.";
  private static final List<String> PATTERNS =
      List.of("runs/", ".*.tmp", "~$*", ".~lock.*#", ".DS_Store", "Thumbs.db");
  private static final Pattern PASSING =
      Pattern.compile("\\..*\\.tmp|~\\$.*|\\.~lock\\..*#|\\.DS_Store|Thumbs\\.db");

  private Ignored() {}

  /** It holds with or without an ignore file, and for a run that was sent to any folder. */
  public static boolean matches(Path path) {
    String name = String.valueOf(path.getFileName());
    return isPassing(path)
        || Files.isDirectory(path) && (name.equals("runs") || RunFolder.isRun(path));
  }

  /** Whether it is a draft, a lock or a file manager's note. */
  public static boolean isPassing(Path path) {
    return PASSING.matcher(String.valueOf(path.getFileName())).matches();
  }

  /** Whether a snapshot has been taken of just this folder. */
  public static boolean isDeclared(Path folder) {
    try {
      return text(folder).contains(HEADING);
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Tells plain git the same, once, after whatever the folder's ignore file says already. */
  public static void declare(Path folder) throws IOException {
    String old = text(folder);
    if (!old.contains(HEADING) && !Files.isSymbolicLink(folder.resolve(FILE))) {
      String gap = old.isEmpty() || old.endsWith("\n") ? "" : "\n";
      String text = old + gap + HEADING + "\n" + String.join("\n", PATTERNS) + "\n";
      AtomicFiles.write(folder.resolve(FILE), text.getBytes(StandardCharsets.ISO_8859_1));
    }
  }

  /** Latin-1 keeps every byte, whatever the real encoding. */
  private static String text(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    return Files.isRegularFile(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
  }
}
