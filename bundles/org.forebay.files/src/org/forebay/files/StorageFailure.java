package org.forebay.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** A file was open for writing, and the disk did not take its bytes. No input is to blame. */
public final class StorageFailure extends IOException {
  private static final long serialVersionUID = 1L;

  /** Java has no type for a disk too full for a new file or folder, only the system's words. */
  private static final Pattern FULL =
      Pattern.compile("No space left on device|not enough space on the disk|[qQ]uota exceeded");

  StorageFailure(IOException cause) {
    super(cause.getMessage(), cause);
  }

  /** Whether a full or failing disk is among the causes of a failure. */
  public static boolean caused(@Nullable Throwable failure) {
    if (failure == null) {
      return false;
    }
    String words = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return failure instanceof StorageFailure
        || failure instanceof IOException && words != null && FULL.matcher(words).find()
        || caused(failure.getCause());
  }
}
