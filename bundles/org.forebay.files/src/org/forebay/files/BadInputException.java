package org.forebay.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A fault in what the user gave us. Its message is all they need: no stack trace is shown. */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final String place;
  private final String reason;

  /**
   * @param file the file or other source, such as "--set"; may be empty
   * @param place where in it, such as "row 3, column cost"; may be empty
   * @param reason what is wrong and, where possible, how to mend it
   */
  public BadInputException(String file, String place, String reason) {
    super(
        Stream.of(file, place, reason)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(": ")));
    this.file = file;
    this.place = place;
    this.reason = reason;
  }

  public BadInputException(Path file, String place, String reason) {
    this(file.toString(), place, reason);
  }

  public BadInputException(Path file, String reason) {
    this(file, "", reason);
  }

  public BadInputException(String reason) {
    this("", "", reason);
  }

  public static BadInputException cannotRead(Path file, IOException failure) {
    return new BadInputException(file, "cannot be read: " + explain(failure)).because(failure);
  }

  public static BadInputException cannotWrite(Path file, IOException failure) {
    return new BadInputException(file, "cannot be written: " + explain(failure)).because(failure);
  }

  /** Keeps the failure behind the message, by which a full disk is told from a wrong path. */
  public BadInputException because(Exception failure) {
    initCause(failure);
    return this;
  }

  private static String explain(IOException failure) {
    return switch (failure) {
      case NoSuchFileException e -> "no such file or folder";
      case AccessDeniedException e when e.getOtherFile() != null ->
          "permission denied, or it is open in another program";
      case AccessDeniedException e -> "permission denied";
      case FileAlreadyExistsException e -> e.getFile() + " is in the way";
      case FileSystemException e when e.getReason() != null -> e.getReason();
      default -> String.valueOf(failure.getMessage());
    };
  }

  public String file() {
    return file;
  }

  public String place() {
    return place;
  }

  public String reason() {
    return reason;
  }
}
