package org.forebay.engine.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.forebay.files.AtomicFiles;
import org.forebay.files.BadInputException;

/** A model in another program's format, ready to be written. */
public interface ModelExport {
  /** Sentences that say what the file holds. */
  List<String> notes();

  /** The rows of all its programs. */
  int rows();

  /** The columns of all its programs. */
  int columns();

  /** Writes the text, and leaves the writer open. */
  void write(Writer out) throws IOException;

  /** Writes a file atomically. A place that cannot be written is bad input. */
  default void save(Path file) {
    try {
      AtomicFiles.write(
          file,
          stream -> {
            try (Writer out =
                new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
              write(out);
            }
          });
    } catch (IOException e) {
      throw BadInputException.cannotWrite(file, e);
    }
  }

  /** The number, unless it has overflowed, which is bad input. */
  static double finite(double number, String place) {
    if (!Double.isFinite(number)) {
      throw new BadInputException("The study's numbers are too large to write, at " + place + ".");
    }
    return number;
  }
}
